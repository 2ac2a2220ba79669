import { type Clause, type Rcg, SymbolTable, wordOf } from '../../rcg';

/** The terminal of a word under a tag. Without a word, it stands for any that the tag was never seen with. */
export const taggedTerminal = (tag: string, word = '') => `${word} / ${tag}`;

/**
 * The grammar for words whose tags are given: each word has a terminal for each of its tags. The clauses keep their
 * numbers. One more for each tag follows, which lets it have any word with probability 1.
 */
export function withTaggedWords(rcg: Rcg, labelOf: (name: string) => string): Rcg {
  const terminals = new SymbolTable();
  const labels = rcg.predicates.map(labelOf);
  const sideOf = (predicate: number, word?: string) => ({
    predicate,
    args: [[terminals.intern(taggedTerminal(labels[predicate], word))]],
  });
  const tags = new Set<number>();
  const clauses = rcg.clauses.map((clause): Clause => {
    const word = wordOf(clause);
    if (word === undefined) return clause;
    tags.add(clause.lhs.predicate);
    return { ...clause, lhs: sideOf(clause.lhs.predicate, rcg.terminals[word]) };
  });
  for (const tag of tags) clauses.push({ lhs: sideOf(tag), rhs: [], probability: 1 });
  return { ...rcg, terminals: terminals.names, clauses };
}
