import type { DocumentRecord } from '../../../core/review/schema';
import { bulkLane } from '../../pool';
import { projectSources } from '../sources';
import { currentProject } from '../store';
import { openSentences, storeDocument } from './store';

export async function mergeDocuments(documents: Pick<DocumentRecord, 'id' | 'name'>[]): Promise<string> {
  const { id: project } = currentProject();
  const { directives } = projectSources();
  const annotations = await Promise.all(
    documents.map(async ({ id, name }) => ({ name, sentences: await openSentences(id) })),
  );
  return storeDocument(project, await bulkLane.run((worker) => worker.mergeAnnotations(annotations, directives)));
}
