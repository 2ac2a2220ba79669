// Several tabs, and coming back to the work.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import {
  accept,
  banner,
  command,
  currentRow,
  drop,
  exported,
  reopened,
  reviewed,
  saved,
  sentenceList,
  start,
} from './app';
import { recordsIn, refuseWrites } from './store';

const trees = (...nouns) => nouns.map((noun) => `(S (NP (NNS ${noun})) (VP (VBP ripen)))\n`).join('');
const documents = (page) => page.getByRole('combobox', { name: 'Document' });

test('two tabs hand a project over, and neither loses an edit', { tag: '@thorough' }, async ({ page, context }) => {
  await start(page);
  await accept(page, 2);
  const other = await reopened(context);
  await expect(page.getByText('This project is open in another tab')).toBeVisible();
  await expect(reviewed(other)).toContainText(/^2 of/);
  await accept(other, 3);
  await page.getByRole('button', { name: 'Edit it here' }).click();
  await expect(other.getByText('This project is open in another tab')).toBeVisible();
  await expect(reviewed(page)).toContainText(/^5 of/);
  await sentenceList(page).press('ControlOrMeta+Z');
  await expect(reviewed(page)).toContainText(/^5 of/);
});

test('a tab that could not save in time overwrites nothing, and offers its edits', async ({ page, context }) => {
  await start(page);
  // The English grammar comes late, and so do its lessons. Either would count among the unsaved changes.
  await expect.poll(() => recordsIn(page, 'files').then(({ length }) => length)).toBe(1);
  await command(page, 'Turn learning off');
  await expect(page.getByTestId('learning')).toContainText('Learning is off');
  await saved(page);
  await refuseWrites(page);
  await accept(page, 1);
  await expect(banner(page, 'no room left')).toBeVisible();
  const other = await context.newPage();
  await other.goto(page.url().replace(/\d+$/, '1'));
  await expect(currentRow(other)).toContainText('An espalier');
  await sentenceList(other).press('x');
  await expect(reviewed(other)).toContainText(/^1 of/);
  await saved(other);

  await page.evaluate('window.hasRoom = true');
  await expect(banner(page, 'no room left')).toBeHidden();
  const verdicts = async () =>
    (await recordsIn(other, 'sentences')).map(({ review }) => review.status).filter((each) => each !== 'unreviewed');
  expect(await verdicts()).toEqual(['rejected']);
  await expect(banner(page, 'Another tab took over')).toContainText('Your changes to 1 sentence are not saved');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  expect(readFileSync(await exported(page, 'Save as a zip')).length).toBeGreaterThan(1000);
  await page.getByRole('button', { name: 'Open as a copy' }).click();
  await expect(page.getByRole('button', { name: 'Project: English (unsaved edits)' })).toBeVisible();
  await saved(page);
  expect((await verdicts()).sort()).toEqual(['accepted', 'rejected']);
});

test('the bare address leads back to the place, and a file that is open already is asked about', {
  tag: '@thorough',
}, async ({ page, context }) => {
  await start(page);
  const fruit: [string, string] = ['fruit.ptb', trees('pears', 'figs', 'plums')];
  await drop(page, fruit);
  await expect(currentRow(page)).toContainText('pears');
  await drop(page, ['nuts.ptb', trees('walnuts')]);
  await expect(currentRow(page)).toContainText('walnuts');
  await documents(page).selectOption('fruit.ptb');
  await expect(currentRow(page)).toContainText('pears');
  await accept(page, 2);
  await saved(page);
  await page.close();

  const next = await reopened(context);
  await expect(currentRow(next)).toContainText('plums');
  await command(next, 'Open a sample: Banking');
  await expect(next.getByRole('button', { name: 'Project: Banking' })).toBeVisible();
  await command(next, 'Switch to: English');
  await expect(next.getByRole('button', { name: 'Project: English' })).toBeVisible();
  await next.getByRole('link', { name: 'Review' }).click();
  await expect(currentRow(next)).toContainText('plums');

  await documents(next).selectOption('nuts.ptb');
  await drop(next, fruit);
  await expect(next.getByRole('dialog', { name: 'This file is already open' })).toContainText('2 of 3 sentences');
  await next.getByRole('button', { name: 'Go on with my work' }).click();
  await expect(reviewed(next)).toContainText(/^2 of 3/);
  await drop(next, fruit);
  await next.getByRole('button', { name: 'Open it again' }).click();
  await expect(reviewed(next)).toContainText(/^0 of 3/);
  await expect(documents(next).getByRole('option')).toHaveText(['orchard.txt', 'fruit.ptb', 'nuts.ptb', 'fruit-2.ptb']);
});
