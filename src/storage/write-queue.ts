import { OWNERS, type Stored, type StoreName } from '../core/project/stores';
import { connect, describeRefusal } from './connection';
import { readRecords } from './records';

/** Without a record, a deletion. */
interface Write {
  store: StoreName;
  id: string;
  record?: Stored;
}

export type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; reason: string };

/** More writes than this at a stroke are an import or the like, and no person's edit. */
const MAX_URGENT_WRITES = 20;
const BATCH_SIZE = 400;
export const RETRY_MS = 2000;

const keyOf = ({ store, id }: Write) => `${store} ${id}`;

/** A write stays in the queue until its transaction has committed. A person's edits go before an import's records. */
export class WriteQueue {
  private readonly urgent = new Map<string, Write>();
  private readonly bulk = new Map<string, Write>();
  private flushing?: Promise<void>;

  constructor(private readonly onState: (state: SaveState) => void) {}

  save(store: StoreName, records: readonly Stored[]): void {
    this.enqueue(records.map((record) => ({ store, id: record.id, record })));
  }

  erase(store: StoreName, ids: readonly string[]): void {
    this.enqueue(ids.map((id) => ({ store, id })));
  }

  /** Resolves once all that waits now is in the store. */
  async written(): Promise<void> {
    await this.flushing;
  }

  /** The records of one owner or of all, by id, as they will be once the queue is written. */
  async read(store: StoreName, owner?: string): Promise<Map<string, Stored>> {
    const waitingBefore = this.waiting();
    // That there is no store is told by the first write.
    const stored = await readRecords(store, owner).catch(() => []);
    const byId = new Map<string, Stored>(stored.map((record) => [record.id, record]));
    const writes = [...waitingBefore, ...this.waiting()].filter((write) => write.store === store);
    for (const { id, record } of writes) {
      if (!record) byId.delete(id);
      else if (owner === undefined || record[OWNERS[store]] === owner) byId.set(id, record);
    }
    return byId;
  }

  /** Gives the ids of the records that it erases. */
  async eraseOwned(store: StoreName, owner: string): Promise<string[]> {
    const records = await readRecords(store, owner);
    const ids = records.filter((record) => record[OWNERS[store]] === owner).map(({ id }) => id);
    this.erase(store, ids);
    return ids;
  }

  private waiting(): Write[] {
    return [...this.bulk.values(), ...this.urgent.values()];
  }

  private enqueue(writes: Write[]): void {
    const queue = writes.length > MAX_URGENT_WRITES ? this.bulk : this.urgent;
    for (const write of writes) {
      const key = keyOf(write);
      this.bulk.delete(key);
      this.urgent.delete(key);
      queue.set(key, write);
    }
    if (writes.length === 0 || this.flushing) return;
    this.flushing = Promise.resolve().then(() => this.flush());
    this.onState({ status: 'saving' });
  }

  private async flush(): Promise<void> {
    while (this.urgent.size + this.bulk.size > 0) {
      try {
        await this.commitBatch();
      } catch (error) {
        this.onState({ status: 'failed', reason: describeRefusal(error) });
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
    this.flushing = undefined;
    this.onState({ status: 'saved' });
  }

  /** Every write of a tab goes through this one transaction. */
  private async commitBatch(): Promise<void> {
    const database = await connect();
    const queue = this.urgent.size > 0 ? this.urgent : this.bulk;
    const batch: Write[] = [];
    for (const write of queue.values()) {
      batch.push(write);
      if (batch.length === BATCH_SIZE) break;
    }
    const transaction = database.transaction([...new Set(batch.map(({ store }) => store))], 'readwrite');
    // A request that fails aborts the transaction, and is reported once, by `done` below.
    transaction.done.catch(() => {});
    for (const { store, id, record } of batch) {
      const records = transaction.objectStore(store);
      const request = record ? records.put(record) : records.delete(id);
      request.catch(() => {});
    }
    transaction.commit();
    await transaction.done;
    for (const write of batch) if (queue.get(keyOf(write)) === write) queue.delete(keyOf(write));
  }
}
