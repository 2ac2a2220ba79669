import {
  indexOfEmpty,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  type Leaf,
  nodesOf,
  parseLabel,
  type Span,
  spanKey,
  type Tree,
  type TreeNode,
} from '../../tree';

// A tree taken apart by position, so that two trees of the same words can be compared, and mixed, place by place.

export type Fields = Omit<Tree, 'children'>;

/** A node: the cell that holds it, and its place there. */
export interface Address extends Span {
  depth: number;
}

export interface Part {
  fields: Fields;
  /** The node of the tree that was taken apart. */
  node: Tree;
  /** The parent of a node without words, unless that is the root's wrapper. */
  parent?: Address;
  /** Where its trace and its gapping index lead. Their numbers are only names, and differ between annotators. */
  antecedent?: Address;
  parallel?: Address;
  /** Whether other nodes point to this one's index. */
  isTarget?: boolean;
  /** Whether it was taken from another tree. */
  isTaken?: boolean;
}

/** The phrases over some words, the outermost first. Or, where `start` is `end`, the nodes without words in that gap. */
export interface Cell extends Span {
  parts: Part[];
}

export interface Parts {
  wrapper?: Fields;
  /** The position that is given to the first word. */
  offset: number;
  leaves: Leaf[];
  /** The tag of each word, by its position. */
  tags: Map<number, Tree>;
  /** The cells, keyed by `spanKey`. */
  cells: Map<string, Cell>;
}

export const isGap = ({ start, end }: Span) => start === end;

export const extentOf = (spans: readonly Span[]): Span => ({
  start: Math.min(...spans.map(({ start }) => start)),
  end: Math.max(...spans.map(({ end }) => end)),
});

export const partsAt = ({ cells }: Parts, span: Span): Part[] => cells.get(spanKey(span))?.parts ?? [];

export const targetsOf = ({ antecedent, parallel }: Part): Address[] =>
  [antecedent, parallel].filter((address) => address !== undefined);

export const traceIndexOf = ({ empty }: Fields) => (empty === undefined ? undefined : indexOfEmpty(empty));

/** The indices that are no links, and keep their numbers. */
export function looseIndicesOf({ fields, isTarget, antecedent, parallel }: Part): number[] {
  const { index, gapIndex } = parseLabel(fields.label);
  const trace = antecedent ? undefined : traceIndexOf(fields);
  return [isTarget ? undefined : index, parallel ? undefined : gapIndex, trace].filter((each) => each !== undefined);
}

const fieldsOf = ({ children: _children, ...fields }: Tree): Fields => fields;

/** Crossing branches and secondary edges tie a tree together in ways that spans cannot hold. */
export function isDecomposable(tree: Tree): boolean {
  // The phrases that show dependencies are no analysis of their own.
  if (tree.dependencies !== undefined) return false;
  const nodes = nodesOf(tree);
  const isInOrder = nodes.filter(isLeaf).every(({ position }, at) => position === at);
  return isInOrder && nodes.every((node) => isLeaf(node) || !node.secondaryEdges?.length);
}

/** The words of each node. One without words has the gap in which it stands. */
export function spansOf(tree: Tree, offset = 0): Map<TreeNode, Span> {
  const nodes = nodesOf(tree);
  const spans = new Map<TreeNode, Span>();
  let position = offset;
  for (const node of nodes) {
    const start = position;
    if (isLeaf(node)) position++;
    spans.set(node, { start, end: position });
  }
  for (const node of nodes.toReversed()) {
    const last = isLeaf(node) ? undefined : node.children.at(-1);
    const span = spans.get(node);
    if (last && span) span.end = spans.get(last)?.end ?? span.end;
  }
  return spans;
}

export function partsOf(tree: Tree, offset = 0): Parts {
  const isWrapped = isWrapperLabel(tree.label) && !isPreterminal(tree);
  const wrapper = isWrapped ? fieldsOf(tree) : undefined;
  const parts: Parts = { wrapper, offset, leaves: [], tags: new Map(), cells: new Map() };
  const parents = new Map<TreeNode, Address>();
  const addresses = new Map<Part, Address>();
  for (const [node, span] of spansOf(tree, offset)) {
    if (isLeaf(node)) parts.leaves.push(node);
    else if (isPreterminal(node)) parts.tags.set(span.start, node);
    else if (node !== tree || !isWrapped) {
      const cell = parts.cells.get(spanKey(span)) ?? { ...span, parts: [] };
      parts.cells.set(spanKey(span), cell);
      const address = { ...span, depth: cell.parts.length };
      const part: Part = { fields: fieldsOf(node), node, parent: isGap(span) ? parents.get(node) : undefined };
      cell.parts.push(part);
      addresses.set(part, address);
      for (const child of node.children) parents.set(child, address);
    }
  }
  link(addresses);
  return parts;
}

/** An index that is not on exactly one phrase leads nowhere, and stays a part of its label. */
function link(addresses: Map<Part, Address>): void {
  const all = [...addresses.keys()];
  const targetOf = (index: number | undefined) => {
    const bearers = index === undefined ? [] : all.filter(({ fields }) => parseLabel(fields.label).index === index);
    if (bearers.length !== 1) return undefined;
    bearers[0].isTarget = true;
    return addresses.get(bearers[0]);
  };
  for (const part of all) {
    part.antecedent = targetOf(traceIndexOf(part.fields));
    part.parallel = targetOf(parseLabel(part.fields.label).gapIndex);
  }
}
