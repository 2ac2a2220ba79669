import { TextTreeApplier } from '../core/review/applying';
import {
  lineLayoutFor,
  ownFormatOf,
  TEXTTREES,
  TreebankWriter,
  takesCorrections,
  WRITABLE_FORMATS,
} from '../core/review/converting';
import { currentTree } from '../core/review/correcting';
import { withReplacedTree } from '../core/review/drafts';
import { documentKindOf, readTextTrees, readTrees } from '../core/review/importing';
import { dialectOfDrafts } from '../core/review/rereading';
import type { SentenceDraft } from '../core/review/schema';
import { withFieldsOf } from '../core/review/tree-editing/brackets';
import { haveSameAnalysis } from '../core/review/tree-line';
import { errorAt, startOf } from '../core/text';
import { type Directives, directivesOfText, inferDirectives, readTextTreeFile } from '../core/texttree';
import { mapPhrases, packTree } from '../core/tree';
import * as treebank from '../core/treebank';
import { InputError } from './error.js';
import { compiledGrammars, directivesOf, fileOf } from './input.js';
import type { Diagnostic, Grammar, Source, Tree, Word } from './types.js';
import { viewOfWords, wordsOfView } from './words.js';

export interface Sentence {
  /** The id that its file gives it, if any. */
  id?: string;
  /** The tree, with its empty elements. A failed parse, a tree that cannot be read and a bare TextTree have none. */
  tree?: Tree;
  /** The words of a sentence from a dependency treebank. These are the analysis, and the tree only shows them. */
  words?: Word[];
  /**
   * Everything else that the file held for this sentence, which `writeTreebank` needs. The string's content may change
   * between releases.
   */
  origin?: string;
}

export interface TreebankOptions {
  /** How TextTrees are laid out, in place of the Penn preset or the directives that are inferred for other labels. */
  directives?: Source;
}

const publicTree = (tree: Tree): Tree =>
  mapPhrases(tree, ({ label, empty }, children) =>
    empty === undefined ? { label, children } : { label, empty, children },
  );

/** Reads a treebank of any supported format, or a `.tt` text. A sentence that cannot be read keeps its place. */
export function readTreebank(
  source: Source,
  options: TreebankOptions = {},
): { sentences: Sentence[]; diagnostics: Diagnostic[]; dialect?: string } {
  const file = fileOf(source, 'treebank');
  const reading =
    documentKindOf(file) === 'texttrees' ? readTextTrees(file, directivesOf(options.directives)) : readTrees(file);
  const sentences = reading.sentences.map((draft) => {
    const tree = currentTree(draft);
    const words = wordsOfView(tree);
    return {
      id: draft.metadata?.id,
      tree: tree && publicTree(tree),
      ...(words && { words }),
      origin: JSON.stringify(draft),
    };
  });
  return { sentences, diagnostics: reading.problems, dialect: dialectOfDrafts(reading.sentences) };
}

/** Writes a treebank, by default in the sentences' own format, in which unchanged sentences come back byte for byte. */
export function writeTreebank(
  sentences: readonly Sentence[],
  options: TreebankOptions & { format?: string } = {},
): { text: string; warnings: string[] } {
  const shouldInfer = options.directives === undefined && options.format === TEXTTREES;
  const inferred = shouldInfer
    ? inferDirectives(sentences.flatMap((sentence) => originalTreeOf(sentence) ?? []))
    : undefined;
  const directives = directivesOfText(inferred, directivesOf(options.directives));
  const drafts = sentences.map((sentence) => draftOf(sentence, directives));
  const ownFormat = ownFormatOf(drafts);
  const format = options.format ?? ownFormat ?? (sentences.some(({ words }) => words) ? 'conllu' : 'ptb');
  if (format !== ownFormat && !WRITABLE_FORMATS.includes(format))
    throw new RangeError(`cannot write the format "${format}"; expected ${WRITABLE_FORMATS.join(' or ')}`);
  const layout = options.format === 'ptb' ? lineLayoutFor(drafts) : 'own';
  const writer = new TreebankWriter({ format, directives, layout });
  const text = drafts.map((draft) => writer.writeDraft(draft)).join('') + writer.end();
  return { text, warnings: writer.messages() };
}

const NO_PARSE = { parse: { status: 'no-parse' }, shown: undefined, review: { status: 'unreviewed' } } as const;

/** The tree as it was read, with the fields that the library hides, or else the tree that the program gave. */
function originalTreeOf({ tree, origin }: Sentence): Tree | undefined {
  const original = origin ? currentTree(JSON.parse(origin)) : undefined;
  return original ?? tree;
}

/** The sentence as it was read, with the changes that the program has made to it. */
function draftOf({ id, tree, words, origin }: Sentence, directives: Directives): SentenceDraft {
  const original: SentenceDraft = origin ? JSON.parse(origin) : { text: '', review: { status: 'unreviewed' } };
  const draft = id === undefined ? original : { ...original, metadata: { ...original.metadata, id } };
  const before = currentTree(draft);
  const after = words ? viewOfWords(words, before) : tree;
  if (!after) return before ? { ...draft, ...NO_PARSE } : draft;
  if (!before) return { ...draft, parse: { status: 'parsed', tree: packTree(after) }, shown: undefined };
  if (words) return withReplacedTree(draft, after, directives);
  if (haveSameAnalysis(publicTree(before), after)) return draft;
  const hasHiddenFields = before.dependencies === undefined && !haveSameAnalysis(publicTree(before), before);
  return withReplacedTree(draft, hasHiddenFields ? withFieldsOf(before, after) : after, directives);
}

/** The treebank in its own format, with the corrections of a `.tt` text, as `espalier apply` writes it. */
export function applyTextTrees(
  textTrees: Source,
  source: Source,
  options: TreebankOptions & { grammar?: Grammar } = {},
): { text: string; changed: number; guessed: number; diagnostics: Diagnostic[] } {
  const file = fileOf(source, 'treebank');
  const directives = options.directives === undefined ? undefined : directivesOf(options.directives);
  const grammar = options.grammar && compiledGrammars.get(options.grammar);
  if (options.grammar && !grammar) throw new TypeError('expected a grammar from loadGrammar or loadEnglish');
  const { sentences, diagnostics: treebankDiagnostics } = treebank.readTreebank(file);
  const format = ownFormatOf(sentences) ?? 'ptb';
  if (!takesCorrections(format))
    throw new InputError([errorAt(startOf(file.name), `corrections cannot be written in the format "${format}"`)]);
  const edited = readTextTreeFile(fileOf(textTrees, 'textTrees'));
  const diagnostics = [...treebankDiagnostics, ...edited.diagnostics];
  const application = new TextTreeApplier({ directives, grammar }, (diagnostic) => diagnostics.push(diagnostic));
  for (const sentence of sentences) application.addSentence(sentence);
  for (const entry of edited.entries) application.addEntry(entry);
  application.pair();
  const writer = new TreebankWriter({ format, directives: directivesOf() });
  const text = sentences.map((sentence) => writer.writeSentence(application.correct(sentence))).join('') + writer.end();
  const { changed, guessed } = application.counts;
  return { text, changed, guessed, diagnostics };
}
