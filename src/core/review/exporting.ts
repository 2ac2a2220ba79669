import { type SourceFile, writeCsv } from '../text';
import { type Directives, directivesFor, exportEvalb, NO_PARSE, writeTextTreeFile } from '../texttree';
import { isContinuous, unpackTree } from '../tree';
import {
  FORMATS,
  formatWithId,
  holdsDependencies,
  type Loss,
  treeOf,
  writeSentence,
  writeTreeLines,
} from '../treebank';
import { checkSentences, followsUniversalDependencies } from './arcs';
import { ownFormatOf, TEXTTREES, TreebankWriter, WRITABLE_FORMATS, writableFormatFor } from './converting';
import { currentTree, withEditsApplied } from './correcting';
import { currentDependencies, originalDependencies } from './dependencies';
import { sentenceOfDraft, withShown } from './drafts';
import { entryOfDraft } from './entries';
import { HTML_END, htmlSentence, htmlStart } from './html';
import { reviewMetadata } from './metadata';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';
import { hasOpenDisputes, isInProgress } from './status';
import { hasGuesses } from './tree-line';

export interface ExportOptions {
  /** Unreviewed sentences go with the reviewed ones, and count as right. */
  withUnreviewed?: boolean;
  /** The `.tt` files carry no analyses. */
  isBare?: boolean;
  /** The format of the treebank, in place of the document's own. */
  format?: string;
  directives?: SourceFile;
}

/** `sentence` counts from 1 in the document. */
export interface ExportProblem {
  sentence: number;
  message: string;
}

interface ReviewExport {
  /** Every sentence as it stands, in the format that was asked for. */
  treebank: SourceFile;
  /** The formats in which the treebank can be written, the document's own first. */
  formats: { id: string; title: string }[];
  parsed: SourceFile;
  corrected: SourceFile;
  html: SourceFile;
  csv: SourceFile;
  /** EVALB's gold, test and parameter files. */
  evalb: SourceFile[];
  /** The sentences of the EVALB pair, as labelled trees. */
  trees: SourceFile;
  /** How many sentences the EVALB pair holds. */
  paired: number;
  /** What each treebank file cannot hold. */
  losses: { file: string; list: Loss[] }[];
  /** The sentences that have guessed labels, from 1. */
  guessed: number[];
  /** The dependency sentences in which a check fails. */
  faulty: number[];
  /** The sentences that are edited, but not yet reviewed. */
  inProgress: number[];
  /** The sentences on which the annotators still disagree. */
  disputed: number[];
  /** How many sentences came as bare TextTrees, and have no labels. */
  unlabelled: number;
  problems: ExportProblem[];
}

