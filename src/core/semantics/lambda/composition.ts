import type { Location } from '../../text';
import { isLeaf, type Leaf } from '../../tree';
import { type Expression, partsOf } from './expression';
import { type Meaning, problemOf, variablesOf } from './meaning';

/** A value that a rule computes: the value as it is written, and the values of its variables. */
export interface Composition {
  /** The features that lead to it. */
  path: string[];
  written: Meaning;
  values: ReadonlyMap<string, Meaning>;
}

/** A derived tree with the meaning of each node that has one. A node that only passes one on has no compositions. */
export interface MeaningTree {
  label: string;
  children: (MeaningTree | Leaf)[];
  source?: Location;
  meaning?: Meaning;
  compositions: Composition[];
}

export const daughtersOf = ({ children }: MeaningTree): MeaningTree[] =>
  children.flatMap((child) => (isLeaf(child) ? [] : (child as MeaningTree)));

/** Why the root's meaning could not be worked out, with the rule at which that first happened. */
export function problemIn(tree: MeaningTree): string | undefined {
  const problemAt = ({ meaning }: MeaningTree) => meaning && problemOf(meaning);
  const problem = problemAt(tree);
  if (!problem) return undefined;
  const lowest = findOrigin(tree, (node) => problemAt(node) === problem);
  return `at the ${lowest.label} of line ${lowest.source?.line}, ${problem}`;
}

const hasRuleVariable = ({ meaning }: MeaningTree) =>
  meaning !== undefined && variablesOf(meaning).some((name) => name.startsWith('?'));

const wordsUnder = ({ children }: MeaningTree): string[] =>
  children.flatMap((child) => (isLeaf(child) ? child.word : wordsUnder(child as MeaningTree)));

const describePhrase = (node: MeaningTree) =>
  `the ${node.label} "${wordsUnder(node).join(' ')}" of line ${node.source?.line}`;

/** Follows a fault down from the root, to the phrase whose daughters are free of it. */
function findOrigin(tree: MeaningTree, hasFault: (node: MeaningTree) => boolean): MeaningTree {
  let lowest = tree;
  let next = daughtersOf(lowest).find(hasFault);
  while (next) {
    lowest = next;
    next = daughtersOf(lowest).find(hasFault);
  }
  return lowest;
}

function isFormula(expression: Expression): boolean {
  if (expression.kind === 'binding') return expression.binder === 'all' || expression.binder === 'exists';
  if (expression.kind === 'binary') return expression.operator !== '+' && expression.operator !== ':';
  return expression.kind === 'negation';
}

function appliesFormula({ meaning }: MeaningTree): boolean {
  if (meaning?.kind !== 'term') return false;
  // The set grows as it is read, and has each shared part once.
  const parts = new Set([meaning.expression]);
  for (const part of parts) {
    if (part.kind === 'application' && isFormula(part.head)) return true;
    for (const inner of partsOf(part)) parts.add(inner);
  }
  return false;
}

/** What is wrong with a root's term that could be worked out: it still has a `?name`, or gives a formula an argument. */
export function findFlaw(tree: MeaningTree): string | undefined {
  if (tree.meaning?.kind === 'term' && hasRuleVariable(tree)) return describeGap(tree);
  if (!appliesFormula(tree)) return undefined;
  const origin = describePhrase(findOrigin(tree, appliesFormula));
  return `a whole formula is given an argument at ${origin}; a function and its argument may be the wrong way round`;
}

function describeGap(tree: MeaningTree): string {
  const lowest = findOrigin(tree, hasRuleVariable);
  const meaningless = daughtersOf(lowest).filter(({ meaning }) => !meaning);
  if (meaningless.length === 0) return `a ?variable gets no value at ${describePhrase(lowest)}`;
  return `a ?variable gets no value, and there is no meaning for ${meaningless.map(describePhrase).join(' or ')}`;
}
