import type { Location } from '../text';
import { checkSentenceLength, locator, splitSentences, tokenise, visibleText } from '../text';
import type { Grammar } from './grammar';

/**
 * Splits a sentence as suits the grammar. With a closed vocabulary, whatever stands between spaces is a token, unless
 * it is unknown and comes apart into known words; punctuation that clings to those is dropped if the grammar has none.
 */
export function tokensFor(grammar: Grammar, sentence: string): string[] {
  const { knows } = grammar;
  if (grammar.tokenise) return grammar.tokenise(sentence);
  if (!knows) return tokenise(sentence);
  return (sentence.match(/\S+/g) ?? []).flatMap((piece) => {
    if (knows(piece)) return [piece];
    if (visibleText(piece) === '') return [];
    const parts = tokenise(piece).filter((part) => knows(part) || !/^[.,;:?!]+$/.test(part));
    return parts.length === 1 || (parts.length > 1 && parts.every(knows)) ? parts : [piece];
  });
}

/**
 * Splits a text as suits the grammar. Test sentences for a closed vocabulary tend to stand one a line, with no full
 * stop, so there a line break always ends a sentence.
 */
export function sentencesFor({ knows }: Grammar, text: string, oneALine = false): { text: string; offset: number }[] {
  if (!knows && !oneALine) return splitSentences(text);
  return [...text.matchAll(/\S.*/g)].flatMap(({ 0: line, index }) =>
    oneALine
      ? [{ text: line.trimEnd(), offset: index }]
      : splitSentences(line).map(({ text, offset }) => ({ text, offset: index + offset })),
  );
}

/** Splits a text that comes in parts of whole lines, as `sentencesFor` would split all of it. */
export class SentenceStream {
  /** The last sentence may go on in the next part, so it waits here, with the start of its line. */
  private waiting = { text: '', offset: 0, line: 1 };

  constructor(
    private readonly name: string,
    private readonly grammar: Grammar,
    private readonly oneALine: boolean,
  ) {}

  *push(lines: string, isLast = false): Generator<{ text: string; at: Location }> {
    const { name, grammar, oneALine, waiting } = this;
    const text = waiting.text + lines;
    const isRunning = !grammar.knows && !oneALine;
    const sentences = isRunning ? splitSentences(text, waiting.offset) : sentencesFor(grammar, text, oneALine);
    const offset = (isRunning && !isLast ? sentences.pop()?.offset : undefined) ?? text.length;
    const placeOf = locator({ name, text }, waiting.line);
    const { line, column } = placeOf(offset);
    this.waiting = { text: isRunning ? text.slice(offset - column + 1) : '', offset: column - 1, line };
    for (const sentence of sentences) {
      const at = placeOf(sentence.offset);
      checkSentenceLength(sentence.text, at);
      yield { text: sentence.text, at };
    }
    checkSentenceLength(text.slice(offset).trimEnd(), placeOf(offset));
  }
}
