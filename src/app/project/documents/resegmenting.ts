import type { SentenceRecord } from '../../../core/review/schema';
import { hasErrors } from '../../../core/text';
import {
  joinedTextTrees,
  readTextTree,
  retokenisedTextTree,
  runningText,
  type TextTree,
  writeTextTree,
} from '../../../core/texttree';
import {
  followingTokens,
  keepingTokens,
  movedSpans,
  normalise,
  type PackedTree,
  packTree,
  type Retokenising,
  retokenisedTree,
  unpackTree,
  wordsOf,
} from '../../../core/tree';
import { newId } from '../database';
import { latest, takeStep } from './history';
import { sentencesOf } from './store';

// Splitting and joining tokens and sentences. The parse, the correction, the notes and the gold all follow the words.

/** The TextTrees of the parse and of the correction, or why they cannot be cut. */
function textTreesOf({ shown, review }: SentenceRecord): [TextTree, TextTree] | string {
  if (!shown?.tokens.length) return 'This sentence has no words yet.';
  const readings = [shown.text, review.correction ?? shown.text].map((text) => readTextTree(text, shown.tokens));
  if (readings.some(({ diagnostics }) => hasErrors(diagnostics))) return 'Mend the brackets of the TextTree first.';
  if (readings[1].mismatch) return 'The words were changed by typing. Undo that, or keep the changed words, first.';
  return [readings[0].textTree, readings[1].textTree];
}

const movedTree = (packed: PackedTree, change: Retokenising) => packTree(retokenisedTree(unpackTree(packed), change));

function retokenised(sentence: SentenceRecord, textTrees: TextTree[], change: Retokenising): SentenceRecord {
  const { parse, shown, review, gold } = sentence;
  const { tokens, places } = change;
  const [text, corrected] = textTrees.map((textTree) => writeTextTree(retokenisedTextTree(textTree, change)));
  const correction = review.correction === undefined ? undefined : corrected;
  const labelled = review.labelled?.of === review.correction ? review.labelled : undefined;
  const fitsGold = gold && wordsOf(unpackTree(gold.tree)).length === places.length - 1;
  return {
    ...sentence,
    tokens,
    parse: parse && { status: parse.status, tree: parse.tree && movedTree(parse.tree, change) },
    shown: {
      ...shown,
      text,
      tokens,
      noParse: shown?.noParse ?? false,
      tints: shown?.tints && movedSpans(shown.tints, change),
    },
    review: {
      ...review,
      correction,
      labelled: labelled && { ...labelled, tree: movedTree(labelled.tree, change), of: corrected },
      labels: review.labels && movedSpans(review.labels, change),
      errors: review.errors
        ?.filter(({ position }) => places[position] < places[position + 1] || tokens.length === places.length - 2)
        .map((error) => ({ ...error, position: Math.min(places[error.position], tokens.length - 1) })),
      decisions: review.decisions
        ?.map((decision) => ({ ...decision, ranges: decision.ranges.map((boundary) => places[boundary]) }))
        .filter(({ ranges }) => ranges[0] < ranges[ranges.length - 1]),
    },
    gold: fitsGold ? { ...gold, tree: movedTree(gold.tree, change) } : gold,
  };
}

/** Each of these gives the reason if it cannot be done. */
export function changeTokens(given: SentenceRecord, changeOf: (tokens: string[]) => Retokenising): string | undefined {
  const sentence = latest(given);
  const textTrees = textTreesOf(sentence);
  if (typeof textTrees === 'string') return textTrees;
  takeStep(sentence.document, {
    before: [sentence],
    after: [retokenised(sentence, textTrees, changeOf(textTrees[0].tokens))],
  });
}

export function splitSentence(given: SentenceRecord, position: number): string | undefined {
  const sentence = latest(given);
  const textTrees = textTreesOf(sentence);
  if (typeof textTrees === 'string') return textTrees;
  const { tokens } = textTrees[0];
  if (position === 0) return 'Put the cursor on the word that should start the second sentence.';
  const [first, second] = [
    { start: 0, end: position },
    { start: position, end: tokens.length },
  ].map((span) => {
    const part = retokenised(sentence, textTrees, keepingTokens(tokens, span));
    const text = runningText(part.tokens ?? []);
    return { ...part, text, versions: undefined, metadata: part.metadata && { ...part.metadata, text } };
  });
  const next = sentencesOf(sentence.document).find(({ order }) => order > sentence.order)?.order ?? sentence.order + 2;
  const added: SentenceRecord = {
    ...second,
    id: `${sentence.document}.${newId()}`,
    order: (sentence.order + next) / 2,
    review: { ...second.review, comment: undefined, ms: undefined },
    metadata: sentence.metadata?.id ? { id: `${sentence.metadata.id}b` } : undefined,
    comments: undefined,
  };
  takeStep(sentence.document, { before: [sentence], after: [{ ...first, closingComments: undefined }, added] });
}

