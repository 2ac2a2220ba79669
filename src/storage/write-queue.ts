import { unwrap, wrap } from 'idb';
import type { Stored, StoreName } from '../core/project/stores';
import { describeRefusal, inTransaction, type Transaction, TURNS_STORE } from './connection';
import type { Turns } from './turns';

/** A record to store. A write without a record deletes the one with that id. */
export interface Write {
  project: string;
  store: StoreName;
  id: string;
  record?: Stored;
}

export type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; reason: string };

interface QueueListener {
  onState(state: SaveState): void;
  onCommit(): void;
  /** Another tab has begun a later turn at the project. The listener must withdraw its writes. */
  onOvertaken(project: string): void;
}

/** More writes than this at a stroke are an import or the like, and no person's edit. */
const MAX_URGENT_WRITES = 20;
const BATCH_SIZE = 400;
/** A transaction's writes are handed to the browser so many at a time, and keys are answered in between. */
const SLICE_SIZE = 100;
export const RETRY_MS = 2000;

const keyOf = ({ store, id }: Write) => `${store} ${id}`;

/** A request that fails aborts the transaction, which reports it, so no request needs a promise of its own. */
async function writeInSlices(transaction: Transaction, writes: Write[]): Promise<void> {
  const plain = unwrap(transaction);
  for (const [at, { store, id, record }] of writes.entries()) {
    const records = plain.objectStore(store);
    const request: IDBRequest = record ? records.put(record) : records.delete(id);
    // Only the wait for one of its own requests keeps a transaction open.
    if ((at + 1) % SLICE_SIZE === 0) await wrap(request);
  }
}

/** A write stays in the queue until it is on the disk. A person's edits go before an import's records. */
export class WriteQueue {
  private readonly urgent = new Map<string, Write>();
  private readonly bulk = new Map<string, Write>();
  /** The writes of the transaction that is under way. */
  private batch: Write[] = [];
  private flushing?: Promise<void>;

  constructor(
    private readonly turns: Turns,
    private readonly listener: QueueListener,
  ) {}

  enqueue(writes: readonly Write[]): void {
    const queue = writes.length > MAX_URGENT_WRITES ? this.bulk : this.urgent;
    for (const write of writes) {
      const key = keyOf(write);
      this.remove(key);
      queue.set(key, write);
    }
    if (writes.length === 0 || this.flushing) return;
    this.flushing = Promise.resolve().then(() => this.flush());
    this.listener.onState({ status: 'saving' });
  }

  get bulkSize(): number {
    return this.bulk.size;
  }

  /** Resolves once nothing waits. */
  async written(): Promise<void> {
    await this.flushing;
  }

  waitingFor(project: string): Write[] {
    return [...this.bulk.values(), ...this.urgent.values()].filter((write) => write.project === project);
  }

  /** Takes a project's writes out of the queue, and gives them. */
  withdraw(project: string): Write[] {
    const writes = this.waitingFor(project);
    for (const write of writes) this.remove(keyOf(write));
    this.batch = this.batch.filter((write) => write.project !== project);
    return writes;
  }

  private remove(key: string): void {
    this.bulk.delete(key);
    this.urgent.delete(key);
  }

  private async flush(): Promise<void> {
    while (this.urgent.size + this.bulk.size > 0) {
      try {
        await this.commitBatch();
        this.listener.onCommit();
      } catch (error) {
        this.listener.onState({ status: 'failed', reason: describeRefusal(error) });
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
    this.flushing = undefined;
    this.listener.onState({ status: 'saved' });
  }

  /** Every write of a tab goes through this one transaction. */
  private async commitBatch(): Promise<void> {
    const queue = this.urgent.size > 0 ? this.urgent : this.bulk;
    this.batch = [];
    for (const write of queue.values()) {
      this.batch.push(write);
      if (this.batch.length === BATCH_SIZE) break;
    }
    const stores = new Set(this.batch.map(({ store }) => store));
    await inTransaction([TURNS_STORE, ...stores], async (transaction) => {
      for (const project of new Set(this.batch.map((write) => write.project))) {
        if (!(await this.turns.confirm(transaction, project))) this.listener.onOvertaken(project);
      }
      await writeInSlices(transaction, this.batch);
      transaction.commit();
    });
    for (const write of this.batch) if (queue.get(keyOf(write)) === write) queue.delete(keyOf(write));
  }
}
