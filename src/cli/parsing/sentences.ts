import type { Grammar } from '../../core/formalisms';
import { sentencesFor } from '../../core/formalisms';
import { type Location, locator, type SourceFile } from '../../core/text';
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
