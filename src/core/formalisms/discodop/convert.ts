import { groupBy } from '../../collections';
import { aritiesOf, type Clause, callsOf, type Rcg, SymbolTable } from '../../rcg';
import type { Location } from '../../text';
import { unescapeWord } from '../../treebank';
import { WordTags } from '../induced/lexicon';
import type { TreebankModel } from '../induced/model';
import { signaturesOf } from '../induced/signatures';
import type { WrittenRule, WrittenWord } from './read';

/** The rules and the words keep their relative frequencies. Classes of unknown words are added beside them. */
export function modelOf(rules: WrittenRule[], words: WrittenWord[], axiom: string): TreebankModel {
  const predicates = new SymbolTable();
  const terminals = new SymbolTable();
  const totals: number[] = [];
  const count = (name: string, weight: number) => {
    const predicate = predicates.intern(name);
    totals[predicate] = (totals[predicate] ?? 0) + weight;
  };
  for (const { symbols, weight } of rules) count(symbols[0], weight);
  for (const { tag, weight } of words) count(tag, weight);

  const clauses = rules.map(({ symbols, yieldFunction, weight, source }): Clause => {
    const [parent, ...children] = symbols.map((name) => predicates.intern(name));
    return { ...callsOf(parent, children, yieldFunction), probability: weight / totals[parent], source };
  });
  const addWord = (word: string, predicate: number, weight: number, source?: Location) => {
    const lhs = { predicate, args: [[terminals.intern(word)]] };
    clauses.push({ lhs, rhs: [], probability: Math.min(1, weight / totals[predicate]), source });
  };
  for (const { word, tag, weight, source } of words) addWord(word, predicates.intern(tag), weight, source);
  const known = new Set(terminals.names);
  const wordTags = new WordTags({ words: countsOf(words, predicates) });
  for (const signature of wordTags.keys().filter((word) => !known.has(word)))
    for (const [tag, share] of wordTags.get(signature) ?? []) addWord(signature, tag, share);

  const start = predicates.intern(axiom);
  const arities = aritiesOf(predicates.names.length, clauses);
  const rcg: Rcg = {
    predicates: predicates.names,
    arities,
    terminals: terminals.names,
    clauses,
    start,
    weighted: true,
  };
  const hasGap = (name: string) => arities[predicates.intern(name)] > 1;
  return {
    rcg,
    // Its users expect the most probable derivation, which a narrower beam now and then loses.
    pruning: 'wide',
    isHidden: (name) => name.includes('|<'),
    labelOf: (name) => (hasGap(name) ? name.replace(/_\d+$/, '') : name).replace(/(?!^)\^<.*/, ''),
    wordsFor(tokens, position, isTagged) {
      const token = tokens[position];
      const spelling = [token, unescapeWord(token), token.toLowerCase()].find((each) => known.has(each));
      if (spelling !== undefined) return [spelling];
      return isTagged ? [] : signaturesOf(token).reverse();
    },
  };
}

function countsOf(words: WrittenWord[], predicates: SymbolTable) {
  const counted = ({ tag, weight }: WrittenWord) => ({ tag: predicates.intern(tag), weights: Float64Array.of(weight) });
  return new Map([...groupBy(words, ({ word }) => word)].map(([word, tags]) => [word, tags.map(counted)]));
}
