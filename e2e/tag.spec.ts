import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { compileToXml } from '../src/core/grammars';
import { sampleFiles, samplePath } from '../test/samples';
import { drop, openSample, paste, sentenceList, showView, start } from './app';

test('a TAG in XML is dropped, parsed with, stepped through, and shows an agreement clash', {
  tag: '@thorough',
}, async ({ page }) => {
  const files = sampleFiles('english-tag');
  const metagrammar = files.find(({ name }) => name === 'english.mg');
  const { xml } = compileToXml(metagrammar, { others: files });
  const lexicons = ['lemmas.lex', 'forms.mph'].map((name) => samplePath('english-tag', name));
  await start(page);
  await drop(page, ['grammar.xml.gz', gzipSync(xml)], ...lexicons);
  const parses = page.getByRole('region', { name: 'Parses' });
  const sentence = parses.getByRole('textbox', { name: 'Sentence' });
  await sentence.fill('Ada prunes the tree');
  await expect(parses.getByRole('status')).toContainText('1 of');
  await expect(page.getByRole('application', { name: /Elementary tree/ })).toBeVisible();

  await showView(page, 'Steps');
  await expect(page.getByTestId('step')).toContainText(/Start with .*prunes@2/);
  await parses.getByRole('button', { name: 'Next step' }).click();
  await expect(page.getByTestId('step')).toContainText(/Substitute .*Ada@1/);
  await expect(parses.getByRole('application', { name: 'Tree so far' })).toContainText('Ada');
  await expect(parses.getByRole('application', { name: 'Tree so far' })).not.toContainText('tree');

  await sentence.fill('the gardeners prunes the tree');
  const why = page.getByRole('region', { name: 'Why no parse?' });
  await expect(why).toContainText('Feature clash');
  await expect(why).toContainText('morph entry of "prunes"');

  await sentence.blur();
  await paste(page, 'Ada prunes the tree');
  await expect(sentenceList(page)).toContainText('Ada');
  await expect(sentenceList(page).locator('pre')).toHaveText('Ada\nprunes\n     the tree', { useInnerText: true });
});

test('scope readings are stepped through', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'English TAG');
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('every gardener prunes some tree');
  const reading = page.getByRole('application', { name: 'Scope reading' });
  await expect(reading).toContainText('prune(e1, x1, x2)');
  const first = await reading.textContent();
  await page.getByRole('button', { name: 'Next reading' }).click();
  await expect(reading).not.toHaveText(first);
  await expect(page.getByRole('button', { name: 'Next reading' })).toBeDisabled();
});

test('a warning about the lexicon stands beside the count, and leads to its line', { tag: '@thorough' }, async ({
  page,
}) => {
  const files = sampleFiles('starters').filter(({ name }) => /^starter\.(mg|lex|mph)$/.test(name));
  const repeated = (text: string) => `${text}${/^Ada .*\n/m.exec(text)[0]}`;
  await start(page);
  await drop(
    page,
    ...files.map(({ name, text }): [string, string] => [name, name.endsWith('.mph') ? repeated(text) : text]),
  );
  const parses = page.getByRole('region', { name: 'Parses' });
  await parses.getByRole('textbox', { name: 'Sentence' }).fill('Ada sleeps');
  await expect(parses.getByRole('status')).toContainText('1 of 2');
  await parses.getByRole('button', { name: /1 warning.*repeats line/ }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /starter\.mph/ })
    .click();
  await expect(page.locator('.monaco-editor.focused')).toContainText('[pos');
});
