import type { Provenance, Tree } from '../tree';

/** What a treebank holds of one sentence, and what an annotator edits. Plain data; treat it as immutable. */
export interface Sentence {
  /** The id that its file gives it, if any. */
  id?: string;
  /** What its file says of it, as keys and values. */
  metadata?: Record<string, string>;
  /** The overt tokens. A leaf of a phrase tree has its token's position and form. */
  tokens: Token[];
  /** The analysis, which is missing for a failed parse and for text that could not be read. */
  analysis?: Analysis;
  written?: Written;
}

export interface Token {
  form: string;
  lemma?: string;
  /** Tags that a dependency file gives. In a phrase tree, the tag is the node over the word. */
  upos?: string;
  xpos?: string;
  morphology?: string;
  /** Whether a space follows, where the file says so. */
  spaceAfter?: boolean;
  /** The file's other columns, by name, unchanged. */
  columns?: Record<string, string>;
}

export type Analysis = Phrases | Dependencies;

/** Phrases may be empty, co-indexed or discontinuous, and may have edge labels and secondary edges: see `Tree`. */
export interface Phrases {
  kind: 'phrases';
  tree: Tree;
}

export interface Dependencies {
  kind: 'dependencies';
  /** One for each token, in order. */
  arcs: Dependency[];
  multiwordTokens?: { start: number; end: number; token: Token }[];
  /** `id` is as in CoNLL-U: `8.1` follows the eighth word. */
  emptyNodes?: { id: string; token: Token }[];
  /** The enhanced edges. Their ends are CoNLL-U ids, since either may be an empty node. The root's head is `0`. */
  enhancedEdges?: { head: string; dependent: string; label: string }[];
}

/** Positions count tokens from 0. The root has no head. */
export interface Dependency {
  head?: number;
  dependent: number;
  label: string;
  /** Who set its relation. None for an arc that is as it came. */
  provenance?: Provenance;
}

export type DependencySentence = Sentence & { analysis: Dependencies };

/**
 * How a sentence stood in its file: `before`, `text` and `after` of all its sentences, joined, are the file. It is not
 * brought up to date by an edit. A writer gives `text` back while that still says what the sentence holds.
 */
export interface Written {
  /** A format's id. */
  format: string;
  /** The dialect of a file in brackets, unless that is plain Penn. */
  dialect?: string;
  /** The names of the columns, with spaces between, if they are not the format's usual ones. */
  columns?: string;
  before: string;
  text: string;
  after: string;
}
