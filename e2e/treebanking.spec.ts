import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { currentRow, downloaded, drop, editLine, openSample, paste, saved, sentenceList, start } from './app';

const NOUNS = ['pears', 'plums', 'figs', 'limes', 'dates', 'quinces', 'apples', 'olives', 'lemons', 'grapes'];
const treeFor = (noun) =>
  `(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS ${noun})) (PP (IN with) (NP (NNS forks))))) (. .))`;

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('ten sentences are reviewed and corrected with no mouse, reloaded, and exported', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(page, ['fruit.ptb', NOUNS.map(treeFor).join('\n')]);
  await expect(currentRow(page)).toContainText('with forks');
  await expect(page.locator('.monaco-editor')).toContainText('pears');
  for (const [at, noun] of NOUNS.entries()) {
    await expect(page.locator('.monaco-editor')).toContainText(noun);
    if (at < 6) await press(page, 'Shift+J', 'Shift+J', 'Shift+J', '1', 'h', 'a');
    else if (at === 6) {
      await press(page, 'Shift+J', 'Alt+J', 'Alt+W');
      // No tree fits this text, so it takes a second key to accept it.
      await expect(page.getByText('No tree was found that has this TextTree')).toBeVisible();
      await press(page, 'a', 'a');
    } else if (at === 7) await press(page, 'f', 'x');
    else if (at === 8) await press(page, 'a');
  }
  await press(page, 'c');
  await page.keyboard.type('Ask Ada');
  await press(page, 'Enter');
  await expect(currentRow(page)).toContainText('Ask Ada');
  await expect(sentenceList(page)).toBeFocused();
  await press(page, 'a', 'ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Z');
  await expect(currentRow(page)).toContainText('lemons');
  await press(page, 'ControlOrMeta+Shift+Z', 'ControlOrMeta+Shift+Z', 'ControlOrMeta+Shift+Z');
  await saved(page);

  await page.reload();
  await expect(page.getByTestId('reviewed')).toHaveText('10 of 10 reviewed');
  await press(page, '/');
  await page.keyboard.type('figs');
  await expect(sentenceList(page).getByRole('option')).toHaveCount(1);
  await press(page, 'Enter', 'ControlOrMeta+E');
  await expect(page.getByRole('button', { name: 'All as a zip' })).toBeEnabled();
  await page.getByRole('button', { name: 'All as a zip' }).focus();
  const files = unzipSync(readFileSync(await downloaded(page, () => press(page, 'Enter'))));
  const text = (ending) => strFromU8(files[`fruit.${ending}`]);
  expect(
    text('corrected.tt').match(/error = pp-attachment\n# error-at = 4\n(?:#.*\n)*We\nate\n {5}\w+\n {5}with forks/g),
  ).toHaveLength(6);
  expect(text('corrected.tt')).toContain('|ate apples|');
  expect(text('ptb')).toContain('(VP (VBD ate) (NP (NNS pears)) (PP (IN with)');
  expect(text('gold').trim().split('\n')).toHaveLength(9);
  expect(text('csv')).toMatch(/olives with forks\.,parsed,rejected,yes[\s\S]*Ask Ada/);
});

