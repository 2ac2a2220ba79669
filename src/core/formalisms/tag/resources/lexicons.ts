import { type Diagnostic, errorAt, type SourceFile, startOf } from '../../../text';
import { mostLinesMatch } from '../../sniff';
import type { Resources } from '../model';
import { readLemmaText, readMorphText } from './lexicon-text';
import { readLemmaXml, readMorphXml } from './lexicon-xml';

export type LexiconKind = 'lemmas' | 'morphs';

export const isXml = ({ text }: SourceFile) => /^\s*<[?!\p{L}]/u.test(text.slice(0, 1000));

/** Told from the content or, for a file that is empty or too broken for that, from its name. */
export function lexiconKindOf(file: SourceFile): LexiconKind | undefined {
  const head = file.text.slice(0, 50_000);
  if (isXml(file)) {
    const first = /<(lemma|morph|entry|mcset)s?[\s/>]/.exec(head)?.[1];
    return first === 'lemma' ? 'lemmas' : first === 'morph' ? 'morphs' : undefined;
  }
  if (/^\s*\*ENTRY\s*:/m.test(head)) return 'lemmas';
  if (mostLinesMatch(file, /^[^\s[]+\s+(?!->)[^\s[]+\s*\[[^\]]*(?:=[^\]]*)\]\s*(?:%.*)?$/)) return 'morphs';
  return /\.lex$/i.test(file.name) ? 'lemmas' : /\.mph$/i.test(file.name) ? 'morphs' : undefined;
}

const stemOf = ({ name }: SourceFile) => name.replace(/\.gz$/i, '').replace(/\.\w+$/, '');

/** The lexicons among some files. One that is there both as text and as XML counts once, as text. */
export function lexiconsAmong(files: readonly SourceFile[]): Record<LexiconKind, SourceFile[]> {
  const ofKind = (kind: LexiconKind) => {
    const found = files.filter((file) => lexiconKindOf(file) === kind);
    const asText = new Set(found.filter((file) => !isXml(file)).map(stemOf));
    return found.filter((file) => !isXml(file) || !asText.has(stemOf(file)));
  };
  return { lemmas: ofKind('lemmas'), morphs: ofKind('morphs') };
}

export function readLexicons(
  files: Partial<Record<LexiconKind, readonly SourceFile[]>>,
  diagnostics: Diagnostic[],
): Pick<Resources, LexiconKind> {
  const ofKind = (kind: LexiconKind) =>
    (files[kind] ?? []).filter((file) => {
      const found = lexiconKindOf(file);
      if (found === kind || (found === undefined && !isXml(file))) return true;
      const other = found ? `it holds ${found}` : 'it holds none';
      diagnostics.push(errorAt(startOf(file.name), `expected a lexicon of ${kind} in this file, but ${other}`));
      return false;
    });
  return {
    lemmas: ofKind('lemmas').flatMap((file) => (isXml(file) ? readLemmaXml : readLemmaText)(file, diagnostics)),
    morphs: ofKind('morphs').flatMap((file) => (isXml(file) ? readMorphXml : readMorphText)(file, diagnostics)),
  };
}
