import type { Sources } from '../../../../workers/api';
import { type Correction, ruleSampleOf } from '../../../core/review/correcting';
import type { SentenceRecord } from '../../../core/review/schema';
import { editLane, laneFor, type WorkerApi } from '../../pool';
import { documentSources } from './sources';
import { sentencesOf, updateSentences } from './store';

// Typed text is saved at once, and workers then bring the trees up to date. What is left to do is read off the records.

const BATCH_SIZE = 100;

/** A worker learns a document's rules once, and again only when the trees that they come from have changed. */
async function teachRules(worker: WorkerApi, document: string): Promise<void> {
  const sample = ruleSampleOf(sentencesOf(document));
  const key = `${document} ${sample.length} ${sample.reduce((sum, tree) => sum + tree.length, 0)}`;
  if (!(await worker.knowsRules(key))) await worker.learnRules(key, sample);
}

/** A result is dropped if its sentence was edited while it was away. */
function storeCorrections(document: string, sent: SentenceRecord[], corrections: Correction[]): void {
  const results = new Map(corrections.map((correction, at) => [sent[at].id, { was: sent[at], correction }]));
  updateSentences(document, ({ id, parse, review }) => {
    const result = results.get(id);
    if (!result || parse?.tree !== result.was.parse?.tree) return undefined;
    const fields = ['correction', 'base', 'awaitsTree', 'awaitsGrammar'] as const;
    const isCurrent = fields.every((field) => review[field] === result.was.review[field]);
    return isCurrent ? { review: { ...review, ...result.correction } } : undefined;
  });
}

const running = new Map<string, Promise<void>>();

const awaitsTree = ({ review }: SentenceRecord) => review.awaitsTree;

/** Resolves once every text of the document has been applied to its tree. */
export async function applyEdits(document: string): Promise<void> {
  while (sentencesOf(document).some(awaitsTree)) {
    const batch = running.get(document) ?? applyBatch(document).finally(() => running.delete(document));
    running.set(document, batch);
    await batch;
  }
}

async function applyBatch(document: string): Promise<void> {
  const batch = sentencesOf(document).filter(awaitsTree).slice(0, BATCH_SIZE);
  const { directives } = documentSources(document);
  const apply = (sentences: SentenceRecord[]) =>
    editLane.run(async (worker) => {
      await teachRules(worker, document);
      return worker.applyTexts(sentences, { directives });
    });
  // A sentence that breaks the worker keeps its text and its last good tree, and says that they differ.
  const corrections = await apply(batch)
    .catch(() => apply(batch.slice(0, 1)))
    .catch((): Correction[] => [{ fault: 'unmatched', awaitsTree: undefined }]);
  storeCorrections(document, batch, corrections);
}

/** Has the grammar improve what an edit guessed, or label a bare TextTree. Tells whether the grammar could be asked. */
export async function askGrammar(sentence: SentenceRecord, sources: Sources, signal: AbortSignal): Promise<boolean> {
  const { document } = sentence;
  const correction = await laneFor(sources.grammar).run(async (worker) => {
    await teachRules(worker, document);
    return worker.labelCorrection(sentence, sources);
  }, signal);
  if (correction && !signal.aborted) storeCorrections(document, [sentence], [correction]);
  return correction !== undefined;
}
