import { concatenation, type YieldFunction } from '../../rcg';
import { foldTree, isLeaf, isPreterminal, leavesOf, type Span, type Tree, type TreeNode } from '../../tree';
import { escapeLabel, gapMark, ROOT } from './names';

/** The tag, hidden in trees, of a word that a treebank leaves without one. */
const NO_TAG = '@word';

/** A node of a binarised tree. A tree is a list of them, children first. */
export interface BinaryNode {
  name: string;
  /** Indices into the list. */
  children: number[];
  word?: string;
  /** The words that it covers, counted in sentence order. */
  stretches: Span[];
  /** The yield function, given only where the node or a child has a gap. */
  yieldFunction?: YieldFunction;
}

/** A child that is still to be joined to its sisters. */
interface Part {
  node: TreeNode;
  /** The child's index in the list of binary nodes. */
  step: number;
  stretches: Span[];
  /** The length of the chain of phrases over single phrases that it is the top of. */
  chain: number;
}

/** Puts children, which come in the order of their first words, into the order in which they are joined. */
type JoiningOrder = (children: Part[]) => Part[];

/** Starts from the head, if an edge label names one, and joins its sisters to the right and then those to the left. */
export const headOutward: JoiningOrder = (children) => {
  const head = children.findIndex(({ node }) => !isLeaf(node) && /^hd$/i.test(node.edge ?? ''));
  if (head < 0) return children;
  return [...children.slice(head), ...children.slice(0, head).reverse()];
};

/**
 * Binarises a normalised tree, by default to the left. A phrase over one phrase is marked with the length of that
 * chain, so unary rules form no cycle.
 */
export function binarise(root: Tree, inOrder: JoiningOrder = (children) => children): BinaryNode[] {
  const steps: BinaryNode[] = [];
  const ranks = new Map(leavesOf(root).map((leaf, rank) => [leaf, rank]));
  const add = (node: Tree, name: string, parts: Part[], chain = 0): Part => {
    const children = parts.toSorted(byFirstWord);
    const { stretches, yieldFunction } = layOutChildren(children);
    const step = steps.push({
      name: name + gapMark(stretches.length),
      children: children.map((child) => child.step),
      stretches,
      yieldFunction: yieldFunction === concatenation(children.length) ? undefined : yieldFunction,
    });
    return { node, step: step - 1, stretches, chain };
  };
  foldTree<Part[]>(
    root,
    (leaf) => {
      const start = ranks.get(leaf) ?? 0;
      const stretches = [{ start, end: start + 1 }];
      const step = steps.length;
      steps.push({ name: NO_TAG, children: [], word: leaf.word, stretches });
      return [{ node: leaf, step, stretches, chain: 0 }];
    },
    (node, below) => {
      const children = below.flat().sort(byFirstWord);
      const label = escapeLabel(node.label);
      if (children.length === 0 || label === '') return children;
      const [first] = children;
      if (node !== root && isPreterminal(node)) {
        steps[first.step].name = label;
        return [{ ...first, node }];
      }
      if (children.length > 1) {
        const name = node !== root && label === ROOT ? `${label}~inner` : label;
        const last = children.length - 1;
        return [
          inOrder(children).reduce((joined, next, at) => add(node, at < last ? `@${label}` : name, [joined, next])),
        ];
      }
      const { word, name } = steps[first.step];
      const chain = word === undefined || name === label ? first.chain + 1 : 0;
      const isMarked = node !== root && (chain > 0 || label === ROOT);
      return [add(node, isMarked ? `${label}~unary${chain > 1 ? chain : ''}` : label, children, chain)];
    },
  );
  return steps;
}

const byFirstWord = (a: Part, b: Part) => a.stretches[0].start - b.stretches[0].start;

/** The stretches that one or two children cover together, and how they lie in them. */
function layOutChildren(children: Part[]): { stretches: Span[]; yieldFunction: YieldFunction } {
  const pieces = children
    .flatMap((part, child) => part.stretches.map((stretch) => ({ ...stretch, child })))
    .sort((a, b) => a.start - b.start);
  const stretches: Span[] = [];
  let yieldFunction = '';
  for (const { start, end, child } of pieces) {
    const last = stretches.at(-1);
    if (last?.end === start) last.end = end;
    else stretches.push({ start, end });
    yieldFunction += last && last.end < start ? `,${child}` : child;
  }
  return { stretches, yieldFunction };
}
