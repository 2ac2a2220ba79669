import type { Dispute } from '../../../core/review/disputes/disputes';
import { withSettled, withVersion } from '../../../core/review/disputes/settling';
import type { Annotation } from '../../../core/review/merging';
import type { DocumentRecord, SentenceRecord, Version } from '../../../core/review/schema';
import { errorAt, InputError, type SourceFile, startOf } from '../../../core/text';
import { bulkLane } from '../../pool';
import { projectSources } from '../sources';
import { currentProject } from '../store';
import { projectDirectives, replace } from './edits';
import { latest } from './history';
import { openSentences, storeDocument } from './store';

type Source = Pick<DocumentRecord, 'id' | 'name'> | SourceFile;

async function annotationOf(source: Source): Promise<Annotation & Pick<DocumentRecord, 'problems'>> {
  const { name } = source;
  if ('id' in source) return { name, sentences: await openSentences(source.id), problems: [] };
  const { directives } = projectSources();
  const { kind, sentences, problems } = await bulkLane.run((worker) =>
    worker.readDocument(source, undefined, directives),
  );
  if (kind === 'text' || sentences.length === 0)
    throw new InputError(problems[0] ?? errorAt(startOf(name), 'expected TextTrees or trees to merge, but found none'));
  return { name, sentences, problems };
}

/** Makes a new document of documents of the project and of files, and gives its id. */
export async function mergeDocuments(sources: Source[]): Promise<string> {
  const { id: project } = currentProject();
  const { directives } = projectSources();
  const annotations = await Promise.all(sources.map(annotationOf));
  const merged = await bulkLane.run((worker) => worker.mergeAnnotations(annotations, directives));
  const problems = [...annotations.flatMap((annotation) => annotation.problems), ...merged.problems];
  return storeDocument(project, { ...merged, problems });
}

export function takeVersion(given: SentenceRecord, version: Version): void {
  const sentence = latest(given);
  replace(sentence, withVersion(sentence, version, projectDirectives()));
}

/** As the version with this index has it, or as the sentence stands. Gives the reason if it cannot be done. */
export function settle(given: SentenceRecord, dispute: Dispute, side: number | undefined): string | undefined {
  const sentence = latest(given);
  const settled = withSettled(sentence, dispute, side, projectDirectives());
  if (typeof settled === 'string') return settled;
  replace(sentence, settled);
}
