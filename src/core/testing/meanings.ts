import type { ParseSet } from '../formalisms';
import { formsOf, problemOf } from '../semantics/lambda';
import { findAnalysis } from './finding';

/** A message for each expected meaning that no parse has. The expected meanings are in canonical form. */
export function missingMeanings(parses: ParseSet, expected: readonly string[]): string[] {
  const missing = new Set(expected);
  let hint: string | undefined;
  findAnalysis(parses, ({ meaningTree }) => {
    const meaning = meaningTree?.().meaning;
    const forms = meaning ? formsOf(meaning) : [];
    if (meaning) hint ??= problemOf(meaning);
    if (forms.length > 0) hint ??= `the first means ${forms[0]}`;
    for (const form of forms) missing.delete(form);
    return missing.size === 0;
  });
  return [...missing].map((form) => `no parse means ${form}${hint ? ` (${hint})` : ''}`);
}
