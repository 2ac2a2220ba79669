import {
  categoryOf,
  findHead,
  foldTree,
  isContinuous,
  isLeaf,
  isPreterminal,
  leavesOf,
  matchesCategory,
  type Span,
  type Tree,
  type TreeNode,
} from '../tree';
import type { Directives } from './directives';
import { isPunctuation } from './texttree';

/** A node that stands apart from the phrase that it belongs to. Both are nodes of the given tree. */
export interface Displacement {
  node: TreeNode;
  home: Tree;
  /** What the projection has of the node, whose own displaced parts are elsewhere. */
  shown: TreeNode;
  /** The position of the home's head word. None for punctuation, which is displaced in silence. */
  head?: number;
}

export interface Projection {
  /** The tree, made continuous. */
  tree: Tree;
  displacements: Displacement[];
}

/** A continuous part of the projected tree. Its span counts the words that are no punctuation, and is empty without any. */
interface Piece extends Span {
  node: TreeNode;
  given: TreeNode;
  head: number;
}

/**
 * The tree as a TextTree can show it, with its words in order. A phrase with a gap keeps the stretch that has its head, and
 * its other children are raised until they fit. Punctuation makes no gap: it goes to the lowest phrase around it.
 */
export function projectionOf(root: Tree, directives: Directives): Projection {
  if (isContinuous(root)) return { tree: root, displacements: [] };
  const words = leavesOf(root).filter(({ word }) => !isPunctuation(word));
  const ranks = new Map(words.map((leaf, rank) => [leaf, rank]));
  const displacements: Displacement[] = [];
  const marks: TreeNode[] = [];
  const pieces = foldTree<Piece[]>(
    root,
    (leaf) => {
      const rank = ranks.get(leaf);
      return rank === undefined ? [] : [{ node: leaf, given: leaf, start: rank, end: rank + 1, head: leaf.position }];
    },
    (given, below) => {
      if (isMark(given) && given !== root) return [];
      for (const node of given.children.filter(isMark)) {
        marks.push(node);
        displacements.push({ node, shown: node, home: given });
      }
      const own = below.flat().filter((piece) => piece.start < piece.end && given.children.includes(piece.given));
      const runs = runsOf(below.flat(), given === root);
      const head = headAmong(given, own, directives);
      const kept =
        runs.find((run) => head && run.includes(head)) ??
        widest(runs.filter((run) => run.some((piece) => own.includes(piece)))) ??
        runs[0] ??
        [];
      const whole = pieceOf(given, kept, head);
      for (const piece of own)
        if (!kept.includes(piece))
          displacements.push({ node: piece.given, shown: piece.node, home: given, head: whole.head });
      return runs.length === 0 ? [whole] : runs.flatMap((run) => (run === kept ? whole : run));
    },
  );
  const tree = pieces[0].node as Tree;
  for (const mark of marks) insertMark(tree, mark);
  return { tree, displacements };
}

const isMark = (node: TreeNode): boolean =>
  isLeaf(node) ? isPunctuation(node.word) : isPreterminal(node) && isMark(node.children[0]);

const hasWords = ({ start, end }: Span) => start < end;

function pieceOf(given: Tree, run: Piece[], head: Piece | undefined): Piece {
  const overt = run.filter(hasWords);
  const node = { ...given, children: run.map((piece) => piece.node) };
  return {
    node,
    given,
    start: overt[0]?.start ?? 0,
    end: overt.at(-1)?.end ?? 0,
    head: (head ?? overt[0])?.head ?? -1,
  };
}

/** The unbroken stretches, in order. A piece without words stays behind the one that it followed. */
function runsOf(pieces: Piece[], isOne: boolean): Piece[][] {
  let previous = -1;
  const keyed = pieces.map((piece) => {
    if (hasWords(piece)) previous = piece.start;
    return { piece, key: previous };
  });
  const runs: Piece[][] = [];
  let end = -1;
  for (const { piece } of keyed.sort((a, b) => a.key - b.key)) {
    const followsGap = hasWords(piece) && end >= 0 && piece.start !== end;
    if (runs.length === 0 || (followsGap && !isOne)) runs.push([]);
    runs[runs.length - 1].push(piece);
    if (hasWords(piece)) end = piece.end;
  }
  return runs;
}

function widest(runs: Piece[][]): Piece[] | undefined {
  const widths = runs.map((run) => run.reduce((sum, { start, end }) => sum + end - start, 0));
  return runs[widths.indexOf(Math.max(...widths))];
}

export const isMarkedHead = (node: TreeNode, { lists }: Directives): boolean =>
  !isLeaf(node) && node.edge !== undefined && matchesCategory(lists['head-edge'] ?? [], node.edge);

function headAmong(phrase: Tree, children: Piece[], directives: Directives): Piece | undefined {
  const marked = children.find(({ given }) => isMarkedHead(given, directives));
  if (marked) return marked;
  const category = categoryOf(phrase.label);
  const candidates = children.map(({ given }) => ({
    category: isLeaf(given) ? '' : categoryOf(given.label),
    lexical: isLeaf(given) || isPreterminal(given),
  }));
  return children[findHead(category, candidates, directives.heads.get(category.toUpperCase()) ?? [])];
}

function insertMark(root: Tree, mark: TreeNode): void {
  const [{ position }] = leavesOf(mark);
  let parent = root;
  for (;;) {
    const extents = parent.children.map(leavesOf);
    const following = extents.findIndex((leaves) => (leaves.at(-1)?.position ?? -1) > position);
    if (following < 0 || extents[following][0].position > position) {
      parent.children.splice(following < 0 ? extents.length : following, 0, mark);
      return;
    }
    parent = parent.children[following] as Tree;
  }
}
