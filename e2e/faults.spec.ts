import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import {
  accept,
  banner,
  command,
  currentRow,
  downloaded,
  drop,
  editLine,
  exported,
  exportedText,
  openSample,
  reopened,
  reviewed,
  saved,
  sentenceList,
  start,
} from './app';
import { inStore, kill, leaveApp, putRecords, recordsIn, refuseWrites } from './store';

test('a tab that is killed while typing keeps what was typed', async ({ page, context }) => {
  await start(page);
  await editLine(page, 1);
  await page.keyboard.type('typed until the end ', { delay: 20 });
  await saved(page);
  await page.keyboard.type('and beyond', { delay: 20 });
  await kill(page);
  await expect(sentenceList(await reopened(context))).toContainText('typed until the end');
});

test('a worker that crashes is replaced, and the user is told', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'Banking');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toBeVisible();
  for (const worker of page.workers().filter((each) => !each.url().includes('editor.worker'))) {
    await worker.evaluate(() => {
      // The next answer is lost, as the worker dies.
      self.postMessage = () =>
        void setTimeout(() => {
          throw new Error('crash');
        });
    });
  }
  const box = page.getByRole('textbox', { name: 'Sentence', exact: true });
  await box.fill('show me my balance');
  await expect(page.getByRole('region', { name: 'Parses' })).toContainText('A background worker broke down');
  await box.fill('pay the water bill from savings');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toContainText('water');
});

test('when the quota runs out, the work can be exported, and is saved once there is room', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await accept(page, 1);
  await saved(page);
  await refuseWrites(page);
  await accept(page, 2);
  await expect(banner(page, 'no room left')).toContainText('not saved');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  const zip = await exported(page, 'Save as a zip');

  await page.evaluate('window.hasRoom = true');
  await saved(page);
  await page.reload();
  await expect(reviewed(page)).toContainText(/^3 of/);
  await drop(page, ['rescued.zip', readFileSync(zip)]);
  await expect(page.getByRole('button', { name: 'Project: English-2' })).toBeVisible();
  await expect(reviewed(page)).toContainText(/^3 of/);
});

test('without any storage the app works, says so, and exports', { tag: '@thorough' }, async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get: refuse });
  });
  await start(page);
  await accept(page, 2);
  await expect(banner(page, 'does not let this page store anything')).toBeVisible();
  await drop(page, ['rescued.zip', readFileSync(await exported(page, 'Save as a zip'))]);
  await expect(page.getByRole('button', { name: 'Project: English-2' })).toBeVisible();
  await expect(reviewed(page)).toContainText(/^2 of/);
});

test('when the store can no longer be read, the zip has all that was open, and names the rest', async ({ page }) => {
  await start(page);
  await drop(page, ['fruit.ptb', '(S (NP (NNS Pears)) (VP (VBP ripen)))']);
  await page.getByRole('combobox', { name: 'Document' }).selectOption('fruit.ptb');
  await page.getByRole('combobox', { name: 'Document' }).selectOption('orchard.txt');
  await expect(currentRow(page)).toContainText('espalier');
  await accept(page, 1);
  await saved(page);
  await page.reload();
  await expect(reviewed(page)).toContainText(/^1 of/);
  await page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException('', 'InvalidStateError');
    };
  });
  await accept(page, 2);
  const zip = unzipSync(readFileSync(await exported(page, 'Save as a zip')));
  const { sentences } = JSON.parse(strFromU8(zip['.espalier/project.json']));
  expect(sentences.filter(({ review }) => review.status === 'accepted')).toHaveLength(3);
  await expect(banner(page, 'English (incomplete).zip lacks')).toContainText('1 of the sentences of fruit.ptb');
  await page.getByRole('combobox', { name: 'Document' }).selectOption('fruit.ptb');
  await expect(page.getByText('fruit.ptb could not be opened')).toBeVisible();
});

test('damaged records cost only what is damaged in them, and an earlier version has that', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await editLine(page, 2);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(currentRow(page)).toContainText('Gardeners');
  await accept(page, 2);
  await command(page, 'Earlier versions');
  await page.getByRole('button', { name: 'Keep a version now' }).click();
  await expect(page.getByRole('list', { name: 'Versions' })).toContainText('3 reviewed sentences');
  await leaveApp(page);
  const sentences = (await recordsIn(page, 'sentences')).sort((a, b) => a.order - b.order);
  await putRecords(page, 'sentences', [{ ...sentences[0], parse: 7 }, { id: sentences[1].id }]);
  await putRecords(page, 'projects', [{ ...(await recordsIn(page, 'projects'))[0], created: 'never', session: 1 }]);
  await putRecords(page, 'documents', [{ ...(await recordsIn(page, 'documents'))[0], project: null }]);

  await page.goto('./#/review/any/1');
  await expect(banner(page, '3 damaged records')).toBeVisible();
  await expect(banner(page, 'lacks 1 of the sentences of orchard.txt')).toBeVisible();
  await expect(reviewed(page)).toContainText(`2 of ${sentences.length - 1}`);
  await page.getByRole('button', { name: 'Earlier versions…' }).click();
  await page
    .getByRole('listitem')
    .filter({ hasText: '3 reviewed' })
    .getByRole('button', { name: 'Open as a copy' })
    .click();
  await expect(reviewed(page)).toContainText(`3 of ${sentences.length}`);
});

