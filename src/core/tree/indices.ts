import { indexOfEmpty, parseLabel, writeLabel } from './label';
import { isLeaf, mapPhrases, nodesOf, type Tree } from './tree';

// What ties the nodes of a tree across its branches: the indices of traces and of gapping, and secondary edges.

const innerNodesOf = (tree: Tree) => nodesOf(tree).filter((node): node is Tree => !isLeaf(node));

const traceIndexOf = ({ empty }: Tree) => (empty === undefined ? undefined : indexOfEmpty(empty));

/** The indices by which a node points to another: that of a trace, or that of gapping. */
export const referencesOf = (node: Tree): number[] =>
  [traceIndexOf(node), parseLabel(node.label).gapIndex].filter((index) => index !== undefined);

export const indicesOf = (node: Tree): number[] =>
  [parseLabel(node.label).index, ...referencesOf(node)].filter((index) => index !== undefined);

/** The indices that have both their ends. Gapping may be marked with `=` on both. */
function linkedIndices(tree: Tree): Set<number> {
  const nodes = innerNodesOf(tree);
  const referred = new Set(nodes.flatMap(referencesOf));
  const gapped = new Set<number>();
  const linked = new Set<number>();
  for (const { label } of nodes) {
    const { index, gapIndex } = parseLabel(label);
    if (index !== undefined && referred.has(index)) linked.add(index);
    if (gapIndex === undefined) continue;
    if (gapped.has(gapIndex)) linked.add(gapIndex);
    gapped.add(gapIndex);
  }
  return linked;
}

/** The tree with each index replaced, or removed where `replace` gives none. */
function mapIndices(tree: Tree, replace: (index: number) => number | undefined): Tree {
  return mapPhrases(tree, (node, children) => {
    const changed = { ...node, children };
    const label = parseLabel(node.label);
    const [index, gapIndex, traceIndex] = [label.index, label.gapIndex, traceIndexOf(node)].map((old) =>
      old === undefined ? undefined : replace(old),
    );
    if (index !== label.index || gapIndex !== label.gapIndex) changed.label = writeLabel({ ...label, index, gapIndex });
    if (traceIndex !== traceIndexOf(node))
      changed.empty = node.empty?.replace(/-\d+$/, traceIndex === undefined ? '' : `-${traceIndex}`);
    return changed;
  });
}

/** A tree that has lost nodes, without the indices and secondary edges that lost an end. Others stay as they came. */
export function withoutBrokenLinks(tree: Tree, before: Tree): Tree {
  const wasLinked = linkedIndices(before);
  const isLinked = linkedIndices(tree);
  const mended = mapIndices(tree, (index) => (wasLinked.has(index) && !isLinked.has(index) ? undefined : index));
  const ids = new Set(innerNodesOf(tree).map(({ id }) => id));
  return mapPhrases(mended, ({ secondaryEdges, ...node }, children) => {
    const kept = secondaryEdges?.filter(({ parent }) => ids.has(parent));
    return kept?.length ? { ...node, children, secondaryEdges: kept } : { ...node, children };
  });
}

/** How many traces, gapping indices and secondary edges lead to a node of the tree. */
export function countLinks(tree: Tree): number {
  const nodes = innerNodesOf(tree);
  const linked = linkedIndices(tree);
  const references = nodes.flatMap(referencesOf).filter((index) => linked.has(index));
  return references.length + nodes.flatMap(({ secondaryEdges = [] }) => secondaryEdges).length;
}

/** The tree with new numbers for the indices, and new names for the ids, that the other tree has too. */
export function renumberApart(tree: Tree, other: Tree): Tree {
  const [own, others] = [tree, other].map(innerNodesOf);
  const taken = new Set(others.flatMap(indicesOf));
  const ownIndices = new Set(own.flatMap(indicesOf));
  const clashing = [...ownIndices].filter((index) => taken.has(index)).sort((a, b) => a - b);
  const firstFree = Math.max(0, ...taken, ...ownIndices) + 1;
  const numbers = new Map(clashing.map((index, at) => [index, firstFree + at]));
  const renumbered = mapIndices(tree, (index) => numbers.get(index) ?? index);

  const takenIds = new Set(others.map(({ id }) => id));
  const usedIds = new Set([...takenIds, ...own.map(({ id }) => id)]);
  const names = new Map<string, string>();
  for (const { id } of own) {
    if (id === undefined || !takenIds.has(id)) continue;
    let name = id;
    for (let suffix = 2; usedIds.has(name); suffix++) name = `${id}_${suffix}`;
    usedIds.add(name);
    names.set(id, name);
  }
  const rename = (id: string) => names.get(id) ?? id;
  return mapPhrases(renumbered, (node, children) => {
    const renamed = { ...node, children };
    if (node.id !== undefined) renamed.id = rename(node.id);
    if (node.secondaryEdges)
      renamed.secondaryEdges = node.secondaryEdges.map((edge) => ({ ...edge, parent: rename(edge.parent) }));
    return renamed;
  });
}
