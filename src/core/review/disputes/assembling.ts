import {
  contains,
  indicesOf,
  type Label,
  parseLabel,
  type Span,
  type Tree,
  type TreeNode,
  writeLabel,
} from '../../tree';
import { type Address, isGap, looseIndicesOf, type Part, type Parts, partsAt, targetsOf, traceIndexOf } from './parts';

/** The nodes of the tree that is being built. */
interface Assembly {
  parts: Parts;
  root: Tree;
  nodes: Map<Part, Tree>;
  spans: Map<TreeNode, Span>;
}

/** Undoes `partsOf`. The phrases must not cross. Each link gets a number of its own, or loses it if its target is gone. */
export function assembleTree(parts: Parts): Tree {
  const root: Tree = { label: 'ROOT', ...parts.wrapper, children: [] };
  const built: Assembly = { parts, root, nodes: new Map(), spans: new Map() };
  addWords(built);
  addEmpties(built);
  addIndices(built);
  const [top, ...others] = root.children;
  return parts.wrapper || others.length > 0 || !('label' in top) ? root : top;
}

function nodeFor(part: Part, span: Span, { nodes, spans }: Assembly): Tree {
  const node: Tree = { ...part.fields, children: [] };
  nodes.set(part, node);
  spans.set(node, span);
  return node;
}

function addWords(built: Assembly): void {
  const { cells, leaves, tags, offset } = built.parts;
  const opening = [...cells.values()].filter((cell) => !isGap(cell)).sort((a, b) => a.start - b.start || b.end - a.end);
  const open = [{ node: built.root, end: Infinity }];
  let next = 0;
  for (const [at, leaf] of leaves.entries()) {
    const position = offset + at;
    while (open[open.length - 1].end <= position) open.pop();
    for (; opening[next]?.start === position; next++) {
      for (const part of opening[next].parts) {
        const node = nodeFor(part, opening[next], built);
        open[open.length - 1].node.children.push(node);
        open.push({ node, end: opening[next].end });
      }
    }
    const tag = tags.get(position);
    const word = tag ? { ...tag, children: [leaf] } : leaf;
    built.spans.set(word, { start: position, end: position + 1 });
    open[open.length - 1].node.children.push(word);
  }
}

function nodeAt(address: Address, { parts, nodes }: Assembly): Tree | undefined {
  const chain = partsAt(parts, address);
  const part = isGap(address) ? chain[address.depth] : (chain[address.depth] ?? chain.at(-1));
  return part && nodes.get(part);
}

function addEmpties(built: Assembly): void {
  const spanOf = (node: TreeNode) => built.spans.get(node) ?? { start: 0, end: 0 };
  for (const gap of [...built.parts.cells.values()].filter(isGap)) {
    const isAround = (node: TreeNode) => spanOf(node).start < gap.start && gap.end < spanOf(node).end;
    for (const part of gap.parts) {
      let parent = (part.parent && nodeAt(part.parent, built)) ?? built.root;
      // Where its phrase is gone, or a new one has closed around the gap, it goes to the lowest phrase that is there.
      const isLost = () => parent === built.root && part.parent !== undefined && parent.children.length === 1;
      for (;;) {
        const inner = parent.children.find((child) => isAround(child) || (isLost() && contains(spanOf(child), gap)));
        if (!inner || !('label' in inner) || inner.children.every((child) => !built.spans.has(child))) break;
        parent = inner;
      }
      const before = parent.children.filter((child) => spanOf(child).end <= gap.start).length;
      parent.children.splice(before, 0, nodeFor(part, gap, built));
    }
  }
}

function setIndices(node: Tree, indices: Pick<Label, 'index' | 'gapIndex'>): void {
  const old = parseLabel(node.label);
  const label = { ...old, ...indices };
  if (label.index !== old.index || label.gapIndex !== old.gapIndex) node.label = writeLabel(label);
}

/** Gives each target an index. A number that the tree already had is kept. */
function numbersFor(targets: Set<Tree | undefined>, { nodes, parts }: Assembly): Map<Tree | undefined, number> {
  const used = new Set([...[...nodes.keys()].flatMap(looseIndicesOf), ...[...parts.tags.values()].flatMap(indicesOf)]);
  const hasOwnNumber = (part: Part) => Number(Boolean(part.isTarget)) * (part.isTaken ? 1 : 2);
  const numbers = new Map<Tree | undefined, number>();
  for (const [part, node] of [...nodes].sort(([a], [b]) => hasOwnNumber(b) - hasOwnNumber(a))) {
    if (!targets.has(node)) continue;
    let number = parseLabel(part.fields.label).index ?? 1;
    while (used.has(number)) number++;
    used.add(number);
    numbers.set(node, number);
  }
  return numbers;
}

function addIndices(built: Assembly): void {
  const targetAt = (address: Address) => nodeAt(address, built);
  const targets = new Set([...built.nodes.keys()].flatMap(targetsOf).map(targetAt));
  const numbers = numbersFor(targets, built);
  for (const [{ isTarget, antecedent, parallel }, node] of built.nodes) {
    if (isTarget || targets.has(node)) setIndices(node, { index: numbers.get(node) });
    if (parallel) setIndices(node, { gapIndex: numbers.get(targetAt(parallel)) });
    if (!antecedent) continue;
    const number = numbers.get(targetAt(antecedent));
    if (number !== traceIndexOf(node)) node.empty = node.empty?.replace(/-\d+$/, number ? `-${number}` : '');
  }
}
