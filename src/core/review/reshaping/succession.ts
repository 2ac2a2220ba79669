import { groupBy } from '../../collections';
import { contains, type Label, parseLabel, type Tree, type TreeNode, writeLabel } from '../../tree';
import { isPinned } from './crossings';
import { type Part, sameSpan } from './parts';

// Which new phrase is which old one. A successor takes over its label, functions, index and empty elements.

/** For each new phrase, the old ones that it stands for, the outermost first. */
export type Succession = Map<Part, Part[]>;

const nodeOf = (part: Part) => part.node as Tree;

/** What a person set, and what a trace or a crossing branch points to, outlives any change of indentation. */
export function isIndispensable(old: Part): boolean {
  const { label, provenance, id } = nodeOf(old);
  const { index, gapIndex } = parseLabel(label);
  return provenance === 'person' || isPinned(nodeOf(old)) || (index ?? gapIndex ?? id) !== undefined;
}

export const hasAnnotation = (old: Part) =>
  isIndispensable(old) || old.empties.length > 0 || parseLabel(nodeOf(old).label).functions.length > 0;

/**
 * Pairs old phrases with new ones, and lists the old ones that have no successor. Both lists must have each phrase
 * before those inside it.
 */
export function successionOf(oldParts: Part[], newParts: Part[]): { succession: Succession; orphans: Part[] } {
  const succession: Succession = new Map();
  const waiting = new Set(oldParts);
  const pair = (old: Part, successor: Part | undefined) => {
    if (!successor || !waiting.has(old)) return;
    waiting.delete(old);
    succession.set(successor, [...(succession.get(successor) ?? []), old]);
  };
  const free = (candidates: Part[]) => candidates.filter((part) => !succession.has(part));
  const spineOf = ({ symbol, head }: Part) => `${head} ${symbol}`;
  const newSpines = groupBy(newParts, spineOf);

  // The outermost phrase of a head bears its function, so it stays outermost when a modifier is adjoined or leaves.
  for (const [key, spine] of groupBy(oldParts, spineOf)) {
    const successors = newSpines.get(key) ?? [];
    pair(spine[0], successors[0]);
    for (const old of spine) {
      const overSameWords = free(successors).find((part) => sameSpan(part, old));
      pair(old, overSameWords);
    }
    for (const old of spine) pair(old, free(successors)[0]);
  }
  const alike = (old: Part) => free(newParts).filter(({ symbol }) => symbol === old.symbol);
  for (const old of oldParts) {
    const overSameWords = alike(old).find((part) => sameSpan(part, old));
    pair(old, overSameWords);
  }
  for (const old of oldParts) {
    const sharesEdge = (part: Part) => part.start === old.start || part.end === old.end;
    const headWord = { start: old.head, end: old.head + 1 };
    const resized = alike(old).find((part) => sharesEdge(part) && contains(part, headWord));
    pair(old, resized);
  }
  // Two layers of one head fall together when what stood between them has left, unless each must be kept.
  for (const old of oldParts) {
    const successor = newSpines.get(spineOf(old))?.at(-1);
    const others = successor && succession.get(successor);
    if (others && !(isIndispensable(old) && others.some(hasAnnotation))) pair(old, successor);
  }
  return { succession, orphans: [...waiting] };
}

/** The node of a phrase that stands for these old ones, over its new children. */
export function successorNode(oldParts: Part[], children: Part[], adopted: Part['empties']): Tree {
  const nodes = oldParts.map(nodeOf);
  const leading = nodeOf(oldParts.find(isIndispensable) ?? oldParts[0]);
  const functions = new Set([leading, ...nodes].flatMap(({ label }) => parseLabel(label).functions));
  const own = parseLabel(leading.label);
  const merged: Label = { ...own, functions: [...functions] };
  const keepsLabel = leading.provenance === 'person' || functions.size === new Set(own.functions).size;
  const empties = [...oldParts.flatMap((old) => old.empties), ...adopted];
  return {
    ...leading,
    label: keepsLabel ? leading.label : writeLabel(merged),
    children: withEmpties(children, empties),
  };
}

/** Each empty element keeps its place among the words, as far as its phrase reaches. */
export function withEmpties(children: Part[], empties: Part['empties']): TreeNode[] {
  const waiting = empties.toSorted((a, b) => a.boundary - b.boundary);
  const nodes: TreeNode[] = [];
  for (const child of children) {
    const count = waiting.filter(({ boundary }) => boundary <= child.start).length;
    for (const { node } of waiting.splice(0, count)) nodes.push(node);
    nodes.push(child.node);
  }
  return [...nodes, ...waiting.map(({ node }) => node)];
}
