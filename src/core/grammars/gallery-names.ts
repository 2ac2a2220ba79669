import { group, least } from 'd3';
import type { Term } from '../features';
import type { ElementaryView, TagTree } from '../formalisms';
import { isLeaf } from '../tree';

/** What tells a tree from its sisters. */
export interface TreeName {
  /** The classes that it chose where others chose differently, in the order of the choices. */
  classes: string[];
  /** Where the classes are not enough: its words' order, a node, a feature, a formula or, failing all, a number. */
  marks: string[];
}

const MAX_MARKS = 3;

/** No two of the names are alike. */
export function treeNamesOf(views: readonly ElementaryView[]): TreeName[] {
  const choices = choicesOf(views.map(({ trace }) => trace.toReversed()));
  const names = choices.map((classes): TreeName => ({ classes, marks: [] }));
  const hasOwnNames = views.every(({ trace }) => trace.length === 0) && isDistinct(views.map(({ name }) => name));
  if (hasOwnNames) return views.map(({ name }) => ({ classes: [], marks: [name] }));

  for (const twins of group(views.keys(), (at) => choices[at].join(' ')).values()) {
    const facts = twins.map((at) => factsOf(views[at]));
    for (const [twin, at] of twins.entries()) names[at].marks = marksOf(facts[twin], facts.toSpliced(twin, 1));
    for (const alike of group(twins, (at) => names[at].marks.join('\n')).values()) {
      for (const [number, at] of alike.entries()) {
        const { classes, marks } = names[at];
        if (classes.length + marks.length === 0) marks.push(views[at].family);
        if (alike.length > 1) marks.push(`no. ${number + 1}`);
      }
    }
  }
  return names;
}

const isDistinct = (names: string[]) => new Set(names).size === names.length;

/** Each run lists the classes in the order in which they were called. A choice is where runs that began alike part. */
function choicesOf(runs: string[][]): string[][] {
  const places = runs.map((): number[] => []);
  const waiting = [{ members: [...runs.keys()], depth: 0 }];
  for (const { members, depth } of waiting) {
    const branches = group(members, (run) => runs[run].at(depth));
    for (const [name, branch] of branches) {
      if (name === undefined) continue;
      if (branches.size > 1) for (const run of branch) places[run].push(depth);
      if (branch.length > 1) waiting.push({ members: branch, depth: depth + 1 });
    }
  }
  const calls = runs.flatMap((run, at) => [...new Set(run)].map((name) => ({ name, at })));
  const users = group(calls, ({ name }) => name);
  const sets = runs.map((run) => new Set(run));
  const isInAll = (name: string) => users.get(name)?.length === runs.length;
  const implies = (name: string, other: string) => users.get(name)?.every(({ at }) => sets[at].has(other));
  return runs.map((run, at) => {
    // A choice that goes straight on to a narrower one, as from Gerund to GerundWithSubject, adds nothing to it.
    const isNarrowed = (depth: number) => places[at].includes(depth + 1) && implies(run[depth + 1], run[depth]);
    const telling = places[at].filter((depth) => !isInAll(run[depth]) && !isNarrowed(depth));
    return [...new Set(telling.map((depth) => run[depth]))];
  });
}

/** The fewest facts, greedily, that none of the others has all of. */
function marksOf(own: Set<string>, others: Set<string>[]): string[] {
  const marks: string[] = [];
  let rivals = others;
  while (rivals.length > 0 && marks.length < MAX_MARKS) {
    const sharers = (fact: string) => rivals.filter((rival) => rival.has(fact));
    const mark = least(own, (fact) => sharers(fact).length);
    if (mark === undefined || sharers(mark).length === rivals.length) break;
    marks.push(mark);
    rivals = sharers(mark);
  }
  return marks;
}

const SIGNS: Record<string, string | undefined> = { subst: '↓', foot: '*', anchor: '◇', coanchor: '◆' };

/** What can be said of an entry, the most visible first. */
function factsOf({ trees, semantics, interface: face }: ElementaryView): Set<string> {
  const nameOf = ({ label, mark = 'nadj' }: TagTree) => label + (SIGNS[mark] ?? '');
  const childrenOf = ({ children }: TagTree) => children.filter((child): child is TagTree => !isLeaf(child));
  const inPreorder = (node: TagTree): TagTree[] => [node, ...childrenOf(node).flatMap(inPreorder)];
  const nodes = trees.flatMap(({ tree }) => inPreorder(tree));
  const leaves = nodes.filter((node) => childrenOf(node).length === 0);
  const inner = nodes.filter((node) => !leaves.includes(node));
  return new Set([
    leaves.map(nameOf).join(' '),
    ...inner.map((node) => `${node.label} over ${childrenOf(node).map(nameOf).join(' ')}`),
    ...nodes.flatMap(({ label, features }) =>
      [features?.top, features?.bottom].flatMap((term) => valuesOf(term)).map((value) => `${label}[${value}]`),
    ),
    ...valuesOf(face),
    ...semantics,
  ]);
}

/** The values in a term with their paths, such as `agr.num=sg`. */
function valuesOf(term: Term | undefined, path: string[] = []): string[] {
  if (term?.atoms) return [`${path.join('.')}=${term.atoms.join('|')}`];
  return term?.features?.flatMap(([name, value]) => valuesOf(value, [...path, name])) ?? [];
}
