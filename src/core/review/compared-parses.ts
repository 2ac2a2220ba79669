import type { GrammarTree } from '../formalisms';
import {
  type Corpus,
  type FigureSource,
  type LabelledSpan,
  labelledKey,
  productionKey,
  ruleOf,
  type ScoreSettings,
  type SentenceScore,
  type Study,
  scoreSentence,
  stretchesOf,
  unmatched,
} from '../scoring';
import {
  type Directives,
  differingWords,
  generateTextTree,
  isPunctuation,
  type TextTree,
  writeTextTree,
} from '../texttree';
import {
  isWrapperLabel,
  leavesOf,
  mapPhrases,
  normalise,
  type PackedTree,
  type Phrase,
  packTree,
  phrasesOf,
  positionsIn,
  type Tree,
  wordsOf,
} from '../tree';
import type { Comparison } from './scores';

export interface ComparedParse {
  name: string;
  /** What is shown of the parse. A failed parse has nothing to show. */
  shown?: { text: string; tokens: string[]; tree: PackedTree; differing: number[] };
  /** The comparison of this parse with the first. */
  comparison?: Comparison;
}

export interface ComparedParses {
  parses: ComparedParse[];
  /** The words of the phrases in focus. */
  lit: number[];
}

/** The brackets of a TextTree, as the lines that they stand for. */
function textTreeOfBrackets(tree: Tree): TextTree {
  const tokens = wordsOf(tree);
  const brackets = phrasesOf(tree).filter(({ node }) => node.label === 'X');
  const starts = [...new Set([0, ...brackets.map(({ start }) => start)])].sort((a, b) => a - b);
  const depthAt = (position: number) => brackets.filter(({ start, end }) => start < position && position < end).length;
  return {
    tokens,
    pairs: [],
    lines: starts.map((start, at) => ({ start, end: starts[at + 1] ?? tokens.length, level: depthAt(start) })),
  };
}

/** Parses of one sentence, each compared with the first. Without directives, the trees are TextTree brackets. */
export function compareParses(
  given: { name: string; tree?: Tree }[],
  directives: Directives | undefined,
  settings: ScoreSettings,
  focus?: string,
): ComparedParses {
  const trees = given.map(
    ({ tree }) => tree && normalise(tree, { functionTags: settings.keepFunctionTags ? 'keep' : 'remove' }),
  );
  const textTrees = trees.map(
    (tree) => tree && (directives ? generateTextTree(tree, directives) : textTreeOfBrackets(tree)),
  );
  const scores = trees.map((tree) => trees[0] && scoreSentence(trees[0], tree, settings));
  const parses = given.map(({ name }, at): ComparedParse => {
    const tree = trees[at];
    const textTree = textTrees[at];
    // The first parse is shown against the second, and all the others against the first.
    const otherIndex = at === 0 ? 1 : 0;
    const rival = textTrees[otherIndex];
    const score = scores[at];
    const comparison = at > 0 && score ? comparisonOf(score, directives !== undefined) : undefined;
    if (!tree || !textTree) return { name, comparison };
    const other = trees[otherIndex];
    const differing = rival ? differingWords(textTree, rival) : [];
    return {
      name,
      comparison,
      shown: {
        text: writeTextTree(textTree),
        tokens: textTree.tokens,
        tree: packTree(other ? withDifferences(tree, other) : tree),
        differing,
      },
    };
  });
  const score = scores[1] ?? scores[0];
  if (!score || !focus) return { parses, lit: [] };
  const { gold, test } = score.brackets;
  const keyOf = focus.includes('→') ? productionKey : labelledKey;
  const inFocus = (brackets: LabelledSpan[]) =>
    brackets.filter((bracket) => bracket.label === focus || ruleOf(bracket) === focus);
  const candidates = [inFocus(unmatched(gold, test, keyOf)), inFocus(unmatched(test, gold, keyOf)), inFocus(gold)];
  const stretches = (candidates.find((found) => found.length > 0) ?? []).flatMap(stretchesOf);
  const lit = stretches.flatMap(({ start, end }) =>
    positionsIn({ start: score.words[start]?.position, end: score.words[end - 1]?.position + 1 }),
  );
  return { parses, lit };
}

const comparisonOf = (score: SentenceScore, labelled: boolean): Comparison =>
  score.mismatch ? { reason: score.mismatch.message } : { score, labelled };

/** Outlines the nodes that the other tree lacks, punctuation aside. */
function withDifferences(tree: Tree, other: Tree): Tree {
  const tokens = wordsOf(tree);
  const keyOf = ({ node }: Phrase) => {
    const words = leavesOf(node).filter(({ word }) => !isPunctuation(word));
    return `${node.label} ${words.map(({ position }) => position)}`;
  };
  const own = wordsOf(other).length === tokens.length ? unmatched(phrasesOf(tree), phrasesOf(other), keyOf) : [];
  const outlined = new Set(own.map(({ node }) => node).filter((node) => !isWrapperLabel(node.label)));
  return mapPhrases(
    tree,
    (node, children): GrammarTree => ({
      ...node,
      children,
      emphasis: outlined.has(node) ? 'clash' : undefined,
    }),
  );
}

/** The parses of one sentence behind a figure: gold, the figure's system, and the other systems. Or a corpus's tree. */
export function parsesBehind(
  study: Study,
  index: number,
  { system, focus, rival = system }: FigureSource,
  directives: Directives,
  corpus?: Corpus,
): ComparedParses {
  const { gold, systems, settings, compared } = study;
  const order = new Set([system, rival, ...systems.keys()]);
  const sides = corpus ? [corpus] : [gold, ...[...order].map((at) => systems[at])];
  const parses = sides.map(({ name, trees }) => ({ name, tree: trees[index] }));
  return compareParses(parses, compared === 'trees' ? directives : undefined, settings, focus);
}
