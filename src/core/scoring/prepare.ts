import { isPunctuation } from '../texttree';
import {
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  makeContinuous,
  nodesOf,
  normalise,
  type Span,
  type Tree,
} from '../tree';
import { representative, type ScoreSettings } from './settings';

export interface Token extends Leaf {
  /** A bare word under a phrase has none. */
  tag?: string;
}

export interface LabelledSpan extends Span {
  label: string;
}

export interface Prepared {
  tree: Tree;
  /** The tokens on which both sides must agree. */
  tokens: Token[];
}

export function prepare(given: Tree, settings: ScoreSettings): Prepared {
  const functionTags = settings.keepFunctionTags ? 'keep' : 'remove';
  const tree = makeContinuous(normalise(given, { functionTags, root: '' }));
  const tokens = nodesOf(tree).flatMap((node, index, nodes): Token[] => {
    if (!isLeaf(node) || (settings.deletePunctuationWords && isPunctuation(node.word))) return [];
    const before = nodes[index - 1];
    return [
      before !== tree && isPreterminal(before) && before.children[0] === node ? { ...node, tag: before.label } : node,
    ];
  });
  return { tree, tokens };
}

/** The phrases over the scored words, which they number from 0. A phrase comes after those inside it. */
export function bracketsOf(tree: Tree, scored: readonly Token[], settings: ScoreSettings): LabelledSpan[] {
  const positions = new Set(scored.map(({ position }) => position));
  const brackets: LabelledSpan[] = [];
  let end = 0;
  foldTree(
    tree,
    ({ position }) => (positions.has(position) ? end++ : end),
    (node, [start = end]) => {
      const isPhrase = node !== tree && !isPreterminal(node) && !settings.deletedLabels.includes(node.label);
      if (isPhrase && start < end)
        brackets.push({ label: representative(settings.equalLabels, node.label), start, end });
      return start;
    },
  );
  return brackets;
}