export function joinSentences(given: SentenceRecord): string | undefined {
  const first = latest(given);
  const next = sentencesOf(first.document).find(({ order }) => order > first.order);
  if (!next) return 'This is the last sentence.';
  const [own, others] = [textTreesOf(first), textTreesOf(next)];
  if (typeof own === 'string') return own;
  if (typeof others === 'string') return `The next sentence: ${others}`;
  const second = retokenised(next, others, followingTokens(others[0].tokens, own[0].tokens));
  const [text, correction] = own.map((textTree, side) => writeTextTree(joinedTextTrees(textTree, others[side])));
  const tokens = second.tokens ?? [];
  const [a, b] = [first.review, second.review];
  const both = <T>(x: T[] = [], y: T[] = []) => (x.length + y.length > 0 ? [...x, ...y] : undefined);
  const isCorrected = a.correction !== undefined || b.correction !== undefined;
  const treeOf = ({ review, parse }: SentenceRecord) =>
    review.correction === undefined
      ? parse?.tree
      : review.labelled?.of === review.correction
        ? review.labelled.tree
        : undefined;
  const labelled = isCorrected ? joinedTrees(treeOf(first), treeOf(second)) : undefined;
  const gold = joinedTrees(first.gold?.tree, second.gold?.tree);
  const joined: SentenceRecord = {
    ...first,
    tokens,
    text: `${first.text} ${next.text}`,
    parse: { status: first.parse?.status ?? 'parsed', tree: joinedTrees(first.parse?.tree, second.parse?.tree) },
    shown: {
      ...first.shown,
      text,
      tokens,
      noParse: first.shown?.noParse ?? false,
      tints: both(first.shown?.tints, second.shown?.tints),
    },
    review: {
      status: isCorrected ? 'corrected' : a.status === b.status ? a.status : 'unreviewed',
      correction: isCorrected ? correction : undefined,
      labelled: labelled ? { tree: labelled, source: 'carried', of: correction } : undefined,
      flagged: a.flagged ?? b.flagged,
      comment: [a.comment, b.comment].filter(Boolean).join(' ') || undefined,
      errors: both(a.errors, b.errors),
      labels: both(a.labels, b.labels),
      decisions: both(a.decisions, b.decisions),
      ms: (a.ms ?? 0) + (b.ms ?? 0),
    },
    gold: first.gold && gold ? { ...first.gold, tree: gold } : undefined,
    versions: undefined,
    metadata: (first.metadata ?? next.metadata) && {
      ...next.metadata,
      ...first.metadata,
      text: `${first.text} ${next.text}`,
    },
    comments: both(
      first.comments,
      next.comments?.filter((line) => !/^#\s*\S+\s*=/.test(line)),
    ),
    closingComments: next.closingComments,
  };
  takeStep(first.document, { before: [first, next], after: [joined] });
}

function joinedTrees(...packed: (PackedTree | undefined)[]): PackedTree | undefined {
  const trees = packed.flatMap((tree) =>
    tree ? [normalise(unpackTree(tree), { functionTags: 'keep', root: 'ROOT' })] : [],
  );
  return trees.length < packed.length
    ? undefined
    : packTree({ label: 'ROOT', children: trees.flatMap(({ children }) => children) });
}

/** Makes the typed words those of the sentence. The parse of the old words no longer applies. */
export function keepChangedWords(given: SentenceRecord): string | undefined {
  const sentence = latest(given);
  const { correction } = sentence.review;
  const reading = correction === undefined ? undefined : readTextTree(correction, sentence.shown?.tokens);
  if (!reading?.mismatch || correction === undefined) return 'The words of this sentence have not been changed.';
  takeStep(sentence.document, {
    before: [sentence],
    after: [withOwnWords(sentence, correction, reading.textTree.tokens)],
  });
}

export const withOwnWords = (sentence: SentenceRecord, text: string, tokens: string[]): SentenceRecord => ({
  ...sentence,
  tokens,
  text: runningText(tokens),
  parse: { status: 'parsed' },
  shown: { text, tokens, noParse: false },
  review: {
    ...sentence.review,
    status: 'corrected',
    correction: text,
    labelled: undefined,
    labels: undefined,
    decisions: undefined,
  },
  metadata: sentence.metadata && { ...sentence.metadata, text: runningText(tokens) },
});
