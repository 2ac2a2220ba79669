import { whenWritten } from '../project/database';
import { notify } from '../ui';

/** The first screen does not share the network with the files that are fetched for working offline. */
const REGISTER_AFTER_MS = 3000;
const CHECK_EVERY_MS = 3600_000;

async function register(): Promise<void> {
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./sw.js');
  const reload = async () => {
    await whenWritten();
    workbox.addEventListener('controlling', () => location.reload());
    // Another tab may have moved on already.
    if ((await navigator.serviceWorker.getRegistration())?.waiting) workbox.messageSkipWaiting();
    else location.reload();
  };
  workbox.addEventListener('waiting', () =>
    notify('A new version of Espalier is ready.', { stays: true, action: { label: 'Reload', run: reload } }),
  );
  await workbox.register();
  setInterval(() => workbox.update().catch(() => {}), CHECK_EVERY_MS);
}

/** A service worker keeps this version whole, offline too, until the user moves on. Without one, the app needs its server. */
export function registerServiceWorker(): void {
  if (import.meta.env.PROD && 'serviceWorker' in navigator)
    setTimeout(() => register().catch(() => {}), REGISTER_AFTER_MS);
}
