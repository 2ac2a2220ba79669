import type { SourceFile } from '../../text';
import { byName } from '../../text';
import type { Part } from '../format';

// Alpino keeps each tree in a file of its own. In a collection of them, a mark before each tree names its file.

const MARK = /<\?file ([^\n]*?)\?>\n/g;

/** Several Alpino files as one, in the order of the numbers in their names. */
export function alpinoCollection(name: string, files: readonly SourceFile[]): SourceFile {
  const sorted = files.toSorted((a, b) => byName(a.name, b.name));
  const joined = (textOf: (file: SourceFile) => string) => {
    // The line of a declaration stays, so that the others keep their numbers.
    const parts = sorted.map(
      (file) =>
        `<?file ${file.name}?>\n${textOf(file)
          .replace(/<\?xml\s[^>]*>|<!DOCTYPE[^>]*>/g, '')
          .trimEnd()}\n`,
    );
    return `<?xml version="1.0" encoding="UTF-8"?>\n<alpino>\n${parts.join('')}</alpino>\n`;
  };
  const isVerbatim = files.every(({ verbatim }) => verbatim === undefined);
  return {
    name,
    text: joined(({ text }) => text),
    ...(!isVerbatim && { verbatim: joined((file) => file.verbatim ?? file.text) }),
  };
}

/** The part with the name and the line numbers of the file that a mark in this stretch names. */
export function sourceBefore(part: Part, start: number, end: number): Part | undefined {
  const mark = [...part.text.slice(start, end).matchAll(MARK)].at(-1);
  if (!mark) return undefined;
  const name = mark[1];
  const markLine = part.locate(start + mark.index).line;
  const locate: Part['locate'] = (offset, length) => {
    const place = part.locate(offset, length);
    return { ...place, file: name, line: place.line - markLine };
  };
  return { ...part, name, locate };
}

/** A tree without an id of its own has that of its file. */
export const idOfFile = (name: string): string | undefined => /([^/\\]+)\.xml(?:\.gz)?$/i.exec(name)?.[1];
