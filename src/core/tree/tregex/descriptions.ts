import { basicCategory, type Place } from './places';

/** A name, a regular expression or `__`. Gives the groups of the match, of which the first is all that matched. */
export type LabelTest = (place: Place, isOfCategory: boolean) => readonly (string | undefined)[] | undefined;

/** A reader turns these names into the brackets themselves. */
const BRACKETS: Record<string, string> = { '-LSB-': '[', '-RSB-': ']', '-LCB-': '{', '-RCB-': '}' };

export const labelOf = ({ label }: Place, isOfCategory: boolean) => (isOfCategory ? basicCategory(label) : label);

export const anyLabel: LabelTest = (place, isOfCategory) => [labelOf(place, isOfCategory)];

export const rootLabel: LabelTest = (place, isOfCategory) => (place.parent ? undefined : anyLabel(place, isOfCategory));

export function labelNamed(name: string): LabelTest {
  const alias = Object.hasOwn(BRACKETS, name) ? BRACKETS[name] : name;
  const groups = [name];
  return (place, isOfCategory) => {
    const isNamed = labelOf(place, isOfCategory) === name || (place.alias === alias && (place.isWord || !isOfCategory));
    return isNamed ? groups : undefined;
  };
}

export function labelMatching(regex: RegExp): LabelTest {
  // To `/\W/` a round bracket is `-LRB-`, as it is in Tregex. It is itself only to a pattern that asks for it.
  const asksForBracket = /\\[()]|\[[^\]]*[()]/.test(regex.source);
  return (place, isOfCategory) => {
    const match = regex.exec(labelOf(place, isOfCategory));
    if (match) return match;
    const triesAlias = place.isWord ? asksForBracket : !isOfCategory;
    if (!triesAlias || place.alias === undefined) return undefined;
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