test('an import that is cut off says so and can be completed, and a cut-off zip replaces nothing', {
  tag: '@thorough',
}, async ({ page, context }) => {
  await start(page);
  await accept(page, 1);
  const zip = readFileSync(await downloaded(page, () => command(page, 'Save as a zip')));
  await drop(page, ['half.zip', zip.subarray(0, zip.length >> 1)]);
  await expect(banner(page, 'half.zip:1:1: this zip is damaged or cut off')).toBeVisible();

  const text = Array.from(
    { length: 8000 },
    (_, at) => `(S (NP (CD ${at}) (NNS ${'pears'.repeat(25)})) (VP (VBP ripen)))\n`,
  ).join('');
  await drop(page, ['long.ptb', text]);
  // It is whole from the moment that it is shown.
  await expect(page.getByRole('combobox', { name: 'Document' })).toContainText('long.ptb');
  expect(await reviewed(page).innerText()).toBe('0 of 8,000 reviewed');
  await sentenceList(page).press('a');
  await expect(page.getByText(/^\s*[1-9][\d,]* of 8,000 sentences are stored/)).toBeVisible();
  await kill(page);

  const next = await reopened(context);
  await expect(banner(next, 'of the sentences of long.ptb')).toBeVisible();
  await next.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(banner(next, 'These files are incomplete')).toBeVisible();
  await next.keyboard.press('Escape');
  const [chooser] = await Promise.all([
    next.waitForEvent('filechooser'),
    next.getByRole('button', { name: 'Choose the file…' }).click(),
  ]);
  await chooser.setFiles({ name: 'long.ptb', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(reviewed(next)).toContainText('1 of 8,000');
  await expect(banner(next, 'of the sentences of long.ptb')).toBeHidden();
  expect(await exportedText(next, 'long.corrected.ptb')).toBe(text);
  await next.getByRole('combobox', { name: 'Document' }).selectOption('orchard.txt');
  await expect(reviewed(next)).toContainText(/^1 of/);
});

test('a store that a newer version has taken over is left untouched', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await accept(page, 1);
  await saved(page);
  await inStore(page, () => {}, undefined, 3);
  const before = await recordsIn(page, 'sentences');
  await accept(page, 1);
  await expect(banner(page, 'from a newer Espalier')).toBeVisible();
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(banner(page, 'from a newer Espalier')).toBeVisible();
  expect(await recordsIn(page, 'sentences')).toEqual(before);
});

async function startLongJob(page) {
  await start(page);
  await drop(page, [
    'wild.rcg',
    'S([_A][_B][_C]) --> T([_A],[_B],[_C]) S([_A])\nT([_A][_B],[_C][_D],[_E][_F]) --> T([_A],[_C],[_E]) T([_B],[_D],[_F])\nT([a],[a],[a]) --> eps\nS([a]) --> eps\n',
  ]);
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('a '.repeat(200));
  await page.getByRole('button', { name: 'Try for a minute' }).click();
}

test('a second tab that opens during a long job reports no crash', { tag: '@thorough' }, async ({ page, context }) => {
  await startLongJob(page);
  await expect(page.getByRole('button', { name: 'Stop parsing' })).toBeVisible();
  const other = await reopened(context);
  await other.getByRole('link', { name: 'Grammar' }).click();
  await other.getByRole('textbox', { name: 'Sentence', exact: true }).fill('a');
  await expect(other.getByRole('region', { name: 'Parses' })).toContainText('1 of 1');
  await expect(banner(other, 'Parsing is stopped')).toBeHidden();
});

test('a grammar that runs away can be stopped, and stays stopped after a crash', { tag: '@thorough' }, async ({
  page,
  context,
}) => {
  await startLongJob(page);
  await page.getByRole('button', { name: 'Stop parsing' }).click();
  await page.getByRole('button', { name: 'Resume parsing' }).click();
  // By then the old worker is gone, and the job has not yet run for three seconds in the new one.
  await page.waitForTimeout(1500);
  expect(await page.getByRole('button', { name: 'Stop parsing' }).isVisible()).toBe(true);
  await kill(page);

  const next = await reopened(context);
  await expect(banner(next, 'Parsing is stopped')).toBeVisible();
  await next.getByRole('link', { name: 'Grammar' }).click();
  await next.getByRole('textbox', { name: 'Sentence', exact: true }).fill('a');
  await next.getByRole('button', { name: 'Resume parsing' }).click();
  await expect(next.getByRole('region', { name: 'Parses' })).toContainText('1 of 1');
});

test('a search pattern that runs away is ended by the next', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await page.getByRole('combobox', { name: 'Search by' }).selectOption('regex');
  const search = page.getByRole('textbox', { name: 'Search the sentences' });
  await search.fill('^(.*.*)*@$');
  await expect(page.getByRole('status').filter({ hasText: 'Searching…' })).toBeVisible();
  await page.waitForTimeout(500);
  await search.fill('^An espalier');
  await expect(page.getByText('1 listed')).toBeVisible();
});

test('lasting storage is asked for at the first edit, and a zip after two hours', { tag: '@thorough' }, async ({
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(() =>
    Object.assign(navigator.storage, { persist: async () => Object.assign(window, { asked: true }) }),
  );
  await start(page);
  expect(await page.evaluate('window.asked')).toBeUndefined();
  await accept(page, 1);
  expect(await page.evaluate('window.asked')).toBe(true);
  await page.clock.fastForward('02:01:00');
  await expect(banner(page, 'only in this browser')).toBeVisible();
  await exported(page, 'Save as a zip');
  await expect(banner(page, 'only in this browser')).toBeHidden();
});

test('a zip that is asked for while a file is being read waits for it', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  const trees = '(S (NP (NNS Figs)) (VP (VBD fell)))\n'.repeat(5000);
  await drop(page, ['many.ptb', trees]);
  const zip = await downloaded(page, () => page.keyboard.press('ControlOrMeta+S'));
  const files = Object.values(unzipSync(readFileSync(zip)));
  const counts = files.map((bytes) => strFromU8(bytes).match(/NNS Figs/g)?.length ?? 0);
  expect(Math.max(...counts)).toBeGreaterThanOrEqual(5000);
});
