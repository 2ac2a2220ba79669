import type { Grammar } from '../../formalisms';
import { Budget, type Limits } from '../../rcg';
import { generateAll } from './all';
import { planGeneration } from './plan';
import { generateRandom } from './random';

export interface GenerationOptions extends Limits {
  /** Generates every sentence, shortest first, in place of random ones. */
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
  const plan = planGeneration(grammar, file, templates, budget);
  const sentences = all ? generateAll(plan, maxLength, budget) : generateRandom(plan, maxLength, seed, budget);
  for (const words of sentences) yield words.join(' ');
}
