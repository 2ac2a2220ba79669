import type { Family, GrammarReading } from '../formalisms';
import type { Diagnostic, SourceFile } from '../text';
import { byName } from '../text';
import { readDirectives } from '../texttree';

/** What is known of a grammar apart from any sentence. */
export interface GrammarCheck {
  /** The diagnostics of the grammar and of the files that it draws on, errors first. */
  diagnostics: Diagnostic[];
  /** The families of a tree grammar without errors, sorted by name. */
  families?: Family[];
}

const MAX_DIAGNOSTICS = 500;
const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 };

const worstFirst = (diagnostics: Diagnostic[]) =>
  diagnostics.toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity]).slice(0, MAX_DIAGNOSTICS);

export function checkGrammar({ grammar, diagnostics }: GrammarReading): GrammarCheck {
  // That sentences are of the category s is no news to keep on screen.
  const news = diagnostics.filter(({ message }) => !/^no axiom was given, so it is s$/i.test(message));
  return { diagnostics: worstFirst(news), families: grammar?.families?.().toSorted((a, b) => byName(a.name, b.name)) };
}

export const checkDirectives = (file: SourceFile): GrammarCheck => ({
  diagnostics: worstFirst(readDirectives(file).diagnostics),
});
