import type { Diagnostic, SourceFile } from './diagnostic';
import { locator, warningAt } from './diagnostic';

/** Capitalised prose of two words or more, with none of the signs that rules and markup have, and perhaps underlined. */
const TITLE = /^(\s*)(\p{Lu}\p{Ll}+(?: +[\p{L}\p{N}][\p{L}\p{N}.,:'’/-]*){1,30}[ \t]*(?:\n[=-]{3,}[ \t]*)?)\n/u;
const SECOND_WORD_OF_A_DIRECTIVE = /^\S+ +(?:align|concat\w+)\b/i;

/** For the formats in which a line of prose can mean nothing else. The title is blanked, so that all places stay. */
export function withoutTitle(file: SourceFile, diagnostics?: Diagnostic[]): SourceFile {
  const [, before, title] = TITLE.exec(file.text.slice(0, 2000)) ?? [];
  if (!title || SECOND_WORD_OF_A_DIRECTIVE.test(title)) return file;
  diagnostics?.push(
    warningAt(locator(file)(before.length, title.length), 'this line is taken for a title, and skipped'),
  );
  return { ...file, text: before + title.replace(/./g, ' ') + file.text.slice(before.length + title.length) };
}
