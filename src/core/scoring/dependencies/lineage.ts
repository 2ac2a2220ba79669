import { lineageScore } from '../leaf-ancestor';
import type { ScoreSettings } from '../settings';
import type { Word } from './words';

/** Comparing two chains takes time in the square of their length. */
const MAX_HEADS = 50;

/** A word's relation, its head, that head's relation, and so on up to the root. */
function chainOf(word: Word, nameOf: (head: Word) => string): string[] {
  const chain = [word.relation];
  for (let head = word.head; head && chain.length < 2 * MAX_HEADS; head = head.head)
    chain.push(nameOf(head), head.relation);
  return chain;
}

/** No relation has a tab, and a head without a partner equals no gold word. */
const nameOfGold = (word?: Word) => (word ? `${word.sentence}\t${word.position}` : '\t');

/** The leaf-ancestor score of a gold word. One that is not aligned scores 0. */
export function leafAncestorOf(gold: Word, near?: ScoreSettings['nearLabels']): number {
  if (!gold.partner) return 0;
  const goldChain = chainOf(gold, nameOfGold);
  const systemChain = chainOf(gold.partner, (head) => nameOfGold(head.partner));
  const isSame = goldChain.length === systemChain.length && goldChain.every((step, at) => step === systemChain[at]);
  return isSame ? 1 : lineageScore(goldChain, systemChain, near);
}
