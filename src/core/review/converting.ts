import { type Directives, type TextTreeEntry, writeTextTreeFile } from '../texttree';
import {
  type Dependencies,
  type FileFrame,
  FORMATS,
  formatWithId,
  holdsDependencies,
  Losses,
  type ReadSentence,
  type Sentence,
  treeOf,
  UNIVERSAL_RELATIONS,
  universalRelation,
  writeSentence,
} from '../treebank';
import { dependenciesOfPhrases } from './dependencies/from-phrases';
import { sentenceWithTree, type UnpackedDraft, unpackDraft } from './drafts';
import { entryOfDraft, entryOfSentence } from './entries';
import { REVIEW_KEYS } from './metadata';
import type { SentenceDraft } from './schema';
import { hasGuesses } from './tree-line';

/** The id of the TextTree format, which is a view of the others. */
export const TEXTTREES = 'tt';

/** The formats in which any sentence can be written. */
export const WRITABLE_FORMATS = [
  ...FORMATS.filter(({ write, isOnlyWrittenBack }) => write && !isOnlyWrittenBack).map(({ id }) => id),
  TEXTTREES,
];

/** Whether the sentences that came in a format can be written in it with their corrections. */
export const takesCorrections = (format: string): boolean => FORMATS.some(({ id, write }) => id === format && write);

/** The format that the sentences were read in, if there is one. */
export const ownFormatOf = (sentences: readonly Pick<Sentence, 'written'>[]): string | undefined =>
  sentences.find(({ written }) => written)?.written?.format;

/** The format itself or, if it has no writer, the one that holds the most of it. */
export const writableFormatFor = (format: string): string =>
  takesCorrections(format) ? format : (FORMATS.find(({ id }) => id === format)?.nearest ?? 'ptb');

/** Some of a document's sentences, with its header before the first of them. */
export function withHeaderOf(document: readonly SentenceDraft[], chosen: SentenceDraft[]): SentenceDraft[] {
  const header = document[0]?.written?.before;
  const written = chosen[0]?.written;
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

/** The lines of a `.tt` entry that are not metadata of its sentence. */
const OWN_KEYS = ['id', 'text', 'status', 'unreadable', 'non-projective', ...REVIEW_KEYS];

/** Writes a treebank a sentence at a time, and counts what its format cannot hold and what was guessed. */
export class TreebankWriter {
  readonly losses = new Losses();
  /** Sentences that came as bare TextTrees, and are written with every label `X`. */
  unlabelled = 0;
  guessed = 0;
  private byHeadRules = 0;
  private foreign = 0;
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

  /** Writes a sentence in a treebank format. It does not write TextTrees. */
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
    const text = writeSentence(this.inKindOfFormat(sentence), format, options);
    const needsOwnLine = layout !== 'own' || formatWithId(format).needsOwnLines;
    const lineBreak = needsOwnLine && this.isLineOpen ? '\n' : '';
    this.isLineOpen = !text.endsWith('\n') && !/\n[ \t]*$/.test(text);
    return lineBreak + (this.frame?.around(text) ?? text);
  }

  private inKindOfFormat(sentence: Sentence): Sentence {
    const { format, directives } = this.options;
    const { analysis, tokens } = sentence;
    const isConverted = format === 'conllu' && sentence.written?.format !== format;
    if (isConverted && analysis?.kind === 'dependencies' && !isUniversal(analysis)) this.foreign++;
    if (analysis?.kind !== 'phrases' || tokens.length === 0 || !holdsDependencies(format)) return sentence;
    this.byHeadRules++;
    return dependenciesOfPhrases(sentence, analysis.tree, directives, this.losses);
  }

  /** A sentence as it was read from a treebank, in any format. */
  writeAsRead(sentence: ReadSentence): string {
    const { format, directives } = this.options;
    if (format !== TEXTTREES) return this.writeSentence(sentence);
    return this.writeEntry(entryOfSentence(sentence, this.count, directives));
  }

  private writeEntry(entry: TextTreeEntry): string {
    const text = writeTextTreeFile([entry]);
    this.count++;
    return this.count === 1 ? text : `\n${text}`;
  }

  writeDraft(draft: SentenceDraft): string {
    return this.writeUnpacked(unpackDraft(draft));
  }

  /** For TextTrees, the draft must have its packed tree too. */
  writeUnpacked({ draft, tree: own }: UnpackedDraft): string {
    const { format, directives } = this.options;
    if (format === TEXTTREES)
      return this.writeEntry(entryOfDraft(draft, this.count, { side: 'corrected', directives }));
    const sentence = sentenceWithTree(draft, own);
    const tree = treeOf(sentence);
    if (tree && !own) this.unlabelled++;
    else if (tree && hasGuesses(tree)) this.guessed++;
    this.countNotes(draft, sentence);
    return this.writeSentence(sentence);
  }

  private countNotes(
    { review, metadata = {}, comments = [], closingComments = [] }: SentenceDraft,
    sentence: Sentence,
  ) {
    const { losses } = this;
    const { id } = metadata;
    if (review.status !== 'unreviewed' && !review.isEditedInFile) losses.add('review statuses');
    if (review.flagged) losses.add('flags');
    if (review.comment) losses.add('reviewers’ comments');
    losses.add('marked errors', review.errors?.length ?? 0);
    if (id !== undefined && id !== sentence.id && id !== String(this.count + 1)) losses.add('sentence ids');
    const others = Object.keys(metadata).filter((key) => !OWN_KEYS.includes(key) && !sentence.metadata?.[key]);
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
    if (this.byHeadRules > 0)
      messages.push(
        `the heads of ${sentenceCount(this.byHeadRules)} are by the head rules, and the relations are not UD's: each is an edge label, a function tag or a category`,
      );
    if (this.foreign > 0)
      messages.push(`the relations of ${sentenceCount(this.foreign)} are not all UD's, and are written as they came`);
    return messages;
  }
}

const isUniversal = ({ arcs }: Dependencies) =>
  arcs.every(({ label }) => UNIVERSAL_RELATIONS.has(universalRelation(label)));

export const sentenceCount = (count: number) =>
  `${count.toLocaleString('en')} ${count === 1 ? 'sentence' : 'sentences'}`;
