import type { ElementaryView, Family } from '../src/core/formalisms';
import type { Diagnostic, SourceFile } from '../src/core/text';
import { readDirectives } from '../src/core/texttree';
import { compiledGrammar, type GrammarSource } from './grammars';

/** What is known of a grammar apart from any sentence. */
export interface GrammarCheck {
  /** Of the grammar and of the files that it draws on, errors first. */
  diagnostics: Diagnostic[];
  /** Of a tree grammar without errors. */
  families?: Family[];
}

const MAX_DIAGNOSTICS = 500;
const WEIGHTS = { error: 0, warning: 1, info: 2 };

const listed = (diagnostics: Diagnostic[]) =>
  diagnostics.toSorted((a, b) => WEIGHTS[a.severity] - WEIGHTS[b.severity]).slice(0, MAX_DIAGNOSTICS);

function checkGrammar(source: GrammarSource): GrammarCheck {
  const { grammar, diagnostics } = compiledGrammar(source);
  return { diagnostics: listed(diagnostics), families: grammar?.families?.() };
}

const checkDirectives = (file: SourceFile): GrammarCheck => ({ diagnostics: listed(readDirectives(file).diagnostics) });

const elementaryTree = (source: GrammarSource, family: string, index: number): ElementaryView | undefined =>
  compiledGrammar(source).grammar?.elementary?.(family, index);

export const grammarFiles = { checkGrammar, checkDirectives, elementaryTree };
