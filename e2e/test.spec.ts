import { expect, test } from '@playwright/test';
import { openSample, select } from './app';

test('an edit breaks a sentence, blame leads to its line, and undo mends it', { tag: '@thorough' }, async ({
  page,
}) => {
  await openSample(page, 'English TAG');
  const strip = page.getByTestId('regression');
  await expect(strip).toContainText('0 fixed, 0 broken');
  await select(page, '{| ByAgent[] |}');
  await page.keyboard.insertText('ByAgent[]');
  await strip.getByRole('button', { name: '3 broken' }).click();
  await expect(page.getByRole('listbox', { name: 'Test sentences' })).toContainText('the tree is being pruned');
  await expect(page.getByRole('region', { name: 'before' })).toContainText('the pears');
  await page
    .getByRole('region', { name: 'Blame' })
    .getByRole('button', { name: /class Voices, verbs\.mg/ })
    .click();
  await expect(page.locator('.monaco-editor.focused')).toContainText('ByAgent');
  await expect(page.getByRole('region', { name: 'Class at the cursor' })).toContainText('Voices');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(strip).toContainText('0 fixed, 0 broken');

  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('Ben sings');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toContainText('sings');
  await page.keyboard.press('Alt+A');
  await expect(strip).toContainText('0 failing of 60');
});

test('a generated sentence is rejected, the grammar is revised, and a snapshot is restored', {
  tag: '@thorough',
}, async ({ page }) => {
  await openSample(page, 'Banking (BNF)');
  await page.getByRole('link', { name: 'Test' }).click();
  await page.getByRole('tab', { name: 'Generate and revise' }).click();
  await page.getByLabel('What to generate').selectOption('all');
  const unwanted = page.getByRole('checkbox', { name: 'move one dollars to savings', exact: true });
  await unwanted.check();
  await expect(page.getByRole('region', { name: 'Grammar diff' })).toContainText('+ <UNIT-not1> ::= "dollar" .');
  await page.getByRole('button', { name: 'Accept the revision' }).click();
  await expect(unwanted).toBeHidden();
  await expect(page.getByRole('checkbox', { name: 'transfer one dollars to savings', exact: true })).toBeVisible();

  await page.getByRole('tab', { name: 'Suites' }).click();
  await page.getByRole('button', { name: '1 fixed' }).click();
  await expect(page.getByRole('listbox', { name: 'Test sentences' })).toContainText('* move one dollars to savings');
  await page.getByRole('tab', { name: 'History' }).click();
  await page.getByRole('button', { name: 'Actions for Start' }).click();
  await page.getByRole('menuitem', { name: 'Restore it' }).click();
  await page
    .getByRole('list', { name: 'Snapshots' })
    .getByRole('button', { name: /^Before restoring/ })
    .click();
  await expect(page.getByRole('listbox', { name: 'Test sentences' })).toContainText('broken: it must fail');
});
