import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { command, start } from './app';

const packagesIn = (text: string) => [...text.matchAll(/^=+\n(\S+) \d/gm)].map(([, name]) => name);

test('the app shows the licences of what it bundles, in the page, the workers and the service worker', async ({
  page,
}) => {
  await start(page);
  const [popup] = await Promise.all([page.waitForEvent('popup'), command(page, 'Show the licences')]);
  const text = await popup.locator('pre').innerText();
  const bundled = ['react', 'monaco-editor', 'd3-zoom', '@rgrove/parse-xml', 'workbox-precaching', 'workbox-routing'];
  expect(packagesIn(text)).toEqual(expect.arrayContaining(bundled));
  expect(packagesIn(text)).not.toContain('vitest');
  expect(text).toContain(readFileSync('node_modules/react/LICENSE', 'utf8').trim());
});

test('the command line and the library have their own licences', () => {
  const [cli, library] = ['cli', 'library'].map((part) =>
    packagesIn(readFileSync(`dist/${part}/licences.txt`, 'utf8')),
  );
  expect(cli).toEqual(expect.arrayContaining(['commander', 'sirv', 'fflate']));
  expect(library).toContain('fflate');
  expect(library).not.toContain('commander');
});
