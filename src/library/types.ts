/** A file's content, alone or with the name that errors give it. Bytes may be gzipped, and in any supported encoding. */
export type Source =
  | string
  | Uint8Array
  | {
      name: string;
      content: string | Uint8Array;
      /** How a treebank's brackets are written, as `--dialect` names it. By default the content tells. */
      dialect?: string;
    };

export interface Diagnostic {
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

export interface Tree {
  label: string;
  children: (Tree | Leaf)[];
  /** The text of an empty element of `readTreebank`, such as `*T*-1`. It has no children. */
  empty?: string;
}

export interface Leaf {
  word: string;
  /** The token's index in the sentence, from 0. */
  position: number;
}

export interface GrammarOptions {
  /** The start symbol, in place of the grammar's own. */
  axiom?: string;
  /** The lexicons of a tree grammar. */
  lemmas?: Source[];
  morphs?: Source[];
  /** A tree grammar's frame lexicons and their type hierarchy, as XML or as metagrammars. */
  frames?: Source[];
  hierarchy?: Source;
  /** The files that a metagrammar includes, under the names that it gives them. */
  includes?: Source[];
}

export interface Grammar {
  warnings: Diagnostic[];
  /** Splits running text. */
  sentences(text: string): string[];
  /** A string is tokenised first. By default a sentence may take 60 seconds. */
  parse(sentence: string | readonly string[], options?: { timeoutMs?: number }): Parse;
}

export interface Parse {
  tokens: readonly string[];
  status: 'parsed' | 'no-parse' | 'unknown-word' | 'limit';
  count: bigint | 'infinite';
  /** Whether the count is that of a pruned forest. */
  pruned: boolean;
  /** The best derived tree or, without a parse, a root over the largest chunks. */
  best(): Tree;
  /** The best parses, best first. */
  analyses(limit: number): Analysis[];
}

export interface Analysis {
  derived: Tree;
  derivation: Tree;
  semantics: string[];
  /** The frame as text, if the grammar has frames. */
  frames?: string;
  /** The natural logarithm of the probability, if the grammar is weighted. */
  logProbability?: number;
}

/** Each score is from 0 to 1, and is pooled over the corpus. */
export interface Scores {
  precision: number;
  recall: number;
  f1: number;
  leafAncestor: number;
  /**
   * Attachment scores, if both files hold dependencies. Then `precision`, `recall` and `f1` are those of phrases
   * derived from the arcs.
   */
  las?: number;
  uas?: number;
  /** The scores of the phrases with a gap, if either side has any. */
  discontinuous?: { precision: number; recall: number; f1: number };
}

/** A row of CoNLL-U. */
export interface Word {
  form: string;
  lemma?: string;
  upos?: string;
  xpos?: string;
  features?: string;
  /** The number of its head, from 1. The root's is 0. */
  head: number;
  relation: string;
}
