import type { FeatureStore, FeaturesOf, StateConstraints } from '../features';
import { bottomUpOrder, type Clause, type Forest, isVariable, NONE, type Rcg, UNLIMITED } from '../rcg';
import type { Location, SourceFile } from '../text';
import { writeClause } from './rcg/write';

/** Something in a grammar that a parse can use. */
export interface Part {
  /** Holds within one compilation. */
  id: string;
  kind: 'rule' | 'tree' | 'lemma';
  name: string;
  source?: Location;
}

/** A context-free clause as the rule that it is, and any other as it is written. */
export function showClause(rcg: Rcg, clause: Clause): string {
  const { lhs, rhs, comment } = clause;
  if (comment) return comment;
  const calleeOf = (symbol: number) => rhs.find(({ args }) => args.length === 1 && String(args[0]) === String(symbol));
  const symbols = lhs.args[0].map((symbol) =>
    isVariable(symbol) ? rcg.predicates[calleeOf(symbol)?.predicate ?? -1] : `'${rcg.terminals[symbol]}'`,
  );
  const isPlain =
    lhs.args.length === 1 && lhs.args[0].filter(isVariable).length === rhs.length && symbols.every(Boolean);
  return isPlain ? `${rcg.predicates[lhs.predicate]} → ${symbols.join(' ') || 'ε'}` : writeClause(rcg, clause);
}

/** The clauses that stand in a file. */
export const partsOf = (rcg: Rcg, idOf: (clause: number) => string = String): Part[] =>
  rcg.clauses.flatMap((clause, id): Part[] =>
    clause.source ? [{ id: idOf(id), kind: 'rule', name: showClause(rcg, clause), source: clause.source }] : [],
  );

/** The clauses of all the root's derivations. */
export function clausesIn(forest: Forest): number[] {
  const clauses = new Set<number>();
  for (const node of bottomUpOrder(forest, forest.root === NONE ? [] : [forest.root], UNLIMITED).nodes) {
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      if (forest.rule(edge) !== NONE) clauses.add(forest.rules[forest.rule(edge)].clause);
    }
  }
  return [...clauses];
}

/** An entry that a word might have, as text for the ends of files. */
export interface Guess {
  title: string;
  /** `name` is that of the lemma, where the lexicon has two layers. */
  additions(word: string, name: string): SourceFile[];
}

/** All of a grammar as one RCG, with its features, to generate from. */
export interface Generative {
  rcg: Rcg;
  /** A predicate's label, if a template may leave it in. */
  labelOf(predicate: number): string | undefined;
  features?: { store: FeatureStore; featuresOf: FeaturesOf; constraints?: StateConstraints };
}
