import type { SourceFile } from '../text';
import { writeCsv } from '../text';
import {
  agree,
  type Directives,
  directivesFor,
  exportEvalb,
  generateTextTree,
  NO_PARSE,
  type TextTree,
  type TextTreeEntry,
  writeTextTreeFile,
} from '../texttree';
import { unpackTree } from '../tree';
import { writePenn, writePennFile } from '../treebank';
import { flatTree, hasGuess } from './carry-over';
import { HTML_END, htmlSentence, htmlStart } from './html';
import { REVIEW_KEYS, reviewMetadata } from './metadata';
import type { SentenceRecord } from './schema';
import { currentTree, readSide } from './sides';

interface ReviewExport {
  parsed: SourceFile;
  corrected: SourceFile;
  /** Gold, test and parameters. */
  evalb: SourceFile[];
  /** Labelled trees, the review file and the decisions. */
  others: SourceFile[];
  /** How many sentences the EVALB pair holds. */
  paired: number;
  /** The sentences whose labelled trees have a guess, or do not give their corrections, from 1. */
  guessed: number[];
  /** How many came as TextTrees, and have no labels. */
  unlabelled: number;
  /** `sentence` counts from 1 in the document. */
  problems: { sentence: number; message: string }[];
}

/** The `.tt` files hold every sentence. The EVALB pair holds those of the running score, and the others on request. */
export function exportSentences(
  name: string,
  sentences: SentenceRecord[],
  withUnreviewed: boolean,
  directives?: SourceFile,
): ReviewExport {
  const problems: ReviewExport['problems'] = [];
  const sides = sentences.map((sentence) => ({
    parsed: readSide(sentence, 'parsed'),
    corrected: readSide(sentence, 'corrected'),
  }));
  const pairs = sides.flatMap(({ parsed, corrected }, index) => {
    const { parse, review } = sentences[index];
    const isWrong = review.status === 'rejected' ? 'it is rejected, and not corrected' : undefined;
    const problem = parse ? (corrected.problem ?? isWrong) : 'it is not parsed yet';
    const cause = parse?.problem && review.correction === undefined ? parse.problem.message : problem;
    if (problem) problems.push({ sentence: index + 1, message: `left out of the EVALB pair: ${cause}` });
    if (problem || (review.status === 'unreviewed' && !withUnreviewed)) return [];
    const test = parsed.problem ? { ...corrected.entry, metadata: { status: NO_PARSE } } : parsed.entry;
    return [{ gold: corrected.entry, test, number: index + 1 }];
  });
  const { gold, test, prm, problems: limits } = exportEvalb(pairs);
  for (const { sentence, message } of limits) problems.push({ sentence: pairs[sentence - 1].number, message });
  const rules = directivesFor(directives);
  const trees = pairs.map(({ number, gold }) => ({
    number,
    ...exportedTree(sentences[number - 1], gold.textTree, rules),
  }));
  const stem = name.replace(/(?:\.\w{1,5})?(?:\.gz)?$/, '');
  const fileOf = (side: 'parsed' | 'corrected') => ({
    name: `${stem}.${side}.tt`,
    text: writeTextTreeFile(sentences.map((sentence, at) => described(sides[at][side].entry, sentence, at, side))),
  });
  return {
    parsed: fileOf('parsed'),
    corrected: fileOf('corrected'),
    evalb: Object.entries({ gold, test, prm }).map(([ending, text]) => ({ name: `${stem}.${ending}`, text })),
    others: [
      {
        name: `${stem}.ptb`,
        text: trees.map(({ tree }) => `${writePenn(tree)}\n`).join(''),
      },
      {
        name: `${stem}.html`,
        text: reviewHtml(
          name,
          sentences,
          sides.map(({ corrected }) => corrected.entry),
          rules,
        ),
      },
      { name: `${stem}.csv`, text: decisionsCsv(sentences) },
    ],
    paired: pairs.length,
    guessed: trees.filter(({ isDoubtful }) => isDoubtful).map(({ number }) => number),
    unlabelled: trees.filter(({ hasLabels }) => !hasLabels).length,
    problems: problems.sort((a, b) => a.sentence - b.sentence),
  };
}

