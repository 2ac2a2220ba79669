import { type Grammar, type Parse, replayDecisions } from '../src/core/formalisms';
import type { GrammarSource } from '../src/core/grammars';
import { withinLimits } from '../src/core/rcg';
import { type Choice, choiceAmong } from '../src/core/review/choosing';
import { type LineDoubt, lineDoubts } from '../src/core/review/doubtful-lines';
import type { SentenceRecord } from '../src/core/review/schema';
import { directivesFor } from '../src/core/texttree';
import type { Sources } from './documents';
import { compiledGrammar } from './grammars';

export const FOREST_LIMITS = { timeoutMs: 20_000, maxBytes: 1 << 29 };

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
      parse: grammar.parse(shown?.tokens ?? [], { ...source.settings, ...FOREST_LIMITS, pruning: 'wide' }),
    };
  }
  return last.parse;
}

const choiceFor = (sentence: SentenceRecord, { grammar, directives }: Sources, first: number): Choice =>
  choiceAmong(parseOf(sentence, grammar), sentence, directivesFor(directives), first);

const lapsedDecisions = (sentences: SentenceRecord[], { grammar }: Sources): number[][] =>
  sentences.map(
    (sentence) =>
      withinLimits(() => replayDecisions(parseOf(sentence, grammar), sentence.review.decisions ?? []).lapsed) ?? [],
  );

const DOUBT_TIMEOUT_MS = 3000;

/** The doubtful lines of a sentence. There are none if the project's grammar gives no confidence. */
function doubtsOf(sentence: SentenceRecord, { grammar: source, directives }: Sources): LineDoubt[] {
  const grammar = source && compiledGrammar(source).grammar;
  if (!grammar?.givesConfidence) return [];
  const parse = grammar.parse(sentence.shown?.tokens ?? [], { ...source?.settings, timeoutMs: DOUBT_TIMEOUT_MS });
  const rivals = withinLimits(() => parse.analysis(0)?.rivals?.());
  return lineDoubts(sentence, rivals ?? [], directivesFor(directives));
}

export const reviewChoosing = { choiceFor, doubtsOf, lapsedDecisions };
