import { defineConfig } from 'vite';
import { licences } from './scripts/licences.ts';

// The command line is bundled with its libraries, so the package has no run-time dependencies.
export default defineConfig({
  publicDir: false,
  plugins: [licences().write],
  // Its build for Node loads the module for threads, which is never used here.
  resolve: { alias: { fflate: 'fflate/browser' } },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: {
        main: 'src/cli/main.ts',
        thread: 'src/cli/parsing/thread.ts',
        'induce-thread': 'src/cli/inducing/thread.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
