// The service worker. It keeps one whole version of the app, and makes way for a newer one only when a page asks.
// Other tabs then still run the earlier version, so its files stay until the app is next opened with no tab left.
import { PrecacheController } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;
/** Every file of the build, which puts the list here. */
declare const BUILT_FILES: { url: string; revision: string }[];

/** The names of these files have their hashes in them, so no two versions mean different files by one name. */
const ASSETS = new URL('assets/', self.location.href).href;

const precache = new PrecacheController();
precache.addToCacheList(BUILT_FILES);

async function fromEarlierVersion(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  return kept ?? fetch(request);
}

async function removeUnusedFiles(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window' });
  // The next version keeps its files in the same cache.
  const { installing, waiting } = self.registration;
  if (tabs.length === 0 && !installing && !waiting) await precache.activate(event);
}

self.addEventListener('install', (event) => precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && self.skipWaiting());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (request.mode === 'navigate') event.waitUntil(removeUnusedFiles(event));
  const url = new URL(request.url);
  const file = url.origin + url.pathname.replace(/\/$/, '/index.html');
  if (precache.getCacheKeyForURL(file))
    event.respondWith(precache.createHandlerBoundToURL(file)({ event, request, url }));
  else if (file.startsWith(ASSETS)) event.respondWith(fromEarlierVersion(request));
});
