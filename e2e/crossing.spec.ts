import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ALPINO_FILES, DISCBRACKET } from '../test/discontinuous-samples';
import { currentRow, drop, editLine, exportedText, start } from './app';

const rows = (...lines) => lines.map((line) => `${line.replaceAll(' ', '\t')}\n`).join('');

/** "The pears, the gardener has picked from the wall": the object belongs with the participle. */
const picked = ({ verbPhrase, noun, from }) =>
  `#BOS 1\n${rows(
    'Die der ART Acc.Pl NK 500',
    'Birnen Birne NN Acc.Pl HD 500',
    'hat haben VAFIN 3.Sg HD 504',
    `Ada Ada NE Nom.Sg SB 504`,
    `gepflückt pflücken VVPP -- HD ${verbPhrase}`,
    'von von APPR -- HD 502',
    'der der ART Dat.Sg NK 501',
    'Mauer Mauer NN Dat.Sg HD 501',
    '. -- $. -- -- 0',
    `#500 -- NP -- OA ${verbPhrase}`,
    `#501 -- NP -- NK ${noun}`,
    `#502 -- PP -- MO ${from}`,
    '#503 -- VP -- OC 504',
    '#504 -- S -- -- 0',
  )}#EOS 1\n`;

const HEADER = '%% An orchard.\n#FORMAT 4\n';
const OTHER = `#BOS 2 %% left alone\n${rows('Ada Ada NE Nom.Sg SB 500', 'schläft schlafen VVFIN 3.Sg HD 500', '#500 -- S -- -- 0')}#EOS 2\n`;
const fileWith = (from) => HEADER + picked({ verbPhrase: 503, noun: 502, from }) + OTHER;

test('a sentence with a gap is corrected, and all else comes back unchanged', async ({ page }) => {
  await start(page);
  await drop(page, ['orchard.export', fileWith(504)]);
  await expect(currentRow(page).locator('[data-mark="» gepflückt"]')).toBeVisible();
  await editLine(page, 5);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByTestId('reviewed')).toContainText('1 of 2');
  expect(await exportedText(page, 'orchard.corrected.export')).toBe(fileWith(503));
});

test('a node is attached across others in the tree', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await drop(page, ['orchard.export', fileWith(503)]);
  const tree = page.getByRole('application', { name: 'Tree', exact: true });
  await tree.getByText('MO PP').dragTo(tree.getByText('OA NP'));
  await expect(currentRow(page).locator('[data-mark="« Birnen"]')).toBeVisible();
  expect(await exportedText(page, 'orchard.corrected.export')).toMatch(/#502\t--\tPP\t--\tMO\t500\n/);
});

test('Alpino files open as one document, which exports in another format', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await drop(page, ['10.xml', ALPINO_FILES[1]], ['9.xml', ALPINO_FILES[0]]);
  await expect(currentRow(page).locator('[data-mark="» gepflückt"]')).toBeVisible();
  await expect(page.getByTestId('reviewed')).toContainText('0 of 2');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByLabel('Format of the treebank').selectOption('discbracket');
  await expect(page.getByText(/discbracket leaves out .*lemmas \(6\)/)).toBeVisible();
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: '2 Alpino files.corrected.discbracket' }).click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toBe(DISCBRACKET);
});
