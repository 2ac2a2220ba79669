import { expect, test } from '@playwright/test';
import { currentRow, drop, editLine, exportedText, saved, sentenceList, start } from './app';

const sentence = (subject, predicate) => `( (S (NP-SBJ (PRP ${subject})) ${predicate} (. .)) )\n`;
const [BAKER, IN_LEEDS] = ['(DT a) (NN baker)', '(PP-LOC (IN in) (NP (NNP Leeds)))'];
const LOW = sentence('She', `(VP (VBD was) (NP-PRD (NP ${BAKER}) ${IN_LEEDS}))`);
const HIGH = sentence('She', `(VP (VBD was) (NP-PRD ${BAKER}) ${IN_LEEDS})`);
const AT_NOON = '(PP-TMP (IN at) (NP (NN noon)))';
const TRACES = `( (S (NP-SBJ-2 (NNS Loaves))
     (VP (VBD were) (VP (VBN sold) (NP (-NONE- *-2))))
     (. .)) )

${sentence('We', '(VP (VBP know) (SBAR (-NONE- 0) (S (NP-SBJ (PRP it)) (VP (VBZ rises)))))')}`;

const treeView = (page) => page.locator('.tree-view > svg');

async function open(page, text) {
  await start(page);
  await drop(page, ['bakery.mrg', text]);
  await expect(page.getByRole('main')).toContainText('bakery.mrg');
  await expect(currentRow(page).locator('pre')).not.toContainText('espalier');
}

async function shift(page, line, key) {
  await editLine(page, line);
  await page.keyboard.press(key);
}

test('accepted trees come back byte for byte', async ({ page }) => {
  await open(page, TRACES);
  await page.keyboard.press('a');
  await expect(currentRow(page)).toContainText('rises');
  await page.keyboard.press('a');
  await expect(page.getByTestId('reviewed')).toContainText('2 of 2');
  expect(await exportedText(page, 'bakery.corrected.mrg')).toBe(TRACES);
});

test('a moved line keeps function tags and one root, and leaves other trees alone', async ({ page }) => {
  await open(page, LOW + HIGH + sentence('They', `(VP (VBD closed) ${AT_NOON})`) + TRACES);
  for (const [line, key, next] of [
    [4, 'Shift+Tab', 'Leeds'],
    [4, 'Tab', 'noon'],
    [3, 'Shift+Tab', 'Loaves'],
  ]) {
    await shift(page, line, key);
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(currentRow(page)).not.toContainText('corrected');
    await expect(page.locator('.monaco-editor')).toContainText(next);
  }
  await saved(page);
  await page.reload();
  expect(await exportedText(page, 'bakery.corrected.mrg')).toBe(
    HIGH + LOW + sentence('They', `(VP (VBD closed)) ${AT_NOON}`) + TRACES,
  );
});

test('changed words stay beside the last good tree, and keeping them changes nothing else', async ({ page }) => {
  await open(page, LOW);
  await shift(page, 4, 'Shift+Tab');
  await expect(page.getByText('moved from')).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('End');
  await page.keyboard.type('y');
  await expect(page.getByRole('status').filter({ hasText: 'Line 3' })).toContainText('bakery');
  await expect(page.getByText('This is the last good tree')).toBeVisible();
  expect(await exportedText(page, 'bakery.corrected.mrg')).toBe(HIGH);
  await page.getByRole('button', { name: 'Keep the changed words' }).click();
  await expect(treeView(page)).toContainText('bakery');
  expect(await exportedText(page, 'bakery.corrected.mrg')).toBe(HIGH.replace('baker', 'bakery'));
});

test('a label that a person set outlasts later edits, and the whole file edits trees too', {
  tag: '@thorough',
}, async ({ page }) => {
  await open(page, LOW + TRACES);
  await treeView(page).getByText('PP-LOC').click();
  await page.keyboard.type('-clr');
  await page.keyboard.press('Enter');
  await expect(treeView(page)).toContainText('PP-CLR');
  await sentenceList(page).focus();
  await page.keyboard.press('Shift+E');
  await expect(page.getByRole('dialog').locator('.monaco-editor.focused')).toBeVisible();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Shift+Tab', 'Escape']) await page.keyboard.press(key);
  await expect(page.getByText('1 changed, 0 added, 0 removed')).toBeVisible();
  expect(await exportedText(page, 'bakery.corrected.mrg')).toBe(HIGH.replace('PP-LOC', 'PP-CLR') + TRACES);
});

test('bare TextTrees that are merged get the labels of the grammar', async ({ page }) => {
  await start(page);
  const text = 'The baker\nsold\n     the bread.\n';
  await drop(page, ['ada.tt', text], ['ben.tt', text]);
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  await expect(page.getByRole('region', { name: 'Agreement' })).toBeVisible();
  expect(await exportedText(page, 'merged.corrected.ptb')).toContain('(VP (VBD sold) (NP (DT the) (NN bread)))');
});
