// All that the package exports, and so all that a release promises to programs. No type here names one of the core's.
import * as formalisms from '../core/formalisms';
import { readGrammar } from '../core/grammars';
import { scoresOf, studyOf, summarise } from '../core/scoring';
import * as text from '../core/text';
import * as texttree from '../core/texttree';
import * as trees from '../core/tree';
import * as treebank from '../core/treebank';

/** A file's content, alone or with the name that errors give it. Bytes may be gzipped, and in any supported encoding. */
export type Source = string | Uint8Array | { name: string; content: string | Uint8Array };

export interface Diagnostic {
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

/** Bad input. The message has a line of the form `file:line:column: message` for each diagnostic. */
export class InputError extends Error {
  override readonly name = 'InputError';
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(text.formatDiagnostic).join('\n'));
  }
}

export interface Tree {
  label: string;
  children: (Tree | Leaf)[];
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
  analyses(most: number): Analysis[];
}

export interface Analysis {
  derived: Tree;
  derivation: Tree;
  semantics: string[];
  /** Natural logarithm; only from a weighted grammar. */
  logProbability?: number;
}

/** Each from 0 to 1, pooled over the corpus. */
export interface Scores {
  precision: number;
  recall: number;
  f1: number;
  leafAncestor: number;
}

function checked<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof text.InputError ? new InputError(error.diagnostics) : error;
  }
}

function refuseErrors<T extends { diagnostics: Diagnostic[] }>(reading: T): T {
  const errors = reading.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(errors);
  return reading;
}

function fileOf(source: Source, role: string): text.SourceFile {
  const { name, content } =
    typeof source === 'object' && 'content' in source ? source : { name: role, content: source };
  return {
    name,
    text:
      typeof content === 'string' ? text.normaliseText(content) : checked(() => text.decodeFile(content, name).text),
  };
}

const directivesOf = (source?: Source) =>
  source === undefined
    ? texttree.pennDirectives()
    : refuseErrors(texttree.readDirectives(fileOf(source, 'directives'))).directives;

/** Reads and compiles a grammar of any supported formalism. */
export function loadGrammar(
  source: Source,
  { axiom, lemmas = [], morphs = [], includes = [] }: GrammarOptions = {},
): Grammar {
  const { grammar, diagnostics } = readGrammar(fileOf(source, 'grammar'), {
    axiom,
    lemmas: lemmas.map((each) => fileOf(each, 'lemmas')),
    morphs: morphs.map((each) => fileOf(each, 'morphs')),
    others: includes.map((each) => fileOf(each, 'include')),
  });
  if (!grammar) throw new InputError(diagnostics);
  return {
    warnings: diagnostics,
    sentences: (given) => formalisms.sentencesFor(grammar, text.normaliseText(given)).map((sentence) => sentence.text),
    parse(sentence, { timeoutMs } = {}) {
      const tokens =
        typeof sentence === 'string'
          ? formalisms.tokensFor(grammar, text.normaliseText(sentence))
          : sentence.map(text.normaliseText);
      const parse = grammar.parse(tokens, { timeoutMs });
      return {
        tokens,
        status: parse.status,
        count: parse.count(),
        pruned: parse.pruned,
        best: () => trees.bareTree(formalisms.bestTree(parse)),
        analyses: (most) =>
          formalisms.bestOf(parse, most).map(({ derived, derivation, semantics, logProbability }) => ({
            derived: trees.bareTree(derived),
            derivation: trees.bareTree(derivation),
            semantics,
            logProbability,
          })),
      };
    },
  };
}

/** The built-in English grammar. A bundler puts it in a chunk of its own. */
export async function loadEnglish(): Promise<Grammar> {
  const { default: content } = await import('../../public/samples/english/english.grammar?raw');
  return loadGrammar({ name: 'english.grammar', content });
}

/** Reads Penn brackets, CoNLL-U or ParseTree XML. A failed parse keeps its place, as `undefined`. */
export function readTrees(source: Source): (Tree | undefined)[] {
  return refuseErrors(treebank.readTreeEntries(fileOf(source, 'trees'))).entries.map(
    ({ tree }) => tree && trees.emptiesAsLeaves(tree),
  );
}

/** Penn brackets on one line. */
export function writeTree(tree: Tree): string {
  return treebank.writePenn(tree);
}

/** A `.tt` text with the tree's TextTree, under the given directives or the Penn preset. */
export function textTree(tree: Tree, directives?: Source): string {
  return texttree.writeTextTreeFile([
    { textTree: texttree.generateTextTree(tree, directivesOf(directives)), metadata: {} },
  ]);
}

/** A line of EVALB input for each sentence of a `.tt` text. */
export function brackets(textTrees: Source): string[] {
  const { entries } = refuseErrors(texttree.readTextTreeFile(fileOf(textTrees, 'textTrees')));
  return entries.map((entry) => texttree.evalbLine(entry).line);
}

/** Scores files of trees or TextTrees as `espalier score` does. */
export function score(gold: Source, test: Source): Scores {
  const study = checked(() => studyOf(fileOf(gold, 'gold'), [fileOf(test, 'test')], { directives: directivesOf() }));
  const [system] = study.systems;
  refuseErrors({ diagnostics: [...study.diagnostics, ...system.unpaired.map(({ diagnostic }) => diagnostic)] });
  const { precision, recall, f1, leafAncestor } = summarise(scoresOf(system, study.scored));
  return { precision, recall, f1, leafAncestor };
}
