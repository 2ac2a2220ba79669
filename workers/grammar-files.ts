import { kindOf } from '../src/core/files';
import type { ElementaryView, Family } from '../src/core/formalisms';
import { compileToXml, includedBy } from '../src/core/grammars';
import { type ClassPreview, previewClass } from '../src/core/metagrammar';
import type { Diagnostic, SourceFile } from '../src/core/text';
import { readDirectives } from '../src/core/texttree';
import { compiledGrammar, type GrammarSource, readOptionsOf } from './grammars';

/** What is known of a grammar apart from any sentence. */
export interface GrammarCheck {
  /** Of the grammar and of the files that it draws on, errors first. */
  diagnostics: Diagnostic[];
  /** Of a tree grammar without errors. */
  families?: Family[];
}

const MAX_DIAGNOSTICS = 500;
const WEIGHTS = { error: 0, warning: 1, info: 2 };
/** A long compilation comes up for air this often, so that a newer edit need not end the worker and its cache. */
const SLICE_MS = 120;

const listed = (diagnostics: Diagnostic[]) =>
  diagnostics.toSorted((a, b) => WEIGHTS[a.severity] - WEIGHTS[b.severity]).slice(0, MAX_DIAGNOSTICS);

/** How far it has got, or nothing once the grammar is compiled. */
const compileSome = (source: GrammarSource) => compiledGrammar(source, performance.now() + SLICE_MS).progress;

/** The grammar of which a file is a part: the one in use if that draws on it, or else one that includes it, or itself. */
function grammarOwning(name: string, files: readonly SourceFile[], inUse?: string): string | undefined {
  const file = files.find((each) => each.name === name);
  const role = file && kindOf(file).role;
  const roots = files.toSorted((a, b) => Number(b.name === inUse) - Number(a.name === inUse));
  const root = roots.find((each) => includedBy([each], files).includes(file as SourceFile));
  if (root && name !== inUse) return kindOf(root).role === 'lexicon' ? inUse : root.name;
  return role === 'lexicon' ? inUse : role === 'grammar' ? name : undefined;
}

function checkGrammar(source: GrammarSource): GrammarCheck {
  const { grammar, diagnostics } = compiledGrammar(source);
  // That sentences are of the category s is no news to keep on screen.
  const news = diagnostics.filter(({ message }) => !/^no axiom was given, so it is s$/i.test(message));
  return { diagnostics: listed(news), families: grammar?.families?.() };
}

const checkDirectives = (file: SourceFile): GrammarCheck => ({ diagnostics: listed(readDirectives(file).diagnostics) });

const elementaryTree = (source: GrammarSource, family: string, index: number): ElementaryView | undefined =>
  compiledGrammar(source).grammar?.elementary?.(family, index);

export type ClassView = Omit<ClassPreview, 'view'> & { index: number; view?: ElementaryView };

/** The class at a line, with one of its trees. It compiles that class alone, so it need not wait for the grammar. */
function classAt(source: GrammarSource, file: string, line: number, wanted: number): ClassView | null | undefined {
  const options = readOptionsOf(source);
  const root = [...options.lemmas, ...options.morphs].find(({ name }) => name === file) ?? source.file;
  const preview = previewClass(root, options, file, line);
  const index = Math.max(0, Math.min(wanted, (preview?.count ?? 0) - 1));
  return preview && { ...preview, index, view: preview.view(index) };
}

const compiledXml = (source: GrammarSource) => compileToXml(source.file, readOptionsOf(source));

export const grammarFiles = {
  compileSome,
  grammarOwning,
  checkGrammar,
  checkDirectives,
  elementaryTree,
  classAt,
  compiledXml,
};
