// The service worker. It keeps one whole version of the app, and makes way for a newer one only when the page asks.
import { cleanupOutdatedCaches, precacheAndRoute } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;
/** Every file of the build, which puts the list here. */
declare const BUILT_FILES: { url: string; revision: string }[];

precacheAndRoute(BUILT_FILES, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && self.skipWaiting());