test('tokens and sentences are split and joined, a line is dragged, and the whole file is edited', {
  tag: '@thorough',
}, async ({ page }) => {
  await start(page);
  await drop(page, ['two.ptb', NOUNS.slice(0, 2).map(treeFor).join('\n')]);
  await expect(page.locator('.monaco-editor')).toContainText('pears');
  const [from, to] = [
    await page.locator('.line-grip').nth(3).boundingBox(),
    await page.locator('.line-grip').nth(1).boundingBox(),
  ];
  await page.mouse.move(from.x + 5, from.y + 8);
  await page.mouse.down();
  await page.mouse.move(to.x + 30, to.y + 8, { steps: 3 });
  await page.mouse.up();
  const shown = () => currentRow(page).locator('pre').textContent();
  await expect.poll(shown).toBe('We\nate\n     pears\n     with forks.');
  await editLine(page, 2);
  await press(page, 'ArrowRight', 'Alt+T');
  await expect.poll(shown).toMatch(/^We\na\s+te\n/);
  await press(page, 'Alt+M');
  await expect(page.getByTestId('reviewed')).toHaveText('0 of 1 reviewed');
  await expect(page.getByTestId('sentence-score')).toHaveText(/^0\./);
  await press(page, 'ControlOrMeta+End', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Home', 'Alt+X');
  await expect.poll(shown).toMatch(/^We\na\s+te\n {5}pears\n {5}with forks\.$/);

  await press(page, 'Escape', 'Shift+E');
  await expect(page.getByRole('dialog').locator('.monaco-editor.focused')).toBeVisible();
  await press(page, 'ControlOrMeta+End');
  await page.keyboard.insertText('\n[It\nrains.');
  await expect(page.getByRole('dialog')).toContainText('1 problem');
  await page.keyboard.insertText(']');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByText('0 changed, 1 added, 0 removed')).toBeVisible();

  // A slip among the words costs neither the text nor the parse.
  await expect(sentenceList(page)).toBeFocused();
  await press(page, 'Shift+E');
  await expect(page.getByRole('dialog').locator('.monaco-editor.focused')).toBeVisible();
  await press(page, 'x', 'Escape');
  await expect(currentRow(page)).toContainText('changed words');
  await expect(sentenceList(page)).toBeFocused();
  await press(page, 'r');
  await expect.poll(shown).toMatch(/^We\na\s+te/);
});

test('label after label is set by keyboard, and rows keep their places after a split', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  await drop(page, ['three.ptb', [treeFor('pears'), '(S (VP (VB Go)))', treeFor('figs')].join('\n')]);
  await expect(page.locator('.monaco-editor')).toContainText('pears');
  const tree = page.locator('.tree-view > svg');
  await press(page, 't');
  for (const [key, label] of Object.entries({ ArrowDown: 'NP-SBJ', ArrowRight: 'VP-X' })) {
    await press(page, key, 'Enter');
    await page.getByRole('combobox', { name: 'Label' }).fill(label);
    await press(page, 'Enter');
    await expect(tree).toContainText(label);
    await expect(tree).toBeFocused();
  }
  await expect(tree).toContainText(/NP-SBJ.*We.*VP-X.*ate/);

  await sentenceList(page).focus();
  await editLine(page, 2);
  await press(page, 'Alt+X');
  const rows = sentenceList(page).getByRole('option');
  await expect(rows).toHaveCount(4);
  const gaps = (all) =>
    all
      .slice(1)
      .map((row, at) => Math.round(Math.abs(row.getBoundingClientRect().top - all[at].getBoundingClientRect().bottom)));
  await expect.poll(async () => Math.max(...(await rows.evaluateAll(gaps)))).toBeLessThan(2);

  await page.getByLabel('Order').selectOption('Longest first');
  await expect(page.locator('.monaco-editor')).toContainText('figs');
  await sentenceList(page).focus();
  await editLine(page, 2);
  await press(page, 'Alt+X');
  await expect(rows).toHaveText([/We$/, /figs/, /pears/, /We$/, /Go/]);
});

test('questions cut the parses down to one', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'Attachment (PCFG)');
  await paste(page, 'the gardener tied the branch with the wire near the wall');
  await expect(currentRow(page).locator('pre')).toBeVisible();
  await press(page, 'p');
  await expect(page.getByText('5 of 5 parses left')).toBeVisible();
  for (let asked = 1; !(await page.getByText('1 of 5 parses left').isVisible()); asked++) {
    const before = await page.getByText(/of 5 parses left/).textContent();
    await press(page, 'u');
    await expect(page.getByText(/of 5 parses left/)).not.toHaveText(before);
    expect(asked).toBeLessThan(5);
  }
  await press(page, 'a');
  await expect(page.getByText('Your answers rule this parse out')).toBeVisible();
  await expect(page.getByTestId('reviewed')).toHaveText('0 of 1 reviewed');
  await press(page, '1');
  await expect(page.getByTestId('reviewed')).toContainText('1 of 1 reviewed');
});

test('a text that fits no tree is objected to, however soon it is accepted', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await drop(page, [
    'figs.ptb',
    '(S (NP (PRP We)) (VP (VBD cut) (NP (NP (NNS figs)) (PP (IN with) (NP (NNS knives))))))\n',
  ]);
  await expect(page.locator('.monaco-editor')).toContainText('figs');
  await press(page, 'Shift+J', 'Alt+J', 'Alt+W', 'a');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('No tree was found for this TextTree');
});
