import type { Tree } from '../tree';
import { cross } from '../tree';
import { type AlignmentStep, compareLineages, lineagesOf } from './leaf-ancestor';
import { bracketsOf, type LabelledSpan, prepare, type Token } from './prepare';
import { representative, type ScoreSettings } from './settings';

export interface WordScore {
  word: string;
  /** In the gold sentence, without its traces. */
  position: number;
  score: number;
  goldLineage: string[];
  testLineage: string[];
  alignment: AlignmentStep[];
}

/** The first place where the two sentences differ. A side that has ended has no word. */
export interface WordMismatch {
  position: number;
  gold?: string;
  test?: string;
  message: string;
}

export interface SentenceScore {
  /** Unless it is `scored`, nothing matches and every word scores 0. */
  status: 'scored' | 'no-parse' | 'mismatch';
  mismatch?: WordMismatch;
  goldBrackets: number;
  testBrackets: number;
  /** With labels or without, as the settings say. */
  matched: number;
  matchedUnlabelled: number;
  /** Test brackets that cross a gold bracket. */
  crossing: number;
  exact: boolean;
  correctTags: number;
  /** The mean over `words`. */
  leafAncestor: number;
  words: WordScore[];
}

export function scoreSentence(goldTree: Tree, testTree: Tree | undefined, settings: ScoreSettings): SentenceScore {
  const gold = prepare(goldTree, settings);
  const test = testTree && prepare(testTree, settings);
  const isKept = ({ tag }: Token) => tag === undefined || !settings.deletedLabels.includes(tag);
  const goldWords = gold.tokens.filter(isKept);
  const goldBrackets = bracketsOf(gold.tree, goldWords, settings);
  if (!test || test.tree.children.length === 0) return unscored(goldWords, goldBrackets);
  const mismatch = firstMismatch(gold.tokens, test.tokens, settings);
  if (mismatch) {
    // Its brackets count as wrong, so that changing a word can never raise precision.
    const testBrackets = bracketsOf(test.tree, test.tokens.filter(isKept), settings).length;
    return { ...unscored(goldWords, goldBrackets), status: 'mismatch', mismatch, testBrackets };
  }
  const testWords = test.tokens.filter((_, index) => isKept(gold.tokens[index]));
  const testBrackets = bracketsOf(test.tree, testWords, settings);
  const matchedUnlabelled = countMatches(goldBrackets, testBrackets, false);
  const matched = settings.labelled ? countMatches(goldBrackets, testBrackets, true) : matchedUnlabelled;
  const words = scoreWords(goldWords, goldBrackets, testBrackets);
  const tagOf = ({ tag = '' }: Token) => representative(settings.equalLabels, tag);
  return {
    status: 'scored',
    goldBrackets: goldBrackets.length,
    testBrackets: testBrackets.length,
    matched,
    matchedUnlabelled,
    crossing: testBrackets.filter((bracket) => goldBrackets.some((other) => cross(bracket, other))).length,
    exact: matched === goldBrackets.length && matched === testBrackets.length,
    correctTags: goldWords.filter((word, index) => tagOf(word) === tagOf(testWords[index])).length,
    leafAncestor: words.length > 0 ? words.reduce((sum, { score }) => sum + score, 0) / words.length : 1,
    words,
  };
}

function unscored(words: Token[], brackets: LabelledSpan[]): SentenceScore {
  return {
    status: 'no-parse',
    goldBrackets: brackets.length,
    testBrackets: 0,
    matched: 0,
    matchedUnlabelled: 0,
    crossing: 0,
    exact: false,
    correctTags: 0,
    leafAncestor: 0,
    words: scoreWords(words, brackets, []).map((word) => ({ ...word, score: 0 })),
  };
}

function scoreWords(words: Token[], gold: LabelledSpan[], test: LabelledSpan[]): WordScore[] {
  const [goldLineages, testLineages] = [gold, test].map((brackets) => lineagesOf(brackets, words.length));
  return words.map(({ word, position }, index) => {
    const [goldLineage, testLineage] = [goldLineages[index], testLineages[index]];
    return { word, position, goldLineage, testLineage, ...compareLineages(goldLineage, testLineage) };
  });
}

/** Brackets are a multiset: each is matched at most once. */
function countMatches(gold: LabelledSpan[], test: LabelledSpan[], labelled: boolean): number {
  const keyOf = ({ start, end, label }: LabelledSpan) => `${start} ${end} ${labelled ? label : ''}`;
  const unmatched = new Map<string, number>();
  for (const key of gold.map(keyOf)) unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  let matched = 0;
  for (const key of test.map(keyOf)) {
    const left = unmatched.get(key) ?? 0;
    if (left > 0) matched++;
    unmatched.set(key, left - 1);
  }
  return matched;
}

function firstMismatch(gold: Token[], test: Token[], { equalWords }: ScoreSettings): WordMismatch | undefined {
  const formOf = (token?: Token) => token && representative(equalWords, token.word);
  const quoted = (token?: Token) => (token ? `"${token.word}"` : 'the end of the sentence');
  for (let at = 0; at < Math.max(gold.length, test.length); at++) {
    if (formOf(gold[at]) === formOf(test[at])) continue;
    const { position } = gold[at] ?? test[at];
    const message = `token ${position + 1} differs: expected ${quoted(gold[at])}, as in the gold, but found ${quoted(test[at])}`;
    return { position, gold: gold[at]?.word, test: test[at]?.word, message };
  }
  return undefined;
}
