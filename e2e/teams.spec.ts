import { expect, test } from '@playwright/test';
import { conllu } from '../test/short-conllu';
import { fixturePath } from '../test/version-1';
import { command, currentRow, drop, editLine, exportedText, reviewed, sentenceList, start } from './app';
import { expectAccessible } from './axe';

test.use({ viewport: { width: 1280, height: 720 } });

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const region = (page, name) => page.getByRole('region', { name, exact: true });

const AGREED = '( (S (NP-SBJ (PRP It))\n     (VP  (VBZ rains))\n     (. .)) )\n';
const sentence = (subject, rest) => `( (S (${subject} (NNS Figs)) (VP (VBD were) (VP (VBN packed) ${rest})) (. .)) )\n`;
const boxes = (inner, tag, outer) =>
  `(PP-${outer} (IN in) ${inner(`(NP (${tag} crates))`, '(PP (IN from) (NP (NNP Kent)))')}`;
const low = (crates, origin) => `(NP ${crates} ${origin}))`;
const high = (crates, origin) => `${crates}) ${origin}`;
const oneLine = (text) => text.replace(/\s+/g, ' ');

test('two labelled files are merged, a dispute at a time, into a labelled treebank', async ({ page }) => {
  await start(page);
  const first = AGREED + sentence('NP-SBJ', boxes(low, 'NNS', 'LOC'));
  const second = AGREED + sentence('NP-SBJ-1', `(NP (-NONE- *-1)) ${boxes(high, 'NN', 'CLR')}`);
  await drop(page, ['first.mrg', first]);
  await expect(sentenceList(page)).toContainText('crates');
  await command(page, 'Compare and merge');
  await page.getByRole('checkbox', { name: 'first.mrg' }).check();
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add files…' }).click();
  await (await choosing).setFiles({ name: 'second.mrg', mimeType: 'text/plain', buffer: Buffer.from(second) });
  await expect(page.getByRole('checkbox', { name: 'second.mrg' })).toBeChecked();
  await expectAccessible(page, 'the dialog', '[role=dialog]');
  await page.getByRole('button', { name: 'Merge', exact: true }).click();

  // They have 3 + 9 and 3 + 8 brackets, of which they share 3 + 7, and the same tag on 10 of 11 words.
  await expect(region(page, 'Agreement')).toContainText('labelled F1 86.96 · tags 90.91 · functions 100.00');
  const disputes = region(page, 'Disputes');
  await expect(disputes.getByRole('heading', { level: 3 })).toHaveText(['Brackets', 'Empty element', 'Tag']);
  for (const side of await disputes.getByRole('button').all()) await expect(side).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, 'the disputes');

  await press(page, '1');
  await expect(disputes).toContainText('2 of 3 disputes open');
  await press(page, 'ControlOrMeta+E');
  await expect(page.getByRole('dialog')).toContainText(/Disputes are still open.*sentence 2/);
  await press(page, 'Escape');
  await disputes.getByRole('button', { name: /^second.mrg: NN crates/ }).click();
  await expect(disputes).toContainText('1 of 3 disputes open');
  await press(page, 'ControlOrMeta+Z');
  await expect(disputes).toContainText('2 of 3 disputes open');
  await press(page, '2', '.');
  await expect(disputes).toContainText('All are settled');
  await press(page, 'ControlOrMeta+Z', '1');
  await expect(reviewed(page)).toContainText('2 of 2 reviewed');

  const merged = await exportedText(page, 'merged.corrected.mrg');
  expect(merged.startsWith(AGREED)).toBe(true);
  expect(oneLine(merged)).toBe(oneLine(AGREED + sentence('NP-SBJ-1', `(NP (-NONE- *-1)) ${boxes(low, 'NNS', 'LOC')}`)));
});

test('bare files that do not pair are merged by their lines, or by a whole version', async ({ page }) => {
  await start(page);
  const fileOf = (indent) => `It\nrains.\n\nWe\nate\n     pears\n${indent}with forks.\n\nThey\nleft.\n`;
  await drop(page, ['a.tt', fileOf('          ')], ['b.tt', `${fileOf('     ')}\nThe\nend.\n`]);
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  await expect(region(page, 'Agreement')).toContainText('2 of 3 sentences alike');
  await expect(region(page, 'Agreement')).toContainText('1 missing from one');
  await expect(page.getByRole('button', { name: /^b.tt:/ }).locator('.differs')).toHaveText(['with', 'forks']);
  await press(page, '2');
  await expect(page.getByText('Only this file has the sentence')).toBeVisible();
  await page.getByRole('button', { name: 'Take all of b.tt' }).click();
  await expect(region(page, 'Agreement')).toContainText('0 sentences left');
  expect(await exportedText(page, 'merged.corrected.tt')).toMatch(/pears\n {5}with forks[\s\S]*end\./);
  expect(await exportedText(page, 'merged.corrected.ptb')).not.toContain('(X ');
});

test('a merged document of the first release is settled', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await drop(page, fixturePath('project.zip'));
  await expect(page.getByRole('button', { name: /^Project: Attachment/ })).toBeVisible();
  await page.getByRole('combobox', { name: 'Document' }).selectOption('merged.tt');
  await expect(region(page, 'Agreement')).toContainText('1 sentence left');
  await expect(currentRow(page)).toContainText('Bees');
  await region(page, 'Disputes')
    .getByRole('button', { name: /^ben.tt:/ })
    .click();
  await expect(reviewed(page)).toContainText('3 of 3 reviewed');
  expect(await exportedText(page, 'merged.corrected.tt')).toContain('the blossom\n     at noon.');
});

