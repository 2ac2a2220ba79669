import { type Grammar, SentenceStream } from '../../core/formalisms';
import { errorAt, InputError, type Location, normaliseText, wholeFileError } from '../../core/text';
import { whyNotPlainText } from '../../core/treebank';
import { nameOf, readLines } from '../io';
import type { Sentence } from './job';

export interface LocatedSentence extends Sentence {
  at: Location;
}

/** Reads no further ahead than the parser, so a corpus may be of any length. */
export async function* sentencesOf(
  path = '-',
  grammar: Grammar,
  { oneALine, expectsProse }: { oneALine: boolean; expectsProse: boolean },
): AsyncGenerator<LocatedSentence> {
  const stream = new SentenceStream(nameOf(path), grammar, oneALine);
  let number = 0;
  let isChecked = !expectsProse;
  for await (const lines of readLines(path)) {
    const fault = isChecked ? undefined : whyNotPlainText(lines);
    if (fault) throw wholeFileError(nameOf(path), `${fault}. To parse it as text after all, give --as-text`);
    isChecked = true;
    for (const each of stream.push(lines)) yield { ...each, number: ++number };
  }
  for (const each of stream.push('', true)) yield { ...each, number: ++number };
}

/** Takes the tags off tokens of the form `word/TAG`. The last slash counts, so a word may hold one. */
export async function* splitTags(sentences: AsyncIterable<LocatedSentence>): AsyncGenerator<LocatedSentence> {
  for await (const sentence of sentences) {
    const { text, at } = sentence;
    const tokens = [...text.matchAll(/\S+/g)].map(({ 0: token, index }) => {
      const slash = token.lastIndexOf('/');
      if (slash > 0 && slash < token.length - 1) return { word: token.slice(0, slash), tag: token.slice(slash + 1) };
      const place = { ...at, column: at.column + index };
      throw new InputError(
        errorAt(place, `expected a word with its tag, such as pears/NNS, but found ${token.slice(0, 40)}`),
      );
    });
    yield { ...sentence, text: tokens.map(({ word }) => word).join(' '), tags: tokens.map(({ tag }) => tag) };
  }
}

/** A line at a time, as it is typed. */
export async function* promptedSentences(): AsyncGenerator<LocatedSentence> {
  const { createInterface } = await import('node:readline');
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
