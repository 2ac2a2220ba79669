import type { GrammarTree, NamedRule } from '../formalisms';
import type { Preview, PreviewRequest } from '../grammars';
import { type CurrentParse, parsesOf } from '../grammars/preview';
import { LABELLED_SETTINGS, type ScoreSettings, scoreSentence, unmatched } from '../scoring';
import type { SourceFile } from '../text';
import { type Directives, differingWords, directivesFor, generateTextTree, writeTextTree } from '../texttree';
import {
  categoryOf,
  isLeaf,
  leavesOf,
  nodesOf,
  type PackedTree,
  packTree,
  type Tree,
  unpackTree,
  wordsOf,
} from '../tree';
import { type Change, changesBetween } from './changes';
import type { Comparison } from './scores';

// The parses that a grammar gives one sentence, beside one another.

/** A grammar's writer wants to see every label as it is. */
const EVERY_LABEL: ScoreSettings = {
  ...LABELLED_SETTINGS,
  deletedLabels: [],
  findsPunctuation: false,
  keepFunctionTags: true,
  equalLabels: [],
};

/** A parse is found by listing all that are better, so those past this one are reached by narrowing. */
export const MAX_LISTED_PARSES = 100_000;

export interface ParseDifference {
  /** The changes from the first parse to the second. */
  changes: Change[];
  comparison: Comparison;
  /** The rules that only the first uses, and those that only the second does. */
  ownRules: [NamedRule[], NamedRule[]];
}

type Trees = { derived: Tree; derivation: Tree };

const phrasesIn = (tree: Tree) => nodesOf(tree).filter((node): node is GrammarTree => !isLeaf(node));

function ownRulesOf(own: Tree, other: Tree, keyOf: (rule: GrammarTree) => string): NamedRule[] {
  const rules = unmatched(phrasesIn(own), phrasesIn(other), keyOf);
  return [...new Map(rules.map((rule) => [keyOf(rule), { name: rule.label, source: rule.source }])).values()];
}

/** The brackets that the second tree has in place of the first's, from the top down. */
function bracketChanges(first: Tree, second: Tree): Change[] {
  const bracketsOf = (tree: Tree) =>
    phrasesIn(tree).flatMap((node) => {
      const positions = leavesOf(node).map(({ position }) => position);
      const span = { start: Math.min(...positions), end: Math.max(...positions) + 1 };
      return positions.length > 0 ? { label: node.label, words: String(positions), span } : [];
    });
  const [old, now] = [first, second].map(bracketsOf);
  const keyOf = ({ label, words }: (typeof old)[number]) => `${label} ${words}`;
  const removed = new Set(unmatched(old, now, keyOf));
  const added = unmatched(now, old, keyOf).map(({ label, words, span }): Change => {
    const replaced = [...removed].find((other) => other.words === words);
    if (!replaced) return { kind: 'phrase', wording: [`new ${label} over `, span] };
    removed.delete(replaced);
    return { kind: 'label', wording: [span, ` is ${label}, not ${replaced.label}`] };
  });
  return [
    ...added,
    ...[...removed].map(({ label, span }): Change => ({ kind: 'phrase', wording: [`no ${label} over `, span] })),
  ];
}

/** Describing moves needs heads, so it is done only if head rules cover most of the branching phrases. */
function changesOf(first: Tree, second: Tree, directives: Directives): Change[] {
  const branching = [first, second].flatMap(phrasesIn).filter(({ children }) => children.length > 1);
  const headed = branching.filter(({ label }) => directives.heads.has(categoryOf(label).toUpperCase()));
  return 2 * headed.length > branching.length
    ? changesBetween(first, second, directives)
    : bracketChanges(first, second);
}

function differenceOf(
  first: Trees,
  second: Trees,
  directives: SourceFile | undefined,
  keyOf = ({ label }: GrammarTree) => label,
): ParseDifference {
  const score = scoreSentence(second.derived, first.derived, EVERY_LABEL);
  return {
    changes: changesOf(first.derived, second.derived, directivesFor(directives)),
    comparison: score.mismatch ? { reason: score.mismatch.message } : { score, labelled: true },
    ownRules: [
      ownRulesOf(first.derivation, second.derivation, keyOf),
      ownRulesOf(second.derivation, first.derivation, keyOf),
    ],
  };
}

