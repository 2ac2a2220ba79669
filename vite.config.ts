import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { oldestBrowsers } from './scripts/browsers.ts';
import { contentPolicy } from './scripts/content-policy.ts';
import { licences } from './scripts/licences.ts';
import { parsedSamples } from './scripts/parsed-samples.ts';
import { serviceWorker } from './scripts/service-worker.ts';

const notices = licences(['workbox-precaching']);

export default defineConfig({
  base: './',
  plugins: [react(), parsedSamples(), contentPolicy(), oldestBrowsers(), notices.write, serviceWorker()],
  worker: { format: 'es', plugins: () => [notices.collect()] },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { input: ['index.html', 'manual.html'] },
  },
  test: {
    include: ['{src,workers,test}/**/*.test.ts'],
    globalSetup: 'test/reference-notice.ts',
    setupFiles: 'test/seed.ts',
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
