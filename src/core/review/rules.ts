import type { Tree } from '../tree';

/** How many of a document's trees, from the first, its rules are learned from. */
export const RULE_SAMPLE_SIZE = 1000;

export class Rules {
  constructor(readonly trees: Iterable<Tree> = []) {}
}
