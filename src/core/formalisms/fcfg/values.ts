import { atom, type Feature, featureOf, type Term } from '../../features';
import { evaluate, failure, keyOf, type Meaning, variablesOf, writeMeaning } from '../../semantics/lambda';
import type { Location } from '../../text';

// The features that NLTK keeps beside the written ones.
export const TYPE = '*type*';
export const SLASH = '*slash*';

/**
 * A category without a slash does not unify with one that has it, so its absence is a value. A list and a value that
 * waits for variables have other atoms there, which keep them from unifying with any structure.
 */
export const NO_SLASH = '-';

const LIST = 'a list of ';

/** A term, a tuple or a set. It is worked out from the variables in it, and unifies only with its equal. */
export interface Computed extends Term {
  meaning: Meaning;
  /** The same for all values that reduce to the same. */
  key: string;
  at: Location;
}

export const isComputed = (term: Term): term is Computed => 'meaning' in term;

export const isOpen = (term: Term): term is Computed => isComputed(term) && variablesOf(term.meaning).length > 0;

/** A term and all the terms inside it. */
export const termsIn = (term: Term): Term[] => [term, ...(term.features ?? []).flatMap(([, value]) => termsIn(value))];

/** A list unifies member by member with another of its length. */
export const listOf = (members: Term[]): Feature[] => [
  ...members.map((member, at): Feature => [String(at), member]),
  [SLASH, atom(LIST + members.length)],
];

const TRUTHS = new Map([
  ['True', '+'],
  ['False', '-'],
]);
const CONSTANT = /^(?:-?\d+|None)$/;

/** The name of the atom for a value that is written without quotes. */
export const bareAtom = (text: string): string =>
  TRUTHS.get(text) ?? (/^-?\d+$/.test(text) ? String(BigInt(text)) : text);

/** A string keeps its quotes where it would pass for another kind of value: '3' is not 3, nor '+' the truth. */
export const stringAtom = (text: string): string =>
  CONSTANT.test(text) || /^(?:[+-]?$|['<({])/.test(text) ? `'${text}'` : text;

/** Gives equal atoms one spelling: as in Python, 1 is True and 0 is False. */
export function normalAtom(name: string): string {
  if (name === '1') return '+';
  return name === '0' ? '-' : name;
}

export function meaningOfAtom(name: string): Meaning {
  if (name === '+' || name === '-') return { kind: 'constant', text: name === '+' ? 'True' : 'False' };
  if (CONSTANT.test(name)) return { kind: 'constant', text: name };
  return { kind: 'string', text: name[0] === "'" ? name.slice(1, -1) : name };
}

export const isList = (slash: string | undefined): boolean => slash?.startsWith(LIST) ?? false;

/** A structure or a list, from the meanings of its features. `slash` is its slash, if that is an atom. */
export function meaningOfFeatures(features: [string, Meaning][], slash: string | undefined): Meaning {
  const own = features.filter(([name]) => name !== SLASH || slash === undefined);
  if (!isList(slash)) return { kind: 'structure', features: own.sort(([a], [b]) => (a < b ? -1 : 1)) };
  return { kind: 'list', members: own.sort(([a], [b]) => Number(a) - Number(b)).map(([, member]) => member) };
}

/** A value as it is written, for use as a member of a tuple or set. */
export function meaningOfTerm(term: Term): Meaning {
  if (isComputed(term)) return term.meaning;
  if (term.atoms) return meaningOfAtom(term.atoms[0]);
  if (term.features) {
    const features = term.features.map(([name, value]): [string, Meaning] => [name, meaningOfTerm(value)]);
    return meaningOfFeatures(features, featureOf(term, SLASH)?.atoms?.[0]);
  }
  return term.name?.[0] === '?' ? { kind: 'variable', name: term.name } : failure('a tuple or set cannot hold a tag');
}

export const computedTerm = (meaning: Meaning, at: Location): Computed => ({
  ...atom(writeMeaning(meaning)),
  meaning,
  key: keyOf(evaluate(meaning)),
  at,
});

/** The term with each of its atoms and computed values changed. */
export function mapLeaves(term: Term, change: (leaf: Term) => Term): Term {
  if (!term.features) return term.atoms ? change(term) : term;
  return { ...term, features: term.features.map(([name, value]) => [name, mapLeaves(value, change)]) };
}