/** The treebank and the `.tt` files hold every sentence. The EVALB pair holds those of the running score. */
export function exportSentences(name: string, given: SentenceDraft[], options: ExportOptions = {}): ReviewExport {
  const directives = directivesFor(options.directives);
  const sentences = withEditsApplied(given, directives).map((sentence) => withShown(sentence, directives));
  const stem = name.replace(/(?:\.\w{1,6}|\.disco?brackets?)?(?:\.gz)?$/, '');
  const { pairs, problems } = reviewedPairs(sentences, options);
  const { gold, test, prm, problems: limits } = exportEvalb(pairs);
  for (const { sentence, message } of limits) problems.push({ sentence: pairs[sentence - 1].number, message });

  const usual = treebankFormatFor(sentences);
  const format = options.format ?? usual;
  const leading = holdsDependencies(usual) ? [usual, 'conllu'] : [usual];
  const formats = [...new Set([...leading, ...WRITABLE_FORMATS])].filter((id) => id !== TEXTTREES).map(formatWithId);
  const treebank = { name: `${stem}.corrected.${extensionFor(name, format, sentences)}`, text: '' };
  const treebankWriter = new TreebankWriter({ format, directives });
  for (const sentence of sentences) treebank.text += treebankWriter.writeDraft(sentence);
  treebank.text += treebankWriter.end();
  const trees = { name: `${stem}.ptb`, text: '' };
  const treesWriter = new TreebankWriter({ format: 'ptb', layout: 'line', directives });
  for (const { number } of pairs) trees.text += treesWriter.writeSentence(sentenceOfDraft(sentences[number - 1]));

  const textTreesOf = (side: 'parsed' | 'corrected') => {
    const entries = sentences.map((each, at) => entryOfDraft(each, at, { side, directives, isBare: options.isBare }));
    return { name: `${stem}.${side}.tt`, text: writeTextTreeFile(entries) };
  };
  const numbersOf = (test: (sentence: SentenceDraft) => boolean) =>
    sentences.flatMap((sentence, at) => (test(sentence) ? at + 1 : []));
  const failedChecks = checkSentences(sentences, followsUniversalDependencies(sentences));
  const losses = [
    { file: treebank.name, list: treebankWriter.losses.list() },
    { file: trees.name, list: treesWriter.losses.list() },
  ];
  return {
    treebank,
    formats: formats.map(({ id, title }) => ({ id, title })),
    parsed: textTreesOf('parsed'),
    corrected: textTreesOf('corrected'),
    html: { name: `${stem}.html`, text: reviewHtml(name, sentences, directives) },
    csv: { name: `${stem}.csv`, text: decisionsCsv(sentences) },
    evalb: Object.entries({ gold, test, prm }).map(([ending, text]) => ({ name: `${stem}.${ending}`, text })),
    trees,
    paired: pairs.length,
    losses: losses.filter(({ list }) => list.length > 0),
    guessed: numbersOf(hasGuessedLabels),
    faulty: failedChecks.flatMap((words, at) => (words.length > 0 ? at + 1 : [])),
    inProgress: numbersOf(isInProgress),
    disputed: numbersOf(hasOpenDisputes),
    unlabelled: treebankWriter.unlabelled,
    problems: [...faultsOf(sentences), ...problems].sort((a, b) => a.sentence - b.sentence),
  };
}

function hasGuessedLabels(sentence: SentenceDraft): boolean {
  const tree = currentTree(sentence);
  return tree !== undefined && hasGuesses(tree);
}

function hasCrossingBranches(sentence: SentenceDraft): boolean {
  const tree = currentTree(sentence);
  return tree !== undefined && !isContinuous(tree);
}

/** The document's own format or, if that could not take the corrections, the nearest that can. */
export function treebankFormatFor(sentences: SentenceDraft[]): string {
  const own = ownFormatOf(sentences) ?? (sentences.some(hasCrossingBranches) ? 'discbracket' : 'ptb');
  const isUntouched = sentences.every(
    ({ review, tokens, written }) => review.tree === undefined && tokens === undefined && written?.format === own,
  );
  return isUntouched ? own : writableFormatFor(own);
}

function extensionFor(name: string, format: string, sentences: SentenceDraft[]): string {
  const own = /\.(\w{1,6})(?:\.gz)?$/.exec(name)?.[1];
  const isOwnFile = own !== undefined && !/^(?:tt|html?|gz)$/i.test(own) && ownFormatOf(sentences) === format;
  return isOwnFile ? own : (FORMATS.find(({ id }) => id === format)?.extension ?? format);
}

const FAULTS = {
  unreadable: 'its text cannot be read, so its last good tree is written',
  words: 'its text has other words than its tree, so its last good tree is written',
  unmatched: 'no tree was found that has its TextTree, so the nearest one is written',
};

/** The sentences whose trees are not what their texts say. */
export const faultsOf = (sentences: SentenceDraft[]): ExportProblem[] =>
  sentences.flatMap((sentence, at) => {
    const { fault } = sentence.review;
    return fault && currentTree(sentence) ? { sentence: at + 1, message: FAULTS[fault] } : [];
  });

