import type { Tree } from '../tree';
import { type AlignmentStep, alignLineages, lineageScore, lineagesOf } from './leaf-ancestor';
import { hasGap, isSamePlace, placeKey, placesCross } from './places';
import {
  bracketsOf,
  countMatched,
  isScored,
  type LabelledSpan,
  labelledKey,
  prepare,
  scoredTestWords,
  type Token,
  unmatched,
} from './prepare';
import { representative, type ScoreSettings } from './settings';

export interface WordScore {
  word: string;
  /** The word's position in the gold sentence, traces not counted. */
  position: number;
  score: number;
  goldLineage: string[];
  testLineage: string[];
  alignment: AlignmentStep[];
  hasRightTag: boolean;
}

/** The first place where the two sentences differ. A side that has ended has no word. */
export interface WordMismatch {
  position: number;
  gold?: string;
  test?: string;
  message: string;
}

export interface BracketCounts {
  goldBrackets: number;
  testBrackets: number;
  matched: number;
}

export interface SentenceScore {
  /** Unless it is `scored`, nothing matches and every word scores 0. */
  status: 'scored' | 'no-parse' | 'mismatch';
  mismatch?: WordMismatch;
  brackets: Record<'gold' | 'test', LabelledSpan[]>;
  goldBrackets: number;
  testBrackets: number;
  /** The brackets that match, with labels or without, as the settings say. */
  matched: number;
  matchedUnlabelled: number;
  /** The counts of the brackets with a gap, if either side has one. */
  discontinuous?: BracketCounts;
  /** Test brackets that cross a gold bracket. */
  crossing: number;
  exact: boolean;
  correctTags: number;
  /** The mean over `words`. */
  leafAncestor: number;
  words: WordScore[];
}

/** A score without the alignments of the lineages, which only a reader of one sentence wants. */
export type UnalignedScore = Omit<SentenceScore, 'words'> & { words: Omit<WordScore, 'alignment'>[] };

export function scoreSentence(goldTree: Tree, testTree: Tree | undefined, settings: ScoreSettings): SentenceScore {
  const score = scoreUnaligned(goldTree, testTree, settings);
  const words = score.words.map((word) => ({
    ...word,
    alignment: alignLineages(word.goldLineage, word.testLineage, settings.nearLabels),
  }));
  return { ...score, words };
}

export function scoreUnaligned(goldTree: Tree, testTree: Tree | undefined, settings: ScoreSettings): UnalignedScore {
  const gold = prepare(goldTree, settings);
  const test = testTree && prepare(testTree, settings);
  const isKept = (token: Token) => isScored(token, settings);
  const goldWords = gold.tokens.filter(isKept);
  const goldBrackets = bracketsOf(gold.tree, goldWords, settings);
  if (!test || test.tree.children.length === 0) return noParseScore(goldWords, goldBrackets);
  const ownWords = () => test.tokens.filter(isKept);
  const mismatch = settings.deletesByOwnTags
    ? firstMismatch(goldWords, ownWords(), settings)
    : firstMismatch(gold.tokens, test.tokens, settings);
  if (mismatch) {
    // Its brackets count as wrong, so that changing a word can never raise precision.
    const brackets = { gold: goldBrackets, test: bracketsOf(test.tree, ownWords(), settings) };
    return {
      ...noParseScore(goldWords, goldBrackets),
      status: 'mismatch',
      mismatch,
      brackets,
      testBrackets: brackets.test.length,
      discontinuous: countGapped(brackets.gold, brackets.test),
    };
  }
  const testWords = scoredTestWords(gold, test, settings);
  const testBrackets = bracketsOf(test.tree, testWords, settings);
  const matchedUnlabelled = countMatched(goldBrackets, testBrackets, false);
  const matched = settings.labelled ? countMatched(goldBrackets, testBrackets, true) : matchedUnlabelled;
  const tagOf = ({ tag = '' }: Token) => representative(settings.equalLabels, tag);
  const words = scoreWords(goldWords, goldBrackets, testBrackets, settings.nearLabels);
  for (let at = 0; at < words.length; at++) words[at].hasRightTag = tagOf(goldWords[at]) === tagOf(testWords[at]);
  return {
    status: 'scored',
    brackets: { gold: goldBrackets, test: testBrackets },
    goldBrackets: goldBrackets.length,
    testBrackets: testBrackets.length,
    matched,
    matchedUnlabelled,
    discontinuous: countGapped(goldBrackets, testBrackets, settings.labelled ? labelledKey : placeKey),
    crossing: countCrossing(testBrackets, goldBrackets),
    exact: matched === goldBrackets.length && matched === testBrackets.length,
    correctTags: words.filter(({ hasRightTag }) => hasRightTag).length,
    leafAncestor: words.length > 0 ? words.reduce((sum, { score }) => sum + score, 0) / words.length : 1,
    words,
  };
}

