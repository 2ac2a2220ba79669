import { type AddRule, add, frequencies, smoothed, type Tally, tallyOf, trimmed } from './counts';
import { isHidden, withoutParent, withoutSibling } from './names';

/** Witten-Bell smoothing: the wider context weighs this much for each distinct rule of the narrower one. */
const PARENT_STRENGTH = 2;
const SIBLING_STRENGTH = 1;
/** A rule that a symbol was never seen with needs this probability. */
const LEAST_PROBABILITY = 0.003;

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
  const symbolsOf = rightHandSides();
  for (const [lhs, tally] of own) {
    const parent = parentOf(lhs);
    const shares = smoothed(tally, priors.get(withoutParent(lhs)) ?? new Map(), PARENT_STRENGTH * tally.size);
    trimmed(shares, LEAST_PROBABILITY, tally).forEach((share, key) => {
      const rhs = symbolsOf(key, parent);
      const isSeen = tally.has(key);
      if (isSeen || !key.endsWith(SAME_PARENT) || rules.has(rhs[rhs.length - 1])) addRule(lhs, rhs, share, isSeen);
    });
  }
}

/** Splits each right-hand side once, since smoothing repeats it for many symbols. */
function rightHandSides(): (key: string, parent: string) => string[] {
  const byParent = new Map<string, Map<string, string[]>>();
  return (key, parent) => {
    const known = byParent.get(parent) ?? new Map<string, string[]>();
    if (known.size === 0) byParent.set(parent, known);
    let symbols = known.get(key);
    if (!symbols) {
      symbols = (key.endsWith(SAME_PARENT) ? key.slice(0, -1) + parent : key).split(' ');
      known.set(key, symbols);
    }
    return symbols;
  };
}

const parentOf = (name: string) => name.slice(withoutParent(name).length);
