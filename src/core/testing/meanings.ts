import type { ParseSet } from '../formalisms';
import { formsOf, problemOf } from '../semantics/lambda';
import { firstWhere } from './finding';

/** For each of the expected meanings that no parse has, a reason to fail. They are in canonical form. */
export function missingMeanings(parses: ParseSet, expected: readonly string[]): string[] {
  const missing = new Set(expected);
  let first: string | undefined;
  firstWhere(parses, ({ meaningTree }) => {
    const meaning = meaningTree?.().meaning;
    const forms = meaning ? formsOf(meaning) : [];
    first ??= (meaning && problemOf(meaning)) ?? (forms.length > 0 ? `the first means ${forms[0]}` : undefined);
    for (const form of forms) missing.delete(form);
    return missing.size === 0;
  });
  return [...missing].map((form) => `no parse means ${form}${first ? ` (${first})` : ''}`);
}
