import { expect, test } from '@playwright/test';
import { openSample } from './app';

test('the quantifier sample shows its scope readings, and how a chosen node is reduced', async ({ page }) => {
  await openSample(page, 'Quantifiers (lambda terms)');
  await expect(page.getByRole('list', { name: 'Readings' }).locator('> li > .formula')).toHaveText([
    '∃x.(tree(x) ∧ ∀x₁.(gardener(x₁) → prune(x₁, x)))',
    '∀x.(gardener(x) → ∃x₁.(tree(x₁) ∧ prune(x, x₁)))',
  ]);
  await page.getByRole('region', { name: 'Tree of meanings' }).getByRole('button', { name: /^VP/ }).click();
  const reductions = page.getByRole('region', { name: 'Reductions' }).last();
  await expect(reductions).toContainText('(λy.λx.prune(x, y))(z₂)');
  await expect(reductions.locator('.lambda-result').first()).toHaveText('λx.prune(x, z₂)');
});
