import { create } from 'zustand';
import type { SentenceRecord } from '../../../core/review/schema';
import { noteEdit } from '../backups';
import { useProjects } from '../store';
import { withLayout } from './layout';
import { indexOf, replaceSentences, sentencesOf } from './store';

/** Some sentences before and after an edit. A review goes with the TextTree that it judged, so records are kept whole. */
interface Step {
  before: SentenceRecord[];
  after: SentenceRecord[];
  /** When it was last typed in. Keystrokes in a run are one step. */
  typedAt?: number;
}

type History = Record<'undo' | 'redo', Step[]>;

const EMPTY: History = { undo: [], redo: [] };
const TYPING_PAUSE_MS = 1000;
const MAX_STEPS = 2000;

const useHistories = create<Record<string, History | undefined>>(() => ({}));
// A step holds whole records, which another tab may have changed since.
useProjects.subscribe(({ opening }, before) => opening === before.opening || useHistories.setState({}, true));

export const useHistory = (document: string) => useHistories((histories) => histories[document] ?? EMPTY);
const historyOf = (document: string) => useHistories.getState()[document] ?? EMPTY;

/** The sentence as it stands, with its TextTree. The caller's copy may be a keystroke behind. */
export function latestVersionOf(sentence: SentenceRecord): SentenceRecord {
  const sentences = sentencesOf(sentence.document);
  return withLayout(sentences[indexOf(sentences, sentence)] ?? sentence);
}

/** Replaces sentences, as a step that can be undone. */
export function applyUndoableStep(document: string, step: Step): void {
  const steps = historyOf(document).undo.slice(-MAX_STEPS);
  const last = steps.at(-1);
  const { typedAt } = step;
  const continues =
    last?.typedAt && typedAt && typedAt - last.typedAt < TYPING_PAUSE_MS && last.after[0].id === step.after[0].id;
  if (continues) steps.pop();
  useHistories.setState({
    [document]: { undo: [...steps, continues ? { ...step, before: last.before } : step], redo: [] },
  });
  replaceSentences(document, step.before, step.after);
  noteEdit();
}

/** Undoes or redoes a step, and gives the index of its first sentence. */
export function undoOrRedo(document: string, direction: keyof History): number | undefined {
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
  const [removed, restored] = direction === 'undo' ? [step.after, step.before] : [step.before, step.after];
  // Gold trees may have been loaded since.
  replaceSentences(
    document,
    removed,
    restored.map((sentence) => (sentence.gold ? sentence : { ...sentence, gold: latestVersionOf(sentence).gold })),
  );
  return restored[0] && indexOf(sentencesOf(document), restored[0]);
}
