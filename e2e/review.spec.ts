import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { espalier } from '../test/cli';
import { hasReference, referencePath } from '../test/reference';
import {
  accept,
  banner,
  currentRow,
  drop,
  editLine,
  exported,
  exportedText,
  paste,
  saved,
  sentenceList,
  start,
} from './app';

async function scoreOfExport(page, stem) {
  const [gold, test, prm] = [
    await exported(page, `${stem}.gold`),
    await exported(page, `${stem}.test`),
    await exported(page, `${stem}.prm`),
  ];
  const { stdout } = espalier(['evalb', '-p', prm, gold, test]);
  const figure = (name) => stdout.match(new RegExp(`${name} *= *([\\d.]+)`))[1];
  return { valid: Number(figure('Number of Valid sentence')), f1: figure('Bracketing FMeasure') };
}

test('pasted text is parsed, corrected by indentation, kept, and exported for EVALB', async ({ page }) => {
  await start(page);
  const diff = page.getByRole('region', { name: 'Leaf-ancestor diff' });
  await paste(page, 'She bought a box of pears. The gardener waters the trees.');
  await expect(currentRow(page)).toContainText('of pears');
  await expect(page.getByRole('application', { name: 'Tree', exact: true })).toContainText('NP');
  await page.getByRole('tab', { name: 'Derivation' }).click();
  await expect(page.getByRole('application', { name: 'Derivation tree' })).toContainText('NP -> PRP');
  await expect(diff).toContainText('In the runner-up parse');

  await editLine(page, 4);
  await page.keyboard.press('Shift+Tab');
  await expect(diff).toContainText('What you changed');
  await expect(diff).toContainText('of pears moved from box to bought');
  await expect(page.getByTestId('sentence-score')).toHaveText(/^0\./);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(diff).toContainText('In the runner-up parse');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(currentRow(page)).toContainText('gardener');
  // Its text is shown before it is parsed, and only a parse can be accepted.
  await expect(currentRow(page)).toContainText('% sure');
  await page.keyboard.press('a');
  await expect(page.getByTestId('reviewed')).toContainText('2 of 2');
  await saved(page);

  await page.reload();
  await expect(sentenceList(page).getByRole('option').first()).toContainText('corrected');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  expect(readFileSync(await exported(page, 'Pasted text.corrected.tt'), 'utf8')).toContain(
    '\n     a box\n     of pears.',
  );
  const { valid, f1 } = await scoreOfExport(page, 'Pasted text');
  expect(valid).toBe(2);
  expect(Number(f1)).toBeLessThan(100);
  await expect(page.getByTestId('running-score')).toContainText(`F1 ${f1}`);
});

test('a change of words is pointed out, and a broken tree costs only itself', async ({ page }) => {
  await start(page);
  await drop(page, [
    'out.ptb',
    '(S (NP (PRP It)) (VP (VBZ rains)))\n(S (NP (PRP We)\n(S (NP (PRP They)) (VP (VBD left)))\n',
  ]);
  await expect(page.getByTestId('reviewed')).toContainText('0 of 3');
  await expect(sentenceList(page)).toContainText('out.ptb:2');
  await expect(sentenceList(page)).toContainText('They');
  await editLine(page, 2);
  await page.keyboard.type('never ');
  await expect(page.getByRole('region', { name: 'Leaf-ancestor diff' })).toContainText('the words were changed');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByText('would not be scored or exported')).toBeVisible();
  await expect(currentRow(page)).toContainText('changed words');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(currentRow(page)).toContainText('out.ptb:2');
});

test('a long treebank is searched, sorted, edited and exported with no TextTree made in advance', {
  tag: '@thorough',
}, async ({ page }) => {
  const filler = `(S (NP (PRP It)) (VP (VBZ rains) (PP (IN on) (NP (DT the) (NNS ${'pears'.repeat(70)})))))\n`;
  const odd = '(S (NP (NNS Medlars)) (VP (VBP ripen)))\n';
  const text = filler.repeat(2900) + odd + filler.repeat(99);
  await start(page);
  await drop(page, ['long.ptb', text]);
  await expect(page.getByTestId('reviewed')).toContainText('0 of 3,000');
  await page.getByRole('textbox', { name: 'Search the sentences' }).fill('medlars');
  await expect(page.getByText('1 listed')).toBeVisible();
  await expect(currentRow(page).locator('pre')).toContainText('Medlars');
  await accept(page, 1);
  await saved(page);

  await page.reload();
  await expect(page.getByTestId('reviewed')).toContainText('1 of 3,000');
  await expect(banner(page, 'cut off')).toBeHidden();
  await sentenceList(page).press('End');
  await expect(currentRow(page).locator('pre')).toContainText('rains');
  await page.getByRole('combobox', { name: 'Order' }).selectOption('Shortest first');
  await expect(currentRow(page)).toContainText('2901✓ accepted');
  expect(await exportedText(page, 'long.corrected.ptb')).toBe(text);
});

test('a sentence that is not parsed yet takes a flag, and says why it cannot be accepted', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await drop(page, ['broken.cfg', "S -> 'a"]);
  await expect(page.getByRole('button', { name: 'Project: broken' })).toBeVisible();
  await drop(page, ['waiting.txt', 'Pears ripen. Figs fall.']);
  await expect(currentRow(page)).toContainText('waiting');
  await accept(page, 1);
  await expect(page.getByText('not been parsed yet, so there is nothing to judge')).toBeVisible();
  await expect(currentRow(page)).toContainText('Pears ripen.');
  await sentenceList(page).press('f');
  await expect(currentRow(page)).toContainText('flagged');
});

test('dev.txt goes from a dropped file to a treebank while the page stays responsive', { tag: '@thorough' }, async ({
  page,
}) => {
  test.skip(!hasReference, 'the reference data is absent');
  await start(page);
  await drop(page, referencePath('treebank/dev.txt'));
  const progress = page.getByRole('progressbar', { name: 'Parsing' });
  await expect(progress).toBeVisible();
  await expect(currentRow(page).locator('pre')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Resume' }).click();
  // The page answers keys, and saves them, before the parser is done.
  await page.keyboard.press('a');
  await expect(page.getByTestId('reviewed')).toContainText(/^1 of/);
  await expect(progress).toBeVisible();
  await expect(progress).toBeHidden({ timeout: 100_000 });

  const total = Number((await page.getByTestId('reviewed').innerText()).match(/of (\d+)/)[1]);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByLabel('Include unreviewed').check();
  const { valid, f1 } = await scoreOfExport(page, 'dev');
  expect(total).toBeGreaterThan(400);
  expect(valid).toBeGreaterThan(total - 5);
  expect(f1).toBe('100.00');
});
