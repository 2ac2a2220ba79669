import { runningText } from '../../texttree';
import { isEmptyElement, isLeaf, isPreterminal, nodesOf, type Tree, type TreeNode, wordsOf } from '../../tree';

/** Two nodes and all that stands between them. Nodes are numbered from 0, each before its children. */
export interface Selection {
  anchor: number;
  focus: number;
}

export const selectionOf = (node: number): Selection => ({ anchor: node, focus: node });

export type Direction = 'parent' | 'child' | 'previous' | 'next';

/** A node that can take children: no word, tag or empty element. */
export const isPhrase = (node: TreeNode): node is Tree =>
  !isLeaf(node) && !isPreterminal(node) && !isEmptyElement(node);

/** A word, or a node without children. */
export const isTerminal = (node: TreeNode) => isLeaf(node) || node.children.length === 0;

/** A tree's nodes by number, with their parents. It does not follow later changes to the tree. */
export class Outline {
  readonly nodes: TreeNode[];
  private readonly numbers: Map<TreeNode, number>;
  private readonly parents = new Map<TreeNode, Tree>();

  constructor(readonly root: Tree) {
    this.nodes = nodesOf(root);
    this.numbers = new Map(this.nodes.map((node, at) => [node, at]));
    for (const node of this.nodes) if (!isLeaf(node)) for (const child of node.children) this.parents.set(child, node);
  }

  numberOf(node: TreeNode): number {
    return this.numbers.get(node) ?? 0;
  }

  parentOf(node: TreeNode): Tree | undefined {
    return this.parents.get(node);
  }

  /** The node, its parent, and so on up to the root. */
  lineageOf(node: TreeNode): TreeNode[] {
    const lineage = [node];
    for (let parent = this.parentOf(node); parent; parent = this.parentOf(parent)) lineage.push(parent);
    return lineage;
  }

  sisterOf(node: TreeNode, step: 1 | -1): TreeNode | undefined {
    const sisters = this.parentOf(node)?.children ?? [];
    return sisters[sisters.indexOf(node) + step];
  }

  /** A word stands for its tag, if it has one. */
  tagOrSelf(node: TreeNode): TreeNode {
    const parent = this.parentOf(node);
    return parent && parent !== this.root && isPreterminal(parent) ? parent : node;
  }

  /** The largest nodes that a selection covers, in order. They need not be sisters. */
  selected({ anchor, focus }: Selection): TreeNode[] {
    const [first, last] = [Math.min(anchor, focus), Math.max(anchor, focus)].map((at) =>
      this.tagOrSelf(this.nodes[at]),
    );
    const firstLineage = this.lineageOf(first);
    const lastLineage = this.lineageOf(last);
    if (lastLineage.includes(first)) return [first];
    const common = firstLineage.find((node) => lastLineage.includes(node)) as Tree;
    const start = this.numberOf(first);
    const end = this.numberOf(last) + nodesOf(last).length;

    const covered = (node: TreeNode): TreeNode[] => {
      const terminals = nodesOf(node).filter(isTerminal);
      const inside = terminals.filter((each) => start <= this.numberOf(each) && this.numberOf(each) < end);
      if (inside.length === terminals.length) return [node];
      return inside.length === 0 ? [] : (node as Tree).children.flatMap(covered);
    };
    return common.children.flatMap(covered);
  }

  /** Words lead to words and tags to tags. A phrase leads to its sister or, past the last, to its parent's. */
  neighbourOf(at: number, direction: Direction): number {
    const node = this.nodes[at];
    if (direction === 'parent') return this.numberOf(this.parentOf(node) ?? node);
    if (direction === 'child') return isLeaf(node) || node.children.length === 0 ? at : at + 1;
    const step = direction === 'next' ? 1 : -1;
    if (isPhrase(node)) return this.beside(at, step);
    const isInRow = (other: TreeNode) => isEmptyElement(other) || (isLeaf(node) ? isLeaf(other) : isPreterminal(other));
    const row = this.nodes.filter(isInRow);
    return this.numberOf(row[row.indexOf(node) + step] ?? node);
  }

  /** The sister of the node, or of its nearest ancestor that has one on that side. */
  beside(at: number, step: 1 | -1): number {
    const sisters = this.lineageOf(this.nodes[at]).map((node) => this.sisterOf(node, step));
    return this.numberOf(sisters.find((sister) => sister !== undefined) ?? this.nodes[at]);
  }
}

const MAX_NAMED_WORDS = 5;

/** How messages name a node, such as `NP “the old plum tree”`. */
export function nameOf(node: TreeNode): string {
  if (isLeaf(node)) return `“${node.word}”`;
  if (node.empty !== undefined) return node.empty;
  const words = wordsOf(node);
  const named = words.length > MAX_NAMED_WORDS ? [...words.slice(0, 2), '…', ...words.slice(-2)] : words;
  const label = node.label || 'the root';
  return words.length > 0 ? `${label} “${runningText(named)}”` : `the empty ${label}`;
}
