import { expect, test } from '@playwright/test';
import { banner, drop, paste, saved, start } from './app';

test('the first screen does not wait for the English grammar, which comes even after a reload', async ({ page }) => {
  await page.route('**/english.grammar', () => {});
  await start(page);
  await saved(page);
  await page.getByRole('link', { name: 'Grammar' }).click();
  await expect(page.getByText('Loading…')).toBeVisible();
  await page.unroute('**/english.grammar');
  await page.reload();
  await expect(page.getByRole('region', { name: 'TextTree' })).toContainText('gardener');
});

const OLD_ENGLISH = `# Espalier treebank grammar, format 1
# Induced from 3707 trees.
# Counts from the Georgetown University Multilayer Corpus (GUM)
1 ROOT -> OLD OLD OLD OLD
"word" OLD 1
`;

test('a project with the old English grammar is offered the new one, and keeps both', async ({ page }) => {
  await start(page);
  await drop(page, ['older.grammar', OLD_ENGLISH]);
  await banner(page, 'There is a new English grammar').getByRole('button', { name: 'Use the new grammar' }).click();
  await expect(page.getByText('the old one is now english-old.grammar')).toBeVisible();
  await expect(banner(page, 'There is a new English grammar')).toBeHidden();
  await page.getByRole('link', { name: 'Review' }).click();
  await paste(page, 'The gardener slept.');
  const tree = page.getByRole('application', { name: 'Tree', exact: true });
  await expect(tree).toHaveAccessibleDescription(/NP-SBJ/, { timeout: 60_000 });
});
