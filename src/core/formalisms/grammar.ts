import type { Count, Limits, Rcg } from '../rcg';
import type { Diagnostic, SourceFile } from '../text';
import type { Tree } from '../tree';

/** A kind of grammar: how to tell its files and read them. Each is listed once, in `registry.ts`. */
export interface Formalism {
  id: string;
  title: string;
  /** Lower case, with the dot. They only settle cases that the content leaves open. */
  extensions: string[];
  recognises(file: SourceFile): boolean;
  read(file: SourceFile, options: ReadOptions): GrammarReading;
}

export interface ReadOptions {
  /** The start symbol, in place of the grammar's own. */
  axiom?: string;
}

/** A grammar is there unless one of the diagnostics is an error. */
export interface GrammarReading {
  grammar?: Grammar;
  diagnostics: Diagnostic[];
}

/** A grammar, compiled once and ready for any number of sentences. */
export interface Grammar {
  formalism: string;
  axiom: string;
  /** Whether the word is in the grammar's vocabulary. A grammar with a model of unknown words has no such test. */
  knows?(word: string): boolean;
  /** The RCG that the engine is given. Only a lexicalised formalism needs the sentence. */
  pivot(tokens?: readonly string[]): Rcg;
  parse(tokens: readonly string[], options?: ParseOptions): Parse;
}

export interface ParseOptions extends Limits {}

export type ParseStatus = 'parsed' | 'no-parse' | 'unknown-word' | 'limit';

/** What a grammar makes of one sentence. It holds the forest, and builds a tree only when asked for it. */
export interface Parse {
  tokens: readonly string[];
  status: ParseStatus;
  /** The positions of the tokens that the grammar does not know. */
  unknown: number[];
  /** Whether unlikely constituents were left out, so that the count is that of the pruned forest. */
  pruned: boolean;
  count(): Count;
  /** The parse of this rank, 0 being the best, or nothing past the last. */
  analysis(rank: number): Analysis | undefined;
  /** Without a parse: the fewest constituents that cover the sentence, in order. A word in none is `(X word)`. */
  chunks(): Tree[];
}

/** One parse, in the terms of the grammar's own formalism. */
export interface Analysis {
  /** Holds each token once. Only an RCG's can be discontinuous. */
  derived: Tree;
  /** A node for each use of a rule, clause or elementary tree. */
  derivation: Tree;
  /** Natural logarithm; only from a weighted grammar. */
  logProbability?: number;
  semantics: string[];
}
