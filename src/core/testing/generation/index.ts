import type { Grammar } from '../../formalisms';
import { Budget, type Limits } from '../../rcg';
import { allSentences } from './all';
import { generationPlan } from './plan';
import { randomSentences } from './random';

export interface GenerationOptions extends Limits {
  /** Every sentence, shortest first, in place of random ones. */
  all?: boolean;
  maxLength: number;
  seed?: number;
  /** Leaves some non-terminals in, as `<NP>`. */
  templates?: boolean;
}

/** Throws an `InputError` for a grammar of another kind, and a `LimitError` when time or memory runs out. */
export function* generate(grammar: Grammar, file: string, options: GenerationOptions): Generator<string> {
  const { all, maxLength, seed = 1, templates = false } = options;
  const budget = new Budget(options);
  const plan = generationPlan(grammar, file, templates, budget);
  for (const words of all ? allSentences(plan, maxLength, budget) : randomSentences(plan, maxLength, seed, budget))
    yield words.join(' ');
}
