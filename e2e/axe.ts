import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** In the light theme and, for contrast, in the dark. `part` is what has changed since the whole page was checked. */
export async function expectAccessible(page, where, part = 'html') {
  await expect(page.locator('.late, .stale')).toHaveCount(0);
  const found = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .include(part)
      .options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    found.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${colorScheme} ${id}: ${html.slice(0, 160)} ${failureSummary}`),
      ),
    );
  }
  expect.soft(found, where).toEqual([]);
}
