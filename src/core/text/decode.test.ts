import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samplePath } from '../../../test/samples';
import { SentenceStream } from '../formalisms';
import { decodeFile, LineDecoder } from './decode';
import { locator } from './diagnostic';
import { splitSentences } from './sentences';

const utf16 = (text, order) => (order === 'le' ? Buffer.from(text, 'utf16le') : Buffer.from(text, 'utf16le').swap16());

test('a file decodes alike in parts of any size', () => {
  const line = fc
    .array(fc.constantFrom('a', ' ', 'é', 'e\u0301', '“', '🍐', '梨', '\u010a'), { maxLength: 8 })
    .map((letters) => letters.join(''));
  const ending = fc.constantFrom('\n', '\r\n', '\r');
  const encode = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => utf16(`\uFEFF${text}`, 'le'),
    (text) => utf16(`\uFEFF${text}`, 'be'),
  );
  const property = fc.property(
    fc.array(line),
    ending,
    encode,
    fc.integer({ min: 1, max: 9 }),
    (lines, end, bytesOf, size) => {
      const bytes = bytesOf(lines.join(end));
      const decoder = new LineDecoder('file');
      let text = '';
      for (let at = 0; at < bytes.length; at += size) text += decoder.push(bytes.subarray(at, at + size));
      expect(text + decoder.push(new Uint8Array(), true)).toBe(lines.join('\n').normalize());
    },
  );
  fc.assert(property, { numRuns: 1000 });
});

test('files in UTF-8 and in Windows-1252 may have been joined', () => {
  const bytes = Buffer.concat([
    Buffer.from('\uFEFFpâté\n'),
    Buffer.from('\x93p\xe2t\xe9\x94\r\n', 'latin1'),
    Buffer.from('\uFEFF梨\n\x1a'),
  ]);
  expect(decodeFile(bytes).text).toBe('pâté\n“pâté”\n梨\n');
});

test('a stray byte in a line of UTF-8 is mended alone', () => {
  expect(decodeFile(Buffer.concat([Buffer.from('é梨🍐ß '), Buffer.from('\x93', 'latin1')])).text).toBe('é梨🍐ß “');
});

test('running text splits alike in parts of any size', () => {
  const text = readFileSync(samplePath('english/orchard.txt'), 'utf8').replace(/(.{50,70}) /g, '$1\n');
  const lines = text.split(/(?<=\n)/);
  const locate = locator({ name: 'file', text });
  const whole = splitSentences(text).map((sentence) => ({ text: sentence.text, at: locate(sentence.offset) }));
  for (const size of [1, 2, 5]) {
    const stream = new SentenceStream('file', {}, false);
    const found = lines.flatMap((_, at) =>
      at % size === 0 ? [...stream.push(lines.slice(at, at + size).join(''))] : [],
    );
    expect([...found, ...stream.push('', true)]).toEqual(whole);
  }
});