export interface RivalParse {
  rank: number;
  logProbability?: number;
  derived: PackedTree;
  textTree: string;
  /** The words that stand elsewhere in the TextTree of the request's own parse. */
  differing: number[];
  /** The difference from the request's own parse to this one, unless they are one parse. */
  difference?: ParseDifference;
}

/** The parses of these ranks, as far as there are any, each compared with the parse that the request names. */
export function previewRivals(current: CurrentParse, request: PreviewRequest, ranks: number[]): RivalParse[] {
  const parses = parsesOf(current, request);
  const count = parses.count();
  const ownRank = count === 'infinite' ? request.rank : Math.min(request.rank, Number(count) - 1);
  const own = parses.analysis(ownRank);
  if (!own) return [];
  const directives = directivesFor(request.directives);
  const ownTextTree = generateTextTree(own.derived, directives);
  return ranks.flatMap((rank) => {
    const rival = parses.analysis(rank);
    if (!rival) return [];
    const textTree = generateTextTree(rival.derived, directives);
    return {
      rank,
      logProbability: rival.logProbability,
      derived: packTree(rival.derived),
      textTree: writeTextTree(textTree),
      differing: differingWords(textTree, ownTextTree),
      difference: rank === ownRank ? undefined : differenceOf(own, rival, request.directives),
    };
  });
}

/** What an edit of the grammar did to a sentence. */
export interface EditEffect {
  before: Preview;
  after: Preview;
  /** How the parses differ, if the sentence parses both before and after. */
  difference?: ParseDifference;
  /** What has changed, the most important first. It is empty if the edit did nothing to the sentence. */
  changed: ('number of parses' | 'tree' | 'rules' | 'meaning' | 'features' | 'TextTree' | 'probability')[];
}

/** The number of parses in a preview. Near misses do not count. */
export const parseCountOf = ({ status, count }: Preview) => (status === 'parsed' ? count : 0n);

/** An edit may renumber the trees of a metagrammar without changing them, so their numbers are ignored. */
const withoutTreeNumber = ({ label }: GrammarTree) => label.replace(/_\d+(?=\[.*@\d+\]$)/, '');

/** A key for comparing meanings. It omits source lines, since an edit moves them. */
const meaningOf = ({ semantics, frame }: Preview) =>
  JSON.stringify([semantics.toSorted(), frame], (key, value) => (key === 'source' ? undefined : value));

export function effectOfEdit(before: Preview, after: Preview, directives?: SourceFile): EditEffect {
  const changed: EditEffect['changed'] = parseCountOf(before) === parseCountOf(after) ? [] : ['number of parses'];
  const [first, second] = [before, after].map(({ status, derived, derivation }) =>
    status === 'parsed' && derivation
      ? { derived: unpackTree(derived), derivation: unpackTree(derivation) }
      : undefined,
  );
  if (!first || !second) return { before, after, changed };

  const difference = differenceOf(first, second, directives, withoutTreeNumber);
  const differsIn = (read: (node: GrammarTree) => unknown) =>
    JSON.stringify(phrasesIn(first.derived).map(read)) !== JSON.stringify(phrasesIn(second.derived).map(read));
  const hasOtherTree = differsIn((node) => [node.label, node.children.length, wordsOf(node).length]);
  if (hasOtherTree) changed.push('tree');
  if (difference.ownRules.flat().length > 0) changed.push('rules');
  if (meaningOf(before) !== meaningOf(after)) changed.push('meaning');
  if (!hasOtherTree && differsIn(({ features }) => features)) changed.push('features');
  if (before.textTree !== after.textTree) changed.push('TextTree');
  if (before.logProbability !== after.logProbability) changed.push('probability');
  return { before, after, difference, changed };
}
