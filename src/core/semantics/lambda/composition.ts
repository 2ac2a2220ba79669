import type { Location } from '../../text';
import { isLeaf, type Leaf } from '../../tree';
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
  const failingDaughterOf = (node: MeaningTree) => daughtersOf(node).find((each) => problemAt(each) === problem);
  let lowest = tree;
  let next = failingDaughterOf(lowest);
  while (next) {
    lowest = next;
    next = failingDaughterOf(lowest);
  }
  return `at the ${lowest.label} of line ${lowest.source?.line}, ${problem}`;
}

const hasRuleVariable = ({ meaning }: MeaningTree) =>
  meaning !== undefined && variablesOf(meaning).some((name) => name.startsWith('?'));

const wordsUnder = ({ children }: MeaningTree): string[] =>
  children.flatMap((child) => (isLeaf(child) ? child.word : wordsUnder(child as MeaningTree)));

/** Where the root's term still has a `?name`: the phrases that gave no meaning for it. */
export function gapIn(tree: MeaningTree): string | undefined {
  if (tree.meaning?.kind !== 'term' || !hasRuleVariable(tree)) return undefined;
  let lowest = tree;
  let next = daughtersOf(lowest).find(hasRuleVariable);
  while (next) {
    lowest = next;
    next = daughtersOf(lowest).find(hasRuleVariable);
  }
  const named = (node: MeaningTree) => `the ${node.label} "${wordsUnder(node).join(' ')}" of line ${node.source?.line}`;
  const meaningless = daughtersOf(lowest).filter(({ meaning }) => !meaning);
  if (meaningless.length === 0) return `a ?variable gets no value at ${named(lowest)}`;
  return `a ?variable gets no value, and there is no meaning for ${meaningless.map(named).join(' or ')}`;
}
