import type { Span } from '../../tree';

/** One use of a clause, with all that it derives. */
export interface Derivation {
  clause: number;
  /** What this use adds to the score that derivations are ranked by. */
  weight: number;
  /** What the arguments of the left-hand side cover. */
  ranges: Span[];
  /** One for each call on the right-hand side, in that order. */
  children: Derivation[];
  /** The positions that the terminals of the left-hand side match, in sentence order. */
  tokens: number[];
}

/** Computes a value bottom-up, left to right, for a derivation of any depth. */
export function foldDerivation<T>(root: Derivation, combine: (derivation: Derivation, children: T[]) => T): T {
  const stack = [{ derivation: root, values: [] as T[] }];
  for (;;) {
    const { derivation, values } = stack[stack.length - 1];
    const next = derivation.children[values.length];
    if (next) {
      stack.push({ derivation: next, values: [] });
      continue;
    }
    const value = combine(derivation, values);
    stack.pop();
    if (stack.length === 0) return value;
    stack[stack.length - 1].values.push(value);
  }
}
