// A reviewed project as the first release stored it, with what that release exported of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const fixturePath = (name) => join(import.meta.dirname, 'fixtures/reviewed-1', name);
const readJson = (name) => JSON.parse(readFileSync(fixturePath(name), 'utf8'));

/** By store. A version's zip is in base 64, and a folder's handle is its name. */
export const storedRecords = () => readJson('store.json');

/** By path. */
export const folderTexts = () => readJson('folder.json');

/** By file name. */
export const EXPORTS = readJson('exports.json');

/** The one project's sentences, with `count` more copies of its corrected ones in a document of their own. */
export function withCopies(stores, count) {
  const corrected = stores.sentences.filter(({ review }) => review.correction !== undefined);
  const copies = Array.from({ length: count }, (_, at) => ({
    ...corrected[at % corrected.length],
    id: `copies.${at}`,
    document: 'copies',
    order: at,
  }));
  const document = { ...stores.documents[0], id: 'copies', name: 'copies.mrg', kind: 'trees', size: count };
  return { ...stores, documents: [...stores.documents, document], sentences: [...stores.sentences, ...copies] };
}
