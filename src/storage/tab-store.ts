import { OWNERS, type Stored, type StoreName } from '../core/project/stores';
import { KnownRecords, type ReadStored } from './known-records';
import { Ownership } from './ownership';
import { countRecords, readRecords } from './records';
import { Turns } from './turns';
import { type SaveState, type Write, WriteQueue } from './write-queue';

/** Changes that can no longer be stored, since another tab has taken their project over. */
export interface Unsaved {
  project: string;
  writes: Write[];
  /** The project as this tab had it. */
  records: KnownRecords;
}

interface TabListener {
  onState(state: SaveState): void;
  /** After each transaction: how many records of an import or the like still wait. */
  onProgress?(waiting: number): void;
  /** Another tab edits the project from now on. */
  onLost(project: string): void;
  onUnsaved(unsaved: Unsaved): void;
}

/** The browser's store as one tab uses it. */
export class TabStore {
  private readonly turns = new Turns();
  /** The records of each project that this tab edits, or has yet to finish saving. */
  private readonly known = new Map<string, KnownRecords>();

  private readonly queue: WriteQueue = new WriteQueue(this.turns, {
    onState: (state) => this.listener.onState(state),
    onCommit: () => {
      this.ownership.reportProgress();
      this.listener.onProgress?.(this.queue.bulkSize);
    },
    onOvertaken: (project) => {
      this.abandon(project);
      this.ownership.lose(project);
    },
  });

  readonly ownership: Ownership = new Ownership({
    written: () => this.written(),
    onLost: (project) => this.listener.onLost(project),
    onStolen: (project) => this.abandon(project),
    onReleased: (project) => this.known.delete(project),
  });

  constructor(
    private readonly listener: TabListener,
    private readonly readStored: ReadStored = readRecords,
  ) {}

  /** Call it before the first record of a new project is saved. Such a project works without any store. */
  startProject(project: string): void {
    this.known.set(project, new KnownRecords(async () => []));
  }

  /** Call it before the first sentence of a new document is saved. */
  startDocument(project: string, document: string): void {
    this.known.get(project)?.noteEmpty('sentences', document);
  }

  /** Takes the project over from any other tab. `ownership.holds` says whether one has taken it back meanwhile. */
  async claim(project: string): Promise<void> {
    await this.ownership.claim(project);
    if (!this.ownership.holds(project)) return;
    await this.turns.take(project, () => this.abandon(project));
    if (!this.ownership.holds(project)) return;
    const records = this.recordsOf(project);
    this.known.set(project, records);
    // Items are large, and are read late. Knowing that there are none spares a rescue from calling them missing.
    const itemCount = await countRecords('items', project).catch(() => undefined);
    if (itemCount === 0) records.noteEmpty('items', project);
  }

  save(project: string, store: StoreName, records: readonly Stored[]): void {
    const writes = records.map((record) => ({ project, store, id: record.id, record }));
    this.write(project, writes);
  }

  erase(project: string, store: StoreName, ids: readonly string[]): void {
    const writes = ids.map((id) => ({ project, store, id }));
    this.write(project, writes);
  }

  /** Resolves once nothing waits to be saved. */
  written(): Promise<void> {
    return this.queue.written();
  }

  /** The project with this tab's changes, whether or not they are stored yet. */
  recordsOf(project: string): KnownRecords {
    const known = this.known.get(project);
    if (known) return known;
    const records = new KnownRecords(this.readStored);
    records.note(this.queue.waitingFor(project));
    return records;
  }

  /** The record of every project. If the store fails, there are only those that this tab has written. */
  async readProjects(): Promise<{ records: Stored[]; isWhole: boolean }> {
    const known = new Map(this.known);
    const stored = await readRecords('projects').catch(() => undefined);
    const byId = new Map(stored?.map((record) => [record.id, record]));
    for (const [project, records] of known) {
      const [changed] = records.withChanges('projects', project, []);
      if (changed) byId.set(project, changed);
    }
    return { records: [...byId.values()], isWhole: stored !== undefined };
  }

  /** An owner goes only after what it owns, so an erasure that is cut off leaves nothing that the next cannot find. */
  async eraseProject(project: string): Promise<void> {
    const owned = async (store: StoreName, owner: string) => {
      const records = await readRecords(store, owner);
      return records.filter((record) => record[OWNERS[store]] === owner).map(({ id }) => id);
    };
    await this.claim(project);
    try {
      for (const document of await owned('documents', project))
        this.erase(project, 'sentences', await owned('sentences', document));
      for (const store of ['documents', 'files', 'items', 'versions', 'folders', 'projects'] as const) {
        await this.written();
        this.erase(project, store, await owned(store, project));
      }
    } finally {
      await this.ownership.letGo(project);
    }
  }

  private write(project: string, writes: Write[]): void {
    this.known.get(project)?.note(writes);
    this.queue.enqueue(writes);
  }

  /** Forgets a project that another tab has had, and hands over what could not be saved of it. */
  private abandon(project: string): void {
    const records = this.recordsOf(project);
    this.known.delete(project);
    // What a folder last held is no work of the user's.
    const writes = this.queue.withdraw(project).filter(({ store }) => store !== 'folders');
    if (writes.length > 0) this.listener.onUnsaved({ project, writes, records });
  }
}
