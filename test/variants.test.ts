import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { kindOf } from '../src/core/files';
import { decodeFile } from '../src/core/text';
import { FORMATS } from './formats';

const wide = (text) => Buffer.from(text, 'utf16le');
const lines = (change) => (text) => text.replace(/^.+$/gm, change);

/** Each gives the content, and perhaps another name. Nothing, where the format has no such form. */
const VARIANTS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => wide(`\uFEFF${text}`),
  'UTF-16BE': (text) => wide(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': wide,
  'Windows-1252': (text) => Buffer.from(text.replace(/[^\0-ÿ]/g, '?'), 'latin1'),
  gzip: (text) => gzipSync(text),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'trailing blanks': lines('$& \t '),
  'trailing no-break spaces': lines('$&\u00a0'),
  'blanks on the empty lines': (text) => text.replaceAll('\n\n', '\n \t\u00a0\n'),
  'tabs between fields': (text) => text.replace(/(?<=\S) (?=\S)/g, '\t'),
  'no-break spaces for all spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'no-break spaces for indentation': (text) => text.replace(/^ +/gm, (blanks) => '\u00a0'.repeat(blanks.length)),
  'decomposed accents': (text) => text.normalize('NFD'),
  'empty lines around': (text) => `\n\n${text.replaceAll('\n\n', '\n\n\n')}\n\n`,
  'a comment above': (text, { comment }) => comment && `${comment}\n${text}`,
  'a title above': (text, { isProse }) => !isProse && `Exported on Monday, 3 May\n\n${text}`,
  'a title right above': (text, { isProse }) => !isProse && `My first try\n${text}`,
  'an upper-case extension': (text, { name }) => [text, name.toUpperCase()],
  'no extension': (text) => [text, 'data'],
  'the extension .txt': (text) => [text, 'data.txt'],
};

describe.each(FORMATS)('$name', (format) => {
  const clean = format.read(format);

  test('is read without complaint', () => {
    expect(clean.diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(JSON.stringify(clean.meaning)).not.toMatch(/^"0 |^\[\]$|fail/);
  });

  const forms = Object.entries(VARIANTS).flatMap(([title, vary]) => {
    const made = vary(format.text, format);
    return made ? [[title, ...(Array.isArray(made) ? made : [made, format.name])]] : [];
  });
  test.each(forms)('means the same with %s', (_, content, name) => {
    const file = { name, text: decodeFile(Buffer.from(content), name).text };
    const { meaning, diagnostics } = format.read(file);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(meaning).toEqual(clean.meaning);
    expect(kindOf(file)).toEqual(kindOf(format));
  });
});
