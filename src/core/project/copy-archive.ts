import type { Archive } from './archive-schema';

/** The same project under new ids, so that storing it replaces nothing. */
export function copyArchive(archive: Archive, newId: () => string): Archive {
  const project = newId();
  const itemIds = new Map(archive.items.map(({ id }) => [id, newId()]));
  const documentIds = new Map(archive.documents.map(({ id }) => [id, newId()]));
  return {
    ...archive,
    project: { ...archive.project, id: project, baseline: itemIds.get(archive.project.baseline ?? '') },
    documents: archive.documents.map((document) => ({ ...document, id: documentIds.get(document.id) ?? '', project })),
    sentences: archive.sentences.map((sentence, at) => {
      const document = documentIds.get(sentence.document) ?? '';
      return { ...sentence, id: `${document}.${at}`, document };
    }),
    items: archive.items.map((item) => ({ ...item, id: itemIds.get(item.id) ?? '', project })),
  };
}
