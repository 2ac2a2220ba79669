import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '..');

/** The folders of core, lowest first, as the table in the manual lists them. */
const manual = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
const CORE = [...manual.matchAll(/^\| `(core\/\w+)` /gm)].map(([, folder]) => `src/${folder}`);

/** What each of the other layers may import, besides core. */
const OUTER = {
  'src/app': ['src/storage'],
  workers: ['src/storage'],
  'src/storage': [],
  'src/cli': [],
  'src/library': [],
};

function mayImport(from, to) {
  if (from in OUTER) return to in OUTER ? OUTER[from].includes(to) : !(from === 'src/app' && to === 'src/core/rcg');
  return CORE.includes(to) && CORE.indexOf(to) < CORE.indexOf(from);
}

function plantedImports() {
  const planted = [];
  const plant = (file, code, isAllowed) => planted.push({ file, code, isAllowed });
  const layers = [...CORE, ...Object.keys(OUTER)];
  for (const from of layers) {
    for (const to of layers.filter((layer) => layer !== from)) {
      const name = posix.basename(to);
      const path = posix.relative(from, to);
      const isAllowed = mayImport(from, to);
      plant(`${from}/${name}-value.ts`, `import { a } from '${path}';`, isAllowed);
      plant(`${from}/deep/${name}-type.ts`, `import type { A } from '../${path}/part/file';`, isAllowed);
      // A test may make its input with any part of core.
      plant(`${from}/${name}.test.ts`, `import { a } from '${path}/file';`, isAllowed || CORE.includes(to));
    }
  }
  for (const from of CORE) {
    plant(`${from}/node.ts`, "import { a } from 'node:fs/promises';", false);
    plant(`${from}/react.ts`, "import { a } from 'react';", false);
  }
  plant('src/core/shared.ts', "import { a } from './tree';", false);
  plant('src/app/api.ts', "import type { A } from '../../workers/api';", true);
  return planted;
}

/** The files in which Biome, set up as in this repository, refuses an import. */
function refusedAmong(planted) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-layers-'));
  try {
    copyFileSync(join(root, 'biome.json'), join(folder, 'biome.json'));
    for (const { file, code } of planted) {
      mkdirSync(join(folder, posix.dirname(file)), { recursive: true });
      writeFileSync(join(folder, file), `${code}\n`);
    }
    const biome = join(root, 'node_modules/@biomejs/biome/bin/biome');
    const flags = ['--vcs-enabled=false', '--max-diagnostics=none', '--reporter=github'];
    const { stdout } = spawnSync(process.execPath, [biome, 'lint', ...flags], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    const paths = [...stdout.matchAll(/^::error title=lint\/style\/noRestrictedImports,file=([^,]+)/gm)];
    return new Set(paths.map(([, path]) => path.replaceAll('\\', '/').replace(/.*espalier-layers-\w+\//, '')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it('gives every folder of core a place in the order', () => {
  const entries = readdirSync(join(root, 'src/core'), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `src/core/${name}`);
  expect(CORE.toSorted()).toEqual(folders.sort());
});

it('refuses each import that points the wrong way, and no other', () => {
  const planted = plantedImports();
  const refused = refusedAmong(planted);
  expect(planted.filter(({ file, isAllowed }) => refused.has(file) === isAllowed)).toEqual([]);
});
