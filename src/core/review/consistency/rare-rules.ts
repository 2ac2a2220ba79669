import { type Corpus, PHRASE, PHRASE_SIZE, type Place } from './corpus';

export interface RareRule {
  mother: string;
  daughters: string[];
  places: Place[];
  /** How many phrases the mother's category has in all. */
  outOf: number;
}

function add<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** Each two daughters that stand together, with their mother. The first and the last stand beside an edge. */
function neighboursIn([mother, ...daughters]: string[]): string[] {
  const row = ['', ...daughters, ''];
  return row.slice(1).map((daughter, at) => `${mother} ${row[at]} ${daughter}`);
}

/**
 * The rules with the fewest uses, and how many rules there are. Most rare rules are just long, so among equally rare
 * ones the first are those whose daughters, two by two, are on average least usual under that mother.
 */
export function rarestRules(corpus: Corpus, limit: number): { rules: RareRule[]; total: number } {
  const sentences = corpus.sentences();
  const uses = new Map<number, number>();
  for (const { phrases } of sentences)
    for (let at = 0; at < phrases.length; at += PHRASE_SIZE) add(uses, phrases[at + PHRASE.rule], 1);

  const rules = [...uses].map(([number, count]) => ({ number, count, names: corpus.texts[number].split(' ') }));
  const mothers = new Map<string, number>();
  const neighbours = new Map<string, number>();
  for (const { names, count } of rules) {
    add(mothers, names[0], count);
    for (const pair of neighboursIn(names)) add(neighbours, pair, count);
  }
  const scored = rules.map((rule) => {
    const outOf = mothers.get(rule.names[0]) ?? 1;
    const logShares = neighboursIn(rule.names).map((pair) => Math.log((neighbours.get(pair) ?? 1) / outOf));
    return { ...rule, outOf, usualness: logShares.reduce((sum, each) => sum + each) / logShares.length };
  });
  scored.sort((a, b) => a.count - b.count || a.usualness - b.usualness);

  const rarest = new Map<number, RareRule>();
  for (const { number, names, outOf } of scored.slice(0, limit))
    rarest.set(number, { mother: names[0], daughters: names.slice(1), places: [], outOf });
  for (const { id, phrases } of sentences) {
    for (let at = 0; at < phrases.length; at += PHRASE_SIZE) {
      const rule = rarest.get(phrases[at + PHRASE.rule]);
      rule?.places.push({ sentence: id, start: phrases[at + PHRASE.start], end: phrases[at + PHRASE.end] });
    }
  }
  return { rules: [...rarest.values()], total: rules.length };
}
