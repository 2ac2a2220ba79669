import type { NodeMark } from '../../core/formalisms';
import { isLeaf, leavesOf, nodesOf, partnersOf, type TreeNode } from '../../core/tree';
import type { DrawnNode, DrawnTree } from './drawn-tree';
import type { Matrix } from './matrix';

/** One thing to draw. A list of boxes has each before its children, and the root first. */
export interface Box {
  /** A `fold` stands for the words of a folded phrase. An `empty-element` is that element's text, and has its node. */
  kind: 'phrase' | 'word' | 'empty-element' | 'fold';
  node: DrawnNode;
  text: string;
  /** The text in pieces, for a fold or a label that has an edge label. */
  pieces?: Piece[];
  /** The lines of a label that is wrapped. */
  lines?: string[];
  /** A second, smaller line: how the node is attached. */
  note?: string;
  /** The node's features, drawn under its label. */
  matrix?: Matrix;
  /** Indices into the list; the root's parent is -1. */
  parent: number;
  children: number[];
  depth: number;
  /** The token position of a word, or of a fold's first word. */
  position?: number;
}

/** A word, or the text of an empty element. */
export interface Piece {
  text: string;
  isEmpty?: boolean;
}

const MAX_FOLD_PIECES = 4;

const MARKS: Record<NodeMark, string> = {
  subst: '↓',
  foot: '*',
  nadj: ' ⁿᵃ',
  anchor: '◇',
  nadjanc: '◇ⁿᵃ',
  coanchor: '◆',
  nadjcoanc: '◆ⁿᵃ',
  lex: '',
  star: '★',
};

const labelOf = ({ label, mark }: DrawnTree) => label + (mark ? MARKS[mark] : '');

/** An edge label stands before the node's own, as quietly as an empty element. */
function captionOf(node: DrawnTree): Pick<Box, 'text' | 'pieces'> {
  if (!node.edge) return { text: labelOf(node) };
  const pieces = [{ text: node.edge, isEmpty: true }, { text: labelOf(node) }];
  return { text: joinPieces(pieces), pieces };
}

function noteOf({ attachment, note, format }: DrawnTree): string | undefined {
  if (attachment) return `${attachment.operation} ${attachment.address}`;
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
    boxes.push({ ...box, children: [], depth: parent ? parent.depth + 1 : 0 });
    return boxes.length - 1;
  };
  const stack: [DrawnNode, number][] = [[tree, -1]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, parent] = next;
    if (isLeaf(node)) {
      add({ kind: 'word', node, parent, text: node.word, position: node.position });
      continue;
    }
    const note = noteOf(node);
    const index = add({ kind: 'phrase', node, parent, ...captionOf(node), note, matrix: matrixOf?.(node) });
    if (node.empty !== undefined) add({ kind: 'empty-element', node, parent: index, text: node.empty });
    else if (folded.has(node)) add({ kind: 'fold', node, parent: index, ...foldOf(node) });
    else for (const child of node.children.toReversed()) stack.push([child, index]);
  }
  return boxes;
}

/** Puts each phrase's edge label above its own label, which makes a sideways tree narrower. A word's tag stays as it is. */
export function withEdgesAbove(boxes: readonly Box[]): Box[] {
  return boxes.map((box) => {
    const holdsPhrases = box.children.some((child) => boxes[child].kind === 'phrase');
    if (!box.pieces || box.note || !holdsPhrases) return box;
    const [edge, label] = box.pieces;
    return { ...box, text: label.text, note: edge.text, pieces: undefined };
  });
}

/** Words in sentence order, with `…` at a gap. An empty element follows the word that precedes it in the tree. */
function piecesOf(tree: DrawnNode): Piece[] {
  const placed: (Piece & { position: number })[] = [];
  for (const node of nodesOf(tree)) {
    if (isLeaf(node)) placed.push({ text: node.word, position: node.position });
    else if (node.empty !== undefined)
      placed.push({ text: node.empty, isEmpty: true, position: placed.at(-1)?.position ?? -1 });
  }
  placed.sort((a, b) => a.position - b.position);
  return placed.map(({ text, isEmpty, position }, at) => {
    const previous = placed[at - 1]?.position ?? -1;
    const followsGap = previous >= 0 && position > previous + 1;
    return { text: followsGap ? `… ${text}` : text, isEmpty };
  });
}

const joinPieces = (pieces: readonly Piece[]) => pieces.map(({ text }) => text).join(' ');

function foldOf(tree: DrawnTree): Pick<Box, 'text' | 'pieces' | 'position'> {
  const all = piecesOf(tree);
  const isCut = all.length === 0 || all.length > MAX_FOLD_PIECES;
  const pieces = isCut ? [...all.slice(0, 2), { text: '…' }, ...all.slice(-1)] : all;
  return { text: joinPieces(pieces), pieces, position: leavesOf(tree)[0]?.position };
}

/** The boxes that show what shares an index with a box: a phrase's label, a trace's text, or the fold that hides one. */
export function partnerBoxes<Shown extends Box>(boxes: readonly Shown[], { node }: Box): Shown[] {
  const root = boxes[0].node;
  if (isLeaf(node) || isLeaf(root)) return [];
  const partners = new Set<TreeNode>(partnersOf(root, node));
  if (partners.size === 0) return [];
  return boxes.filter((box) => {
    if (isLeaf(box.node)) return false;
    if (box.kind === 'fold') return box.node.children.flatMap(nodesOf).some((hidden) => partners.has(hidden));
    return partners.has(box.node) && (box.kind === 'empty-element' || box.node.empty === undefined);
  });
}

const PROVENANCES = { person: 'set by a person', guessed: 'guessed', grammar: undefined };

/** For the status line, and so for screen readers. */
export function describeBox({ kind, text, note, node }: Box): string {
  if (isLeaf(node)) return text;
  if (kind === 'empty-element') return `${text} (empty element)`;
  const words = joinPieces(piecesOf(node));
  if (kind === 'fold') return words;
  const remarks = [note, node.provenance && PROVENANCES[node.provenance]].filter(Boolean).join(', ');
  return remarks ? `${text} (${remarks}) ${words}` : `${text} ${words}`;
}

export const positionsOf = (node: DrawnNode): number[] =>
  (!isLeaf(node) && node.anchors) || leavesOf(node).map(({ position }) => position);

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Whether most of the words that have letters are in a right-to-left script. */
export function readsRightToLeft(words: readonly string[]): boolean {
  const lettered = words.filter((word) => /\p{L}/u.test(word));
  return lettered.filter((word) => RIGHT_TO_LEFT.test(word)).length * 2 > lettered.length;
}
