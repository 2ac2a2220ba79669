import type { Place } from '../../../core/review/consistency/corpus';
import type { Change } from '../../../core/review/consistency/repeating';
import { packedLabelledTreeOf } from '../../../core/review/drafts';
import { IN_PROGRESS } from '../../../core/review/editing';
import type { SentenceRecord } from '../../../core/review/schema';
import { hasOpenDisputes } from '../../../core/review/status';
import type { PackedTree } from '../../../core/tree';
import { corpusLane, type Lane, type WorkerApi } from '../../pool';
import { newId } from '../database';
import { applyUndoableStep } from './history';
import { withLayout } from './layout';
import { documentSources } from './sources';
import { sentencesOf } from './store';

/** The page sends this many trees at once, and is free between. */
const BATCH_SIZE = 1000;

/** What the worker holds: the trees by id, and the records that they were last brought up to date with. */
let sent = { key: '', document: '', trees: new Map<string, PackedTree>(), sentences: [] as SentenceRecord[] };

/** The trees that the worker lacks, by id. A sentence that is gone has none. */
function unsentTrees(sentences: SentenceRecord[]): [string, PackedTree | undefined][] {
  // Most records are the same objects at the same places, and need no look.
  const added = sentences.filter((sentence, at) => sentence !== sent.sentences[at]);
  const removed = sent.sentences.filter((sentence, at) => sentence !== sentences[at]);
  const trees = new Map<string, PackedTree | undefined>(removed.map(({ id }) => [id, undefined]));
  for (const sentence of added) trees.set(sentence.id, packedLabelledTreeOf(sentence));
  return [...trees].filter(([id, tree]) => tree !== sent.trees.get(id));
}

async function sendChanges(worker: WorkerApi, document: string, onProgress?: (share: number) => void): Promise<void> {
  if (sent.document !== document || !(await worker.holdsCorpus(sent.key))) {
    sent = { key: newId(), document, trees: new Map(), sentences: [] };
    await worker.updateCorpus(sent.key, []);
  }
  const sentences = sentencesOf(document);
  const changes = unsentTrees(sentences);
  for (let start = 0; start < changes.length; start += BATCH_SIZE) {
    const batch = changes.slice(start, start + BATCH_SIZE);
    await worker.updateCorpus(sent.key, batch);
    for (const [id, tree] of batch) {
      if (tree === undefined) sent.trees.delete(id);
      else sent.trees.set(id, tree);
    }
    onProgress?.((start + batch.length) / changes.length);
  }
  sent.sentences = sentences;
}

/** A worker that holds the document's trees as they stand. A job that has begun is not cancelled, which would lose them. */
export const corpusOf = (document: string, onProgress?: (share: number) => void): Lane => ({
  run: (ask, signal) =>
    corpusLane.run(async (worker) => {
      signal?.throwIfAborted();
      await sendChanges(worker, document, onProgress);
      signal?.throwIfAborted();
      return ask(worker);
    }),
});

/** False where a new tree would wipe out what is typed in the sentence, or decide its disputes. */
export const canTakeChanges = (sentence: SentenceRecord): boolean => {
  const { fault, brackets, awaitsTree } = sentence.review;
  return !fault && !awaitsTree && brackets === undefined && !hasOpenDisputes(sentence);
};

/** Makes changes at many places as one step. A sentence that is edited meanwhile is left alone. */
export async function repeatChanges(document: string, wanted: { change: Change; places: Place[] }[]) {
  const { directives } = documentSources(document);
  const results = await corpusOf(document).run((worker) => worker.repeatChanges(wanted, directives));
  const byId = new Map(results.map((result) => [result.id, result]));
  const before: SentenceRecord[] = [];
  const after: SentenceRecord[] = [];
  let places = 0;
  for (const sentence of sentencesOf(document)) {
    const result = byId.get(sentence.id);
    if (!result || result.was !== packedLabelledTreeOf(sentence) || !canTakeChanges(sentence)) continue;
    before.push(sentence);
    after.push({ ...withLayout(sentence), review: { ...sentence.review, ...result.correction, ...IN_PROGRESS } });
    places += result.count;
  }
  if (after.length > 0) applyUndoableStep(document, { before, after });
  return { places, sentences: after.length };
}
