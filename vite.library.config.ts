import { defineConfig } from 'vite';

const entry = 'src/library/index.ts';

// The library is bundled for browsers, which leaves nothing in it that Node lacks.
export default defineConfig({
  publicDir: false,
  build: { target: 'es2023', outDir: 'dist/library', lib: { entry, formats: ['es'], fileName: 'index' } },
});
