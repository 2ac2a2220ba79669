import type { SourceFile } from '../text';
import { alignSentences } from '../text';
import { normalise, wordsOf } from '../tree';
import { readScorable } from './scorable';

/** One sentence as each file has it. One that lacks it has a hole. */
export type Versions<T> = (T | undefined)[];

/** Lines up several files of one text. Every sentence of every file is in exactly one row. */
export function lineUp<T>(
  files: readonly (readonly T[])[],
  tokensOf: (sentence: T) => readonly string[],
): Versions<T>[] {
  let rows: Versions<T>[] = [];
  for (const [at, sentences] of files.entries()) {
    const known = rows.map((row) => tokensOf(row.find((sentence) => sentence !== undefined) as T));
    rows = alignSentences(known, sentences.map(tokensOf)).map(({ left, right }) => [
      ...(left === undefined ? new Array(at).fill(undefined) : rows[left]),
      right === undefined ? undefined : sentences[right],
    ]);
  }
  return rows;
}

/** Files of one text without a gold standard, lined up by their words: a row a sentence, with an entry from each that has it. */
export function lineUpFiles(files: readonly SourceFile[]) {
  const first = files.map((file) => readScorable(file));
  const longest = Math.max(...first.map(({ entries }) => entries.length));
  // A file that is short may have written its failures as blank lines.
  const readings = files.map((file, at) =>
    first[at].entries.length < longest ? readScorable(file, longest) : first[at],
  );
  const rows = lineUp(
    readings.map(({ entries }) => entries),
    ({ tree }) => (tree ? wordsOf(normalise(tree)) : []),
  );
  return { rows, diagnostics: readings.flatMap(({ diagnostics }) => diagnostics) };
}
