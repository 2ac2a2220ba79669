import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { Inventory } from '../src/core/review/tree-editing';
import { wordsOf } from '../src/core/tree';
import { readPenn, writePennFile } from '../src/core/treebank';
import { espalier } from '../test/cli';
import { keysToGold } from '../test/key-plan';
import { hasReference, readReference } from '../test/reference';
import { currentRow, drop, exportedText, saved, start } from './app';

const KNIVES = '(PP (IN with) (NP (NNS knives)))';
const sentence = (predicate) => `(ROOT (S (NP-SBJ (PRP We)) (VP (VBD cut) ${predicate}) (. .)))\n`;
const LOW = sentence(`(NP (NP (NNS plums)) ${KNIVES})`);
const HIGH = sentence(`(NP (NNS plums)) ${KNIVES}`);

const tree = (page) => page.getByRole('application', { name: 'Tree', exact: true });
const node = (page, text) => tree(page).getByText(text, { exact: true });
const exportedTrees = (page) => exportedText(page, 'plums.corrected.ptb');

async function open(page, text, word = 'plums') {
  await start(page);
  await drop(page, ['plums.ptb', text]);
  await expect(tree(page)).toContainText(word);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('the mouse moves, wraps and renames, and one history undoes it all', { tag: '@thorough' }, async ({ page }) => {
  await open(page, LOW);
  await node(page, 'PP').dragTo(node(page, 'NP-SBJ'));
  await expect(page.getByText('Branches would cross')).toBeVisible();
  await node(page, 'PP').dragTo(node(page, 'VP'));
  await expect(page.getByText('Moved PP “with knives” to VP')).toBeVisible();
  expect(await exportedTrees(page)).toBe(HIGH);

  await node(page, 'cut').click();
  await node(page, 'plums').click({ modifiers: ['Shift'] });
  await page.getByRole('button', { name: 'Wrap' }).click();
  await page.keyboard.type('vx');
  await expect(page.getByRole('option', { name: 'VX new here' })).toBeVisible();
  await press(page, 'Enter');
  await node(page, 'knives').dblclick();
  await page.keyboard.type('forks');
  await press(page, 'Enter');
  await expect(currentRow(page)).toContainText('forks');
  expect(await exportedTrees(page)).toBe(
    HIGH.replace('(VBD cut) (NP (NNS plums))', '(VX (VBD cut) (NP (NNS plums)))').replace('knives', 'forks'),
  );

  await tree(page).focus();
  await press(page, ...new Array(4).fill('ControlOrMeta+z'));
  expect(await exportedTrees(page)).toBe(LOW);
});

test('Space takes a label and goes on, and functions are guessed and confirmed by key', { tag: '@thorough' }, async ({
  page,
}) => {
  await open(page, '(ROOT (VP (VB Cut) (NP (NNS plums)) (PP (IN in) (NP (NNP Kent)))))\n');
  await press(page, 't', '(', 's', 'Space');
  await expect(page.getByText('Go to which node?')).toBeVisible();
  await press(page, 'Escape', '!', 'Tab');
  await expect(page.getByText('PP-LOC (guessed) in Kent')).toBeVisible();
  await press(page, 'Enter', 'ControlOrMeta+Enter');
  await expect(tree(page).locator('.guessed')).toHaveCount(0);
  expect(await exportedTrees(page)).toBe(
    '(ROOT (S (VP (VB Cut) (NP (NNS plums)) (PP-LOC (IN in) (NP (NNP Kent))))))\n',
  );
});

test('brackets are edited in place, and what is no tree is kept as typed', async ({ page }) => {
  await open(page, HIGH);
  await press(page, 'b');
  const brackets = page.getByRole('tabpanel').locator('.monaco-editor.focused');
  await expect(brackets).toBeVisible();
  await press(page, 'ControlOrMeta+Home', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End');
  await page.keyboard.type(' (NP (-NONE- *)');
  await expect(page.getByRole('status').filter({ hasText: 'The tree is as it was' })).toContainText('Line');
  await saved(page);
  await page.reload();
  await expect(tree(page)).toContainText('plums');
  await press(page, 'b');
  await expect(brackets).toContainText('-NONE-');
  await press(page, 'ControlOrMeta+Home', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End', ')');
  await expect(page.getByText('The tree is as it was')).toBeHidden();
  expect(await exportedTrees(page)).toBe(HIGH.replace('(PP', '(NP (-NONE- *)) (PP'));
});

test('a tree of 40 words fits its pane at 1280 by 720, with no label under 11 pixels', { tag: '@thorough' }, async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const clause = `(S (NP-SBJ (DT the) (JJ old) (NN gardener)) (VP (VBD cut) (NP (DT some) (NNS plums)) ${KNIVES} (ADVP (RB today))))`;
  await open(page, `(ROOT (S ${new Array(4).fill(clause).join(' (CC and) ')} (. .)))\n`);
  const { smallest, hidden } = await tree(page).evaluate((svg) => {
    const texts = [...svg.querySelectorAll('text')];
    const pane = svg.getBoundingClientRect();
    const sizes = texts.map((text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
    const isHidden = ({ top, bottom, left, right }) =>
      top < pane.top || bottom > pane.bottom || left < pane.left || right > pane.right;
    return {
      smallest: Math.min(...sizes),
      hidden: texts.filter((text) => isHidden(text.getBoundingClientRect())).length,
    };
  });
  expect(smallest).toBeGreaterThan(10.99);
  expect(hidden).toBe(0);
});

test('real keys take the parses of random sentences to their gold trees', { tag: '@thorough' }, async ({ page }) => {
  test.skip(!hasReference);
  const count = Number(process.env.ESPALIER_SAMPLE ?? 3);
  test.setTimeout(60_000 + 30_000 * count);
  const treesOf = (text) => readPenn({ name: '', text }).entries.map((entry) => entry.tree);
  const fitting = treesOf(readReference('treebank', 'dev.ptb')).filter(
    (each) => wordsOf(each).length >= 15 && wordsOf(each).length <= 35,
  );
  const [golds] = fc.sample(fc.shuffledSubarray(fitting, { minLength: count, maxLength: count }), {
    seed: 2008,
    numRuns: 1,
    unbiased: true,
  });
  const tokens = golds.map((gold) => wordsOf(gold).join(' ')).join('\n');
  const { stdout } = espalier(['parse', '--tokenized', '--format', 'ptb'], tokens);
  const parses = treesOf(stdout);
  const inventory = new Inventory(parses);
  await open(page, stdout, wordsOf(golds[0])[0]);

  const counts = [];
  for (const [at, gold] of golds.entries()) {
    const isSideways = await page.getByRole('button', { name: 'Turn upright' }).isVisible();
    const keys = keysToGold(parses[at], gold, inventory, isSideways);
    const entering = keys[0] === 'Space' || keys[0] === '!' ? [] : ['t'];
    await press(page, ...entering, ...keys, 'ControlOrMeta+Enter');
    await expect(page.getByTestId('reviewed')).toContainText(`${at + 1} of ${count}`);
    counts.push(entering.length + keys.length + 1);
  }
  expect(await exportedTrees(page)).toBe(writePennFile(golds));
  console.log(`Keys for each sentence: ${counts.join(' ')}`);
});
