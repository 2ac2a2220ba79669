import type { Place } from './places';

export interface Surroundings {
  /** The whole tree, in preorder. */
  places: readonly Place[];
  headOf(phrase: Place): Place | undefined;
}

/** For `A relation B`: given A, the nodes that can be B. */
export type Relation = (node: Place, around: Surroundings) => readonly Place[];

type Step = (node: Place, around: Surroundings) => Place | undefined;

const once =
  (step: Step): Relation =>
  (node, around) => {
    const next = step(node, around);
    return next ? [next] : [];
  };

/** One step or more. */
const transitive =
  (step: Step): Relation =>
  (node, around) => {
    const reached: Place[] = [];
    for (let next = step(node, around); next; next = step(next, around)) reached.push(next);
    return reached;
  };

/** The step up to the parent, where the given step leads down from there to this node. */
const inverse =
  (down: Step): Step =>
  (node, around) =>
    node.parent && down(node.parent, around) === node ? node.parent : undefined;

/** Counts from 1, or back from -1. */
const nth = <T>(items: readonly T[], number: number) => items.at(number > 0 ? number - 1 : number);

const nthChild =
  (number: number): Step =>
  ({ children }) =>
    nth(children, number);

const parent: Step = (node) => node.parent;
const firstChild = nthChild(1);
const lastChild = nthChild(-1);
const onlyChild: Step = ({ children }) => (children.length === 1 ? children[0] : undefined);
const head: Step = (node, { headOf }) => headOf(node);
const nextSister: Step = (node) => node.parent?.children[node.index + 1];
const previousSister: Step = (node) => node.parent?.children[node.index - 1];

const children: Relation = (node) => node.children;
const descendants: Relation = ({ order, last }, { places }) => places.slice(order + 1, last + 1);
const leaves: Relation = (node, around) => descendants(node, around).filter(({ isWord }) => isWord);

// Precedence goes by the words' positions, so it holds for crossing branches too.
const hasWords = ({ start, end }: Place) => start < end;
const precedes = (a: Place, b: Place) => a.end <= b.start && (hasWords(a) || hasWords(b) || a.last < b.order);
const meets = (a: Place, b: Place) => a.end === b.start && precedes(a, b);

const anywhere =
  (holds: (a: Place, b: Place) => boolean): Relation =>
  (node, { places }) =>
    places.filter((other) => holds(node, other));

const sisters =
  (holds: (a: Place, b: Place) => boolean): Relation =>
  (node) =>
    node.parent?.children.filter((other) => other !== node && holds(node, other)) ?? [];

const justAfter = anywhere(meets);
const justBefore = anywhere((a, b) => meets(b, a));

export const RELATIONS: Record<string, Relation> = {
  '<': children,
  '>': once(parent),
  '<<': descendants,
  '>>': transitive(parent),
  '<<<': leaves,
  '<,': once(firstChild),
  '>,': once(inverse(firstChild)),
  '<-': once(lastChild),
  '>-': once(inverse(lastChild)),
  '<`': once(lastChild),
  '>`': once(inverse(lastChild)),
  '<:': once(onlyChild),
  '>:': once(inverse(onlyChild)),
  '<#': once(head),
  '>#': once(inverse(head)),
  '<<,': transitive(firstChild),
  '>>,': transitive(inverse(firstChild)),
  '<<-': transitive(lastChild),
  '>>-': transitive(inverse(lastChild)),
  '<<`': transitive(lastChild),
  '>>`': transitive(inverse(lastChild)),
  '<<:': transitive(onlyChild),
  '>>:': transitive(inverse(onlyChild)),
  '<<#': transitive(head),
  '>>#': transitive(inverse(head)),
  '.': justAfter,
  ',': justBefore,
  '..': anywhere(precedes),
  ',,': anywhere((a, b) => precedes(b, a)),
  $: sisters(() => true),
  '$+': once(nextSister),
  '$-': once(previousSister),
  '$++': transitive(nextSister),
  '$--': transitive(previousSister),
  '$.': sisters(meets),
  '$,': sisters((a, b) => meets(b, a)),
  '$..': sisters(precedes),
  '$,,': sisters((a, b) => precedes(b, a)),
  '==': (node) => [node],
  '<=': (node) => [node, ...node.children],
  ':': (_, { places }) => places,
};

/** The relations that take a number, as in `<2` and `<<<-1`. */
export const NUMBERED_RELATIONS: Record<string, (number: number) => Relation> = {
  '<': (number) => once(nthChild(number)),
  '>': (number) => once(inverse(nthChild(number))),
  '<-': (number) => once(nthChild(-number)),
  '>-': (number) => once(inverse(nthChild(-number))),
  // With a number, and only then, a word counts as its own leaf.
  '<<<': (number) => once((node, around) => nth(node.isWord ? [node] : leaves(node, around), number)),
};

/** Tregex's `,+` does not mirror `.+`: it steps to the phrase before, and to the nodes that start that phrase. */
const backToPhraseStart: Relation = (node, around) => {
  const highest = transitive(inverse(firstChild))(node, around).at(-1) ?? node;
  const phrase = previousSister(highest, around);
  return phrase ? [phrase, ...transitive(firstChild)(phrase, around)] : [];
};

/** The relations that go on through a chain of nodes, as in `<+(VP)`, with the step that they repeat. */
export const CHAIN_STEPS: Record<string, Relation> = {
  '<+': children,
  '>+': once(parent),
  '.+': justAfter,
  ',+': backToPhraseStart,
};

export function throughChain(step: Relation, isLink: (place: Place) => boolean): Relation {
  return (node, around) => {
    const reached = new Set(step(node, around));
    // A set's iterator also visits what is added on the way.
    for (const place of reached) {
      if (!isLink(place)) continue;
      for (const next of step(place, around)) reached.add(next);
    }
    return [...reached];
  };
}
