import type { Budget, Count, Limits, Pruning, Rcg } from '../rcg';
import type { AnchoredFormula, FlatFormula } from '../semantics';
import type { Frame, TypeHierarchy } from '../semantics/frames';
import type { MeaningTree } from '../semantics/lambda';
import type { Diagnostic, Location, SourceFile } from '../text';
import type { Span } from '../tree';
import type { Branches, Turn } from './branches';
import type { WrittenCfg } from './cfg';
import type { Clash, ElementaryView, Explanation, Family, NearMiss, Selection, Step } from './debugging';
import type { Decision, Question } from './discriminants';
import type { PackedEstimates } from './induced/packed';
import type { RuleModel } from './model';
import type { Generative, Guess, Part } from './parts';
import type { DerivationTree, GrammarTree } from './trees';

/** A kind of grammar: how to tell its files and read them. Each is listed once, in `grammars/registry.ts`. */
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
  /** The two layers of a tree grammar's lexicon, as XML or as text. */
  lemmas?: readonly SourceFile[];
  morphs?: readonly SourceFile[];
  /** A tree grammar's frame lexicon and type hierarchy, as XML or as metagrammars. */
  frames?: readonly SourceFile[];
  hierarchies?: readonly SourceFile[];
  /** The files that may be included. */
  others?: readonly SourceFile[];
  /** The user's words and rules for a treebank grammar. By default they are the `.additions` files among `others`. */
  additions?: readonly SourceFile[];
  /** What `estimatesOf` gave for this very treebank grammar. It spares reading the counts. */
  estimates?: PackedEstimates;
  /** Whether to check a metagrammar's types. The default is to check them. */
  typeCheck?: boolean;
  /** Readings that are given the same object share whatever an edit has not reached. */
  session?: object;
  /** With a session: the time, by `performance.now()`, at which a long compilation pauses. The next reading goes on. */
  pauseAt?: number;
  /** Is called before each family of a metagrammar is compiled. */
  onFamily?: (done: number, total: number) => void;
}

/** A grammar is there unless one of the diagnostics is an error. */
export interface GrammarReading {
  grammar?: Grammar;
  /** How far the compilation has come, if it paused at `pauseAt`. */
  progress?: { done: number; total: number };
  diagnostics: Diagnostic[];
}

/** A grammar, compiled once and ready for any number of sentences. */
export interface Grammar {
  formalism: string;
  axiom: string;
  /** Whether the word is in the grammar's vocabulary. A grammar with a model of unknown words has no such test. */
  knows?(word: string): boolean;
  /** The formalism's own way to split a sentence, if it has one. */
  tokenise?(sentence: string): string[];
  /** Whether the RCG is made anew for each sentence, so that `pivot` needs one. */
  convertsPerSentence?: boolean;
  hasFeatures?: boolean;
  /** Whether its analyses have a `meaningTree`. */
  hasMeanings?: boolean;
  /** Whether `parse` heeds the option `tags`. */
  takesTags?: boolean;
  /** Whether its analyses have `confidence` and `rivals`. */
  givesConfidence?: boolean;
  /** Whether `parse` heeds the option `functions`. */
  givesFunctions?: boolean;
  /** The RCG that the engine is given. Features are unified on its forest, and are no part of it. */
  pivot(tokens?: readonly string[], options?: ParseOptions): Rcg;
  parse(tokens: readonly string[], options?: ParseOptions): Parse;
  parts(): Part[];
  /** The rules as they are written, if the grammar is context-free, with or without features. */
  written?: WrittenCfg;
  /** The lexical entries that might suit a word which the grammar lacks. */
  guesses?(): Guess[];
  /** The grammar in the form that generation needs, if its formalism can generate sentences. */
  generative?(budget: Budget): Generative;
  /** The type hierarchy, if this is a tree grammar with frames. */
  hierarchy?: TypeHierarchy;
  /** The tree families, if this is a tree grammar. */
  families?(): Family[];
  /** An entry of a tree grammar, by its place in its family. */
  elementary?(family: string, index: number): ElementaryView | undefined;
}

export interface ParseOptions extends Limits {
  /** TT-MCTAG: the longest list of pending arguments. By default there is no limit. */
  pendingLimit?: number;
  /** Whether to filter a tree grammar's trees by polarity, as is the default. It changes the time, never the parses. */
  polarityFilter?: boolean;
  /** The tag that each token must have. Only a treebank grammar heeds it. */
  tags?: readonly string[];
  /** Gives the phrases of derived trees their function tags, if a treebank grammar has learned them. */
  functions?: boolean;
  /** The beam for a weighted context-free grammar or LCFRS. By default only a treebank grammar is pruned. */
  pruning?: Pruning;
  /** Prunes a forest by how often a treebank uses each rule, before any features are unified. */
  model?: RuleModel;
  /** Tells pruning which phrases the caller could use, so that it keeps the best of those. */
  allowsSpan?(span: Span): boolean;
  /** Like `allowsSpan`, but for the first children of a phrase, which a binarised grammar takes together. */
  allowsPrefix?(span: Span): boolean;
  /** Is given a line on each stage: conversion, parsing and interpretation. */
  log?(line: string): void;
}

