import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'vite';

const OUT = 'dist/app';

/** Builds the service worker last, with the name and the hash of every other file. */
export const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  apply: 'build',
  async writeBundle() {
    const files = readdirSync(OUT, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => ({
        url: relative(OUT, path).replaceAll('\\', '/'),
        revision: createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16),
      }));
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      define: { BUILT_FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' },
      build: {
        outDir: OUT,
        emptyOutDir: false,
        lib: { entry: 'workers/offline.ts', formats: ['iife'], name: 'offline', fileName: () => 'sw.js' },
      },
    });
  },
});
