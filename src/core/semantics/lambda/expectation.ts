import { canonicalText } from './canonical';
import { resolvePronouns, toFirstOrder } from './drt';
import type { Expression } from './expression';
import { joinedText, type Meaning } from './meaning';
import { readExpression, TermError } from './read';
import { listReadings, readingsOf } from './readings';
import { reduce } from './reduce';
import { discourseOf } from './report';
import { fromSymbols } from './typeset';

/** This is the number of orders of six quantifiers. */
const MAX_READINGS = 720;

/**
 * Reads an expected meaning, which is a term with or without its angle brackets, or text in quotes. Returns it in the
 * form that `formsOf` gives, or says what is wrong.
 */
export function readExpectedMeaning(written: string): { form: string } | { problem: string } {
  const text = written.trim();
  const quoted = /^(["'])(.*)\1$/s.exec(text);
  if (quoted) return { form: `"${quoted[2].trim().replace(/\s+/g, ' ')}"` };
  try {
    const { result, problem } = reduce(readExpression(fromSymbols(text.replace(/^<(.*)>$/s, '$1'))));
    return problem ? { problem } : { form: canonicalText(result) };
  } catch (error) {
    if (error instanceof TermError) return { problem: error.message };
    throw error;
  }
}

/** All that a meaning may be expected to be: itself, its readings and its translations, each in canonical form. */
export function formsOf(meaning: Meaning): string[] {
  const text = joinedText(meaning);
  if (text !== undefined) return [`"${text.replace(/\s+/g, ' ')}"`];
  const readings = readingsOf(meaning);
  const terms: Expression[] = readings ? listReadings(readings, MAX_READINGS).map(({ expression }) => expression) : [];
  if (meaning.kind === 'term') terms.push(meaning.expression);
  const discourse = discourseOf(meaning);
  const resolved = discourse && resolvePronouns(discourse)?.expression;
  if (discourse) terms.push(toFirstOrder(discourse));
  if (resolved) terms.push(resolved, toFirstOrder(resolved));
  return terms.map(canonicalText);
}
