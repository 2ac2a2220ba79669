import { type Directives, writeTextTreeFile } from '../texttree';
import { type FileFrame, FORMATS, formatWithId, Losses, type Sentence, treeOf, writeSentence } from '../treebank';
import { currentTree } from './correcting';
import { sentenceOfDraft } from './drafts';
import { entryOfDraft } from './entries';
import { REVIEW_KEYS } from './metadata';
import type { SentenceDraft } from './schema';
import { hasGuesses } from './tree-line';

/** The id of the TextTree format, which is a view of the others. */
export const TEXTTREES = 'tt';

/** The formats in which any sentence can be written. */
export const WRITABLE_FORMATS = [...FORMATS.filter(({ write }) => write).map(({ id }) => id), TEXTTREES];

/** The format that the sentences were read in, if there is one. */
export const ownFormatOf = (sentences: readonly Pick<Sentence, 'written'>[]): string | undefined =>
  sentences.find(({ written }) => written)?.written?.format;

/** The format itself or, if it has no writer, the one that holds the most of it. */
export const writableFormatFor = (format: string): string =>
  WRITABLE_FORMATS.includes(format) ? format : (FORMATS.find(({ id }) => id === format)?.nearest ?? 'ptb');

/** Some of a document's sentences, with its header before the first of them. */
export function withHeaderOf(document: readonly SentenceDraft[], chosen: SentenceDraft[]): SentenceDraft[] {
  const [header, written] = [document[0]?.written?.before, chosen[0]?.written];
  if (!header || !written || chosen[0] === document[0]) return chosen;
  return chosen.with(0, {
    ...chosen[0],
    written: { ...written, before: header.replace(/[ \t]*$/, '') + written.before },
  });
}

/** How to write Penn brackets a tree a line: a file that starts with these sentences may be so already. */
export function lineLayoutFor(sample: readonly Pick<Sentence, 'written'>[]): TreebankWriterOptions['layout'] {
  const isOnItsLine = ({ written }: Pick<Sentence, 'written'>, at: number) =>
    !written || (!written.text.includes('\n') && (written.after.includes('\n') || at === sample.length - 1));
  return sample.every(isOnItsLine) ? 'kept-lines' : 'line';
}

interface TreebankWriterOptions {
  format: string;
  directives: Directives;
  /** `kept-lines` is `line`, but keeps the text around each tree that is on one line already. */
  layout?: 'own' | 'line' | 'kept-lines';
}

/** Writes a treebank a sentence at a time, and counts what its format cannot hold and what was guessed. */
export class TreebankWriter {
  readonly losses = new Losses();
  /** Sentences that came as bare TextTrees, and are written with every label `X`. */
  unlabelled = 0;
  guessed = 0;
  private count = 0;
  private isLineOpen = false;
  private readonly notes = {};

  private readonly frame?: FileFrame;

  constructor(private readonly options: TreebankWriterOptions) {
    this.frame = FORMATS.find(({ id }) => id === options.format)?.frame?.();
  }

  /** What follows the last sentence. */
  end(): string {
    return this.frame?.end() ?? '';
  }

  /** Not for TextTrees, which are written of drafts. */
  writeSentence(sentence: Sentence): string {
    const { format, layout = 'own' } = this.options;
    this.count++;
    const isPlainLine = !sentence.written?.dialect && !sentence.written?.text.includes('\n');
    const keepsLayout = layout === 'own' || (layout === 'kept-lines' && isPlainLine);
    const options = {
      losses: this.losses,
      layout: keepsLayout ? 'own' : 'line',
      number: this.count,
      notes: this.notes,
    } as const;
    const text = writeSentence(sentence, format, options);
    const needsOwnLine = layout !== 'own' || formatWithId(format).needsOwnLines;
    const lineBreak = needsOwnLine && this.isLineOpen ? '\n' : '';
    this.isLineOpen = !/\n[ \t]*$/.test(text);
    return lineBreak + (this.frame?.around(text) ?? text);
  }

  writeDraft(draft: SentenceDraft): string {
    const { format, directives } = this.options;
    if (format === TEXTTREES) {
      const index = this.count++;
      const text = writeTextTreeFile([entryOfDraft(draft, index, { side: 'corrected', directives })]);
      return index === 0 ? text : `\n${text}`;
    }
    const sentence = sentenceOfDraft(draft);
    const tree = treeOf(sentence);
    if (tree && !currentTree(draft)) this.unlabelled++;
    else if (tree && hasGuesses(tree)) this.guessed++;
    this.countNotes(draft, sentence);
    return this.writeSentence(sentence);
  }

  private countNotes(
    { review, metadata = {}, comments = [], closingComments = [] }: SentenceDraft,
    sentence: Sentence,
  ) {
    const { losses } = this;
    const { id, text: _text, status: _status, unreadable: _unreadable, ...fields } = metadata;
    if (review.status !== 'unreviewed' && !review.isEditedInFile) losses.add('review statuses');
    if (review.flagged) losses.add('flags');
    if (review.comment) losses.add('reviewers’ comments');
    losses.add('marked errors', review.errors?.length ?? 0);
    if (id !== undefined && id !== sentence.id && id !== String(this.count + 1)) losses.add('sentence ids');
    const others = Object.keys(fields).filter((key) => !REVIEW_KEYS.includes(key) && !sentence.metadata?.[key]);
    losses.add('metadata fields', others.length);
    const isFromSource = sentence.written !== undefined && sentence.written.format !== 'ptb';
    const free = isFromSource ? [] : [...comments, ...closingComments].filter((line) => /^#[^=]*$/.test(line));
    losses.add('comments of the TextTree file', free.length);
  }

  /** What a reader of the output should know. */
  messages(): string[] {
    const messages = this.losses.messages();
    const { unlabelled, guessed } = this;
    if (unlabelled > 0)
      messages.push(`bare TextTrees have no labels, so every label of ${sentenceCount(unlabelled)} is X`);
    if (guessed > 0) messages.push(`some labels of ${sentenceCount(guessed)} are guessed`);
    return messages;
  }
}

export const sentenceCount = (count: number) =>
  `${count.toLocaleString('en')} ${count === 1 ? 'sentence' : 'sentences'}`;
