import { defineConfig } from 'vite';
import { bytecode } from './scripts/bytecode.ts';
import { licences } from './scripts/licences.ts';

// The command line is bundled with its libraries, so the package has no run-time dependencies. It is one script, in the
// form that `bin/load.js` expects.
export default defineConfig({
  publicDir: false,
  plugins: [licences().write, bytecode()],
  // Its build for Node loads the module for threads, which is never used here.
  resolve: { alias: { fflate: 'fflate/browser' } },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: 'src/cli/programs.ts',
      optimization: { inlineConst: { mode: 'all', pass: 3 } },
      output: {
        format: 'cjs',
        entryFileNames: 'espalier.cjs',
        codeSplitting: false,
        dynamicImportInCjs: false,
        comments: false,
        // Node decodes the bundle faster if all of it is ASCII. `String.raw` templates are not escaped.
        charset: 'ascii',
        strict: false,
      },
    },
  },
});
