import type { Vocabulary } from '../../features';
import type { Budget } from '../../rcg';
import { isInitial } from './schema';
import { ANY_CATEGORY, type Candidate } from './selection';

/** What a tuple brings (+) and needs (−): categories by name, and fixed words in quotes. */
type Polarity = Map<string, number>;

/** One way to use a token: as the anchor of a tuple, or as a fixed word of another's. */
interface Option {
  candidate?: Candidate;
  polarity: Polarity;
}

/** Past this many states at one position, filtering would cost more than it saves. */
const MAX_STATES = 20_000;

/** Sums are kept modulo 2^30, where they are small integers. */
const MASK = 0x3fffffff;

/**
 * Polarity filtering (Bonfante et al. 2004; Kallmeyer et al. 2008, section 2.1). In the automaton, a state is a position
 * and the sum of the polarities before it. A tuple is kept if it lies on a path to the state of one axiom alone.
 */
export class PolarityAutomaton {
  private readonly options: Option[][];
  private readonly goal: Polarity;

  constructor(candidates: Candidate[], tokens: readonly string[], axiom: string, vocabulary: Vocabulary) {
    const nameOf = categoryNames(candidates, axiom, vocabulary);
    const byForm = new Map(tokens.map((form): [string, Option[]] => [form, []]));
    const fixedWords = new Set<string>();
    for (const candidate of candidates) {
      const { schema, words, categories, reading } = candidate;
      const polarity: Polarity = new Map();
      const add = (name: string, amount: number) => polarity.set(name, (polarity.get(name) ?? 0) + amount);
      // The root and the foot of an auxiliary tree cancel, and a starred root merges with its host.
      if (isInitial(schema)) add(nameOf(categories[0]), 1);
      for (const [site, word] of words.entries()) {
        if (schema.sites[site].node.mark === 'subst') add(nameOf(categories[site]), -1);
        if (word === undefined || site === schema.anchor) continue;
        add(`"${word}"`, -1);
        fixedWords.add(word);
      }
      byForm.get(reading?.morph.form ?? '')?.push({ candidate, polarity });
    }
    for (const word of fixedWords) byForm.get(word)?.push({ polarity: new Map([[`"${word}"`, 1]]) });
    this.options = tokens.map((form) => byForm.get(form) ?? []);
    this.goal = new Map([[nameOf(vocabulary.atomSet([axiom])), 1]]);
  }

  /**
   * For each token, the tuples that stay. A sum is stood for by a linear hash of it, so a step is one addition, and a
   * collision can only keep a tuple too many. States are built from both ends until they meet.
   */
  filter(budget: Budget): Set<Candidate>[] {
    const hashOf = linearHash();
    const edges = this.options.map((options) => options.map(({ polarity }) => hashOf(polarity)));
    const steps = edges.map((hashes) => [...new Set(hashes)]);
    const states: Set<number>[] = [];
    let left = 0;
    let right = steps.length;
    let fromLeft = new Set([0]);
    let fromRight = new Set([hashOf(this.goal)]);
    while (left < right) {
      if (Math.min(fromLeft.size, fromRight.size) > MAX_STATES) return this.candidatesWhere(() => true);
      if (fromLeft.size <= fromRight.size) {
        states[left] = fromLeft;
        fromLeft = advanceStates(fromLeft, steps[left++], 1, budget);
      } else {
        states[right] = fromRight;
        fromRight = advanceStates(fromRight, steps[--right], -1, budget);
      }
    }
    states[left] = new Set([...fromLeft].filter((state) => fromRight.has(state)));

    const used = steps.map(() => new Set<number>());
    const trim = (position: number, from: number, to: number) => {
      const live = new Set<number>();
      for (const state of states[from]) {
        for (const step of steps[position]) {
          const next = (state + (to - from) * step) & MASK;
          if (!states[to].has(next)) continue;
          live.add(next);
          used[position].add(step);
        }
      }
      states[to] = live;
    };
    for (let position = left; position < steps.length; position++) trim(position, position, position + 1);
    for (let position = left - 1; position >= 0; position--) trim(position, position + 1, position);
    return this.candidatesWhere((position, option) => used[position].has(edges[position][option]));
  }

  /** The categories and words that cannot balance whatever is chosen, with the nearest that each comes, and the tokens that tip it. */
  imbalances(): { name: string; excess: number; positions: number[] }[] {
    const names = new Set([
      ...this.goal.keys(),
      ...this.options.flat().flatMap(({ polarity }) => [...polarity.keys()]),
    ]);
    return [...names].flatMap((name) => {
      const sum = (pick: (a: number, b: number) => number) =>
        this.options.reduce(
          (total, options) =>
            total +
            (options.length ? options.map(({ polarity }) => polarity.get(name) ?? 0).reduce((a, b) => pick(a, b)) : 0),
          -(this.goal.get(name) ?? 0),
        );
      const lowest = sum(Math.min);
      const highest = sum(Math.max);
      const excess = lowest > 0 ? lowest : Math.min(0, highest);
      const tips = (options: Option[]) =>
        options.length > 0 && options.every(({ polarity }) => (polarity.get(name) ?? 0) * excess > 0);
      return excess === 0
        ? []
        : { name, excess, positions: this.options.flatMap((each, at) => (tips(each) ? at : [])) };
    });
  }

  private candidatesWhere(stays: (position: number, option: number) => boolean): Set<Candidate>[] {
    return this.options.map(
      (options, position) =>
        new Set(options.flatMap(({ candidate }, i) => (candidate && stays(position, i) ? [candidate] : []))),
    );
  }
}

function advanceStates(states: Set<number>, steps: number[], sign: number, budget: Budget): Set<number> {
  const next = new Set<number>();
  budget.step(states.size * steps.length);
  for (const state of states) for (const step of steps) next.add((state + sign * step) & MASK);
  return next;
}

function linearHash(): (polarity: Polarity) => number {
  const weights = new Map<string, number>();
  let seed = 1;
  return (polarity) => {
    let hash = 0;
    for (const [name, amount] of polarity) {
      if (!weights.has(name)) {
        seed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) + 0x297a2d39;
        weights.set(name, seed & MASK);
      }
      hash = (hash + amount * (weights.get(name) ?? 0)) & MASK;
    }
    return hash;
  };
}

/** Categories that a disjunction or a variable lets stand for one another are counted together, under one name. */
function categoryNames(candidates: Candidate[], axiom: string, vocabulary: Vocabulary): (category: number) => string {
  const counted = new Set([vocabulary.atomSet([axiom])]);
  for (const { schema, categories } of candidates) {
    for (const [site, category] of categories.entries()) {
      if (schema.sites[site].node.mark === 'subst' || (site === 0 && isInitial(schema))) counted.add(category);
    }
  }
  if (counted.has(ANY_CATEGORY)) return () => 'any category';
  const groups = new Map<string, string[]>();
  for (const category of counted) {
    const merged = [...new Set(vocabulary.atoms(category).flatMap((atom) => groups.get(atom) ?? [atom]))];
    for (const atom of merged) groups.set(atom, merged);
  }
  const names = new Map(
    [...counted].map((category) => [category, groups.get(vocabulary.atoms(category)[0])?.join('|')]),
  );
  return (category) => names.get(category) ?? '';
}
