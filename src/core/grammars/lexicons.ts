import type { ReadOptions } from '../formalisms';
import { additionsNameOf, isAdditionsFile, isLessonsFile, isXml, lessonsNameOf, mostLinesMatch } from '../formalisms';
import { isDiscodopLexicon, lexiconNamesOf } from '../formalisms/discodop';
import { induced } from '../formalisms/induced';
import type { Resources } from '../formalisms/tag';
import { ADDITIONS, readLemmaText, readLemmaXml, readMorphText, readMorphXml } from '../formalisms/tag';
import { compileMetagrammar, isMetagrammar, readMetagrammarCached } from '../metagrammar';
import { type Diagnostic, errorAt, includedFile, type SourceFile, startOf, withoutTitle } from '../text';

/** The files that go with a tree grammar. */
const LEXICON_KINDS = ['lemmas', 'morphs', 'frames', 'hierarchies'] as const;

type LexiconKind = (typeof LEXICON_KINDS)[number];

export const lexiconFilesIn = (options: ReadOptions): SourceFile[] =>
  LEXICON_KINDS.flatMap((kind) => options[kind] ?? []);

export const isMetagrammarFile = (file: SourceFile) =>
  !isXml(file) && (/\.mg(?:\.gz)?$/i.test(file.name) || isMetagrammar(file));

/** The paths that a file includes, as it writes them. A treebank grammar's additions, lessons or lexicon are named like it. */
export function includesOf(file: SourceFile): string[] {
  if (induced.recognises(withoutTitle(file))) return [additionsNameOf(file.name), lessonsNameOf(file.name)];
  return isMetagrammarFile(file) ? readMetagrammarCached(file).includes.map(({ name }) => name) : lexiconNamesOf(file);
}

/**
 * Told from the content or, for a file that is empty or too broken for that, from its name.
 * A metagrammar is a frame lexicon only if no trees are among what it includes of the other files.
 */
export function lexiconKindOf(given: SourceFile, others: readonly SourceFile[] = []): LexiconKind | undefined {
  if (isAdditionsFile(given) || isLessonsFile(given)) return undefined;
  const file = withoutTitle(given);
  const head = file.text.slice(0, 50_000);
  if (isXml(file)) {
    const first = /<(lemma|morph|entry|mcset|type_info|hierarchy)s?[\s/>]/.exec(head)?.[1];
    if (first === 'type_info' || first === 'hierarchy') return 'hierarchies';
    if (first === 'entry') return !/<node[\s/>]/.test(file.text) && /<frame[\s/>]/.test(head) ? 'frames' : undefined;
    if (first === 'lemma') return 'lemmas';
    return first === 'morph' ? 'morphs' : undefined;
  }
  if (isMetagrammarFile(file)) {
    const dimension = /^[^%#\n]*<(syn|lemma|morpho)>/m.exec(head)?.[1];
    if (dimension === undefined) return frameKindOf([file, ...includedBy([file], others)]);
    if (dimension === 'lemma') return 'lemmas';
    return dimension === 'morpho' ? 'morphs' : undefined;
  }
  if (isDiscodopLexicon(file)) return undefined;
  if (/^\s*\*ENTRY\s*:/m.test(head)) return 'lemmas';
  if (mostLinesMatch(file, /^[^\s[]+\s+(?!->)[^\s[]+\s*\[[^\]]*(?:=[^\]]*)\]\s*(?:%.*)?$/)) return 'morphs';
  if (/\.lex$/i.test(file.name)) return 'lemmas';
  return /\.mph$/i.test(file.name) ? 'morphs' : undefined;
}

/** Whether a metagrammar, with the files that it includes, is a frame lexicon, a type hierarchy or neither. */
function frameKindOf(files: readonly SourceFile[]): LexiconKind | undefined {
  const has = (pattern: RegExp) => files.some(({ text }) => pattern.test(text));
  if (has(/^[^%\n]*<(?:syn|lemma|morpho)>/m)) return undefined;
  if (has(/^[^%\n]*<frame>/m)) return 'frames';
  const declares = has(/^[ \t]*(?:frame-types|frame-constraints|ftype|fconstraint)\b/m);
  return declares && !has(/^[ \t]*(?:class|value)\s/m) ? 'hierarchies' : undefined;
}

/** What some files include, at any depth. */
export function includedBy(roots: readonly SourceFile[], files: readonly SourceFile[]): SourceFile[] {
  const reached = new Set(roots);
  const included = new Set<SourceFile>();
  for (const file of reached) {
    for (const each of includesOf(file).flatMap((path) => includedFile(file.name, path, files) ?? [])) {
      reached.add(each);
      included.add(each);
    }
  }
  return [...included];
}

/** The user's words and rules for a treebank grammar. Returns undefined for any other file. */
export const additionsOf = (grammar: SourceFile, files: readonly SourceFile[]) =>
  includedBy([grammar], files).find(isAdditionsFile);

/** The lexicons among some files. XML beside a source is taken to be compiled from it, and an included file is no whole. */
export function lexiconsAmong(files: readonly SourceFile[]): Record<LexiconKind, SourceFile[]> {
  const included = new Set(includedBy(files, files));
  const kinds = new Map(files.map((file) => [file, included.has(file) ? undefined : lexiconKindOf(file, files)]));
  const ofKind = (kind: LexiconKind) => {
    const found = files.filter((file) => kinds.get(file) === kind);
    return found.every((file) => isXml(file) || file.name.startsWith(`${ADDITIONS}.`))
      ? found
      : found.filter((file) => !isXml(file));
  };
  return {
    lemmas: ofKind('lemmas'),
    morphs: ofKind('morphs'),
    frames: ofKind('frames'),
    hierarchies: ofKind('hierarchies'),
  };
}

export function readLexicons(options: ReadOptions, diagnostics: Diagnostic[]): Pick<Resources, 'lemmas' | 'morphs'> {
  const compiled = (file: SourceFile) => {
    const compilation = compileMetagrammar(file, { ...options, pauseAt: undefined });
    diagnostics.push(...compilation.diagnostics);
    return compilation;
  };
  const ofKind = (kind: LexiconKind) =>
    (options[kind] ?? [])
      .map((file) => withoutTitle(file, diagnostics))
      .filter((file) => {
        const found = lexiconKindOf(file);
        if (found === kind || (found === undefined && !isXml(file))) return true;
        const other = found ? `it holds ${found === 'hierarchies' ? 'a type hierarchy' : found}` : 'it holds none';
        diagnostics.push(errorAt(startOf(file.name), `expected a lexicon of ${kind} in this file, but ${other}`));
        return false;
      });
  return {
    lemmas: ofKind('lemmas').flatMap((file) =>
      isMetagrammarFile(file) ? compiled(file).lemmas : (isXml(file) ? readLemmaXml : readLemmaText)(file, diagnostics),
    ),
    morphs: ofKind('morphs').flatMap((file) =>
      isMetagrammarFile(file) ? compiled(file).morphs : (isXml(file) ? readMorphXml : readMorphText)(file, diagnostics),
    ),
  };
}
