import { tokenise } from '../text';
import type { Grammar } from './grammar';

/**
 * Splits a sentence as suits the grammar. With a closed vocabulary, whatever stands between spaces is a token, unless
 * it is unknown and comes apart into known words; punctuation that clings to those is dropped if the grammar has none.
 */
export function tokensFor({ knows }: Grammar, sentence: string): string[] {
  if (!knows) return tokenise(sentence);
  return (sentence.match(/\S+/g) ?? []).flatMap((piece) => {
    if (knows(piece)) return [piece];
    const parts = tokenise(piece).filter((part) => knows(part) || !/^[.,;:?!]+$/.test(part));
    return parts.length === 1 || (parts.length > 1 && parts.every(knows)) ? parts : [piece];
  });
}
