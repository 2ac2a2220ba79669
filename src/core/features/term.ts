import type { Location } from '../text';

/**
 * A feature value as plain data, for grammars and for display: a set of atoms, a structure or, with neither, a variable.
 * Terms of one name, within one grammar entry or one tree, are the same value. That is how sharing and cycles are written.
 */
export interface Term {
  name?: string;
  /** One atom, or a disjunction. */
  atoms?: readonly string[];
  features?: readonly Feature[];
  /** A frame's types, which are empty if it is untyped. A frame also has `features`, if only an empty list. */
  types?: readonly string[];
  /** The name of a variable that stands for a frame's types. */
  typeVariable?: string;
  /** Where a frame was written, so that a clash of its types can be traced. */
  source?: Location;
}

export type Feature = readonly [name: string, value: Term];

/** Where a value was written. */
export interface Origin {
  description: string;
  source?: Location;
}

export const atom = (name: string): Term => ({ atoms: [name] });

export function featureOf(term: Term | undefined, name: string): Term | undefined {
  const features = term?.features;
  if (!features) return undefined;
  for (let at = 0; at < features.length; at++) if (features[at][0] === name) return features[at][1];
  return undefined;
}

/** On one line: `[num=sg|pl, agr=?1[pers=3], case=?2]`. A frame begins with its types: `[eat event, actor=?3]`. */
export function showTerm({ name, atoms, features, types = [] }: Term): string {
  const tag = name === undefined ? '' : `?${name}`;
  if (atoms) return atoms.join('|');
  if (!features) return tag || '?';
  const parts = features.map(([feature, value]) => `${feature}=${showTerm(value)}`);
  return `${tag}[${(types.length > 0 ? [types.join(' '), ...parts] : parts).join(', ')}]`;
}
