import type { Sources } from '../../../../workers/api';
import { type Correction, ruleSampleOf } from '../../../core/review/correcting';
import type { SentenceRecord } from '../../../core/review/schema';
import { editLane, laneFor, type WorkerApi } from '../../pool';
import { documentSources } from './sources';
import { indexOf, sentencesOf, updateSelectedSentences } from './store';

// Typed text is saved at once, and workers then bring the trees up to date. What is left to do is read off the records.

const BATCH_SIZE = 100;

/** A document's rules are learned from a sample of its trees. The key changes when the sample does. */
function rulesOf(document: string) {
  const sample = ruleSampleOf(sentencesOf(document));
  const characters = sample.reduce((sum, tree) => sum + tree.length, 0);
  return { key: `${document} ${sample.length} ${characters}`, sample };
}

/** The key of the rules that each worker has learned. Asking the worker would cost a keystroke a round trip. */
const taught = new WeakMap<WorkerApi, string>();

/** Runs a job in a worker that knows the document's rules. */
async function withRules<T>(worker: WorkerApi, document: string, job: () => Promise<T>): Promise<T> {
  const { key, sample } = rulesOf(document);
  if (taught.get(worker) !== key) {
    await worker.learnRules(sample);
    taught.set(worker, key);
  }
  return job();
}

/** Starts the worker that applies edits and has it learn the rules, so that the first key need not wait for that. */
export function prepareForEdits(document: string): void {
  // If this fails, the first edit tries again.
  editLane.run((worker) => withRules(worker, document, async () => {})).catch(() => {});
}

/** A result is dropped if its sentence was edited while it was away. */
function storeCorrections(document: string, sent: SentenceRecord[], corrections: Correction[]): void {
  updateSelectedSentences(document, sent.slice(0, corrections.length), ({ parse, review }, at) => {
    const was = sent[at];
    if (parse?.tree !== was.parse?.tree) return undefined;
    const fields = ['correction', 'base', 'awaitsTree', 'awaitsGrammar'] as const;
    const isCurrent = fields.every((field) => review[field] === was.review[field]);
    return isCurrent ? { review: { ...review, ...corrections[at] } } : undefined;
  });
}

const running = new Map<string, Promise<void>>();

const awaitsTree = ({ review }: SentenceRecord) => review.awaitsTree;

/** Resolves once every text of the document has been applied to its tree. */
export const applyEdits = (document: string) => applyAll(document, () => sentencesOf(document).filter(awaitsTree));

/** Applies the text of one sentence alone, so that a keystroke needs no pass over a long document. */
export const applyEditOf = (sentence: SentenceRecord) =>
  applyAll(sentence.document, () => {
    const sentences = sentencesOf(sentence.document);
    const present = sentences[indexOf(sentences, sentence)];
    return present && awaitsTree(present) ? [present] : [];
  });

async function applyAll(document: string, findWaiting: () => SentenceRecord[]): Promise<void> {
  for (let waiting = findWaiting(); waiting.length > 0; waiting = findWaiting()) {
    const batch =
      running.get(document) ??
      applyBatch(document, waiting.slice(0, BATCH_SIZE)).finally(() => running.delete(document));
    running.set(document, batch);
    await batch;
  }
}

async function applyBatch(document: string, batch: SentenceRecord[]): Promise<void> {
  const { directives } = documentSources(document);
  const apply = (sentences: SentenceRecord[]) =>
    editLane.run((worker) => withRules(worker, document, () => worker.applyTexts(sentences, { directives })));
  // A sentence that breaks the worker keeps its text and its last good tree, and says that they differ.
  const corrections = await apply(batch)
    .catch(() => apply(batch.slice(0, 1)))
    .catch((): Correction[] => [{ fault: 'unmatched', awaitsTree: undefined }]);
  storeCorrections(document, batch, corrections);
}

/** Has the grammar improve what an edit guessed, or label a bare TextTree. Tells whether the grammar could be asked. */
export async function askGrammar(sentence: SentenceRecord, sources: Sources, signal: AbortSignal): Promise<boolean> {
  const { document } = sentence;
  const correction = await laneFor(sources.grammar).run(
    (worker) => withRules(worker, document, () => worker.labelCorrection(sentence, sources)),
    signal,
  );
  if (correction && !signal.aborted) storeCorrections(document, [sentence], [correction]);
  return correction !== undefined;
}
