import { createInterface } from 'node:readline';
import { type Grammar, sentencesFor } from '../../core/formalisms';
import { type Location, locator, normaliseText, type SourceFile } from '../../core/text';
import type { Sentence } from './job';

export interface LocatedSentence extends Sentence {
  at: Location;
}

export function sentencesOf(file: SourceFile, grammar: Grammar, oneALine: boolean): LocatedSentence[] {
  const locate = locator(file);
  return sentencesFor(grammar, file.text, oneALine).map(({ text, offset }, index) => ({
    number: index + 1,
    text,
    at: locate(offset),
  }));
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
