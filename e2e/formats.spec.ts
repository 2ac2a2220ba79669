import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { downloaded, drop, sentenceList, start } from './app';
import { recordsIn, storeVersion1 } from './store';

const fixture = (name) => readFileSync(join('test/fixtures', name));

async function expectAnnotations(page) {
  await expect(page.getByTestId('reviewed')).toContainText('2 of 4');
  for (const text of ['corrected', 'pp-attachment at', 'The wire is a tool.', 'flagged'])
    await expect(sentenceList(page)).toContainText(text);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByLabel('Write bare TextTrees').check();
  const again = await downloaded(page, () => page.getByRole('button', { name: /\.corrected\.tt$/ }).click());
  expect(readFileSync(again, 'utf8')).toBe(String(fixture('texttrees-1.tt')));
  await page.keyboard.press('Escape');
}

async function expectWholeProject(page) {
  await expect(page.getByRole('button', { name: 'Project: Attachment (PCFG)' })).toBeVisible();
  await expectAnnotations(page);
  await page.getByRole('link', { name: 'Grammar' }).click();
  await expect(page.getByRole('list', { name: 'Files' }).getByRole('listitem')).toHaveCount(3);
  await expect(page.getByRole('application', { name: 'Derived tree' })).toContainText('gardener');
  await page.getByRole('link', { name: 'Score' }).click();
  await expect(page.getByRole('main')).toContainText('garden.txt (parsed)');
  await page.getByRole('link', { name: 'Test' }).click();
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('main')).toContainText('Start');
  await expect(page.getByRole('main').getByRole('alert').filter({ hasText: /./ })).toHaveCount(0);
}

test('the store of version 1 opens whole', async ({ page }) => {
  await storeVersion1(page, JSON.parse(String(fixture('store-1.json'))));
  await page.goto('./');
  await expectWholeProject(page);
});

test('an archive of version 1 opens whole', async ({ page }) => {
  await start(page);
  await drop(page, 'test/fixtures/project-1.zip');
  await expectWholeProject(page);
});

test('TextTrees of version 1 open whole, and newer files are refused', async ({ page }) => {
  await start(page);
  await drop(page, 'test/fixtures/texttrees-1.tt');
  await expectAnnotations(page);

  const entries = unzipSync(fixture('project-1.zip'));
  const newer = zipSync({ ...entries, '.espalier/project.json': strToU8('{"format": 3}') });
  await drop(page, ['newer.zip', Buffer.from(newer)]);
  await expect(page.getByText('newer:1:1: this project is from a newer Espalier')).toBeVisible();
  await drop(page, ['newer.tt', `# texttree-format = 2\n${fixture('texttrees-1.tt')}`]);
  await expect(page.getByText('newer.tt:1:1: this file has the TextTree format 2')).toBeVisible();
  expect([(await recordsIn(page, 'projects')).length, (await recordsIn(page, 'documents')).length]).toEqual([1, 2]);
});
