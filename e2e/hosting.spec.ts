import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { command, downloaded, drop, saved, sentenceList, start } from './app';

/** A plain static host, with the app under a sub-path. `replaced` gives other contents, or none, for some paths. */
async function host() {
  const files = sirv('dist/app', { dev: true });
  const site = { replaced: (_path: string): string | null | undefined => undefined, address: '', close: () => {} };
  const server = createServer((request, response) => {
    const content = site.replaced(request.url);
    if (content === null || !request.url.startsWith('/tools/espalier/')) response.writeHead(404).end();
    else if (content) response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(content);
    else files(Object.assign(request, { url: request.url.slice('/tools/espalier'.length) }), response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  site.address = `http://127.0.0.1:${server.address().port}/tools/espalier/`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('under a sub-path, it moves to an update when asked, and works offline', { tag: '@thorough' }, async ({
    page,
  }) => {
    const site = await host();
    await page.goto(site.address);
    await expect(sentenceList(page)).toContainText('espalier');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.reload();
    await sentenceList(page).press('a');

    site.replaced = (path) => (path.endsWith('/sw.js') ? `${readFileSync('dist/app/sw.js')}\n// newer` : undefined);
    await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
    await expect(page.getByText('A new version of Espalier is ready.')).toBeVisible();
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reload' }).click()]);
    await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);

    site.close();
    await page.reload();
    await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);
    await command(page, 'Open a sample: English TAG');
    await expect(page.getByRole('application', { name: 'Derived tree' })).toBeVisible();
    await expect(page.locator('.monaco-editor').first()).toBeVisible();

    const help = page.getByRole('button', { name: 'Help', exact: true });
    const [manual] = await Promise.all([page.waitForEvent('popup'), help.click()]);
    await expect(manual.getByRole('heading', { level: 1 })).toContainText('Grammar workspace');
    await expect(manual.getByRole('main').getByRole('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  });

  test('a tab keeps its version when another moves on, until no tab is left', { tag: '@thorough' }, async ({
    page,
    context,
  }) => {
    const site = await host();
    await page.goto(site.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await command(page, 'Open a sample: Banking');
    await expect(page.getByRole('button', { name: 'Project: Banking' })).toBeVisible();
    const other = await context.newPage();
    await other.goto(site.address);
    await expect(page.getByText('This project is open in another tab')).toBeVisible();

    // The next version has other names for the worker and for Score, and the host no longer has the old ones.
    const OUTDATED = /assets\/(?:worker|ScoreWorkspace)-/g;
    const newer = readFileSync('dist/app/sw.js', 'utf8').replace(OUTDATED, '$&newer-');
    site.replaced = (path) => {
      if (path.endsWith('/sw.js')) return newer;
      if (path.includes('-newer-')) return '// newer';
      return path.match(OUTDATED) ? null : undefined;
    };
    await other.evaluate(async () => void (await navigator.serviceWorker.ready).update());
    await Promise.all([other.waitForEvent('load'), other.getByRole('button', { name: 'Reload' }).click()]);
    await expect(other.getByRole('button', { name: 'Project: Banking' })).toBeVisible();
    await other.close();

    await page.getByRole('button', { name: 'Edit it here' }).click();
    await page.getByRole('link', { name: 'Score' }).click();
    await expect(page.getByRole('main', { name: 'Score' })).toContainText('gold');
    await command(page, 'Earlier versions');
    await page.getByRole('button', { name: 'Keep a version now' }).click();
    await expect(page.getByRole('list', { name: 'Versions' }).getByRole('listitem').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);

    const keptWorkers = (tab) =>
      tab.evaluate(async () => {
        const requests = await (await caches.open((await caches.keys())[0])).keys();
        return requests.filter(({ url }) => url.includes('assets/worker-')).length;
      });
    expect(await keptWorkers(page)).toBe(2);
    await page.close();
    await expect(async () => {
      const last = await context.newPage();
      await last.goto(`${site.address}icon.svg`);
      const kept = await keptWorkers(last);
      await last.close();
      expect(kept).toBe(1);
    }).toPass();
    site.close();
  });
});

test('an update that takes its old parts away is told, and costs no edit', { tag: '@thorough' }, async ({ page }) => {
  const site = await host();
  await page.goto(site.address);
  await sentenceList(page).press('a');
  site.replaced = (path) => (path.includes('/assets/') ? null : undefined);
  await page.getByRole('link', { name: 'Score' }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Espalier has been updated');
  await saved(page);
  site.replaced = () => undefined;
  await page.getByRole('button', { name: 'Reload the page' }).click();
  await page.getByRole('link', { name: 'Review' }).click();
  await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);
  site.close();
});

test('markup in a user’s words stays text, no request leaves the origin, and the policy is in force', async ({
  page,
  baseURL,
}) => {
  const [strangers, errors] = [[], []];
  page
    .context()
    .on(
      'request',
      (request) =>
        /^(?:data|blob):/.test(request.url()) || request.url().startsWith(baseURL) || strangers.push(request.url()),
    );
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  await start(page);
  const word = '<img/src=x/onerror=document.title=1>';
  await drop(page, [`${word}.ptb`.replaceAll('/', ' '), `(S (NP (<b>NN</b> ${word})) (VP (VBZ &amp;)))`]);
  await expect(page.getByRole('application', { name: 'Tree', exact: true })).toContainText(word);
  await expect(page.locator('.monaco-editor').first()).toContainText('&amp;');
  await page.getByRole('button', { name: 'Export the tree' }).click();
  const picture = await downloaded(page, () => page.getByRole('menuitem', { name: 'PNG' }).click());
  expect(readFileSync(picture).subarray(1, 4).toString()).toBe('PNG');
  for (const name of ['Grammar', 'Score', 'Test']) await page.getByRole('link', { name }).click();
  await expect(page.locator('main img, main b')).toHaveCount(0);
  expect([strangers, errors]).toEqual([[], []]);

  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test('the local server serves nothing outside the app', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  for (const path of [
    '/../cli/main.js',
    '/%2e%2e/%2e%2e/package.json',
    '/assets/..%2f..%2fcli/main.js',
    '/..\\..\\package.json',
    '/%',
  ]) {
    const [response] = await once(get({ hostname, port, path }), 'response');
    expect(response.resume().statusCode, path).toBe(404);
  }
});
