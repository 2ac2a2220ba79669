import { bestOf, type Grammar, type Parse, type Question, replayed } from '../src/core/formalisms';
import type { GrammarSource } from '../src/core/grammars';
import { type Count, withinLimits } from '../src/core/rcg';
import type { Review, SentenceRecord } from '../src/core/review/schema';
import { labelSentence, readSide } from '../src/core/review/sides';
import { differingWords, directivesFor, generateTextTree, writeTextTree } from '../src/core/texttree';
import { type PackedTree, packTree } from '../src/core/tree';
import type { Sources } from './documents';
import { compiledGrammar } from './grammars';

const MAX_QUESTIONS = 6;
const MAX_ALTERNATIVES = 5;
const LIMITS = { timeoutMs: 20_000, maxBytes: 1 << 29 };

export interface Alternative {
  text: string;
  tree?: PackedTree;
  /** The positions of the words that are not placed as in the sentence's present TextTree. */
  differing: number[];
}

interface Choice {
  total: Count;
  left: Count;
  pruned: boolean;
  /** The indices of the decisions that no parse fits any more. */
  lapsed: number[];
  questions: Question[];
  alternatives: Alternative[];
}

/** One question after another is asked of the same forest. */
let last: { grammar: Grammar; key: string; parse: Parse } | undefined;

function parseOf({ shown }: SentenceRecord, source: GrammarSource | undefined): Parse {
  const grammar = source && compiledGrammar(source).grammar;
  if (!grammar) throw new Error('Choosing among parses needs a grammar without errors. See the Grammar workspace.');
  const key = JSON.stringify([shown?.tokens, source.settings]);
  if (last?.grammar !== grammar || last.key !== key) {
    last = {
      grammar,
      key,
      parse: grammar.parse(shown?.tokens ?? [], { ...source.settings, ...LIMITS, pruning: 'wide' }),
    };
  }
  return last.parse;
}

function choiceFor(sentence: SentenceRecord, sources: Sources, first: number): Choice {
  const parse = parseOf(sentence, sources.grammar);
  const { parses, lapsed } = replayed(parse, sentence.review.decisions ?? []);
  const present = readSide(sentence, 'corrected').entry.textTree;
  const directives = directivesFor(sources.directives);
  const alternatives = bestOf(parses, first + MAX_ALTERNATIVES)
    .slice(first)
    .map(({ derived }) => {
      const textTree = generateTextTree(derived, directives);
      return { text: writeTextTree(textTree), tree: packTree(derived), differing: differingWords(textTree, present) };
    });
  const questions = parses.questions(MAX_QUESTIONS);
  return { total: parse.count(), left: parses.count(), pruned: parse.pruned, lapsed, questions, alternatives };
}

const lapsedDecisions = (sentences: SentenceRecord[], { grammar }: Sources): number[][] =>
  sentences.map(
    (sentence) =>
      withinLimits(() => replayed(parseOf(sentence, grammar), sentence.review.decisions ?? []).lapsed) ?? [],
  );

/** Without a grammar, or with one that has errors, labels are carried over. */
function labelCorrection(sentence: SentenceRecord, { grammar: source, directives }: Sources): Review['labelled'] {
  const grammar = source && compiledGrammar(source).grammar;
  const found = labelSentence(sentence, directivesFor(directives), grammar, { ...source?.settings, ...LIMITS });
  return found && { tree: packTree(found.tree), source: found.source, of: sentence.review.correction ?? '' };
}

export const reviewChoosing = { choiceFor, lapsedDecisions, labelCorrection };
