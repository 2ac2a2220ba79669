import { written } from './database';

// One tab at a time edits a project: the one that opened it last. So no tab writes over what another has saved.

/** A tab that is frozen, or that cannot save, does not hold up the next one for longer. */
const HANDOVER_MS = 3000;

const channel = new BroadcastChannel('espalier');
let held: { project: string; release(): void; onLost(): void } | undefined;

function giveUp(claim: typeof held): void {
  if (held === claim) held = undefined;
  written().then(() => claim?.release());
}

function lose(claim: typeof held): void {
  if (held !== claim) return;
  giveUp(claim);
  claim?.onLost();
}

channel.addEventListener('message', ({ data }) => data === held?.project && lose(held));

/** Resolves once any other tab has saved the project and let go of it. */
export async function claimProject(project: string, onLost: () => void): Promise<void> {
  if (held?.project === project) return;
  giveUp(held);
  const claim = { project, onLost, release() {} };
  held = claim;
  channel.postMessage(project);
  // Pages that are not served over HTTPS have no locks.
  if (!navigator.locks) return new Promise((resolve) => setTimeout(resolve, 200));
  return new Promise((granted) => {
    const hold = () =>
      new Promise<void>((release) => {
        claim.release = release;
        granted();
        if (held !== claim) release();
      });
    const name = `espalier ${project}`;
    navigator.locks
      .request(name, { signal: AbortSignal.timeout(HANDOVER_MS) }, hold)
      .catch((error) =>
        error.name === 'TimeoutError' ? navigator.locks.request(name, { steal: true }, hold) : Promise.reject(error),
      )
      .catch((error) => (error.name === 'AbortError' ? lose(claim) : granted()));
  });
}
