import type { Location, SourceFile } from '../text';

/** A line of TextTree text, and where it stands in its file. */
export interface SourceLine {
  file: string;
  line: number;
  text: string;
  kind: 'tree' | 'comment' | 'blank';
  /** In HTML, the column of each character of `text`, and then of its end. */
  columns?: number[];
}

export function locate({ file, line, columns }: SourceLine, from: number, to: number): Required<Location> {
  const column = columns?.[from] ?? from + 1;
  return { file, line, column, length: (columns?.[to] ?? to + 1) - column };
}

function kindOf(text: string): SourceLine['kind'] {
  const content = text.trimStart();
  if (content === '') return 'blank';
  return content[0] === '#' ? 'comment' : 'tree';
}

export const isComment = ({ kind }: SourceLine): boolean => kind === 'comment';

export const isBlank = ({ kind }: SourceLine): boolean => kind === 'blank';

export const isTreeLine = ({ kind }: SourceLine): boolean => kind === 'tree';

export function linesOf({ name, text }: SourceFile, firstLine = 1): SourceLine[] {
  const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  return lines.map((line, index) => ({ file: name, line: index + firstLine, text: line, kind: kindOf(line) }));
}

/** A comment may quote a `<pre>`. */
export const opensPre = (text: string): boolean => /^(?![ \t]*#).*<pre(?:\s[^<>]*)?>/im.test(text);

export const hasPre = (text: string): boolean => /<\/pre\s*>/i.test(text) && opensPre(text);

/** What stands inside `<pre>` elements, without tags or entities. A blank line follows each element. */
export function preformattedLines(file: SourceFile): SourceLine[] {
  const found: SourceLine[] = [];
  let inside = false;
  // Comments are blanked in place, which keeps every position.
  const text = file.text.replace(/<!--[\s\S]*?-->/g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  for (const source of linesOf({ ...file, text })) {
    let line = { ...source, text: '', columns: [] as number[] };
    const endLine = (column: number) => {
      found.push({ ...line, kind: kindOf(line.text), columns: [...line.columns, column] });
      line = { ...source, text: '', columns: [] };
    };
    for (const { 0: piece, index } of source.text.matchAll(/<\/?[a-z][^<>]*>|&#?\w+;|./gis)) {
      if (/^<pre\b/i.test(piece)) inside = true;
      else if (inside && /^<\/pre\b/i.test(piece)) {
        endLine(index + 1);
        endLine(index + 1);
        inside = false;
      } else if (inside && !/^<./.test(piece)) {
        line.text += decodeEntity(piece);
        while (line.columns.length < line.text.length) line.columns.push(index + 1);
      }
    }
    if (inside) endLine(source.text.length + 1);
  }
  return found;
}

const NAMES = 'amp lt gt quot apos nbsp lsquo rsquo ldquo rdquo ndash mdash hellip'.split(' ');
const ENTITIES = new Map(NAMES.map((name, index) => [`&${name};`, `&<>"' ‘’“”–—…`[index]]));

function decodeEntity(piece: string): string {
  const code = /^&#(?:\d+|x[\da-f]+);$/i.test(piece) ? Number(`0${piece.slice(2, -1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(piece) ?? piece);
}
