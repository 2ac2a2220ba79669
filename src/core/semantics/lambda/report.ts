import { canonicalText } from './canonical';
import { findFlaw, type MeaningTree, problemIn } from './composition';
import { resolvePronouns, toFirstOrder } from './drt';
import { type Expression, makeName } from './expression';
import { factsOf, freeIn } from './facts';
import { joinedText, type Meaning, writeMeaning } from './meaning';
import { listReadings, readingsOf } from './readings';
import { storageOf } from './storage';
import { substitute } from './variables';

export type CanonicalMeaning = string | { [name: string]: CanonicalMeaning | CanonicalMeaning[] };

/** A meaning for programs to compare: all its terms are in canonical form. */
export interface MeaningReport {
  /** Null if it could not be worked out. */
  sem: CanonicalMeaning | null;
  semProblem?: string;
  readingCount?: string;
  readings?: string[];
  fol?: string;
  resolved?: string;
  joined?: string;
}

const MAX_REPORTED_READINGS = 120;

/** The term of a meaning that is made of boxes. */
export const discourseOf = (meaning: Meaning): Expression | undefined =>
  meaning.kind === 'term' && factsOf(meaning.expression).hasBox ? meaning.expression : undefined;

/** Reports the root's meaning, or returns undefined if it has none. */
export function reportMeaning(tree: MeaningTree): MeaningReport | undefined {
  const { meaning } = tree;
  if (!meaning) return undefined;
  const problem = problemIn(tree);
  if (problem) return { sem: null, semProblem: problem };
  const readings = readingsOf(meaning);
  const listed = readings && listReadings(readings, MAX_REPORTED_READINGS);
  const discourse = discourseOf(meaning);
  const resolution = discourse && resolvePronouns(discourse);
  return {
    sem: canonicalMeaning(meaning),
    semProblem: findFlaw(tree) ?? readings?.problem ?? listed?.find((reading) => reading.problem)?.problem,
    readingCount: readings && String(readings.count),
    readings: listed?.filter((reading) => !reading.problem).map(({ expression }) => canonicalText(expression)),
    fol: discourse && canonicalText(toFirstOrder(discourse)),
    resolved: resolution?.unresolved.length === 0 ? canonicalText(resolution.expression) : undefined,
    joined: meaning.kind === 'tuple' ? joinedText(meaning) : undefined,
  };
}

/** The addresses of a store become `z1`, `z2` and so on, in the order in which its core has them. */
function addressesOf(meaning: Meaning): Map<string, Expression> {
  const storage = storageOf(meaning);
  if (!storage) return new Map();
  const addresses = storage.store.map(({ address }) => address);
  const inCore = [...freeIn(storage.core)].filter((name) => addresses.includes(name));
  return new Map([...new Set([...inCore, ...addresses])].map((address, at) => [address, makeName(`z${at + 1}`)]));
}

function canonicalMeaning(meaning: Meaning, addresses = addressesOf(meaning)): CanonicalMeaning {
  if (meaning.kind === 'term') return canonicalText(substitute(meaning.expression, addresses));
  if (meaning.kind === 'structure') {
    const inside = (value: Meaning) => canonicalMeaning(value, addresses.size > 0 ? addresses : undefined);
    return Object.fromEntries(meaning.features.map(([name, value]) => [name, inside(value)]));
  }
  if (!('members' in meaning)) return 'text' in meaning ? meaning.text : writeMeaning(meaning);
  const members = meaning.members.map((member) => canonicalMeaning(member, addresses));
  if (meaning.kind === 'set') members.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  const sumName = meaning.kind === 'set' ? 'union' : 'concatenation';
  return { [meaning.isSum ? sumName : meaning.kind]: members };
}
