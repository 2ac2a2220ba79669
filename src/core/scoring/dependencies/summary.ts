import { sum } from 'd3';
import { alignedAccuracy, f1Of, isCorrect, METRICS, shareOf, sharesOf, totalCounts } from './metrics';
import type { ScoredSentence } from './study';
import type { Word } from './words';

/** Whether a form has only punctuation characters, which is the rule of the CoNLL-X shared task. */
const isPunctuation = ({ token }: Word) => /^\p{P}+$/u.test(token.form);

function withoutPunctuation(sentences: readonly ScoredSentence[], metric: 'UAS' | 'LAS'): number {
  const count = (side: 'gold' | 'system', test: (word: Word) => boolean = () => true) =>
    sum(sentences, (sentence) => sentence[side].filter((word) => !isPunctuation(word) && test(word)).length);
  const correct = count('gold', (word) => isCorrect(metric, word));
  return shareOf(2 * correct, count('gold') + count('system'));
}

export const isPerfect = ({ counts }: ScoredSentence) => f1Of(counts.LAS) === 1;

/** Shares are from 0 to 1, pooled over the sentences. `uas` and `las` are the official F1 scores. */
export function summariseDependencies(sentences: readonly ScoredSentence[]) {
  const totals = totalCounts(sentences);
  const figures = METRICS.map((metric) => {
    const { aligned, ...counts } = totals[metric];
    const accuracy = alignedAccuracy(metric, totals);
    const ofAligned = accuracy === undefined ? {} : { aligned, alignedAccuracy: accuracy };
    return [metric, { ...sharesOf(totals[metric]), ...counts, ...ofAligned }] as const;
  });
  const meanOverSentences = (value: (sentence: ScoredSentence) => number) =>
    shareOf(sum(sentences, value), sentences.length);
  return {
    las: f1Of(totals.LAS),
    uas: f1Of(totals.UAS),
    leafAncestor: shareOf(
      sum(sentences, ({ leafAncestor }) => leafAncestor),
      totals.Words.gold,
    ),
    leafAncestorBySentence: meanOverSentences(({ leafAncestor, gold }) => leafAncestor / gold.length),
    dependencies: {
      sentences: sentences.length,
      unpaired: sentences.filter(({ isPaired }) => !isPaired).length,
      exactMatch: meanOverSentences((sentence) => Number(isPerfect(sentence))),
      withoutPunctuation: { las: withoutPunctuation(sentences, 'LAS'), uas: withoutPunctuation(sentences, 'UAS') },
      metrics: Object.fromEntries(figures),
    },
  };
}