/** The sentences of the running score, each as it was corrected and as it was parsed, and why others are left out. */
export function reviewedPairs(sentences: SentenceDraft[], { withUnreviewed }: ExportOptions) {
  const problems: ExportProblem[] = [];
  const pairs = sentences.flatMap((sentence, index) => {
    const { parse, review } = sentence;
    const corrected = readSide(sentence, 'corrected');
    const rejection = review.status === 'rejected' ? 'it is rejected, and not corrected' : undefined;
    const problem = parse ? (corrected.problem ?? rejection) : 'it is not parsed yet';
    const cause = parse?.problem && review.correction === undefined ? parse.problem.message : problem;
    if (problem) problems.push({ sentence: index + 1, message: `left out of the EVALB pair and its trees: ${cause}` });
    if (problem || (review.status === 'unreviewed' && !withUnreviewed)) return [];
    const parsed = readSide(sentence, 'parsed');
    const test = parsed.problem ? { ...corrected.entry, metadata: { status: NO_PARSE } } : parsed.entry;
    return [{ gold: corrected.entry, test, number: index + 1 }];
  });
  return { pairs, problems };
}

function reviewHtml(name: string, sentences: SentenceDraft[], directives: Directives): string {
  const sections = sentences.map((sentence, at) => {
    const side = readSide(sentence, 'corrected').entry;
    const entry = { ...side, metadata: { ...reviewMetadata(sentence.review), ...side.metadata } };
    const more = sentence.parse?.more?.map(unpackTree) ?? [];
    return htmlSentence({ number: at + 1, text: sentence.text, entry, tree: currentTree(sentence), more }, directives);
  });
  return htmlStart(name) + sections.join('') + HTML_END;
}

const CSV_COLUMNS = [
  'sentence',
  'text',
  'parse',
  'status',
  'flagged',
  'errors',
  'error tokens',
  'comment',
  'answers',
  'seconds',
];

function decisionsCsv(sentences: SentenceDraft[]): string {
  const rows = sentences.map((sentence, at) => {
    const { text, parse, shown, review } = sentence;
    const words = (start: number, end: number) => shown?.tokens.slice(start, end).join(' ');
    const { status, flagged, errors = [], comment = '', decisions = [], ms = 0 } = review;
    const answers = decisions.map(({ answer, label, ranges }) => {
      const phrase = words(ranges[0], ranges[ranges.length - 1]);
      return `${answer ? 'yes' : 'no'}: ${label} ${phrase}`;
    });
    return [
      at + 1,
      text,
      parse?.status ?? 'waiting',
      isInProgress(sentence) ? 'in-progress' : status,
      flagged ? 'yes' : '',
      errors.map(({ type }) => type).join('; '),
      errors.map(({ position }) => `${position + 1} ${words(position, position + 1)}`).join('; '),
      comment,
      answers.join('; '),
      Math.round(ms / 100) / 10,
    ];
  });
  // The byte order mark tells a spreadsheet that this is UTF-8.
  return `\uFEFF${writeCsv([CSV_COLUMNS, ...rows])}`;
}

/** The labelled trees or the dependencies, as they were corrected and as they were parsed. */
export function reviewedTreebanks(name: string, sentences: SentenceDraft[]): SourceFile[] {
  const withDependencies = sentences.filter(
    (sentence) => currentDependencies(sentence) && originalDependencies(sentence),
  );
  if (withDependencies.length > 0) return reviewedDependencies(name, withDependencies);
  const pairs = sentences.flatMap((sentence) => {
    const { tree, status } = sentence.parse ?? {};
    const corrected = treeOf(sentenceOfDraft(sentence));
    if (!corrected) return [];
    return { corrected, parsed: tree && status === 'parsed' ? unpackTree(tree) : undefined };
  });
  return (['corrected', 'parsed'] as const).map((side) => ({
    name: `${name} (${side})`,
    text: writeTreeLines(pairs.map((pair) => pair[side])).text,
  }));
}

function reviewedDependencies(name: string, sentences: SentenceDraft[]): SourceFile[] {
  return Object.entries({ corrected: currentDependencies, parsed: originalDependencies }).map(([side, analysisOf]) => {
    const texts = sentences
      .flatMap((sentence) => analysisOf(sentence) ?? [])
      .map(({ tokens, analysis }, at) => writeSentence({ tokens, analysis }, 'conllu', { number: at + 1 }));
    return { name: `${name} (${side})`, text: texts.join('') };
  });
}
