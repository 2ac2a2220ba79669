import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app' },
  test: {
    include: ['{src,workers,test}/**/*.test.ts'],
    globalSetup: 'test/reference-notice.ts',
    setupFiles: 'test/seed.ts',
    testTimeout: 120_000,
  },
});
