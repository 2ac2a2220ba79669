import { create } from 'zustand';
import type { Review, SentenceRecord } from './schema';
import { sentencesOf, updateSentences } from './store';

/** A review goes with the TextTree that it judged, so the two are undone together. */
type Judgement = Pick<SentenceRecord, 'review' | 'shown'>;

interface Step {
  sentence: string;
  before: Judgement;
  after: Judgement;
  /** When it was last typed in. Keystrokes in a run are one step. */
  typedAt?: number;
}

type History = Record<'undo' | 'redo', Step[]>;

const EMPTY: History = { undo: [], redo: [] };
const TYPING_PAUSE_MS = 1000;
const MOST_STEPS = 2000;

const useHistories = create<Record<string, History | undefined>>(() => ({}));

export const useHistory = (document: string) => useHistories((histories) => histories[document] ?? EMPTY);

const historyOf = (document: string) => useHistories.getState()[document] ?? EMPTY;

const apply = (document: string, id: string, judgement: Judgement) =>
  updateSentences(document, (sentence) => (sentence.id === id ? judgement : undefined));

function edit(sentence: SentenceRecord, change: Partial<Review>, typedAt?: number): void {
  const { document, id } = sentence;
  // The caller's copy may be a keystroke behind.
  const { review, shown } = sentencesOf(document).find((each) => each.id === id) ?? sentence;
  const after = { review: { ...review, ...change }, shown };
  if (!shown || (after.review.status === review.status && after.review.correction === review.correction)) return;
  const steps = historyOf(document).undo.slice(-MOST_STEPS);
  const last = steps.at(-1);
  const continues = last?.sentence === id && last.typedAt && typedAt && typedAt - last.typedAt < TYPING_PAUSE_MS;
  if (continues) steps.pop();
  steps.push({ sentence: id, before: continues ? last.before : { review, shown }, after, typedAt });
  useHistories.setState({ [document]: { undo: steps, redo: [] } });
  apply(document, id, after);
}

export function accept(sentence: SentenceRecord): void {
  if (sentence.review.correction === undefined) edit(sentence, { status: 'accepted' });
}

export const revert = (sentence: SentenceRecord) => edit(sentence, { status: 'unreviewed', correction: undefined });

export function correct(sentence: SentenceRecord, text: string, how: 'typed' | 'command'): void {
  const isOriginal = text === sentence.shown?.text;
  const change: Partial<Review> = isOriginal
    ? { status: 'unreviewed', correction: undefined }
    : { status: 'corrected', correction: text };
  edit(sentence, change, how === 'typed' ? Date.now() : undefined);
}

/** Undoes or redoes a step, and gives the index of its sentence. */
export function travel(document: string, direction: keyof History): number | undefined {
  const history = historyOf(document);
  const step = history[direction].at(-1);
  if (!step) return undefined;
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  const moved = {
    ...history,
    [direction]: history[direction].slice(0, -1),
    [opposite]: [...history[opposite], { ...step, typedAt: undefined }],
  };
  useHistories.setState({ [document]: moved });
  apply(document, step.sentence, direction === 'undo' ? step.before : step.after);
  return sentencesOf(document).findIndex(({ id }) => id === step.sentence);
}
