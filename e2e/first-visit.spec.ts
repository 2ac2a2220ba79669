import { expect, type Page, test } from '@playwright/test';
import { command, currentRow, drop, reviewed, saved, sentenceList } from './app';
import { expectAccessible } from './axe';

test.use({ viewport: { width: 1280, height: 720 }, storageState: { cookies: [], origins: [] } });

const welcome = (page: Page) => page.getByRole('region', { name: 'Welcome' });
const coach = (page: Page) => page.getByRole('status', { name: 'What to try' });
const tree = (page: Page, name = 'Tree') => page.getByRole('application', { name, exact: true });

test('a first visit invites one key that mends a parse, and opens an example of each job', async ({ page }) => {
  await page.goto('./');
  const diff = page.getByRole('region', { name: 'Leaf-ancestor diff' });
  await expect(coach(page)).toContainText('Press h to move the line left');
  await expect(diff).toContainText('with a saw moved from wood to removed');
  await expect(page.getByTestId('sentence-score')).toHaveText(/^0\./);
  for (const part of [welcome(page), coach(page), tree(page).getByText('saw'), diff.getByRole('figure').first()])
    await expect(part).toBeInViewport({ ratio: 1 });

  await page.keyboard.press('h');
  await expect(coach(page)).toContainText('Mended');
  await expect(diff).toContainText('What you changed');
  await page.keyboard.press('Shift+D');
  await expect(page.getByTestId('sentence-score')).toHaveText('1.000');
  await page.keyboard.press('a');
  await expect(reviewed(page)).toContainText('1 of 6');
  await expect(coach(page)).toContainText('Shift+J');

  await welcome(page).getByRole('button', { name: 'Find a parser’s errors' }).click();
  await expect(page.getByRole('list', { name: 'Treebanks' })).toContainText('orchard-gold.ptb');
  await welcome(page).getByRole('button', { name: 'Write a grammar' }).click();
  await expect(tree(page, 'Derived tree')).toBeVisible();
  await welcome(page).getByRole('button', { name: 'Correct a treebank' }).click();
  await expect(reviewed(page)).toContainText('1 of 6');

  await welcome(page).getByRole('button', { name: 'Hide the welcome' }).click();
  await saved(page);
  await page.reload();
  await expect(currentRow(page)).toBeVisible();
  await expect(welcome(page)).toBeHidden();
  await command(page, 'Show the welcome');
  await expect(welcome(page)).toBeVisible();
  await drop(page, ['own.ptb', '(S (NP (NNS Figs)) (VP (VBD fell)))']);
  await expect(sentenceList(page)).toContainText('Figs');
  await expect(welcome(page)).toBeHidden();
});

test('the coach leads through every practice sentence, and is gone for whoever returns to their work', {
  tag: '@thorough',
}, async ({ page }) => {
  await page.goto('./');
  await expect(coach(page)).toContainText('Press h');
  await expectAccessible(page, 'first visit');
  const keys = 'h a Shift+J Shift+J Shift+J Shift+J h a Shift+J Shift+J Shift+J l a a Shift+J Shift+J Shift+J l a a';
  for (const name of keys.split(' ')) await coach(page).getByRole('button', { name, exact: true }).click();
  await expect(coach(page)).toContainText('All 6 are reviewed');
  await saved(page);
  await page.reload();
  await expect(reviewed(page)).toContainText('6 of 6');
  await expect(welcome(page)).toBeHidden();
});

test('a newcomer’s treebanks are never scored against the example’s gold', { tag: '@thorough' }, async ({ page }) => {
  const treebanks = page.getByRole('list', { name: 'Treebanks' });
  const own = '(S (NP (NNS Figs)) (VP (VBD fell)))';
  await page.goto('./');
  await welcome(page).getByRole('button', { name: 'Find a parser’s errors' }).click();
  await expect(treebanks).toContainText('orchard-gold.ptb');
  await drop(page, ['first.ptb', own], ['second.ptb', own]);
  await expect(page.getByRole('button', { name: 'Project: first' })).toBeVisible();
  await expect(page.getByText('first.ptb was guessed to be the gold')).toBeVisible();
  await expect(page.getByTestId('settings')).toContainText('Gold: first.ptb');
  await expect(treebanks).not.toContainText('orchard-gold.ptb');

  await command(page, 'Switch to: Two parsers');
  await expect(treebanks).toContainText('orchard-gold.ptb');
  await drop(page, ['my-gold.ptb', own], ['mine.ptb', own]);
  await expect(page.getByTestId('settings')).toContainText('Gold: my-gold.ptb');
  await expect(page.getByRole('main')).toContainText('F1 100.00%');
});

test('each workspace of an empty project offers an example', { tag: '@thorough' }, async ({ page }) => {
  await page.goto('./');
  await expect(welcome(page)).toBeVisible();
  const examples = {
    Grammar: tree(page, 'Derived tree'),
    Review: tree(page),
    Score: page.getByRole('list', { name: 'Treebanks' }),
    Test: page.getByRole('list', { name: 'Phenomena' }),
  };
  for (const [name, example] of Object.entries(examples)) {
    await command(page, 'New project');
    await expect(page.getByRole('heading', { name: 'No grammar yet' })).toBeVisible();
    await page.getByRole('link', { name, exact: true }).click();
    await page
      .getByRole('main', { name })
      .getByRole('button', { name: /Open an example|Score a sample/ })
      .click();
    await expect(example).toBeVisible();
  }
});
