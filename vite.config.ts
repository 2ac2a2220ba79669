import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { contentPolicy } from './scripts/content-policy.ts';
import { parsedSamples } from './scripts/parsed-samples.ts';
import { serviceWorker } from './scripts/service-worker.ts';

export default defineConfig({
  base: './',
  plugins: [react(), parsedSamples(), contentPolicy(), serviceWorker()],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    chunkSizeWarningLimit: 4000,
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
