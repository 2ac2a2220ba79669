import { foldTree, isLeaf, type Leaf, leavesOf, pushChildren, type Span, type Tree, type TreeNode } from './tree';

interface Piece extends Span {
  node: TreeNode;
}

/** Whether no branches cross. */
export function isContinuous(tree: Tree): boolean {
  let position = -1;
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!isLeaf(node)) pushChildren(stack, node);
    else if (node.position <= position) return false;
    else position = node.position;
  }
  return true;
}

/**
 * The tree with its words in order, as brackets and TextTrees need them. A discontinuous node keeps its
 * widest unbroken run of children, and the others are raised until they fit.
 */
export const makeContinuous = (root: Tree): Tree => raiseUntilContinuous(root, new Set());

/** How many words and phrases `makeContinuous` gives a higher parent. */
export function countRaised(root: Tree): number {
  const raised = new Set<Piece>();
  raiseUntilContinuous(root, raised);
  return raised.size;
}

function raiseUntilContinuous(root: Tree, raised: Set<Piece>): Tree {
  if (isContinuous(root)) return root;
  // A token that the tree leaves out, as scoring does with punctuation, breaks no run.
  const ranks = new Map(leavesOf(root).map((leaf, rank) => [leaf, rank]));
  const pieceOf = (node: Leaf, rank = ranks.get(node) ?? 0) => [{ node, start: rank, end: rank + 1 }];
  const pieces = foldTree<Piece[]>(
    root,
    (leaf) => pieceOf(leaf),
    (tree, children) => {
      const runs = unbrokenRuns(inSentenceOrder(children.flat()), tree === root);
      if (runs.length === 0) return [{ node: tree, start: -1, end: -1 }];
      const spans = runs.map(spanOfRun);
      const widths = spans.map(({ start, end }) => end - start);
      const widest = widths.indexOf(Math.max(...widths));
      for (const piece of runs.toSpliced(widest, 1).flat()) raised.add(piece);
      return runs.flatMap((run, index) =>
        index === widest ? [{ node: { ...tree, children: run.map(({ node }) => node) }, ...spans[index] }] : run,
      );
    },
  );
  return pieces[0].node as Tree;
}

const isEmpty = ({ start }: Piece) => start < 0;

/** A piece without words stays behind the one that it followed. */
function inSentenceOrder(pieces: Piece[]): Piece[] {
  let previous = -1;
  const keyed = pieces.map((piece) => {
    if (!isEmpty(piece)) previous = piece.start;
    return { piece, key: previous };
  });
  return keyed.sort((a, b) => a.key - b.key).map(({ piece }) => piece);
}

function unbrokenRuns(pieces: Piece[], single: boolean): Piece[][] {
  const runs: Piece[][] = [];
  let end = -1;
  for (const piece of pieces) {
    if (runs.length === 0 || (!single && !isEmpty(piece) && end >= 0 && piece.start !== end)) runs.push([]);
    runs[runs.length - 1].push(piece);
    if (!isEmpty(piece)) end = piece.end;
  }
  return runs;
}

function spanOfRun(run: Piece[]): Span {
  const overt = run.filter((piece) => !isEmpty(piece));
  return { start: overt[0]?.start ?? -1, end: overt.at(-1)?.end ?? -1 };
}
