import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../src/core/files';
import { isManifest, isZip, readManifest, unpackZip } from '../src/core/project/archive';
import { defaultParameters, runEvalb } from '../src/core/scoring/evalb';
import { decodeFile, InputError, normaliseText } from '../src/core/text';
import { FORMATS } from './formats';

// Mutations of a sample of each format must give a result or a located error. ESPALIER_FUZZ sets their number.
const RUNS = Number(process.env.ESPALIER_FUZZ ?? 75);
const PIECES = [...'()[]{}<>|"\'\\#%*=:;,.?!&^~@/-_ \n\t0é梨🍐'].concat(
  '->',
  '1e999',
  '-1',
  '99999999999',
  '__proto__',
  'constructor',
  '\n\n',
  '\ud800',
  '&#0;',
);

const mutation = fc.record({
  kind: fc.constantFrom('cut', 'insert', 'replace', 'copy', 'repeat', 'word', 'line', 'end'),
  at: fc.nat(),
  from: fc.nat(),
  size: fc.integer({ min: 1, max: 40 }),
  piece: fc.constantFrom(...PIECES),
});

function mutated(text, { kind, at, from, size, piece }) {
  const [place, other] = [at, from].map((number) => number % (text.length + 1));
  const put = (added, removed = 0) => text.slice(0, place) + added + text.slice(place + removed);
  const swapped = (pattern, mark) => {
    const parts = text.split(pattern);
    return parts.with(at % parts.length, size % 4 ? parts[from % parts.length] : piece + mark).join('');
  };
  return {
    cut: () => put('', size),
    insert: () => put(piece),
    replace: () => put(piece, 1),
    copy: () => put(text.slice(other, other + size)),
    repeat: () => put(text.slice(place, place + 1 + (size % 8)).repeat(size * size * 4)),
    word: () => swapped(/\b/, ''),
    line: () => swapped(/(?<=\n)/, '\n'),
    end: () => text.slice(0, place),
  }[kind]();
}

function expectLocated(read, text) {
  let diagnostics = [];
  try {
    diagnostics = read().diagnostics;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnostics = error.diagnostics;
  }
  for (const { line, column, message, file } of diagnostics) {
    expect([line >= 1, column >= 1, file !== ''], message).toEqual([true, true, true]);
    if (!text.includes('undefined')) expect(message).not.toMatch(/undefined|\[object|NaN/);
  }
}

test.each(FORMATS)('$name', { timeout: 3600_000 }, ({ name, text: sample, read }) => {
  const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), (mutations) => {
    const text = normaliseText(mutations.reduce(mutated, sample));
    const started = performance.now();
    kindOf({ name, text });
    expectLocated(() => read({ name, text }), text);
    // This is no test of speed: the files are tiny, and such a time is a hang.
    expect(performance.now() - started).toBeLessThan(20_000);
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

test('bytes, gzip, zips and EVALB’s input', { timeout: 3600_000 }, () => {
  const { text } = FORMATS.find(({ name }) => name === 'trees.ptb');
  const archive = readFileSync(join(import.meta.dirname, 'fixtures/project-1.zip'));
  const samples = fc.constantFrom(Buffer.from(text), Buffer.from(`\uFEFF${text}`, 'utf16le'), gzipSync(text), archive);
  const property = fc.property(samples, fc.array(mutation, { minLength: 1, maxLength: 3 }), (sample, mutations) => {
    const bytes = Buffer.from(mutations.reduce(mutated, sample.toString('latin1')), 'latin1');
    const read = () => {
      runEvalb(Buffer.from(text), bytes, defaultParameters(), { stdout() {}, stderr() {} });
      if (!isZip(bytes)) decodeFile(bytes);
      else for (const entry of unpackZip(bytes, 'zip')) if (isManifest(entry.path)) readManifest(entry.bytes, 'zip');
      return { diagnostics: [] };
    };
    expectLocated(read, '');
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});
