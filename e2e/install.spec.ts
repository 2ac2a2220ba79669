import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { sentenceList } from './app';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const folder = () => mkdtempSync(join(tmpdir(), 'espalier-'));

const SOURCES = {
  'a tarball'(scratch) {
    // The build is there already, and other tests are being served from it.
    const staged = folder();
    for (const name of ['bin', 'dist', 'docs', 'README.md', 'LICENSE'])
      cpSync(name, join(staged, name), { recursive: true });
    const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest));
    return join(scratch, run(staged, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
  },
  'a git URL'() {
    const copy = folder();
    const ignored = /(?:^|[\\/])(?:\.git|node_modules|dist|test-results)$/;
    cpSync('.', copy, { recursive: true, filter: (path) => !ignored.test(path) });
    run(copy, 'git', 'init');
    run(copy, 'git', 'add', '.');
    run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy');
    return `git+${pathToFileURL(copy)}`;
  },
};

const PROGRAM = `import { loadEnglish, type Tree, writeTree } from 'espalier';
const tree: Tree = (await loadEnglish()).parse('Birds sing.').best();
// @ts-expect-error: the types are real ones
export const misused = () => writeTree('tree');
console.log(writeTree(tree));`;

for (const [title, sourceIn] of Object.entries(SOURCES)) {
  // Installing from git builds the whole package again.
  const tag = title === 'a git URL' ? ['@thorough'] : [];
  test(`installed from ${title}, it parses English, serves the app and is a typed library`, { tag }, async ({
    page,
  }) => {
    test.setTimeout(300_000);
    const home = folder();
    writeFileSync(join(home, 'package.json'), '{"type": "module"}');
    run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', sourceIn(home));
    const bin = join(home, 'node_modules/.bin/espalier');
    const parsed = run(home, bin, 'parse', '--format', 'ptb', '-s', 'Birds sing.');
    expect(parsed).toMatch(/^\(ROOT \(S \(NP \(NNS Birds/);

    writeFileSync(join(home, 'program.ts'), PROGRAM);
    run(home, resolve('node_modules/.bin/tsc'), 'program.ts', '--strict', '--module', 'nodenext', '--target', 'es2022');
    expect(run(home, process.execPath, 'program.js')).toBe(parsed);

    const server = spawn(bin, ['--port', '0', '--no-open'], { cwd: home });
    try {
      await page.goto(/http:\/\/127\.0\.0\.1:\S+/.exec(String(await once(server.stdout, 'data')))[0]);
      await expect(sentenceList(page)).toContainText('espalier');
    } finally {
      server.kill();
    }
    rmSync(home, { recursive: true });
  });
}
