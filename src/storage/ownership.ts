// One tab at a time edits a project: the one that opened it last.
// Tabs of every release speak through this channel and these locks, so their names and messages never change.

const CHANNEL = 'espalier';
const LOCK_PREFIX = 'espalier ';

/** A tab that is frozen, or that cannot save, does not hold up the next one for longer. */
export const HANDOVER_MS = 3000;
/** Pages that are not served over HTTPS have no locks, and give the other tab this long. */
const UNLOCKED_HANDOVER_MS = 200;

/** A project's id asks for the project. The tab that has it may answer that it is still saving. */
type Message = string | { stillSaving: string };

interface OwnershipListener {
  /** A project's lock is kept until this has resolved. */
  written(): Promise<void>;
  /** Another tab wants the project. What waits may still be saved. */
  onLost(project: string): void;
  /** Another tab has stopped waiting, and nothing more may be saved. */
  onStolen(project: string): void;
  onReleased(project: string): void;
}

interface Lock {
  granted: Promise<void>;
  release(): void;
  /** Starts the wait for the other tab afresh. */
  waitLonger(): void;
}

export class Ownership {
  private readonly channel = new BroadcastChannel(CHANNEL);
  private readonly claimed = new Set<string>();
  /** The locks of the claimed projects, and of projects that are being saved for the last time. */
  private readonly locks = new Map<string, Lock>();

  constructor(private readonly listener: OwnershipListener) {
    this.channel.addEventListener('message', ({ data }: MessageEvent<Message>) => {
      if (typeof data === 'string') this.lose(data);
      else this.locks.get(data.stillSaving)?.waitLonger();
    });
  }

  holds(project: string): boolean {
    return this.claimed.has(project);
  }

  /** Resolves once any other tab has saved the project and let go of it, or has claimed it in its turn. */
  claim(project: string): Promise<void> {
    if (!this.holds(project)) this.post(project);
    this.claimed.add(project);
    const lock = this.locks.get(project) ?? this.requestLock(project);
    this.locks.set(project, lock);
    return lock.granted;
  }

  async letGo(project: string): Promise<void> {
    this.claimed.delete(project);
    await this.listener.written();
    if (this.holds(project)) return;
    this.locks.get(project)?.release();
    this.locks.delete(project);
    this.listener.onReleased(project);
  }

  lose(project: string): void {
    if (!this.holds(project)) return;
    this.letGo(project);
    this.listener.onLost(project);
  }

  /** Tells a tab that waits for a project that saving is getting on. */
  reportProgress(): void {
    for (const project of this.locks.keys()) if (!this.holds(project)) this.post({ stillSaving: project });
  }

  /** Asks every other tab to save its project and stand aside, and resolves once all have, however long that takes. */
  async recallAll(): Promise<void> {
    if (!navigator.locks) return;
    const { held = [] } = await navigator.locks.query();
    const names = held.map(({ name = '' }) => name).filter((name) => name.startsWith(LOCK_PREFIX));
    for (const name of names) this.post(name.slice(LOCK_PREFIX.length));
    await Promise.all(names.map((name) => navigator.locks.request(name, () => {})));
  }

  private post(message: Message): void {
    this.channel.postMessage(message);
  }

  private requestLock(project: string): Lock {
    const granted = deferred();
    const released = deferred();
    const patience = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const waitLonger = () => {
      clearTimeout(timer);
      timer = setTimeout(() => patience.abort(), navigator.locks ? HANDOVER_MS : UNLOCKED_HANDOVER_MS);
    };
    const lock = { granted: granted.promise, release: released.resolve, waitLonger };
    waitLonger();
    if (!navigator.locks) {
      patience.signal.addEventListener('abort', granted.resolve);
      return lock;
    }

    const name = LOCK_PREFIX + project;
    const isWanted = () => this.locks.get(project) === lock;
    let isHeld = false;
    const hold = () => {
      isHeld = true;
      granted.resolve();
      return released.promise;
    };
    navigator.locks
      .request(name, { signal: patience.signal }, hold)
      .catch((error) =>
        !isHeld && isWanted() ? navigator.locks.request(name, { steal: true }, hold) : Promise.reject(error),
      )
      .catch(() => {
        // Where the browser refuses locks altogether, the turns in the store still keep the tabs apart.
        granted.resolve();
        if (!isHeld || !isWanted()) return;
        this.locks.delete(project);
        this.listener.onStolen(project);
        this.lose(project);
      });
    return lock;
  }
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = () => {};
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  return { promise, resolve: () => resolve() };
}
