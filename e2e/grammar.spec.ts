import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { showView } from './app';

test('a grammar is written, parsed with, broken, mended and exported', async ({ page }) => {
  await page.goto('./#/grammar');
  await page.getByRole('button', { name: 'New file' }).click();
  await page.getByRole('menuitem', { name: 'Context-free grammar' }).click();
  const parses = page.getByRole('region', { name: 'Parses' });
  const status = parses.getByRole('status');
  const problems = page.getByRole('region', { name: 'Problems' });
  const tree = parses.getByRole('application', { name: 'Derived tree' });
  await expect(status).toContainText('1 of 1');

  await parses.getByRole('textbox', { name: 'Sentence' }).fill('pears and plums and pears ripen');
  await expect(status).toContainText('Not in the grammar: and');

  await page.locator('.view-lines', { hasText: 'plums' }).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText("NP -> NP 'and' NP");
  await expect(status).toContainText('1 of 2');
  await parses.getByRole('button', { name: 'Next parse' }).click();
  await expect(status).toContainText('2 of 2');

  // A click on VP selects its rule, so typing replaces that.
  await tree.getByText('VP', { exact: true }).click();
  await page.keyboard.insertText("VP -> 'ripen");
  await expect(problems).toContainText('6:7');
  await expect(status).toContainText('Stale');
  await expect(tree).toContainText('ripen');
  await page.keyboard.type("'");
  await expect(status).not.toContainText('Stale');

  await parses.getByRole('button', { name: 'Export the tree' }).first().click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'LaTeX (forest)' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('[{VP} [{ripen}, tier=word]]');

  await showView(page, 'RCG');
  await expect(parses).toContainText('VP([ripen])');
});

test('a file is renamed, deleted and brought back', { tag: '@thorough' }, async ({ page }) => {
  await page.goto('./#/grammar');
  await page.getByRole('button', { name: 'New file' }).click();
  await page.getByRole('menuitem', { name: 'BNF grammar' }).click();
  await page.getByRole('button', { name: 'Actions for grammar.bnf' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByLabel('New name for grammar.bnf').fill('orchard.bnf');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Actions for orchard.bnf' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  const files = page.getByRole('list', { name: 'Files' });
  await expect(files).not.toContainText('orchard.bnf');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(files.getByRole('listitem').filter({ hasText: 'orchard.bnf' })).toContainText('grammar in use');
});
