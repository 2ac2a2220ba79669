import { expect, test } from '@playwright/test';
import { conllu } from '../test/short-conllu';
import { accept, command, drop, sentenceList, start } from './app';

test('dependency files lead with LAS, and a confusion opens its arcs', async ({ page }) => {
  await start(page);
  await drop(
    page,
    ['gold.conllu', conllu('We/2/nsubj sent/0/root Ida/2/iobj figs/2/obj', 'Owls/2/nsubj hoot/0/root')],
    ['parser.conllu', conllu('We/2/nsubj sent/0/root Ida/4/compound figs/2/obj Owls/6/nsubj hoot/2/parataxis')],
  );
  const summary = page.getByRole('region', { name: 'Attachment scores' });
  // Of six words, "Ida" and "hoot" have the wrong head.
  await expect(summary.getByRole('row', { name: /parser/ })).toContainText('66.67%66.67%');
  await expect(page.getByText('do not pair')).toBeHidden();

  await page.getByRole('tab', { name: 'Confusions' }).click();
  await page.getByRole('region', { name: 'Confused relations' }).getByRole('button', { name: 'iobj' }).click();
  await expect(sentenceList(page).getByRole('option')).toHaveText([/We sent Ida figs/]);
  await expect(page.locator('.arc.differs text')).toHaveText(['iobj', 'compound']);
  await expect(page.getByRole('table', { name: 'Differences' })).toContainText('Idaheadsent (2)figs (4)');

  await page.getByRole('tab', { name: 'Derived brackets' }).click();
  await expect(page.getByRole('heading', { name: 'Brackets of phrases derived from the arcs' })).toBeVisible();
});

test('a dependency document has a running LAS, and is scored against its review', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(
    page,
    ['gold.conllu', conllu('We/2/nsubj sent/0/root Ida/2/iobj figs/2/obj')],
    ['parser.conllu', conllu('We/2/obl sent/0/root Ida/4/compound figs/2/obj')],
  );
  await page.getByRole('button', { name: 'Actions for parser.conllu' }).click();
  await page.getByRole('menuitem', { name: 'Open in Review' }).click();
  await expect(page.getByTestId('running-score')).toContainText('LAS 50.00 · UAS 75.00');
  await accept(page, 1);
  await command(page, 'Score the parses against your review');
  const summary = page.getByRole('region', { name: 'Attachment scores' });
  await expect(summary.getByRole('row', { name: /parsed/ })).toContainText('100.00%100.00%');
});
