import type { Location } from '../../text';
import type { TagDerivation, TupleUse } from './derivation';
import { Replay } from './replay';

/**
 * A replay with as few clashes as can be found. A word that disagrees with several others clashes with each of them if
 * its features come first, and only once, at the word itself, if they come last.
 */
export function replayWithFewestClashes(derivation: TagDerivation): Replay {
  let best = new Replay(derivation, true).run();
  for (const tuple of new Set(derivation.map((use) => use.tuple))) {
    if (best.clashes.length < 2) break;
    const sources = sourcesOf(tuple);
    const own = best.clashes.filter(({ clash }) => clash.values.some(({ origin }) => sources.has(origin?.source)));
    if (own.length < 2) continue;
    const tried = new Replay(derivation, true, [...best.culprits, tuple]).run();
    if (tried.clashes.length < best.clashes.length) best = tried;
  }
  return best;
}

/** Where the features of an anchored tuple were written. */
function sourcesOf({ candidate: { schema, reading } }: TupleUse): Set<Location | undefined> {
  const lexical = reading ? [reading.morph, reading.lemma, ...reading.lemma.equations] : [];
  return new Set([...lexical, ...schema.sites.map(({ node }) => node)].map(({ source }) => source));
}
