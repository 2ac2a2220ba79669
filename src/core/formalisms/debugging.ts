import type { Origin, Term, ValueClash } from '../features';
import type { Frame } from '../semantics/frames';
import type { Location } from '../text';
import type { DerivationTree, GrammarTree, TagTree } from './trees';

// What a grammar writer is told about a grammar and its parses. It is all plain data, and can leave a worker.

/** The stages that a sentence goes through, in order. */
export type Stage = 'unknown-word' | 'missing-family' | 'dropped' | 'polarity' | 'no-span' | 'clash' | 'limit';

/** Why a sentence has no parse. */
export interface Explanation {
  /** The stage at which the parse failed. */
  stage: Stage;
  summary: string;
  findings: Finding[];
}

export interface Finding {
  message: string;
  /** The positions of the tokens concerned. */
  positions: number[];
  source?: Location;
  /** For a clash of types: where each was written, and the constraint between them. */
  origins?: Origin[];
  /** For an unknown word: words of the grammar that are spelled nearly alike. */
  suggestions?: string[];
  /** The lemma that the lexicon would need. */
  missingLemma?: { lemma: string; category: string };
}

export interface Clash extends ValueClash {
  /** The node, and what was being unified there. */
  where: string;
  positions: number[];
  source?: Location;
}

/** A derivation that fails on features alone. The nodes of its trees that clash have that emphasis. */
export interface NearMiss {
  derived: GrammarTree;
  derivation: DerivationTree;
  clashes: Clash[];
  steps?(): Step[];
}

/** A derivation after one more operation. */
export interface Step {
  description: string;
  /** The derived tree so far, with its features. */
  tree: TagTree;
  /** The clashes that this step brought. */
  clashes: Clash[];
}

/** A tree, or a tuple, that the lexicon offers for a token. */
export interface Selection {
  lemma: string;
  family: string;
  /** Where the word's entries stand: its form, its lemma and, if it has one, its frame. */
  entries: { kind: 'form' | 'lemma' | 'frame'; source: Location }[];
  /** The name of the entry; none if the family is missing. */
  tree?: string;
  outcome: 'kept' | 'polarity' | 'dropped' | 'missing-family';
  /** Why it was not kept. */
  reason?: string;
  source?: Location;
  /** The tree with the word in place and the lexicon's features. Returns undefined if it was dropped. */
  anchored(): ElementaryView | undefined;
}

export interface Family {
  name: string;
  /** The names of its entries. A tuple goes by that of its head. */
  trees: string[];
}

/** An entry of a tree grammar, for display. */
export interface ElementaryView {
  name: string;
  family: string;
  /** One tree, or the head of a tuple and then its arguments. */
  trees: { name: string; tree: TagTree }[];
  interface: Term;
  semantics: string[];
  /** The metagrammar classes that it came from. */
  trace: string[];
  frame?: Frame;
  source?: Location;
}
