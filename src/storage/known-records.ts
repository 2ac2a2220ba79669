import { OWNERS, type Stored, type StoreName } from '../core/project/stores';
import type { Write } from './write-queue';

export type ReadStored = (store: StoreName, owner: string) => Promise<Stored[]>;

/** One project as this tab has read and changed it. What it has read once, it has whatever becomes of the store. */
export class KnownRecords {
  /** The records as they were read, by store and owner. */
  private readonly stored = new Map<string, Stored[]>();
  /** The last write of each record, by store and id. */
  private readonly changes = new Map<string, Write>();

  constructor(private readonly readStored: ReadStored) {}

  note(writes: readonly Write[]): void {
    for (const write of writes) this.changes.set(`${write.store} ${write.id}`, write);
  }

  /** The store has no records of this owner, and need not be asked. */
  noteEmpty(store: StoreName, owner: string): void {
    this.stored.set(`${store} ${owner}`, []);
  }

  /** Rejects if the records have not been read before, and cannot be now. */
  async read(store: StoreName, owner: string): Promise<Stored[]> {
    const key = `${store} ${owner}`;
    const stored = this.stored.get(key) ?? (await this.readStored(store, owner));
    this.stored.set(key, stored);
    return this.withChanges(store, owner, stored);
  }

  withChanges(store: StoreName, owner: string, stored: readonly Stored[]): Stored[] {
    const byId = new Map(stored.map((record) => [record.id, record]));
    for (const write of this.changes.values()) {
      if (write.store !== store) continue;
      if (write.record?.[OWNERS[store]] === owner) byId.set(write.id, write.record);
      else byId.delete(write.id);
    }
    return [...byId.values()];
  }
}
