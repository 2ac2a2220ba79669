import { expect, test } from '@playwright/test';
import { drop, saved, showView, start } from './app';

const GRAMMAR = `# Try it: we ate figs at noon
S -> NP VP
VP -> V NP
VP -> VP PP
NP -> NP PP
PP -> P NP
NP -> 'we' | 'figs' | 'noon'
V -> 'ate'
P -> 'at'
`;

test('the two rules behind an ambiguity are found, and one is removed', async ({ page }) => {
  await start(page);
  await drop(page, ['figs.cfg', GRAMMAR]);
  const parses = page.getByRole('region', { name: 'Parses', exact: true });
  const status = parses.getByRole('status');
  await expect(status).toHaveText('1 of 2');

  await parses.getByRole('button', { name: 'Gallery', exact: true }).click();
  await expect(parses.getByRole('region', { name: 'Gallery' }).getByRole('img')).toHaveCount(2);
  await parses.getByRole('button', { name: 'Compare' }).click();
  await expect(parses.getByRole('list', { name: 'Changes' })).toContainText('at noon moved from');
  await expect(page.getByTestId('sentence-score')).toHaveText(/^0\./);
  await parses.getByRole('button', { name: 'Show the other panes again' }).click();

  const ways = parses.getByRole('list', { name: 'Ways to build ate figs at noon' }).getByRole('listitem');
  await expect(ways).toHaveCount(2);
  const low = ways.filter({ hasText: 'VP → V NP' });
  await low.getByRole('button', { name: '1 parse' }).click();
  await expect(status).toHaveText('1 of 1');
  await expect(parses.getByRole('application', { name: 'Derivation tree' })).toContainText('NP → NP PP');
  await parses.getByRole('button', { name: 'VP → V NP over' }).click();
  await expect(status).toHaveText('1 of 2');

  await ways.getByRole('button', { name: 'VP → VP PP' }).click();
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(status).toHaveText('1 of 1');
  await expect(parses.getByRole('button', { name: 'Last edit' })).toContainText('2 parses → 1 parse');
  await expect(parses.getByRole('region', { name: 'TextTree' })).toContainText('at noon');
});

test('the panes light up together, and are remembered with their settings', { tag: '@thorough' }, async ({ page }) => {
  await start(page);
  await drop(page, ['figs.cfg', GRAMMAR]);
  const pane = (number: number) => page.getByRole('region', { name: `Pane ${number}` });
  await pane(1).getByText('PP', { exact: true }).hover();
  await expect(pane(3).locator('.lit')).toHaveText(['at', 'noon']);
  await expect(pane(2).locator('.tree-lit').first()).toBeVisible();

  const turn = pane(1).getByRole('button', { name: /^Turn/ });
  await expect(turn).toHaveAccessibleName('Turn sideways');
  await turn.click();
  await pane(2).getByRole('button', { name: 'Close the pane' }).click();
  await showView(page, 'Log');
  await saved(page);
  await page.reload();
  await expect(pane(4)).toContainText('count: 2');
  await expect(pane(2)).toBeHidden();
  await expect(turn).toHaveAccessibleName('Turn upright');
});
