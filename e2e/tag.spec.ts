import { expect, test } from '@playwright/test';
import { hasReference, referencePath } from '../test/reference';
import { drop, paste, sentenceList, start } from './app';

test.skip(!hasReference, 'the reference data is absent');

const filesOf = (folder, ...names) => names.map((name) => referencePath('tag', folder, name));

test('XTAG is dropped, parsed with, stepped through, and shows an agreement clash', async ({ page }) => {
  await start(page);
  await drop(page, ...filesOf('xtag-english', 'grammar.xml.gz', 'lemma.xml', 'morph.xml'));
  const parses = page.getByRole('region', { name: 'Parses' });
  const sentence = parses.getByRole('textbox', { name: 'Sentence' });
  await sentence.fill('Milo loves the colonel');
  await expect(parses.getByRole('status')).toContainText('1 of');
  await expect(page.getByRole('application', { name: /Elementary tree/ })).toBeVisible();

  await parses.getByRole('tab', { name: 'Steps' }).click();
  await expect(page.getByTestId('step')).toContainText(/Start with .*loves@2/);
  await parses.getByRole('button', { name: 'Next step' }).click();
  await expect(page.getByTestId('step')).toContainText(/Substitute .*Milo@1/);
  await expect(parses.getByRole('application')).toContainText('Milo');
  await expect(parses.getByRole('application')).not.toContainText('colonel');

  await sentence.fill('the cake were eaten by Orr');
  const why = page.getByRole('region', { name: 'Why no parse?' });
  await expect(why).toContainText('Feature clash');
  await expect(why).toContainText('morph entry of "were"');

  await sentence.blur();
  await paste(page, 'Milo loves the colonel');
  await expect(sentenceList(page).locator('pre')).toHaveText('Milo\nloves\n     the colonel', { useInnerText: true });
});

test('scope readings are stepped through', async ({ page }) => {
  await start(page);
  await drop(page, ...filesOf('scope-english', 'grammar.xml', 'lemma.lex', 'morph.mph'));
  await page.getByRole('textbox', { name: 'Sentence', exact: true }).fill('every dog chases some cat');
  await page.getByRole('tab', { name: 'Semantics' }).click();
  const reading = page.getByTestId('reading');
  await expect(reading).toContainText('chase');
  const first = await reading.innerText();
  await page.getByRole('button', { name: 'Next reading' }).click();
  await expect(reading).not.toHaveText(first);
  await expect(page.getByRole('button', { name: 'Next reading' })).toBeDisabled();
});
