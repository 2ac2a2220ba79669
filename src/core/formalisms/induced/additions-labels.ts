import { NONE } from '../../rcg';
import { type LatentGrammar, sumOf, totalsOf } from './latent';
import { isHidden, labelOf } from './names';

/** What a grammar has for one label of its treebank. */
export interface PlainLabel {
  /** The label's symbols, such as NP and NP~unary. The unmarked one is first, or else the commonest. */
  symbols: number[];
  count: number;
  isTag: boolean;
  isPhrase: boolean;
}

export function plainLabelsOf(counts: LatentGrammar): Map<string, PlainLabel> {
  const totals = totalsOf(counts).map(sumOf);
  const phrases = new Set(counts.rules.map(({ parent }) => parent));
  const tags = new Set<number>();
  for (const tagged of counts.words.values()) for (const { tag } of tagged) tags.add(tag);
  const isMarked = (symbol: number) => Number(counts.symbols[symbol].includes('~', 1));
  const inOrder = [...counts.symbols.keys()].sort((a, b) => isMarked(a) - isMarked(b) || totals[b] - totals[a]);
  const labels = new Map<string, PlainLabel>();
  for (const symbol of inOrder.filter((each) => !isHidden(counts.symbols[each]))) {
    const name = labelOf(counts.symbols[symbol]);
    const label = labels.get(name) ?? { symbols: [], count: 0, isTag: false, isPhrase: false };
    label.symbols.push(symbol);
    label.count += totals[symbol];
    label.isTag ||= tags.has(symbol);
    label.isPhrase ||= phrases.has(symbol);
    labels.set(name, label);
  }
  return labels;
}

/** The symbols that cover more than one stretch of words. */
export function gappedSymbolsOf({ rules }: LatentGrammar): Set<number> {
  return new Set(rules.map(({ parent, yieldFunction }) => (yieldFunction?.includes(',') ? parent : NONE)));
}
