import type { ElementaryView, Family, GrammarReading } from '../formalisms';
import { type ClassPreview, previewClass } from '../metagrammar';
import type { Diagnostic, Location, SourceFile } from '../text';
import { readDirectives } from '../texttree';
import { includedBy, lexiconFilesIn } from './lexicons';
import { type GrammarSource, readOptionsOf } from './sources';

/** What is known of a grammar apart from any sentence. */
export interface GrammarCheck {
  /** Of the grammar and of the files that it draws on, errors first. */
  diagnostics: Diagnostic[];
  /** Of a tree grammar without errors. */
  families?: Family[];
}

const MAX_DIAGNOSTICS = 500;
const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 };

const worstFirst = (diagnostics: Diagnostic[]) =>
  diagnostics.toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity]).slice(0, MAX_DIAGNOSTICS);

export function checkGrammar({ grammar, diagnostics }: GrammarReading): GrammarCheck {
  // That sentences are of the category s is no news to keep on screen.
  const news = diagnostics.filter(({ message }) => !/^no axiom was given, so it is s$/i.test(message));
  return { diagnostics: worstFirst(news), families: grammar?.families?.() };
}

export const checkDirectives = (file: SourceFile): GrammarCheck => ({
  diagnostics: worstFirst(readDirectives(file).diagnostics),
});

export type ClassView = Omit<ClassPreview, 'view'> & { index: number; view?: ElementaryView };

/** The class at a line, with one of its trees. It compiles that class alone, so it need not wait for the grammar. */
export function classAt(
  source: GrammarSource,
  { file, line }: Pick<Location, 'file' | 'line'>,
  wanted: number,
  session?: object,
): ClassView | null | undefined {
  const options = { ...readOptionsOf(source), session };
  const root =
    [source.file, ...lexiconFilesIn(options)].find((each) =>
      [each, ...includedBy([each], options.others)].some(({ name }) => name === file),
    ) ?? source.file;
  const preview = previewClass(root, options, file, line);
  const index = Math.max(0, Math.min(wanted, (preview?.count ?? 0) - 1));
  return preview && { ...preview, index, view: preview.view(index) };
}
