import type { NodeMark } from '../../core/formalisms';
import { isLeaf, leavesOf, type TreeNode } from '../../core/tree';
import type { DrawnNode, DrawnTree } from './drawn-tree';
import type { Matrix } from './matrix';

/** One thing to draw. A list of boxes has each before its children, and the root first. */
export interface Box {
  /** A `fold` stands for the words of a folded phrase. */
  kind: 'phrase' | 'word' | 'fold';
  node: DrawnNode;
  text: string;
  /** A second, smaller line: how the node is attached. */
  note?: string;
  /** The node's features, drawn under its label. */
  matrix?: Matrix;
  /** Indices into the list; the root's parent is -1. */
  parent: number;
  children: number[];
  depth: number;
  /** Of a word, or of a fold's first word. */
  position?: number;
}

const FOLD_WORDS = 4;

const MARKS: Record<NodeMark, string> = {
  subst: '↓',
  foot: '*',
  nadj: ' ⁿᵃ',
  anchor: '◇',
  nadjanc: '◇ⁿᵃ',
  coanchor: '◆',
  nadjcoanc: '◆ⁿᵃ',
  lex: '',
};

const labelOf = ({ label, mark }: DrawnTree) => label + (mark ? MARKS[mark] : '');

function noteOf({ attachment, note, provenance, format }: DrawnTree): string | undefined {
  if (attachment) return `${attachment.operation} ${attachment.address}`;
  if (provenance === 'guessed') return 'guessed';
  return format?.displacedFrom ? 'non-projective' : note;
}

/** A root without a label only holds trees that stand side by side. */
export function boxesOf(
  tree: DrawnTree,
  folded: ReadonlySet<TreeNode> = new Set(),
  matrixOf?: (node: DrawnTree) => Matrix | undefined,
): Box[] {
  const boxes: Box[] = [];
  const add = (box: Omit<Box, 'children' | 'depth'>) => {
    const parent: Box | undefined = boxes[box.parent];
    parent?.children.push(boxes.length);
    return boxes.push({ ...box, children: [], depth: parent ? parent.depth + 1 : 0 }) - 1;
  };
  const stack: [DrawnNode, number][] = [[tree, -1]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, parent] = next;
    if (isLeaf(node)) {
      add({ kind: 'word', node, parent, text: node.word, position: node.position });
      continue;
    }
    const note = noteOf(node);
    const index = add({ kind: 'phrase', node, parent, text: labelOf(node), note, matrix: matrixOf?.(node) });
    if (folded.has(node)) add({ kind: 'fold', node, parent: index, ...foldOf(node) });
    else for (const child of node.children.toReversed()) stack.push([child, index]);
  }
  return boxes;
}

function foldOf(tree: DrawnTree): { text: string; position?: number } {
  const leaves = leavesOf(tree);
  const words = leaves.map(({ word, position }, at) =>
    at > 0 && position > leaves[at - 1].position + 1 ? `… ${word}` : word,
  );
  const shown = words.length > FOLD_WORDS ? [...words.slice(0, 2), '…', leaves[leaves.length - 1].word] : words;
  return { text: shown.join(' ') || '…', position: leaves[0]?.position };
}

export const positionsOf = (node: DrawnNode): number[] =>
  (!isLeaf(node) && node.anchors) || leavesOf(node).map(({ position }) => position);

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Whether most of the words that have letters are in a right-to-left script. */
export function readsRightToLeft(words: readonly string[]): boolean {
  const lettered = words.filter((word) => /\p{L}/u.test(word));
  return lettered.filter((word) => RIGHT_TO_LEFT.test(word)).length * 2 > lettered.length;
}
