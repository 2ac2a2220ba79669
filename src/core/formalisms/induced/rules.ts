import { type AddRule, add, frequencies, smoothed, type Tally, tallyOf, total, trimmed } from './counts';
import { isHidden, withoutParent, withoutSibling } from './names';

/** Witten-Bell smoothing: the wider context weighs this much for each distinct rule of the narrower one. */
const PARENT_STRENGTH = 2;
const SIBLING_STRENGTH = 1;
/** A rule that a symbol was never seen with needs this probability. */
const LEAST_PROBABILITY = 0.001;

/** Stands for the left-hand side's parent in a step that carries it on, so that rules pool across parents. */
const SAME_PARENT = '^';

/** Adds each symbol's rules, smoothed towards those that it has under any parent, and then after any sibling. */
export function addRules(rules: Map<string, Tally>, addRule: AddRule): void {
  const own = new Map<string, Tally>();
  const anyParent = new Map<string, Tally>();
  const anySibling = new Map<string, Tally>();
  for (const [lhs, tally] of rules) {
    const parent = parentOf(lhs);
    const tallies = [
      tallyOf(own, lhs),
      tallyOf(anyParent, withoutParent(lhs)),
      tallyOf(anySibling, withoutSibling(lhs)),
    ];
    for (const [rhs, count] of tally) {
      const carries = parent !== '' && rhs.endsWith(parent) && isHidden(rhs.slice(rhs.lastIndexOf(' ') + 1));
      const key = carries ? rhs.slice(0, -parent.length) + SAME_PARENT : rhs;
      for (const each of tallies) add(each, key, count);
    }
  }
  const widest = new Map([...anySibling].map(([lhs, tally]) => [lhs, trimmed(frequencies(tally), LEAST_PROBABILITY)]));
  const priors = new Map<string, Tally>();
  for (const [lhs, tally] of anyParent) {
    const shares = smoothed(tally, widest.get(withoutSibling(lhs)) ?? new Map(), SIBLING_STRENGTH * tally.size);
    priors.set(lhs, trimmed(shares, LEAST_PROBABILITY));
  }
  for (const [lhs, tally] of own) {
    const parent = parentOf(lhs);
    const shares = smoothed(tally, priors.get(withoutParent(lhs)) ?? new Map(), PARENT_STRENGTH * tally.size);
    const kept: Tally = new Map();
    for (const [key, share] of trimmed(shares, LEAST_PROBABILITY, tally)) {
      const rhs = key.endsWith(SAME_PARENT) ? key.slice(0, -1) + parent : key;
      if (rhs === key || tally.has(key) || rules.has(rhs.slice(rhs.lastIndexOf(' ') + 1))) add(kept, rhs, share);
    }
    const sum = total(kept);
    for (const [rhs, share] of kept) addRule(lhs, rhs.split(' '), share / sum);
  }
}

const parentOf = (name: string) => name.slice(withoutParent(name).length);
