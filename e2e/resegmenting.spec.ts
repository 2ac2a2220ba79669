import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { drop, editLine, exported, sentenceList, start } from './app';

const FIRST = '*x* kept *x*\n( (S  (VP (VB Go) )\n    (. .) ))\n';
const PICKED = `( (S
    (NP-SBJ-1 (NNS Figs) )
    (VP (VBD were)
      (VP (VBN picked)
        (NP (-NONE- *-1) )))
    (. .) ))
`;
const LAST = '( (S  (VP (VB Stop) )\n    (. .) ))\n';

test('traces follow splits and joins, and are found by a search', async ({ page }) => {
  await start(page);
  await drop(page, ['farm.mrg', FIRST + PICKED + PICKED.replace('picked', 'sold') + LAST]);
  const rows = sentenceList(page).getByRole('option');
  await expect(rows).toHaveCount(4);
  await rows.nth(1).click();
  await editLine(page, 1);
  await page.keyboard.press('Alt+M');
  await expect(rows).toHaveCount(3);
  await expect(page.locator('.tree-view')).toContainText('*-2');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Alt+T');
  await expect(rows.nth(1)).toContainText('F igs');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Alt+X');
  await expect(rows).toHaveCount(4);
  await expect(page.getByText('This removed 1 link between co-indexed nodes.')).toBeVisible();

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const text = readFileSync(await exported(page, 'farm.corrected.mrg'), 'utf8');
  await page.keyboard.press('Escape');
  expect(text.slice(0, FIRST.length)).toBe(FIRST);
  expect(text.slice(-LAST.length)).toBe(LAST);
  expect(text.match(/NP-SBJ\S*|-NONE- [^)]*/g)).toEqual(['NP-SBJ', '-NONE- *', 'NP-SBJ-2', '-NONE- *-2']);

  await page.getByLabel('Search the sentences').fill('*-2');
  await expect(rows).toHaveText([/sold/]);
});
