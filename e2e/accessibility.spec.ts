import { expect, test } from '@playwright/test';
import { command, drop, editLine, openSample, select, showView, start } from './app';
import { expectAccessible } from './axe';

async function eachTab(page, list) {
  await page.getByRole('tablist', { name: list }).waitFor();
  for (const [at, tab] of (await page.getByRole('tablist', { name: list }).getByRole('tab').all()).entries()) {
    await tab.click();
    await expectAccessible(
      page,
      await tab.innerText(),
      at === 0 ? 'html' : `[id="${await tab.getAttribute('aria-controls')}"]`,
    );
  }
}

async function eachDialog(page, titles) {
  for (const title of titles) {
    await command(page, title);
    await page
      .getByRole('dialog')
      .filter({ hasNotText: 'Show all commands' })
      .or(page.getByRole('dialog', { name: /shortcuts/ }))
      .waitFor();
    await expectAccessible(page, title, '[role=dialog]');
    await page.keyboard.press('Escape');
  }
}

test('axe finds nothing in Review', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await editLine(page, 4);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Escape');
  await page.keyboard.press('1');
  await expect(page.getByRole('application', { name: 'Tree', exact: true })).toBeVisible();
  await expectAccessible(page, 'a correction');
  for (const [where, ...keys] of [
    ['the codes of the nodes', 't', 'Space'],
    ['a label being typed', 'c', 'n'],
    ['the brackets', 'Escape', 'Escape', 'b'],
  ]) {
    for (const key of keys) await page.keyboard.press(key);
    await expectAccessible(page, where, '[role=tabpanel]');
  }
  await page.keyboard.press('Escape');
  await eachDialog(page, ['Export…', 'How to read', 'Show the progress', 'keyboard shortcuts', 'Earlier versions']);
  await page.keyboard.press('p');
  await expect(page.getByRole('button', { name: 'Take parse 1' })).toBeVisible();
  await expectAccessible(page, 'choosing');
  await page.keyboard.press('ControlOrMeta+K');
  await expectAccessible(page, 'the palette', '[role=dialog]');
});

test('axe finds nothing in Grammar', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'English TAG');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toBeVisible();
  await expectAccessible(page, 'the panes');
  const titles = await page.getByRole('combobox', { name: 'View in pane 4' }).getByRole('option').allTextContents();
  for (const title of titles.slice(4)) {
    await showView(page, title);
    await expectAccessible(page, title, '[aria-label="Pane 4"]');
  }
  await select(page, 'class trans');
  await page.getByRole('tab', { name: 'Hierarchy' }).click();
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('the gardeners prunes the tree');
  await expect(page.getByRole('list', { name: 'Clashes' })).toBeVisible();
  await expectAccessible(page, 'a clash');
  await eachDialog(page, ['Parser settings', 'Share a link']);
});

test('axe finds nothing in Score', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await page.getByRole('link', { name: 'Score' }).click();
  await expectAccessible(page, 'empty');
  const attached = (high) =>
    `(S (NP (PRP We)) (VP (VBD ate) ${high ? '' : '(NP '}(NP (NNS figs)) (PP (IN at) (NP (NN noon)))${high ? '' : ')'}))\n`;
  await drop(
    page,
    ['gold.ptb', attached(true).repeat(3)],
    ['a.tst', attached(false).repeat(2) + attached(true)],
    ['b.tst', attached(false).repeat(3)],
  );
  await expect(page.getByTestId('settings')).toBeVisible();
  await eachTab(page, 'Results');
  await eachDialog(page, ['Scoring settings']);
});

test('axe finds nothing in Test', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'Banking');
  await page.getByRole('link', { name: 'Test' }).click();
  await expect(page.getByRole('listbox', { name: 'Test sentences' })).toBeVisible();
  await eachTab(page, 'Tests');
});

test('Tab reaches every control of Grammar with a visible focus, and gets out of the editor', async ({ page }) => {
  await openSample(page, 'Banking');
  await expect(page.getByRole('application', { name: 'Derived tree' })).toHaveAccessibleDescription(/^\[|^\(/);
  await page.getByRole('link', { name: 'Grammar' }).focus();
  const reached = new Set();
  for (let step = 0; step < 45; step++) {
    await page.keyboard.press('Tab');
    const { name, isShown, isEditor } = await page.evaluate(() => {
      const element = document.activeElement;
      const { outlineStyle } = getComputedStyle(element);
      return {
        name: element.ariaLabel ?? element.textContent,
        isShown: outlineStyle !== 'none' || element === document.body,
        isEditor: element.closest('.monaco-editor') !== null,
      };
    });
    if (isEditor) await page.keyboard.press('Escape');
    else expect(isShown, name).toBe(true);
    reached.add(name);
  }
  expect([...reached]).toEqual(
    expect.arrayContaining(['New file', 'banking.bnf', 'Sentence', 'Derived tree', 'Export the tree']),
  );
  await expect(page.getByRole('region', { name: 'Problems' })).toHaveText('No problems');
});
