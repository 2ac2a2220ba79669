import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { espalier } from '../test/cli';
import { samplePath } from '../test/samples';
import { downloaded, exported, openSample, select } from './app';

test('a frame is linked to its words, and a selection restriction is lifted', async ({ page }) => {
  await openSample(page, 'Frames (TAG)');
  const parses = page.getByRole('region', { name: 'Parses' });
  const frame = parses.getByRole('application', { name: 'Frame', exact: true });
  await frame.locator('[data-box]', { hasText: 'blade' }).hover();
  await expect(parses.getByText('from “cuts”, “knife”')).toBeVisible();
  await parses.getByRole('application', { name: 'Derived tree' }).getByText('Ada', { exact: true }).hover();
  await expect(frame.locator('.lit')).toHaveText(['#2', 'person', 'name', 'Ada']);

  await parses.getByRole('textbox', { name: 'Sentence' }).fill('Ada eats the cup');
  await expect(parses).toContainText(/food (tool|fragile) -> -/);
  await select(page, 'eating -> theme:food');
  await page.keyboard.insertText('eating -> theme:thing');
  await expect(frame).toContainText('cup');

  await parses.getByRole('button', { name: 'Export the frame' }).click();
  const svg = await downloaded(page, () => page.getByRole('menuitem', { name: 'SVG' }).click());
  expect(readFileSync(svg, 'utf8')).toContain('>eating</text>');
});

test('an export as XML offers the type hierarchy too', { tag: '@thorough' }, async ({ page }) => {
  await openSample(page, 'Frames (TAG)');
  await expect(page.getByRole('region', { name: 'Elementary trees' })).toBeVisible();
  await downloaded(page, () => page.getByRole('button', { name: 'Export as XMG XML' }).click());
  const hierarchy = readFileSync(await exported(page, 'Download more.mac'), 'utf8');
  const written = test.info().outputPath('more.mac');
  espalier(['compile', samplePath('frames', 'frames.mg'), '--more', written]);
  expect(hierarchy).toBe(readFileSync(written, 'utf8'));
});
