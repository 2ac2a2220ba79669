import { useEffect } from 'react';
import { backupLane } from '../pool';
import { messageOf, notifyFailure } from '../ui';
import { useSaveState, whenWritten } from './database';
import { currentProject, updateProject, useProjects } from './store';

const VERSION_EVERY_MS = 10 * 60_000;
/** Opening a project comes first. */
const FIRST_VERSION_MS = 10_000;
const HOUR_MS = 3600_000;
const FIRST_REMINDER_MS = 2 * HOUR_MS;
const NEXT_REMINDER_MS = 24 * HOUR_MS;

export async function keepVersion(): Promise<void> {
  const { id } = currentProject();
  await whenWritten();
  await backupLane.run((worker) => worker.keepVersion(id));
}

/** Keeps a version of the open project soon after it is opened, and then from time to time while it is edited. */
export function useVersions(): void {
  const opening = useProjects(({ opening }) => opening);
  useEffect(() => {
    let hasChanged = false;
    let hasFailed = false;
    // It is told once, and not again every ten minutes.
    const tell = (error: unknown) => {
      if (!hasFailed) notifyFailure(`No earlier version of this project could be kept. ${messageOf(error)}`);
      hasFailed = true;
    };
    const keep = () => {
      hasChanged = false;
      keepVersion().catch(tell);
    };
    const first = setTimeout(keep, FIRST_VERSION_MS);
    const later = setInterval(() => hasChanged && keep(), VERSION_EVERY_MS);
    const stopWatching = useSaveState.subscribe(() => {
      hasChanged = true;
    });
    return () => {
      clearTimeout(first);
      clearInterval(later);
      stopWatching();
    };
  }, [opening]);
}

export const remindLater = () => updateProject({ remindAt: Date.now() + NEXT_REMINDER_MS });

let hasAskedToPersist = false;

/** Call it on each edit. Some browsers ask before they grant lasting storage, so a mere visit does not request it. */
export function noteEdit(): void {
  if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => {});
  hasAskedToPersist = true;
  if (currentProject().remindAt === undefined) updateProject({ remindAt: Date.now() + FIRST_REMINDER_MS });
}
