import type * as formalisms from '../core/formalisms';
import * as text from '../core/text';
import * as texttree from '../core/texttree';
import { InputError } from './error.js';
import type { Diagnostic, Grammar, Source } from './types.js';

/** Runs some work, and turns the core's `InputError` into the library's. */
export function withPublicErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof text.InputError ? new InputError(error.diagnostics) : error;
  }
}

export function throwOnErrors<T extends { diagnostics: Diagnostic[] }>(reading: T): T {
  const errors = reading.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);
  return reading;
}

export function fileOf(source: Source, role: string): text.SourceFile {
  const { name, content, dialect } =
    typeof source === 'object' && 'content' in source ? source : { name: role, content: source, dialect: undefined };
  if (typeof content === 'string')
    return { name, text: text.normaliseText(content), verbatim: text.normaliseLines(content), dialect };
  const decoded = withPublicErrors(() => text.decodeFile(content, name));
  return { name, text: decoded.text, verbatim: decoded.verbatim, dialect };
}

export const directivesOf = (source?: Source) =>
  source === undefined
    ? texttree.pennDirectives()
    : throwOnErrors(texttree.readDirectives(fileOf(source, 'directives'))).directives;

/** The core's grammar behind each `Grammar` that the library has returned. */
export const compiledGrammars = new WeakMap<Grammar, formalisms.Grammar>();
