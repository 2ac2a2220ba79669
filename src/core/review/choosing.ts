import { bestOf, type Parse, type Question, replayed } from '../formalisms';
import type { Count } from '../rcg';
import { type Directives, differingWords, generateTextTree, writeTextTree } from '../texttree';
import { packTree } from '../tree';
import type { Candidate } from './editing';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

const MAX_QUESTIONS = 6;
const MAX_ALTERNATIVES = 5;

export interface Alternative extends Candidate {
  /** The positions of the words that are not placed as in the sentence's present TextTree. */
  differing: number[];
}

export interface Choice {
  total: Count;
  left: Count;
  pruned: boolean;
  /** The indices of the decisions that no parse fits any more. */
  lapsed: number[];
  questions: Question[];
  alternatives: Alternative[];
}

/** The parses that fit a person's decisions, from the one of rank `first`, and the questions that tell them apart. */
export function choiceAmong(parse: Parse, sentence: SentenceDraft, directives: Directives, first: number): Choice {
  const { parses, lapsed } = replayed(parse, sentence.review.decisions ?? []);
  const present = readSide(sentence, 'corrected').entry.textTree;
  const alternatives = bestOf(parses, first + MAX_ALTERNATIVES)
    .slice(first)
    .map(({ derived }) => {
      const textTree = generateTextTree(derived, directives);
      return { text: writeTextTree(textTree), tree: packTree(derived), differing: differingWords(textTree, present) };
    });
  const questions = parses.questions(MAX_QUESTIONS);
  return { total: parse.count(), left: parses.count(), pruned: parse.pruned, lapsed, questions, alternatives };
}
