import type { Span } from '../../tree';
import { byteString, type Label, labelNamed } from './labels';
import type { EvalbParameters } from './parameters';

/** The codes that EVALB's debugging output shows. */
export const OUTCOME = { unmatched: 0, matched: 1, deleted: 5, unjudged: 9 };

/** `from` and `to` are offsets in the file. */
export interface Item {
  label: Label;
  from: number;
  to: number;
  outcome: number;
}

export type Phrase = Item & Span;

/** A quote mark, with what it takes to put it back if its tag deleted it. */
interface Quote {
  word: Item;
  index: number;
  phrasesBefore: number;
  ancestors: number[];
}

export interface Line {
  bytes: Uint8Array;
  words: Item[];
  phrases: Phrase[];
  quotes: Quote[];
  /** The number of words that is compared with the cut-off. */
  length: number;
  /** Whether its phrases are sure not to cross one another. */
  isNested: boolean;
}

export interface Run {
  parameters: EvalbParameters;
  /** The root of the trie of labels. */
  labels: Label;
  print(text: string): void;
  /** Marks the sentence as an error. Throws once there have been too many. */
  complain(message: string): void;
  /** For input on which EVALB repeats one complaint until it gives up. */
  complainForever(message: string): never;
}

const OPEN = 40;
const CLOSE = 41;
const isSpace = (byte: number) => byte === 32 || (byte >= 9 && byte <= 13);
const isOrdinary = (byte: number) => byte > CLOSE || !(byte === OPEN || byte === CLOSE || isSpace(byte));

export const textOf = ({ bytes }: Line, { from, to }: Item): string => byteString(bytes, from, to);

/** Reads the bytes from `start` to `end` as EVALB does, broken brackets included. */
export function readLine(bytes: Uint8Array, start: number, end: number, run: Run): Line {
  const line: Line = { bytes, words: [], phrases: [], quotes: [], length: 0, isNested: true };
  const { words, phrases } = line;
  const open: number[] = [];
  // After a ")" too many EVALB goes on with a negative depth, and each such bracket closes the first phrase again.
  let depth = 0;
  let at = start;
  while (at < end) {
    const byte = bytes[at++];
    if (byte === CLOSE) {
      const phrase = phrases[open[--depth] ?? 0];
      if (depth < 0) line.isNested = false;
      if (depth < -1) run.complain('Bracketing unbalance (too many close bracket)');
      if (phrase) {
        phrase.end = words.length;
        phrase.to = at - 1;
      }
    } else if (byte === OPEN) {
      let label = run.labels;
      for (; at < end && isOrdinary(bytes[at]); at++) label = label.longer[bytes[at]] ?? extend(label, bytes[at], run);
      if (at < end && isSpace(bytes[at])) {
        let from = at + 1;
        while (from < end && isSpace(bytes[from])) from++;
        let to = from;
        while (to < end && isOrdinary(bytes[to])) to++;
        if (run.parameters.debug > 1) {
          run.print(`label=${label.name}, word=${byteString(bytes, from, to)}, wid=${words.length}\n`);
        }
        if (to < end && bytes[to] === CLOSE) {
          addWord(line, { label, from, to, outcome: OUTCOME.unjudged }, open, depth);
          at = to + 1;
          continue;
        }
        if (to === end || bytes[to] !== OPEN) run.complain('More than two elements in a bracket');
      }
      open[depth++] = phrases.length;
      phrases.push({ label, from: at, to: at, outcome: OUTCOME.unjudged, start: words.length, end: -1 });
    } else if (!isSpace(byte)) run.complainForever('Reading sentence');
  }
  if (depth !== 0) run.complain('Bracketing is unbalanced (too many open bracket)');
  if (depth !== 0 || line.quotes.length > 0) line.isNested = false;
  return line;
}

function extend(label: Label, byte: number, { parameters }: Run): Label {
  const longer = labelNamed(label.name + String.fromCharCode(byte), parameters);
  label.longer[byte] = longer;
  return longer;
}

function addWord(line: Line, word: Item, open: number[], depth: number): void {
  if (word.label.addsLength) line.length++;
  if (word.label.isQuote && word.to - word.from === 1 && `'"/`.includes(textOf(line, word))) {
    const ancestors = open.slice(0, Math.max(0, depth));
    line.quotes.push({ word, index: line.words.length, phrasesBefore: line.phrases.length, ancestors });
  }
  if (!word.label.deletesWord) line.words.push(word);
}

/** Puts back each quote mark that one side deleted and the other, tagging it otherwise, kept. */
export function restoreQuotes(gold: Line, test: Line, run: Run): void {
  for (let at = 0; run.parameters.debug > 1 && at < Math.max(gold.quotes.length, test.quotes.length); at++) {
    for (const line of [gold, test]) {
      const quote = line.quotes[at];
      if (quote) run.print(`${quote.index}: ${quote.word.label.name} - ${textOf(line, quote.word)}\n`);
    }
  }
  test.quotes.forEach(({ index, word }, testNumber) => {
    gold.quotes.forEach((quote, goldNumber) => {
      if (quote.index !== index || quote.word.label.deletesWord === word.label.deletesWord) return;
      if (word.label.deletesWord) restore(test, testNumber, run);
      else restore(gold, goldNumber, run);
    });
  });
}

function restore({ words, phrases, quotes }: Line, number: number, { parameters, print }: Run): void {
  const { word, index, phrasesBefore, ancestors } = quotes[number];
  if (parameters.debug > 1) {
    const spans = phrases.map(({ start, end }, at) => `bracket[${at}]={${start},${end}}\n`);
    print(`bra=${phrasesBefore}, ind=${index}\n${spans.join('')}endslen=${ancestors.length}\n`);
  }
  words.splice(index, 0, { ...word });
  for (const phrase of phrases.slice(phrasesBefore)) {
    phrase.start++;
    phrase.end++;
  }
  for (const ancestor of ancestors) phrases[ancestor].end++;
  for (const quote of quotes.slice(number)) quote.index++;
}
