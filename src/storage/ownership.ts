// One tab at a time edits a project: the one that opened it last. So no tab writes over what another has saved.
// Tabs of every release speak through this channel and these locks, so their names and messages never change.

const CHANNEL = 'espalier';
const LOCK_PREFIX = 'espalier ';

/** A tab that is frozen, or that cannot save, does not hold up the next one for longer. */
const HANDOVER_MS = 3000;
/** Pages that are not served over HTTPS have no locks, and give the other tab this long. */
const UNLOCKED_HANDOVER_MS = 200;

interface Claim {
  project: string;
  release(): void;
  onLost(): void;
}

export class Ownership {
  private readonly channel = new BroadcastChannel(CHANNEL);
  private held?: Claim;

  /** A project is let go only once `written` has resolved. */
  constructor(private readonly written: () => Promise<void>) {
    this.channel.addEventListener('message', ({ data }) => {
      if (this.held && data === this.held.project) this.lose(this.held);
    });
  }

  /** Resolves once any other tab has saved the project and let go of it. */
  async claim(project: string, onLost: () => void): Promise<void> {
    if (this.held?.project === project) return;
    if (this.held) this.giveUp(this.held);
    const claim = { project, onLost, release() {} };
    this.held = claim;
    this.channel.postMessage(project);
    if (!navigator.locks) return new Promise((resolve) => setTimeout(resolve, UNLOCKED_HANDOVER_MS));
    return new Promise((granted) => {
      const hold = () =>
        new Promise<void>((release) => {
          claim.release = release;
          granted();
          if (this.held !== claim) release();
        });
      const name = LOCK_PREFIX + project;
      navigator.locks
        .request(name, { signal: AbortSignal.timeout(HANDOVER_MS) }, hold)
        .catch((error) =>
          error.name === 'TimeoutError' ? navigator.locks.request(name, { steal: true }, hold) : Promise.reject(error),
        )
        .catch((error) => (error.name === 'AbortError' ? this.lose(claim) : granted()));
    });
  }

  /** Asks every other tab to save its project and stand aside, and resolves once all have, however long that takes. */
  async recallAll(): Promise<void> {
    if (!navigator.locks) return;
    const { held = [] } = await navigator.locks.query();
    const names = held.map(({ name = '' }) => name).filter((name) => name.startsWith(LOCK_PREFIX));
    for (const name of names) this.channel.postMessage(name.slice(LOCK_PREFIX.length));
    await Promise.all(names.map((name) => navigator.locks.request(name, () => {})));
  }

  private giveUp(claim: Claim): void {
    this.held = undefined;
    this.written().then(() => claim.release());
  }

  private lose(claim: Claim): void {
    if (this.held !== claim) return;
    this.giveUp(claim);
    claim.onLost();
  }
}
