import { createInterface } from 'node:readline';
import { type Grammar, SentenceStream } from '../../core/formalisms';
import { type Location, normaliseText } from '../../core/text';
import { nameOf, readLines } from '../io';
import type { Sentence } from './job';

export interface LocatedSentence extends Sentence {
  at: Location;
}

/** Reads no further ahead than the parser, so a corpus may be of any length. */
export async function* sentencesOf(path = '-', grammar: Grammar, oneALine: boolean): AsyncGenerator<LocatedSentence> {
  const stream = new SentenceStream(nameOf(path), grammar, oneALine);
  let number = 0;
  for await (const lines of readLines(path)) for (const each of stream.push(lines)) yield { ...each, number: ++number };
  for (const each of stream.push('', true)) yield { ...each, number: ++number };
}

/** A line at a time, as it is typed. */
export async function* promptedSentences(): AsyncGenerator<LocatedSentence> {
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: process.stdin.isTTY ? '> ' : '',
  });
  let number = 0;
  lines.prompt();
  for await (const line of lines) {
    const text = normaliseText(line).trim();
    if (text) yield { number: ++number, text, at: { file: '<stdin>', line: number, column: 1 } };
    if (process.stdin.readable) lines.prompt();
  }
}
