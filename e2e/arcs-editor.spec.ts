import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { conllu } from '../test/short-conllu';
import { command, currentRow, downloaded, drop, editLine, exportedText, reviewed, sentenceList, start } from './app';
import { expectAccessible } from './axe';

/** "The gardener picks the pears of the wall", where _du_ is _de le_. */
const french = ({ wall, pears }) =>
  `# sent_id = fr-1\n# text = Le jardinier cueille les poires du mur .\n${conllu(
    `Le/2/det/DET/_/le jardinier/3/nsubj/NOUN/Number=Sing/jardinier cueille/0/root/VERB/_/cueillir les/5/det/DET/Number=Plur/le poires/3/obj/NOUN/${pears} du=2 de/8/case/ADP/_/de le/8/det/DET/_/le mur/${wall}/NOUN/Number=Sing/mur ./3/punct/PUNCT/_/.`,
  )}`;

/** "The farmer picks ripe apples": the adjective is parted from its noun. */
const latin = ({ ripe }) =>
  `# sent_id = la-1\n${conllu(`Matura/${ripe}/_/maturus agricola/3/nsubj/NOUN/_/agricola carpit/0/root/VERB/_/carpo poma/3/obj/NOUN/_/pomum`)}`;

const UNTOUCHED = `# sent_id = fr-2\n# note =   left  alone\n${conllu('Les/2/det/DET fleurs/5/nsubj/NOUN du=2 de/6/case/ADP le/6/det/DET tombent/0/root/VERB poirier/2/nmod/NOUN')}`;

const PARSED = french({ wall: '3/obl', pears: 'Number=Sing/poires' }) + latin({ ripe: '2/nmod/NOUN' }) + UNTOUCHED;

const words = (page) => page.getByRole('grid', { name: 'Words' });
const arcs = (page) => page.getByRole('application', { name: 'Arcs' });
const status = (page) => page.locator('.arcs-editor .tree-status');
const changes = (page) => page.getByRole('list', { name: 'Changes' });

async function open(page, text = PARSED) {
  await start(page);
  await drop(page, ['orchard.conllu', text]);
  await expect(words(page)).toBeVisible();
}

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

test('a French and a Latin sentence are corrected by keyboard, and only those rows differ', async ({ page }) => {
  await open(page);
  await expect(words(page).getByRole('row', { name: /^6-7 du/ })).toBeVisible();
  await press(page, 't Space h @ g');
  await expect(status(page)).toContainText('That would make a cycle: “le” is under “mur”');
  await press(page, '@ e');
  await expect(words(page).getByRole('row', { name: /^8 mur 5 nmod ?, guessed/ })).toBeVisible();
  await press(page, 'Enter Space e ArrowRight p o i r e Enter ArrowRight ArrowRight ArrowRight p l');
  await expect(page.getByRole('listbox', { name: 'Completions' })).toContainText('Number=Plur');
  await expectAccessible(page, 'the arcs editor');
  await press(page, 'Enter');
  await expect(changes(page)).toContainText('mur moved from cueille to poires, and is nmod, not obl');
  await press(page, 'ControlOrMeta+Enter');

  await expect(currentRow(page)).toContainText('Matura');
  await press(page, 't 4 Enter a m Enter ArrowRight ArrowRight a d j Enter ControlOrMeta+Z');
  await expect(words(page).getByRole('row', { name: /^1 Matura 4 amod maturus NOUN/ })).toBeVisible();
  await press(page, 'ControlOrMeta+Shift+Z ControlOrMeta+Enter');
  await expect(reviewed(page)).toContainText('2 of 3');
  expect(await exportedText(page, 'orchard.corrected.conllu')).toBe(
    french({ wall: '5/nmod', pears: 'Number=Plur/poire' }) + latin({ ripe: '4/amod/ADJ' }) + UNTOUCHED,
  );
});

test('an arc is drawn with the mouse, checked, found and exported as a figure', { tag: '@thorough' }, async ({
  page,
}) => {
  await open(page);
  await arcs(page)
    .getByText('poires')
    .dragTo(arcs(page).getByText('de', { exact: true }));
  await expect(status(page)).toContainText('Its head “de” is case, which cannot have obj under it');
  await expectAccessible(page, 'a failed check', '.arcs-editor');
  await page.getByRole('button', { name: 'Export the arcs' }).click();
  const figure = await downloaded(page, () => page.getByRole('menuitem', { name: 'SVG' }).click());
  expect(readFileSync(figure, 'utf8')).toMatch(/>nsubj<.*>jardinier<.*>du</s);

  await command(page, 'Filter: Failed checks');
  await expect(sentenceList(page).getByRole('option')).toHaveCount(1);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(page.getByText('Checks of the dependencies fail')).toContainText('sentence 1.');
  await page.keyboard.press('Escape');

  await command(page, 'Clear the filters');
  await page.getByRole('combobox', { name: 'Search by' }).selectOption('dependency');
  await page.getByRole('textbox', { name: 'Search the sentences' }).fill('rel=obj head.lemma=carpo');
  await expect(sentenceList(page).getByRole('option')).toHaveText([/Matura/]);
});

test('a line’s relation is set where it stands, and a line opens into its words', { tag: '@thorough' }, async ({
  page,
}) => {
  await open(page);
  const relations = page.locator('.monaco-editor .line-relation');
  await expect(relations.last()).toHaveText('obl');
  await editLine(page, await relations.count());
  await press(page, 'Alt+L');
  await expect(page.getByRole('combobox', { name: 'Relation of the line' })).toBeFocused();
  await expect(page.getByRole('listbox', { name: 'Completions' }).getByRole('option').nth(2)).toBeInViewport();
  await expectAccessible(page, 'the relation of a line', '.review-list');
  await press(page, 'i Enter');
  await expect(relations.last()).toHaveText('iobj');
  await expect(changes(page)).toHaveText('mur is iobj, not obl');
  await press(page, 'Escape +');
  await expect(relations).toContainText(['case', 'det', 'iobj']);
  await expect(changes(page)).toHaveText('mur is iobj, not obl');
  await relations.first().click();
  await expect(page.getByRole('combobox', { name: 'Relation of the line' })).toBeFocused();
  await press(page, 'c s Enter');
  await expect(changes(page)).toContainText('jardinier is csubj, not nsubj');
});

test('a sentence of 40 words needs no text under 11 pixels at 1280 by 720', { tag: '@thorough' }, async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const pears = Array.from(
    { length: 39 },
    (_, at) => `espaliers/${1 + Math.floor(at / 2)}/nmod:poss/NOUN/Case=Gen|Number=Plur/espalier`,
  );
  await open(page, conllu(['Prune/0/root/VERB', ...pears].join(' ')));
  await press(page, 't End');
  await expect(words(page).getByRole('row', { name: /^40 / })).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator('.margin-arcs .arc')).toHaveCount(40);
  const sizes = await page
    .locator('.word-table :is(th, td)')
    .evaluateAll((cells) => cells.map((cell) => Number.parseFloat(getComputedStyle(cell).fontSize)));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(11);
});
