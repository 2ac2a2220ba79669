import { withHeaderOf } from '../../../core/review/converting';
import type { Dispute } from '../../../core/review/disputes/disputes';
import { sentencesOfVersion, settleDispute, settleRemainingDisputes } from '../../../core/review/disputes/settling';
import type { Annotation } from '../../../core/review/merging';
import type { DocumentRecord, SentenceRecord, Version } from '../../../core/review/schema';
import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { bulkLane } from '../../pool';
import { newId } from '../database';
import { projectSources } from '../sources';
import { currentProject } from '../store';
import { replace } from './edits';
import { applyUndoableStep, latestVersionOf } from './history';
import { addDirectives, openWholeDocument } from './importing';
import { documentDirectives, documentSources } from './sources';
import { indexOf, sentencesOf, storeDocument } from './store';

type Source = Pick<DocumentRecord, 'id' | 'name'> | SourceFile;

async function annotationOf(
  source: Source,
): Promise<Annotation & Pick<DocumentRecord, 'problems'> & { directives?: SourceFile }> {
  const { name } = source;
  if ('id' in source)
    return {
      name,
      sentences: await openWholeDocument(source.id),
      problems: [],
      directives: documentSources(source.id).directives,
    };
  const { directives } = projectSources();
  const { kind, sentences, problems, ownDirectives } = await bulkLane.run((worker) =>
    worker.readDocument(source, undefined, directives),
  );
  if (kind === 'text' || sentences.length === 0)
    throw new InputError(problems[0] ?? errorAt(startOf(name), 'expected TextTrees or trees to merge, but found none'));
  return {
    name,
    sentences,
    problems,
    directives: ownDirectives === undefined ? directives : { name, text: ownDirectives },
  };
}

/** Makes a new document of documents of the project and of files, and gives its id. */
export async function mergeDocuments(sources: Source[]): Promise<string> {
  const { id: project } = currentProject();
  const annotations = await Promise.all(sources.map(annotationOf));
  const [{ directives }] = annotations;
  const merged = await bulkLane.run((worker) => worker.mergeAnnotations(annotations, directives));
  const problems = [...annotations.flatMap((annotation) => annotation.problems), ...merged.problems];
  const isOwn = directives !== undefined && directives.text !== projectSources().directives?.text;
  const own = isOwn ? addDirectives(merged.name, directives.text) : undefined;
  return storeDocument(project, { ...merged, problems, directives: own });
}

export function takeVersion(given: SentenceRecord, version: Version): void {
  const sentence = latestVersionOf(given);
  const { id, document, order } = sentence;
  const drafts = sentencesOfVersion(sentence, version, documentDirectives(document));
  if (drafts.length === 1) {
    replace(sentence, { ...drafts[0], id, document, order });
    return;
  }
  const sentences = sentencesOf(document);
  const nextOrder = sentences[indexOf(sentences, sentence) + 1]?.order ?? order + 1;
  const after = drafts.map((draft, at) => ({
    ...draft,
    id: at === 0 ? id : `${document}.${newId()}`,
    document,
    order: order + ((nextOrder - order) * at) / drafts.length,
  }));
  applyUndoableStep(document, { before: [sentence], after });
}

/** Takes a sentence out of a merged document. Gives the reason if it cannot be done. */
export function leaveOut(given: SentenceRecord): string | undefined {
  const sentence = latestVersionOf(given);
  const sentences = sentencesOf(sentence.document);
  if (sentences.length === 1) return 'This is the document’s only sentence.';
  if (sentence.id !== sentences[0].id) {
    applyUndoableStep(sentence.document, { before: [sentence], after: [] });
    return undefined;
  }
  const next = sentences[1];
  const [{ written }] = withHeaderOf(sentences, [next]);
  applyUndoableStep(sentence.document, { before: [sentence, next], after: [{ ...next, written }] });
  return undefined;
}

/** Settles a dispute for the version at index `side`, or else as the sentence stands. Gives the reason if it cannot. */
export function settle(given: SentenceRecord, dispute: Dispute, side: number | undefined): string | undefined {
  const sentence = latestVersionOf(given);
  const settled = settleDispute(sentence, dispute, side, documentDirectives(sentence.document));
  if (typeof settled === 'string') return settled;
  replace(sentence, settled);
}

/** Settles all open disputes of a sentence, as one step. Gives the reason if it cannot be done. */
export function settleRest(given: SentenceRecord, side: number): string | undefined {
  const sentence = latestVersionOf(given);
  const settled = settleRemainingDisputes(sentence, side, documentDirectives(sentence.document));
  if (typeof settled === 'string') return settled;
  replace(sentence, settled);
}
