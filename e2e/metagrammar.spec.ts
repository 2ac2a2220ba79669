import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { command, downloaded, drop, openSample, select, start } from './app';

test('a class is edited, and a sentence starts to parse', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'English TAG');
  const parses = page.getByRole('region', { name: 'Parses' });
  const preview = page.getByRole('region', { name: 'Class at the cursor' });
  await parses.getByRole('textbox', { name: 'Sentence' }).fill('Ada sleeps not');
  await expect(parses.getByRole('status')).toContainText('No parse');

  await select(page, 'mode=@{base, inf, ger, ppart, pass, pred}]]; ?A >> ?F');
  await expect(preview).toContainText(/negation.*1 tree/);
  await page.keyboard.insertText('mode=ind');
  await expect(parses.getByRole('status')).toContainText('Stale');
  await page.keyboard.insertText(']]');
  await expect(preview).toContainText('2 trees');
  await expect(parses.getByRole('status')).toHaveText('1 of 1');
});

test('a family is seen as a gallery, filtered, and followed through its hierarchy', async ({ page }) => {
  await openSample(page, 'English TAG');
  await select(page, 'class transitive');
  const preview = page.getByRole('region', { name: 'Class at the cursor' });
  const cards = preview.getByRole('listitem');
  await expect(cards.first()).toBeVisible();
  const count = await cards.count();
  await expect(preview).toContainText(`${count} trees`);
  await preview.getByRole('combobox', { name: 'Filter by class' }).selectOption('+ByAgent');
  await expect(preview).toContainText(`${await cards.count()} of ${count} trees`);
  await expect(cards.filter({ hasNotText: 'ByAgent' })).toHaveCount(0);
  await cards.first().click();
  await expect(preview.getByRole('application', { name: /Elementary tree/ })).toBeFocused();

  await page.getByRole('tab', { name: 'Hierarchy' }).click();
  await page.getByRole('application', { name: 'The classes around transitive' }).getByText('Voices').click();
  await expect(page.getByRole('application', { name: 'The classes around Voices' })).toContainText(
    /used by.*transitive/,
  );
});

test('a class is renamed across files, and the project survives a zip', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'English TAG');
  await select(page, 'FAM: phrasal');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('F12');
  await expect(page.getByRole('region', { name: 'Class at the cursor' })).toContainText('phrasal');
  await page.keyboard.press('F2');
  await page.getByLabel('New name').fill('control');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('already a class control');
  await page.getByLabel('New name').fill('particleVerb');
  await page.keyboard.press('Enter');
  await expect(page.getByText('at 5 places')).toBeVisible();

  // Half a rename would leave the lexicon without its family.
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  const undone = unzipSync(readFileSync(await downloaded(page, () => command(page, 'Save as a zip'))));
  expect(Object.values(undone).filter((file) => strFromU8(file).includes('particleVerb'))).toEqual([]);
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+Z');

  const zip = await downloaded(page, () => command(page, 'Save as a zip'));
  const files = unzipSync(readFileSync(zip));
  for (const name of ['english.mg', 'verbs.mg', 'lemmas.lex']) expect(strFromU8(files[name])).toContain('particleVerb');
  await drop(page, ['saved.zip', readFileSync(zip)]);
  await expect(page.getByRole('button', { name: 'Project: English TAG-2' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('Ada digs the tree up');
  await expect(page.getByRole('application', { name: 'Derivation tree' })).toContainText('particleVerb');
});

test('the editor completes a feature’s values and a class’s variables, and explains a name', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await command(page, 'Start a grammar: Tree-adjoining');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toContainText('often');
  const editor = page.locator('.monaco-editor').first();
  await editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('class plural declare ?Number { <syn>{ node [num=');
  const suggestions = page.locator('.suggest-widget');
  await expect(suggestions).toContainText('sg');
  await expect(suggestions).not.toContainText('adv');
  await page.keyboard.type('?');
  await expect(suggestions).not.toContainText('sg');
  await expect(suggestions).toContainText('Number');
  await page.keyboard.press('Tab');
  await expect(editor).toContainText('[num=?Number');

  await editor.getByText('intransitive', { exact: true }).last().hover();
  await expect(page.locator('.monaco-hover').filter({ hasText: 'class intransitive' })).toBeVisible();
});
