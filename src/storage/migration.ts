// Brings the sentences of a version 1 store to version 2, where they lie. A page of them and the note of how far the
// work has got are one transaction, so an old record goes only with the commit of its new one, and no copy needs room.
import type { Stored } from '../core/project/stores';
import { needsUpgrade, upgradeSentence } from '../core/project/version-1/upgrade';
import { type Directives, directivesFor } from '../core/texttree';
import {
  connect,
  describeRefusal,
  inTransaction,
  isMigrationPending,
  MIGRATIONS,
  type MigrationRecord,
  VERSION,
} from './connection';
import { readRange } from './records';

const PAGE_SIZE = 500;

export interface MigrationProgress {
  done: number;
  total: number;
}

/** Goes on from wherever it last stopped. Gives the reason if the store refuses, and then nothing is lost. */
export async function migrateStore(onProgress: (progress: MigrationProgress) => void): Promise<string | undefined> {
  try {
    await migrateSentences(onProgress);
    return undefined;
  } catch (error) {
    return describeRefusal(error);
  }
}

async function migrateSentences(onProgress: (progress: MigrationProgress) => void): Promise<void> {
  const database = await connect();
  const directivesOf = await readDirectives();
  const total = await database.count('sentences');
  let state: MigrationRecord = (await database.get(MIGRATIONS, VERSION)) ?? { id: VERSION, isDone: false };
  let done = state.after === undefined ? 0 : await database.count('sentences', IDBKeyRange.upperBound(state.after));
  while (!state.isDone) {
    onProgress({ done, total });
    const range = state.after === undefined ? undefined : IDBKeyRange.lowerBound(state.after, true);
    const page = await readRange('sentences', range, PAGE_SIZE);
    state = { id: VERSION, after: page.at(-1)?.id, isDone: page.length < PAGE_SIZE };
    await commitPage(page.filter(needsUpgrade), state, directivesOf);
    done += page.length;
  }
}

type DirectivesOf = (sentence: Stored) => Directives;

function commitPage(due: Stored[], state: MigrationRecord, directivesOf: DirectivesOf): Promise<void> {
  return inTransaction(['sentences', MIGRATIONS], async (transaction) => {
    const sentences = transaction.objectStore('sentences');
    // They are read again inside the transaction, since another tab may have changed or upgraded them.
    const records: (Stored | undefined)[] = await Promise.all(due.map(({ id }) => sentences.get(id)));
    for (const record of records) {
      // A request that fails aborts the transaction, which reports it once.
      if (record) sentences.put(upgradeSentence(record, directivesOf(record))).catch(() => {});
    }
    await transaction.objectStore(MIGRATIONS).put(state);
  });
}

/** Sentences as version 2 has them, for reading a store whose migration could not finish. */
export async function upgradeIfPending(sentences: Stored[]): Promise<Stored[]> {
  if (!(await isMigrationPending())) return sentences;
  const directivesOf = await readDirectives();
  return sentences.map((sentence) => upgradeSentence(sentence, directivesOf(sentence)));
}

/** Reads the directives of every project. A sentence whose project cannot be told has the default ones. */
async function readDirectives(): Promise<DirectivesOf> {
  const byProject = new Map<unknown, Directives>();
  for (const { id, directives: name } of await readRange('projects')) {
    if (typeof name !== 'string') continue;
    const [file] = await readRange('files', IDBKeyRange.only(`${id}/${name}`));
    if (typeof file?.text === 'string') byProject.set(id, directivesFor({ name, text: file.text }));
  }
  const documents = await readRange('documents');
  const projectOf = new Map<unknown, unknown>(documents.map(({ id, project }) => [id, project]));
  const defaults = directivesFor(undefined);
  return ({ document }) => byProject.get(projectOf.get(document)) ?? defaults;
}
