import { statSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { WRITABLE_FORMATS } from '../core/review/converting';
import { documentKindOf } from '../core/review/importing';
import type { ScoredFile } from '../core/scoring';
import { type Diagnostic, errorAt, normaliseText, startOf, wholeFileError } from '../core/text';
import { type ReadTextTreeEntry, TextTreeReader } from '../core/texttree';
import { afterOtherFile, beforeOtherFile, DialectSurvey, type ReadSentence, TreebankReader } from '../core/treebank';
import { dialectNamedFor, needsSurvey, noteDialect } from './dialects';
import { checkOneInput, nameOf, readLines, reporter, UsageError } from './io';
import { noteProgress } from './progress';

type Report = (diagnostic: Diagnostic) => void;

/** A file's sentences as a stream: `entries` of a TextTree file, and `sentences` of any other. */
export type TreebankInput =
  | { entries: AsyncGenerator<ReadTextTreeEntry>; sentences?: undefined; dialect?: undefined }
  | { entries?: undefined; sentences: AsyncGenerator<ReadSentence>; dialect?: string };

/** The first items of a stream, and the whole stream again. `sizeOf` says how much of the sample an item fills. */
export async function peekSample<T>(items: AsyncGenerator<T>, size: number, sizeOf = (_: T) => 1) {
  const sample: T[] = [];
  let filled = 0;
  while (filled < size) {
    const next = await items.next();
    if (next.done) break;
    sample.push(next.value);
    filled += sizeOf(next.value);
  }
  async function* all() {
    yield* sample;
    yield* items;
  }
  return { sample, all: all() };
}

const SAMPLE_CHARACTERS = 200_000;

/** The start of a text that comes in parts, and all the parts again. */
export async function sampleText(parts: AsyncGenerator<string>) {
  const { sample, all } = await peekSample(parts, SAMPLE_CHARACTERS, ({ length }) => length);
  return { text: normaliseText(sample.join('')), all };
}

/** Tells a file's kind from its start, and reads it a part at a time. */
export async function openTreebank(path: string, report: Report): Promise<TreebankInput> {
  return treebankOf(path, readLines(path, { verbatim: true }), report);
}

/** Several files as one treebank. Alpino, for one, has a file for each tree. */
export async function openTreebanks([first, ...others]: string[], report: Report): Promise<TreebankInput> {
  const input = await openTreebank(first, report);
  if (others.length === 0) return input;
  async function* sentences() {
    for (const [index, path] of [first, ...others].entries()) {
      const { sentences: own } = index === 0 ? input : await openTreebank(path, report);
      if (!own)
        throw wholeFileError(nameOf(path), 'expected a treebank, but these are TextTrees; give a .tt file alone');
      yield* asPartOfTreebank(own, { isFirst: index === 0, isLast: index === others.length });
    }
  }
  return { sentences: sentences() };
}

/** Gives out each sentence once it is known whether it ends its file. */
async function* asPartOfTreebank(sentences: AsyncGenerator<ReadSentence>, file: { isFirst: boolean; isLast: boolean }) {
  let held: ReadSentence | undefined;
  for await (const sentence of sentences) {
    if (held) yield held;
    held = held || file.isFirst ? sentence : { ...sentence, written: afterOtherFile(sentence.written) };
  }
  if (held) yield file.isLast ? held : { ...held, written: beforeOtherFile(held.written) };
}

export async function treebankOf(path: string, parts: AsyncGenerator<string>, report: Report): Promise<TreebankInput> {
  const name = nameOf(path);
  const { text, all } = await sampleText(parts);
  if (documentKindOf({ name, text }) === 'texttrees') return { entries: entriesOf(name, all, report) };
  return readInDialect(path, text, all, report);
}

/** A pipe cannot be read twice, so this much of it tells its dialect. */
const PIPE_SAMPLE_CHARACTERS = 8_000_000;

/** The sentences, in the dialect that is named or else in the one that a first pass over the file finds. */
async function readInDialect(path: string, start: string, parts: AsyncGenerator<string>, report: Report) {
  const name = nameOf(path);
  const inDialect = (dialect: string | undefined) => ({
    dialect,
    sentences: sentencesOf(new TreebankReader(name, { dialect }), parts, report),
  });
  if (!needsSurvey({ name, text: start })) return inDialect(dialectNamedFor(name));
  const survey = new DialectSurvey();
  if (path !== '-' && statSync(path).isFile()) {
    for await (const lines of readLines(path, { verbatim: true, isQuiet: true })) survey.add(lines);
    return inDialect(noteDialect(name, survey.result()));
  }
  const { sample, all } = await peekSample(parts, PIPE_SAMPLE_CHARACTERS, ({ length }) => length);
  for (const lines of sample) survey.add(lines);
  const dialect = noteDialect(name, survey.result());
  return { dialect, sentences: sentencesOf(new TreebankReader(name, {}, survey), all, report) };
}

/** The sentences of a treebank of any size. Its problems are reported as they are met. */
export async function* streamSentences(path = '-'): AsyncGenerator<ReadSentence> {
  const { add, end } = reporter();
  const { text, all } = await sampleText(readLines(path, { verbatim: true }));
  yield* (await readInDialect(path, text, all, add)).sentences;
  end();
}

/** This much of all the files together is held as it is, and the rest compressed. */
const MAX_UNCOMPRESSED_CHARACTERS = 32_000_000;

/** Outside the heap, where the collector need not look at it. */
function holdPlain(text: string): () => string {
  const bytes = Buffer.from(text, 'utf16le');
  return () => bytes.toString('utf16le');
}

function holdCompressed(text: string): () => string {
  // The copy lets go of the larger buffer that zlib wrote into.
  const bytes = Uint8Array.from(deflateRawSync(text, { level: 1 }));
  return () => inflateRawSync(bytes).toString();
}

/** Files that can be read again and again, though they come from a pipe. Each reading shows its progress. */
export async function readRepeatable(paths: readonly string[]): Promise<ScoredFile[]> {
  checkOneInput(paths);
  const files: ScoredFile[] = [];
  let characters = 0;
  for (const path of paths) {
    const held: (() => string)[] = [];
    const { text, all } = await sampleText(readLines(path));
    const name = nameOf(path);
    const survey = needsSurvey({ name, text }) ? new DialectSurvey() : undefined;
    for await (const lines of all) {
      survey?.add(lines);
      characters += lines.length;
      held.push(characters <= MAX_UNCOMPRESSED_CHARACTERS ? holdPlain(lines) : holdCompressed(lines));
    }
    function* parts() {
      for (const [at, part] of held.entries()) {
        noteProgress('scoring', at / held.length);
        yield part();
      }
    }
    files.push({ name, text, parts, dialect: survey ? noteDialect(name, survey.result()) : dialectNamedFor(name) });
  }
  return files;
}

export async function* entriesOf(name: string, parts: AsyncIterable<string>, report: Report) {
  const reader = new TextTreeReader(name);
  let count = 0;
  for await (const part of parts) {
    const { entries, diagnostics } = reader.push(normaliseText(part));
    diagnostics.forEach(report);
    count += entries.length;
    yield* entries;
  }
  const { entries, diagnostics } = reader.end();
  diagnostics.forEach(report);
  if (count + entries.length === 0) report(errorAt(startOf(name), 'expected TextTrees, but found none'));
  yield* entries;
}

export async function* sentencesOf(
  reader: TreebankReader,
  parts: AsyncIterable<string> | Iterable<string>,
  report: Report,
) {
  for await (const part of parts) {
    const sentences = reader.push(part);
    reader.diagnostics.splice(0).forEach(report);
    yield* sentences;
  }
  const sentences = reader.end();
  reader.diagnostics.forEach(report);
  yield* sentences;
}

export function checkWritable(format: string): void {
  if (!WRITABLE_FORMATS.includes(format))
    throw new UsageError(`espalier: cannot write the format "${format}"; expected ${WRITABLE_FORMATS.join(', ')}`);
}
