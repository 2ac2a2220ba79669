import { basicCategory, type Place } from './places';

/** A name, a regular expression or `__`. Gives the groups of the match, of which the first is all that matched. */
export type LabelTest = (place: Place, isOfCategory: boolean) => readonly (string | undefined)[] | undefined;

/** Our reader turns these words into the brackets themselves, and Tregex's does not. */
const BRACKETS: Record<string, string> = { '-LSB-': '[', '-RSB-': ']', '-LCB-': '{', '-RCB-': '}' };

export const labelOf = ({ label }: Place, isOfCategory: boolean) => (isOfCategory ? basicCategory(label) : label);

export const anyLabel: LabelTest = (place, isOfCategory) => [labelOf(place, isOfCategory)];

export const rootLabel: LabelTest = (place, isOfCategory) => (place.parent ? undefined : anyLabel(place, isOfCategory));

export function labelNamed(name: string): LabelTest {
  const bracket = Object.hasOwn(BRACKETS, name) ? BRACKETS[name] : undefined;
  const groups = [name];
  return (place, isOfCategory) => {
    if (labelOf(place, isOfCategory) === name) return groups;
    const isAlias = place.isWord ? place.label === bracket : !isOfCategory && place.alias === name;
    return isAlias ? groups : undefined;
  };
}

export function labelMatching(regex: RegExp): LabelTest {
  return (place, isOfCategory) => {
    const match = regex.exec(labelOf(place, isOfCategory));
    if (match) return match;
    if (isOfCategory || place.alias === undefined) return undefined;
    return regex.exec(place.alias) ?? undefined;
  };
}

export function anyOf(tests: readonly LabelTest[]): LabelTest {
  if (tests.length === 1) return tests[0];
  return (place, isOfCategory) => {
    for (const test of tests) {
      const groups = test(place, isOfCategory);
      if (groups) return groups;
    }
    return undefined;
  };
}
