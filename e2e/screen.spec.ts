import { expect, test } from '@playwright/test';
import { currentRow, drop, editLine, exportedText, openSample, paste, saved, sentenceList, start } from './app';

test.use({ viewport: { width: 1280, height: 720 } });

const LONG_LINE = 'of extraordinarily well espaliered and thoroughly unpronounceable Herefordshire pears';
const DEEP = ['We', 'dreamed', ...Array.from({ length: 9 }, (_, at) => ' '.repeat(5 * at + 5) + LONG_LINE)].join('\n');
const CITED = 'We\nread\n     [figs\n      and plums] \\[17\\].';
const HEBREW = 'הילד\nאכל\n     תפוח.';
const LOW = '(S (NP (PRP She)) (VP (VBD sliced) (NP (NP (NNS plums)) (PP (IN with) (NP (DT a) (NN knife))))) (. .))\n';

const editor = (page) => page.locator('.review-editor');
const diff = (page) => page.getByRole('region', { name: 'Leaf-ancestor diff' });

/** The characters that take up room on the screen, each with its edges. */
const drawn = (lines) =>
  lines.evaluateAll((elements) =>
    elements.flatMap((element) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode()) {
        for (const [at, character] of walker.currentNode.textContent.split('').entries()) {
          const range = new Range();
          range.setStart(walker.currentNode, at);
          range.setEnd(walker.currentNode, at + 1);
          const { left, right, width } = range.getBoundingClientRect();
          if (width > 0 && character.trim()) found.push({ character, left, right });
        }
      }
      return found;
    }),
  );
const drawnText = async (lines) => (await drawn(lines)).map(({ character }) => character).join('');

async function open(page, name, text, word) {
  await start(page);
  await drop(page, [name, text]);
  await expect(editor(page).locator('.monaco-editor')).toContainText(word);
}

test('no TextTree line is cut off, the tree has the widest pane, and reading mode has the whole width', async ({
  page,
}) => {
  await open(page, 'deep.tt', `${DEEP}\n\n${DEEP}\n`, 'dreamed');
  const document = page.getByRole('region', { name: 'TextTrees' });
  const pane = await document.boundingBox();
  const diffPane = await diff(page).boundingBox();
  expect(diffPane.x - pane.x - pane.width).toBeGreaterThan(Math.max(pane.width, diffPane.width));
  for (const lines of [editor(page).locator('.view-line'), sentenceList(page).locator('pre').nth(1)]) {
    await expect.poll(() => drawnText(lines).then(({ length }) => length)).toBe(DEEP.replace(/\s/g, '').length);
    const outside = (await drawn(lines)).filter(({ left, right }) => left < pane.x || right > pane.x + pane.width);
    expect(outside).toEqual([]);
  }
  // The editor takes the place of its row, and the next row starts where it ends.
  const [current, next] = [page.locator('.review-current'), sentenceList(page).getByRole('option').nth(1)];
  const { y, height } = await current.boundingBox();
  expect(Math.abs((await next.boundingBox()).y - y - height)).toBeLessThan(2);

  await page.keyboard.press('w');
  await expect(diff(page)).toBeHidden();
  expect((await document.boundingBox()).width).toBe(1280);
});

test('escapes are never drawn and are edited as one character, and each sentence runs in its own direction', {
  tag: '@thorough',
}, async ({ page }) => {
  await open(page, 'cited.tt', `${CITED}\n\n${CITED}\n\n${HEBREW}\n`, 'plums');
  const lines = editor(page).locator('.view-line');
  for (const shown of [lines, sentenceList(page).locator('pre').nth(1)]) {
    await expect.poll(() => drawnText(shown)).toBe('Weread[figsandplums][17].');
    await expect(shown.locator('.bracket-coordination')).toHaveText(['[', ']']);
  }
  await editLine(page, 4);
  for (const key of ['End', 'ArrowLeft', 'Backspace', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Delete'])
    await page.keyboard.press(key);
  await expect.poll(() => drawnText(lines.last())).toBe('andplums]17.');
  await page.getByRole('button', { name: 'Restore the tree’s text' }).click();
  await expect.poll(() => drawnText(lines.last())).toBe('andplums][17].');

  await page.keyboard.press('Shift+E');
  const whole = page.getByRole('dialog').locator('.view-line');
  await expect(whole.filter({ hasText: 'תפוח' })).toHaveAttribute('dir', 'rtl');
  await expect(whole.filter({ hasText: 'figs' }).first()).not.toHaveAttribute('dir', 'rtl');
  expect(await drawnText(whole)).toContain('plums][17].');
});

test('an edit is told in words, and its sentence is in progress until it is accepted', { tag: '@thorough' }, async ({
  page,
}) => {
  await open(page, 'plums.ptb', LOW.repeat(4), 'plums');
  await expect(diff(page)).toContainText('Nothing to compare yet');
  for (const key of ['Shift+J', 'Shift+J', 'Shift+J', 'h']) await page.keyboard.press(key);
  await expect(diff(page).getByRole('listitem')).toHaveText(['with a knife moved from plums to sliced']);
  await expect(diff(page).getByRole('img').first()).toHaveAccessibleName(/NP.*VP/);
  await page.keyboard.press('j');
  await expect(page).toHaveURL(/\/2$/);
  await saved(page);
  await page.reload();
  await expect(page.getByTestId('reviewed')).toHaveText('0 of 4 reviewed');
  await page.keyboard.press('n');
  await expect(currentRow(page)).toContainText('in progress');
  await page.keyboard.press('End');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByText('not yet accepted are exported too').getByRole('button', { name: 'Open sentence 1' }).click();
  await expect(currentRow(page)).toContainText('in progress');
  await page.keyboard.press('a');
  await expect(page.getByTestId('reviewed')).toHaveText('1 of 4 reviewed');
  expect(await exportedText(page, 'plums.corrected.tt')).toContain('# status = corrected');
});

test('one key takes the runner-up parse', async ({ page }) => {
  await openSample(page, 'Attachment (PCFG)');
  await paste(page, 'the gardener tied the branch with the wire');
  await expect(currentRow(page)).toContainText('wire');
  const changes = diff(page).getByRole('list', { name: 'Changes' });
  await expect(changes).toContainText('with the wire moved');
  const offered = await changes.innerText();
  await page.keyboard.press('o');
  await expect(diff(page)).toContainText('What you changed');
  expect(await changes.innerText()).toBe(offered);
  await expect(currentRow(page)).toContainText('in progress');
});
