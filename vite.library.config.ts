import { defineConfig } from 'vite';
import { licences } from './scripts/licences.ts';

const entry = 'src/library/index.ts';

// The library is bundled for browsers, which leaves nothing in it that Node lacks.
export default defineConfig({
  publicDir: false,
  plugins: [licences().write],
  build: { target: 'es2023', outDir: 'dist/library', lib: { entry, formats: ['es'], fileName: 'index' } },
});