const HIGH = '(NP (NNS figs)) (PP (IN from) (NP (NNP Kent)))';
const LOW = `(NP ${HIGH})`;
const treebank = (...objects) =>
  objects
    .map((object, at) => `(S (NP-SBJ (PRP ${['We', 'They', 'You', 'I'][at]})) (VP (VBD ate) ${object}) (. .))\n`)
    .join('');

test('a variation opens its sentences, and one correction is repeated elsewhere', { tag: '@thorough' }, async ({
  page,
}) => {
  await start(page);
  const before = `${treebank(LOW, HIGH, HIGH, HIGH)}(S (VP (VB Go)) (. .))\n`;
  await drop(page, ['farm.mrg', before]);
  await expect(sentenceList(page)).toContainText('Kent');
  await press(page, 'Shift+C');
  await expect(region(page, 'Findings')).toContainText('ate figs from Kent . Phrase · no phrase × 3 · NP × 1');
  await expect(sentenceList(page).getByRole('option')).toHaveCount(4);
  await expect(sentenceList(page).getByRole('option').nth(1).locator('.lit')).toHaveText(['figs', 'from', 'Kent']);
  await expectAccessible(page, 'the variations');

  await region(page, 'no phrase')
    .getByRole('button', { name: /They ate/ })
    .click();
  await expect(currentRow(page)).toContainText('They');
  await editLine(page, 4);
  await press(page, 'Tab', 'Escape');
  await expect(page.getByText('has the old analysis in 2 other places')).toBeVisible();
  await expectAccessible(page, 'the offer', '.review-current');
  await press(page, 'Alt+R');
  await expect(page.getByRole('dialog')).toContainText('You ate');
  await expectAccessible(page, 'the preview', '[role=dialog]');
  await page.getByRole('button', { name: 'Change 2 places' }).click();
  await expect(page.getByRole('button', { name: /3 in progress/ })).toBeVisible();
  await press(page, 'ControlOrMeta+Z');
  await expect(page.getByRole('button', { name: /1 in progress/ })).toBeVisible();

  await sentenceList(page).getByRole('option').nth(1).click();
  await page.getByRole('button', { name: /^Preview/ }).click();
  await page.getByRole('checkbox', { name: /You ate/ }).uncheck();
  await page.getByRole('button', { name: 'Change 1 place' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(reviewed(page)).toContainText('0 of 5 reviewed');
  expect(await exportedText(page, 'farm.corrected.mrg')).toBe(
    `${treebank(LOW, LOW, HIGH, LOW)}(S (VP (VB Go)) (. .))\n`,
  );

  await page.getByRole('button', { name: /^Back to Consistency/ }).click();
  await expect(region(page, 'Findings')).toContainText('NP × 3 · no phrase × 1');
  await page.getByRole('tab', { name: 'Rarest rules' }).click();
  await region(page, 'Findings')
    .getByRole('button', { name: /^VP → VB 1 of/ })
    .click();
  await expect(sentenceList(page).getByRole('option')).toHaveText([/Go/]);
});

test('settling a dispute over sentence boundaries goes on to the next dispute', { tag: '@thorough' }, async ({
  page,
}) => {
  const clause = (noun, verb, tag = 'NNS') => `(S (NP (${tag} ${noun})) (VP (VBP ${verb})) (. .))`;
  const [figs, pears] = [clause('Figs', 'fall'), clause('Pears', 'ripen')];
  const apart = `( ${figs} )\n( ${pears} )\n${AGREED}( ${clause('Plums', 'rot')} )\n`;
  const joined = `( (S ${figs} ${pears}) )\n${AGREED}( ${clause('Plums', 'rot', 'NN')} )\n`;
  await start(page);
  await drop(page, ['apart.mrg', apart], ['joined.mrg', joined]);
  await expect(page.getByText('guessed to be the gold')).toBeVisible();
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  const kinds = region(page, 'Disputes').getByRole('heading', { level: 3 });
  await expect(kinds).toHaveText(['Sentence boundaries']);
  await expect(page.getByText('guessed to be the gold')).toBeHidden();
  await press(page, '1');
  await expect(kinds).toHaveText(['Tag']);
  await press(page, '1');
  await expect(reviewed(page)).toContainText('4 of 4');
});

test('leaving a sentence out names the start of a document that goes with it', { tag: '@thorough' }, async ({
  page,
}) => {
  const clause = (noun, relation = 'nsubj') => `# sent_id = ${noun}\n${conllu(`${noun}/2/${relation} fall/0/root`)}`;
  const longer = `${clause('Figs')}# newdoc id = second\n${clause('Pears')}${clause('Limes')}${clause('Plums')}`;
  const shorter = clause('Figs') + clause('Limes') + clause('Plums', 'obj');
  await start(page);
  await drop(page, ['longer.conllu', longer], ['shorter.conllu', shorter]);
  await page.getByRole('button', { name: 'Compare and merge' }).click();
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(page.getByText('and with it # newdoc id = second')).toBeVisible();
  await expect(currentRow(page)).toContainText('Plums');
  await expect(page.getByTestId('running-score')).toBeHidden();
});
