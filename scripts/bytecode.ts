import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const sample = (path: string) => join('public/samples', path);

/** If the command fails, the error quotes it and what it printed on standard error. */
function run(script: string, args: string[], input = ''): void {
  execFileSync(process.execPath, [script, ...args], { input, stdio: 'pipe' });
}

/** V8 compiles a function when it is first called, so these runs decide which functions the bytecode holds. */
function rehearse(folder: string): void {
  const save = (args: string[], input?: string) => run('scripts/save-bytecode.js', args, input);
  save(['--version']);
  save(['parse', '-g', sample('english/english.grammar'), '--format', 'ptb'], 'The gardener pruned the pears.');
  save(['parse', '-g', sample('starters/grammar.cfg'), '--tokenized', '--max', '0'], 'pears ripen');

  const compiled = (name: string) => {
    const path = join(folder, `${name}.xml`);
    run('bin/espalier.js', ['compile', sample(`german/${name}`), '-o', path]);
    return path;
  };
  const files = ['-g', compiled('german.mg'), '-l', compiled('lemmas.lex'), '-m', compiled('forms.mph')];
  save(['parse', ...files, '-x'], 'dass ihn die Gärtnerin zu schneiden versucht');
}

/** Makes the command line's bundle a function for `bin/load.js` to call, and saves bytecode and estimates beside it. */
export function bytecode(): Plugin {
  return {
    name: 'bytecode',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        const hash = createHash('sha256').update(chunk.code).digest('hex').slice(0, 16);
        chunk.code = `// ${hash}\n(function (exports, require, __filename) {\n'use strict';\n${chunk.code}\n})`;
      }
    },
    writeBundle() {
      run('scripts/save-estimates.js', [sample('english/english.grammar')]);
      const folder = mkdtempSync(join(tmpdir(), 'espalier-build-'));
      try {
        rehearse(folder);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
