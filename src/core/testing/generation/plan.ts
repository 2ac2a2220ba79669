import type { FeaturesOf } from '../../features';
import type { Generative, Grammar } from '../../formalisms';
import { type Budget, type Clause, isVariable, type Rcg } from '../../rcg';
import { errorAt, InputError, startOf } from '../../text';
import { baseNameOf } from '../templates';

/** A grammar, checked and measured for generation. */
export interface GenerationPlan extends Generative {
  /** For each predicate, the clauses that can derive a string of words. */
  clausesOf: number[][];
  /** The fewest words of each predicate, and of each clause. */
  shortest: number[];
  shortestOfClause: number[];
  /** The clauses from this one on leave a non-terminal in. */
  firstTemplate: number;
}

/** The words of each argument of a predicate. */
export type Yield = string[][];

export const wordCountOf = ({ lhs }: Clause) => lhs.args.flat().filter((symbol) => !isVariable(symbol)).length;

/** Whether each variable stands once on the left, and once on the right as a whole argument. */
function isSimple({ lhs, rhs }: Clause): boolean {
  const passed = rhs.flatMap(({ args }) => args);
  const variables = lhs.args.flat().filter(isVariable);
  return (
    new Set(variables).size === variables.length &&
    passed.every((argument) => argument.length === 1) &&
    String(passed.flat().sort()) === String(variables.sort())
  );
}

/** Throws an `InputError` for a grammar of a kind that cannot be generated from. */
export function planGeneration(grammar: Grammar, file: string, withTemplates: boolean, budget: Budget): GenerationPlan {
  const unsupported = (what: string, at = startOf(file)) =>
    new InputError(
      errorAt(
        at,
        `sentences can be generated from context-free and feature grammars, TAG and simple RCGs, but ${what}`,
      ),
    );
  const generative = grammar.generative?.(budget);
  if (!generative)
    throw unsupported(
      grammar.written ? 'this grammar compares terms, tuples or sets that it builds' : 'this is a TT-MCTAG',
    );
  const complex = generative.rcg.clauses.find((clause) => !isSimple(clause));
  if (complex) throw unsupported('this clause copies or drops a variable, or passes on more than one', complex.source);

  const firstTemplate = generative.rcg.clauses.length;
  const rcg = withTemplates ? withPlaceholders(generative) : generative.rcg;
  const shortest = rcg.predicates.map(() => Infinity);
  // A treebank grammar's classes of unknown words cannot be written out, so their clauses are never used.
  const isUnknownWord = (symbol: number) => rcg.treebank && rcg.terminals[symbol]?.startsWith('<unknown');
  const wordCounts = rcg.clauses.map((clause) =>
    clause.lhs.args[0]?.some(isUnknownWord) ? Infinity : wordCountOf(clause),
  );
  const lengthOf = (clause: number) =>
    rcg.clauses[clause].rhs.reduce((sum, { predicate }) => sum + shortest[predicate], wordCounts[clause]);
  let hasChanged = true;
  while (hasChanged) {
    hasChanged = false;
    for (const [clause, { lhs }] of rcg.clauses.entries()) {
      if (lengthOf(clause) >= shortest[lhs.predicate]) continue;
      shortest[lhs.predicate] = lengthOf(clause);
      hasChanged = true;
    }
    budget.step(rcg.clauses.length);
  }
  const shortestOfClause = rcg.clauses.map((_, clause) => lengthOf(clause));
  const clausesOf = rcg.predicates.map((): number[] => []);
  for (const [clause, { lhs }] of rcg.clauses.entries())
    if (shortestOfClause[clause] < Infinity) clausesOf[lhs.predicate].push(clause);

  const { features } = generative;
  const featuresOf: FeaturesOf | undefined =
    features &&
    ((clause) => {
      if (clause < firstTemplate) return features.featuresOf(clause);
      return { lhs: features.store.variable(), rhs: [], equations: [] };
    });
  return {
    ...generative,
    rcg,
    clausesOf,
    shortest,
    shortestOfClause,
    firstTemplate,
    features: features && featuresOf && { ...features, featuresOf },
  };
}

function withPlaceholders({ rcg, labelOf }: Generative): Rcg {
  const terminals = [...rcg.terminals];
  const clauses = rcg.predicates.flatMap((_, predicate): Clause[] => {
    const label = rcg.arities[predicate] === 1 && predicate !== rcg.start ? labelOf(predicate) : undefined;
    if (label === undefined) return [];
    const placeholder = terminals.length;
    terminals.push(`<${baseNameOf(label)}>`);
    return [{ lhs: { predicate, args: [[placeholder]] }, rhs: [], probability: 1 }];
  });
  return { ...rcg, terminals, clauses: [...rcg.clauses, ...clauses] };
}

export function yieldOf({ terminals }: Rcg, { lhs, rhs }: Clause, children: readonly Yield[]): Yield {
  const values = new Map(
    rhs.flatMap(({ args }, call) => args.map(([symbol], at) => [symbol, children[call][at]] as const)),
  );
  return lhs.args.map((argument) => argument.flatMap((symbol) => values.get(symbol) ?? [terminals[symbol]]));
}
