// Work on a grammar can be stopped, and stays stopped after a crash, so that no grammar can lock its writer out.
import { create } from 'zustand';
import { forgetCrashes, hasCrashed, markBusy } from './crashes';
import type { Lane } from './slot';

/** A job that runs this long is offered for stopping, and is blamed if the page dies. */
const LONG_MS = 3000;

export const useHalt = create<{ reason?: 'asked' | 'crash'; longJobs: number }>(() => ({ longJobs: 0 }));

export const halt = () => useHalt.setState({ reason: 'asked' });
export const resume = () => useHalt.setState({ reason: undefined });

const crashIsKnown = hasCrashed().then((didCrash) => didCrash && useHalt.setState({ reason: 'crash' }));

useHalt.subscribe(({ reason, longJobs }, before) => {
  markBusy(longJobs > 0);
  if (before.reason === 'crash' && reason !== 'crash') forgetCrashes();
});
addEventListener('pagehide', () => markBusy(false));

const countLong = (by: number) => useHalt.setState(({ longJobs }) => ({ longJobs: longJobs + by }));

function waitForResume(): Promise<void> {
  return new Promise((resolve) => {
    const stopWatching = useHalt.subscribe(({ reason }) => {
      if (reason) return;
      stopWatching();
      resolve();
    });
  });
}

/** A lane whose jobs are broken off by a halt, and start again after it. A job that had run long then counts as long at once. */
export const haltableLane = (lane: Lane): Lane => ({
  async run(ask, signal) {
    await crashIsKnown;
    let isLong = false;
    while (true) {
      if (useHalt.getState().reason) await waitForResume();
      signal?.throwIfAborted();
      const halted = new AbortController();
      const stopWatching = useHalt.subscribe(({ reason }) => reason && halted.abort());
      // Without `AbortSignal.any`, so that a browser that is too old can still parse and export.
      const cancel = () => halted.abort(signal?.reason);
      signal?.addEventListener('abort', cancel);
      const markLong = () => {
        isLong = true;
        countLong(1);
      };
      const timer = isLong ? undefined : setTimeout(markLong, LONG_MS);
      if (isLong) markLong();
      try {
        return await lane.run(ask, halted.signal);
      } catch (error) {
        if (!halted.signal.aborted || signal?.aborted) throw error;
      } finally {
        stopWatching();
        signal?.removeEventListener('abort', cancel);
        clearTimeout(timer);
        if (isLong) countLong(-1);
      }
    }
  },
});
