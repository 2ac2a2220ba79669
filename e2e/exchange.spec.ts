import { expect, test } from '@playwright/test';
import { drop, editLine, exportedText, sentenceList, start } from './app';

const PASSIVE = '( (S (NP-SBJ-1 (NNS Pears))\n     (VP (VBD were) (VP (VBN picked) (NP (-NONE- *-1))))\n     (. .)) )';
const LOW = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-LOC (IN in) (NP (NNP Kent))))) (. .))';
const HIGH = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP-LOC (IN in) (NP (NNP Kent)))) (. .))';
const treebankWith = (tree) => `;; cafe\u0301\n${tree}\n\n${PASSIVE}\n`;

test('a corrected .tt file reopens with its parse, and gives the treebank back', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(page, ['farm.mrg', treebankWith(LOW)]);
  await expect(sentenceList(page)).toContainText('figs');
  await editLine(page, 4);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByTestId('reviewed')).toContainText('1 of 2');
  await expect(page.getByTestId('running-score')).toContainText('F1');
  const score = await page.getByTestId('running-score').textContent();
  expect(await exportedText(page, 'farm.corrected.mrg')).toBe(treebankWith(HIGH));

  await drop(page, ['again.tt', await exportedText(page, 'farm.corrected.tt')]);
  await expect(page.getByRole('main')).toContainText('again.tt');
  await expect(page.getByTestId('running-score')).toHaveText(score);
  expect(score).not.toMatch(/F1\s*100/);
  expect(await exportedText(page, 'again.corrected.ptb')).toBe(treebankWith(HIGH));
});

test('labelled files merge to labelled trees, and other labels are a disagreement', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(page, ['farm.mrg', treebankWith(LOW)]);
  await expect(sentenceList(page)).toContainText('figs');
  const edited = (await exportedText(page, 'farm.corrected.tt')).replace('          in Kent', '     in Kent');
  const relabelled = edited.replace(/^# analysis\.tree.*/gm, (line) => line.replace('VBN', 'JJ'));
  await drop(page, ['ada.tt', edited], ['ben.tt', relabelled]);
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  const agreement = page.getByRole('region', { name: 'Agreement' });
  await expect(agreement).toContainText('1 sentence left');
  await expect(page.getByRole('button', { name: /^ben.tt:/ })).toContainText('JJ');
  await page.keyboard.press('2');
  await expect(agreement).toContainText('0 sentences left');
  expect(await exportedText(page, 'merged.corrected.ptb')).toBe(treebankWith(HIGH).replace('VBN', 'JJ'));
});
