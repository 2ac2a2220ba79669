import { type Explanation, type Grammar, type NearMiss, type Parse, tokensFor } from '../src/core/formalisms';
import type { Tree } from '../src/core/tree';
import { compiledGrammar, type GrammarSource } from './grammars';

export interface SentenceRequest {
  grammar: GrammarSource;
  sentence: string;
  timeoutMs: number;
}

/** A parse, with what has been worked out from it so far. */
export interface CurrentParse {
  grammar: Grammar;
  parse: Parse;
  explanation?: Explanation;
  nearMisses?: NearMiss[];
  chunks?: Tree[];
}

const MAX_BYTES = 1 << 29;

/** Stepping through parses, changing the tab and editing directives all use the same forest again. */
let last: (CurrentParse & { key: string }) | undefined;

export const optionsOf = ({ grammar: { settings }, timeoutMs }: SentenceRequest) => ({
  pendingLimit: settings?.pendingLimit,
  polarityFilter: settings?.polarityFilter,
  pruning: settings?.pruning,
  timeoutMs,
  maxBytes: MAX_BYTES,
});

/** Nothing if the grammar has errors. */
export function currentParse(request: SentenceRequest): CurrentParse | undefined {
  const { grammar } = compiledGrammar(request.grammar);
  if (!grammar) return undefined;
  const options = optionsOf(request);
  const key = JSON.stringify([request.sentence, options]);
  if (last?.grammar !== grammar || last.key !== key) {
    last = undefined;
    last = { grammar, key, parse: grammar.parse(tokensFor(grammar, request.sentence), options) };
  }
  return last;
}