function exportedTree(sentence: SentenceRecord, corrected: TextTree, directives: Directives) {
  const { parse, review } = sentence;
  const tree = currentTree(sentence)?.tree ?? flatTree([]);
  const hasLabels = Boolean(parse?.tree ?? review.labelled);
  const strays = () => review.correction !== undefined && !agree(generateTextTree(tree, directives), corrected);
  return { tree, hasLabels, isDoubtful: hasLabels && (hasGuess(tree) || strays()) };
}

function described(entry: TextTreeEntry, sentence: SentenceRecord, index: number, side: string): TextTreeEntry {
  const { text, review, parse, comments, closingComments } = sentence;
  const metadata: Record<string, string> = { id: String(index + 1), ...(text && { text }), ...sentence.metadata };
  if (/^(?:accepted|corrected|rejected|no-parse)$/.test(metadata.status)) delete metadata.status;
  for (const key of REVIEW_KEYS) delete metadata[key];
  if (side === 'corrected') Object.assign(metadata, reviewMetadata(review));
  if (parse?.brokenText) metadata.unreadable = parse.brokenText;
  return { ...entry, metadata: { ...metadata, ...entry.metadata }, comments, closingComments };
}

function reviewHtml(
  name: string,
  sentences: SentenceRecord[],
  entries: TextTreeEntry[],
  directives: Directives,
): string {
  const sections = sentences.map((sentence, at) => {
    const tree = sentence.parse?.tree === undefined ? undefined : currentTree(sentence)?.tree;
    const entry = { ...entries[at], metadata: { ...reviewMetadata(sentence.review), ...entries[at].metadata } };
    return htmlSentence(
      { number: at + 1, text: sentence.text, entry, tree, more: sentence.parse?.more?.map(unpackTree) ?? [] },
      directives,
    );
  });
  return htmlStart(name) + sections.join('') + HTML_END;
}

function decisionsCsv(sentences: SentenceRecord[]): string {
  const rows = sentences.map(({ text, parse, shown, review }, at) => {
    const words = (start: number, end: number) => shown?.tokens.slice(start, end).join(' ');
    const { status, flagged, errors = [], comment = '', decisions = [], ms = 0 } = review;
    return [
      at + 1,
      text,
      parse?.status ?? 'waiting',
      status,
      flagged ? 'yes' : '',
      errors.map(({ type }) => type).join('; '),
      errors.map(({ position }) => `${position + 1} ${words(position, position + 1)}`).join('; '),
      comment,
      decisions
        .map(
          ({ answer, label, ranges }) =>
            `${answer ? 'yes' : 'no'}: ${label} ${words(ranges[0], ranges[ranges.length - 1])}`,
        )
        .join('; '),
      Math.round(ms / 100) / 10,
    ];
  });
  // The mark tells a spreadsheet that this is UTF-8.
  return `\uFEFF${writeCsv([['sentence', 'text', 'parse', 'status', 'flagged', 'errors', 'error tokens', 'comment', 'answers', 'seconds'], ...rows])}`;
}

/** The labelled trees as they were corrected, and as they were parsed. */
export function reviewedTreebanks(name: string, sentences: SentenceRecord[]): SourceFile[] {
  const pairs = sentences.flatMap((sentence) => {
    const { tree, status } = sentence.parse ?? {};
    const corrected = currentTree(sentence)?.tree;
    return corrected ? [[corrected, tree && status === 'parsed' ? unpackTree(tree) : undefined]] : [];
  });
  return ['corrected', 'parsed'].map((side, at) => ({
    name: `${name} (${side})`,
    text: writePennFile(pairs.map((pair) => pair[at])),
  }));
}
