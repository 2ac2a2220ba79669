import { WRITABLE_FORMATS } from '../core/review/converting';
import { documentKindOf } from '../core/review/importing';
import { type Diagnostic, normaliseText, refusal } from '../core/text';
import { type ReadTextTreeEntry, TextTreeReader } from '../core/texttree';
import { afterOtherFile, beforeOtherFile, type ReadSentence, TreebankReader } from '../core/treebank';
import { nameOf, readLines, UsageError } from './io';

type Report = (diagnostic: Diagnostic) => void;

/** A file's sentences as a stream: `entries` of a TextTree file, and `sentences` of any other. */
export type TreebankInput =
  | { entries: AsyncGenerator<ReadTextTreeEntry>; sentences?: undefined }
  | { entries?: undefined; sentences: AsyncGenerator<ReadSentence> };

/** The first items of a stream, and the whole stream again. `sizeOf` says how much of the sample an item fills. */
export async function sampled<T>(items: AsyncGenerator<T>, size: number, sizeOf = (_: T) => 1) {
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
  const { sample, all } = await sampled(parts, SAMPLE_CHARACTERS, ({ length }) => length);
  return { text: normaliseText(sample.join('')), all };
}

/** Tells a file's kind from its start, and reads it a part at a time. */
export async function openTreebank(path: string, report: Report): Promise<TreebankInput> {
  return treebankOf(nameOf(path), readLines(path, { verbatim: true }), report);
}

/** Several files as one treebank. Alpino, for one, has a file for each tree. */
export async function openTreebanks([first, ...others]: string[], report: Report): Promise<TreebankInput> {
  const input = await openTreebank(first, report);
  if (others.length === 0) return input;
  async function* sentences() {
    for (const [index, path] of [first, ...others].entries()) {
      const { sentences: own } = index === 0 ? input : await openTreebank(path, report);
      if (!own) throw refusal(nameOf(path), 'expected a treebank, but these are TextTrees; give a .tt file alone');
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

export async function treebankOf(name: string, parts: AsyncGenerator<string>, report: Report): Promise<TreebankInput> {
  const { text, all } = await sampleText(parts);
  const kind = documentKindOf({ name, text });
  return kind === 'texttrees'
    ? { entries: entriesOf(name, all, report) }
    : { sentences: sentencesOf(name, all, report) };
}

export async function* entriesOf(name: string, parts: AsyncIterable<string>, report: Report) {
  const reader = new TextTreeReader(name);
  for await (const part of parts) {
    const { entries, diagnostics } = reader.push(normaliseText(part));
    diagnostics.forEach(report);
    yield* entries;
  }
  const { entries, diagnostics } = reader.end();
  diagnostics.forEach(report);
  yield* entries;
}

export async function* sentencesOf(name: string, parts: AsyncIterable<string> | Iterable<string>, report: Report) {
  const reader = new TreebankReader(name);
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
