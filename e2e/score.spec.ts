import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { command, currentRow, downloaded, drop, sentenceList, start } from './app';

const sentence = (object, isLow) =>
  isLow
    ? `(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS ${object})) (PP (IN with) (NP (NN cream))))))`
    : `(S (NP (PRP We)) (VP (VBD ate) (NP (NNS ${object})) (PP (IN with) (NP (NN cream)))))`;
const fileOf = (name, pattern): [string, string] => [
  name,
  ['pears', 'plums', 'figs']
    .map((object, at) => ({ l: sentence(object, true), h: sentence(object, false), '-': '(())' })[pattern[at]])
    .filter(Boolean)
    .join('\n'),
];

test('gold and three outputs are dropped, and a rule’s commonest error opens its sentences', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await drop(
    page,
    fileOf('one.tst', 'hhl'),
    fileOf('gold.ptb', 'lll'),
    fileOf('two.tst', 'lh-'),
    fileOf('three.tst', 'll'),
  );
  const summary = page.getByRole('region', { name: 'All sentences, pooled' });
  // Two parses have 6 of the 7 gold phrases, and none that is wrong.
  await expect(summary.getByRole('row', { name: /one\.tst/ })).toContainText('100.00%90.48%95.00%');
  await expect(page.getByText('do not pair at 1 place')).toBeVisible();
  await page.getByLabel('Score the rest alone').check();
  await expect(page.getByTestId('settings')).toContainText('2 of 3 sentences');

  await page.getByRole('tab', { name: 'Ensembles' }).click();
  await page.getByLabel('Constituent voting').check();
  await expect(page.getByRole('region', { name: 'F1 by trust' })).toContainText('vote(1,2,3)');

  await page.getByRole('tab', { name: 'By rule' }).click();
  const errors = page.getByRole('region', { name: /What was built/ });
  await errors.getByRole('button', { name: /^Export/ }).click();
  const latex = await downloaded(page, () => page.getByRole('menuitem', { name: 'LaTeX' }).click());
  expect(readFileSync(latex, 'utf8')).toContain('{TRUNC\\_PARENTMATCH}');
  await errors.getByRole('button', { name: 'VP → VBD NP PP' }).first().click();
  await expect(page.getByRole('listbox', { name: 'Sentences' }).getByRole('option')).toHaveText([/pears/, /plums/]);
  await expect(page.getByRole('region', { name: 'one.tst' }).locator('.differs')).toHaveText(['with', 'cream']);
  await page.keyboard.press('j');
  await expect(page).toHaveURL(/rules\/2\//);
  await page.reload();
  await expect(page.getByRole('heading', { name: /VP → VBD NP PP/ })).toBeVisible();
  await expect(currentRow(page)).toContainText('plums');
  await page.goBack();
  await expect(errors).toBeVisible();

  await page.getByRole('button', { name: 'Actions for vote(1,2,3)' }).click();
  await page.getByRole('menuitem', { name: 'Open in Review' }).click();
  await expect(page.getByLabel('Order')).toHaveValue('Least trusted first');
  await expect(currentRow(page)).toContainText('figs');
});

test('the review is the gold of its parses, whatever was scored before', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await sentenceList(page).press('a');
  await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);
  await drop(page, fileOf('gold.ptb', 'lll'), fileOf('one.tst', 'hhl'));
  await expect(page.getByLabel('Role of gold.ptb')).toHaveValue('gold');
  await page.getByRole('link', { name: 'Review' }).click();
  await expect(sentenceList(page)).toContainText('espalier');
  await command(page, 'Score the parses against your review');
  await expect(page.getByLabel(/^Role of .*\(corrected\)/)).toHaveValue('gold');
  await expect(page.getByLabel('Role of gold.ptb')).toHaveValue('unused');
  const summary = page.getByRole('region', { name: 'All sentences, pooled' });
  await expect(summary.getByRole('row', { name: /\(parsed\)/ })).toContainText('100.00%100.00%100.00%');
  await expect(summary).not.toContainText('one.tst');
});

test('the costliest cause opens a sentence that shows its move, and a correction proposes the same', async ({
  page,
}) => {
  await start(page);
  await drop(page, fileOf('gold.ptb', 'hhh'), fileOf('one.tst', 'llh'), fileOf('two.tst', 'hlh'));
  await expect(page.getByRole('region', { name: 'Headline' })).toContainText(/97\.30%.*two\.tst.*could be chance/);
  const costliest = page
    .getByRole('region', { name: /^The costliest causes/ })
    .getByRole('row')
    .nth(1);
  // Each system has 18 right brackets, with two surplus ones or one.
  await expect(costliest).toHaveText('PP attachment5.26%2.70%');
  await costliest.getByRole('button', { name: 'PP attachment' }).click();
  await expect(sentenceList(page).getByRole('option')).toHaveText([/pears/, /plums/]);
  const move = page.getByRole('region', { name: 'The move' });
  await expect(move).toContainText('Move the PP “with cream” from the NP “pears” up to the VP “ate pears”.');
  await expect(move.getByRole('img', { name: 'As one.tst has it' }).locator('.move-arrow')).toBeVisible();
  await expect(move.getByRole('img', { name: 'After this move' }).locator('.marked')).toHaveText(['PP', 'with cream']);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Actions for one.tst' }).click();
  await page.getByRole('menuitem', { name: 'Open in Review' }).click();
  await expect(page.locator('.monaco-editor')).toContainText('pears');
  await sentenceList(page).focus();
  for (const key of ['Shift+J', 'Shift+J', 'Shift+J', 'h']) await page.keyboard.press(key);
  await expect(page.getByLabel('Error type at “with”')).toHaveValue('pp-attachment');
  await page.getByLabel('Error type at “with”').selectOption('modifier');
  await page.getByTestId('reviewed').click();
  await expect(page.getByRole('row', { name: /^modifier/ })).toContainText('1 of 1');
});
