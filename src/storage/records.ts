import type { Stored, StoreName } from '../core/project/stores';
import { connect } from './connection';

const PAGE_SIZE = 500;
const MAX_CONCURRENT_PAGES = 4;

/** The records of one owner, or of all. Of one that the browser cannot read, there is only the id. */
export async function readRecords(store: StoreName, owner?: string): Promise<Stored[]> {
  // A damaged record may have lost its owner's name. A file still has it in its id, and a document is anyone's.
  if (store === 'documents') {
    const all = await readRange(store);
    return all.filter(({ project }) => typeof project !== 'string' || project === owner);
  }
  if (store === 'files') return readRange(store, IDBKeyRange.bound(`${owner}/`, `${owner}0`, false, true));
  if (store === 'sentences' && owner !== undefined) return readSentencesInPages(owner);
  const database = await connect();
  return database
    .getAllFromIndex(store, 'owner', owner)
    .catch(async () => readEach(store, await database.getAllKeysFromIndex(store, 'owner', owner)));
}

/** The records whose keys are in a range, in the order of their keys. */
export async function readRange(store: StoreName, range?: IDBKeyRange, limit?: number): Promise<Stored[]> {
  const database = await connect();
  return database
    .getAll(store, range, limit)
    .catch(async () => readEach(store, await database.getAllKeys(store, range, limit)));
}

async function readEach(store: StoreName, keys: IDBValidKey[]): Promise<Stored[]> {
  const database = await connect();
  return Promise.all(keys.map((id): Promise<Stored> => database.get(store, id).catch(() => ({ id }))));
}

/** Reads sentences in pages, since no edit is saved and nothing is drawn while one is being read. */
async function readSentencesInPages(document: string): Promise<Stored[]> {
  const database = await connect();
  const keys = await database.getAllKeysFromIndex('sentences', 'owner', document);
  const readPage = async (first: number) => {
    const page = keys.slice(first, first + PAGE_SIZE);
    return page.length > 0 ? readRange('sentences', IDBKeyRange.bound(page[0], page.at(-1))) : [];
  };
  const pages: Stored[][] = [];
  // Several pages are asked for at once, so that the browser fetches one while this thread unpacks another.
  for (let first = 0; first < keys.length; first += MAX_CONCURRENT_PAGES * PAGE_SIZE) {
    const reads = Array.from({ length: MAX_CONCURRENT_PAGES }, (_, page) => readPage(first + page * PAGE_SIZE));
    pages.push(...(await Promise.all(reads)));
  }
  const wanted = new Set(keys);
  return pages.flat().filter(({ id }) => wanted.has(id));
}

export async function countRecords(store: StoreName, owner: string): Promise<number> {
  return (await connect()).countFromIndex(store, 'owner', owner);
}

export async function projectOfDocument(document: string): Promise<string | undefined> {
  const [record] = await readRange('documents', IDBKeyRange.only(document));
  return typeof record?.project === 'string' ? record.project : undefined;
}