export interface AnalysisOptions {
  /** Give the nodes of the derived tree their features. */
  features?: boolean;
  /** Number their variables, as TuLiPA's XML does, where the views would name those of the semantics by sort. */
  numbered?: boolean;
}

export type ParseStatus = 'parsed' | 'no-parse' | 'unknown-word' | 'limit';

/** Some of a sentence's parses, still packed. Narrowing them is a job of its own, which may throw a `LimitError`. */
export interface ParseSet {
  count(): Count;
  /** The parse of this rank, 0 being the best, or nothing past the last. */
  analysis(rank: number, options?: AnalysisOptions): Analysis | undefined;
  /** The parses that fit the decision. */
  deciding(decision: Decision): ParseSet;
  /** The parses that have a phrase that passes the test or, if not `isWanted`, that have none. */
  withPhrase(test: (span: Span, label: string) => boolean, isWanted: boolean): ParseSet;
  questions(limit: number): Question[];
  /** The first of the phrases that the parses build in more than one way. */
  branches(limit: number): Branches;
  /** The parses that take one alternative of a branch. */
  taking(turn: Turn): ParseSet;
  /** The ids of the grammar's parts that any of the parses uses. */
  uses(): string[];
}

/** What a grammar makes of one sentence. It holds the forest, and builds a tree only when asked for it. */
export interface Parse extends ParseSet {
  tokens: readonly string[];
  status: ParseStatus;
  /** The positions of the tokens that the grammar does not know or, if tags were given, whose tags it does not. */
  unknown: number[];
  /** Whether unlikely constituents were left out, so that the count is that of the pruned forest. */
  pruned: boolean;

  /** Without a parse: the fewest constituents that cover the sentence, in order. A word in none is `(X word)`. */
  chunks(): GrammarTree[];
  /** Why there is no parse, if there is none. */
  explain(): Explanation | undefined;
  /** Robust mode: derivations that fail on features alone, those with the fewest clashes first. */
  nearMisses(limit: number): NearMiss[];
  /** The derivations with features left aside, each with its clashes. Only a grammar with features has them. */
  skeletons?(): ParseSet;
  /** What the lexicon of a lexicalised grammar offers for the token at this position. */
  selections?(position: number): Selection[];
}

/** One parse, in the terms of the grammar's own formalism. */
export interface Analysis {
  /** Holds each token once. Only that of an RCG or an LCFRS can be discontinuous. */
  derived: GrammarTree;
  derivation: DerivationTree;
  /** The natural logarithm of the parse's probability, if the grammar is weighted. */
  logProbability?: number;
  /** How likely the parse is to be right, if the grammar was induced from a treebank. */
  confidence?(): Confidence;
  /** A sample of all the sentence's parses, which may include this one. It comes with `confidence`. */
  rivals?(): Rival[];
  semantics: string[];
  /** The formulas that `semantics` shows as text. */
  formulas?: FlatFormula[];
  /** `formulas`, with the variable names that the features of the derived tree have. */
  meaning?(): AnchoredFormula[];
  /** The sentence's frame, if the grammar is a TAG with frames. */
  frame?: Frame;
  /** What each node means, and how that comes about, if the grammar is a feature grammar with a semantics. */
  meaningTree?(): MeaningTree;
  /** A TAG's derivation, one operation at a time. */
  steps?(): Step[];
  /** The rules whose weights rank it. */
  weights?(): WeightedRule[];
  /** The unifications that fail, if this is one of a parse's `skeletons`. */
  clashes?: Clash[];
}

/** The probabilities that a parse is right. They do not heed decisions that have narrowed the parses. */
export interface Confidence {
  /** The probability that the parse has all the right phrases, and no others. */
  sentence: number;
  /** For each of `phrasesOf(derived)`, tags included: the probability that it is right in its words and its category. */
  nodes: number[];
}

export interface Rival {
  /** The derived tree, without function tags. */
  tree: GrammarTree;
  /** The share of the sample that has this tree, which estimates its probability. */
  share: number;
}

export interface WeightedRule {
  rule: string;
  /** The natural logarithm of the rule's probability. */
  weight: number;
  span: Span;
  source?: Location;
}
