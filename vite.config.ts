import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { contentPolicy } from './scripts/content-policy.ts';
import { parsedSamples } from './scripts/parsed-samples.ts';

export default defineConfig({
  base: './',
  plugins: [
    react(),
    parsedSamples(),
    contentPolicy(),
    VitePWA({
      manifest: false,
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*'],
        maximumFileSizeToCacheInBytes: 1 << 23,
        inlineWorkboxRuntime: true,
        clientsClaim: true,
      },
    }),
  ],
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
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