const countCrossing = (test: LabelledSpan[], gold: LabelledSpan[]) =>
  test.reduce((count, bracket) => (crossesAny(bracket, gold) ? count + 1 : count), 0);

/** The brackets of one tree never cross, so one that is among them crosses none. */
function crossesAny(bracket: LabelledSpan, ofTree: LabelledSpan[]): boolean {
  for (const other of ofTree) {
    if (isSamePlace(bracket, other)) return false;
    if (placesCross(bracket, other)) return true;
  }
  return false;
}

/** Counts the brackets with a gap. Without a key, none matches. */
function countGapped(
  all: LabelledSpan[],
  allTest: LabelledSpan[],
  keyOf?: (bracket: LabelledSpan) => string,
): BracketCounts | undefined {
  const gold = all.filter(hasGap);
  const test = allTest.filter(hasGap);
  if (gold.length + test.length === 0) return undefined;
  const matched = keyOf ? gold.length - unmatched(gold, test, keyOf).length : 0;
  return { goldBrackets: gold.length, testBrackets: test.length, matched };
}

function noParseScore(words: Token[], brackets: LabelledSpan[]): UnalignedScore {
  return {
    status: 'no-parse',
    brackets: { gold: brackets, test: [] },
    goldBrackets: brackets.length,
    testBrackets: 0,
    matched: 0,
    matchedUnlabelled: 0,
    discontinuous: countGapped(brackets, []),
    crossing: 0,
    exact: false,
    correctTags: 0,
    leafAncestor: 0,
    words: scoreWords(words, brackets, []).map((word) => ({ ...word, score: 0 })),
  };
}

function scoreWords(
  words: Token[],
  gold: LabelledSpan[],
  test: LabelledSpan[],
  near?: ScoreSettings['nearLabels'],
): UnalignedScore['words'] {
  const goldLineages = lineagesOf(gold, words.length);
  const testLineages = lineagesOf(test, words.length);
  return words.map(({ word, position }, index) => {
    const goldLineage = goldLineages[index];
    const testLineage = testLineages[index];
    return {
      word,
      position,
      goldLineage,
      testLineage,
      hasRightTag: false,
      score: lineageScore(goldLineage, testLineage, near),
    };
  });
}

function firstMismatch(gold: Token[], test: Token[], { equalWords }: ScoreSettings): WordMismatch | undefined {
  const formOf = (token?: Token) => token && representative(equalWords, token.word);
  const quoted = (token?: Token) => (token ? `"${token.word}"` : 'the end of the sentence');
  for (let at = 0; at < Math.max(gold.length, test.length); at++) {
    if (gold[at]?.word === test[at]?.word || formOf(gold[at]) === formOf(test[at])) continue;
    const { position } = gold[at] ?? test[at];
    const message = `token ${position + 1} differs: expected ${quoted(gold[at])}, as in the gold, but found ${quoted(test[at])}`;
    return { position, gold: gold[at]?.word, test: test[at]?.word, message };
  }
  return undefined;
}
