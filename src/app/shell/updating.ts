import { written } from '../project/database';
import { notify } from '../ui';

/** The first screen does not share the network with the files that are fetched for working offline. */
const REGISTER_AFTER_MS = 3000;

/** A service worker keeps this version whole, offline too, until the user chooses to move on to a newer one. */
export function keepOffline(): void {
  setTimeout(async () => {
    const { registerSW } = await import('virtual:pwa-register');
    const update = registerSW({
      immediate: true,
      onNeedRefresh: () =>
        notify('A new version of Espalier is ready.', {
          stays: true,
          action: { label: 'Reload', run: () => written().then(() => update()) },
        }),
    });
  }, REGISTER_AFTER_MS);
}
