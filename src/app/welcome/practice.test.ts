import { expect, it } from 'vitest';
import { compareIndentation } from './practice';

const LOW = 'We\nate\n     figs\n          at noon.';
const HIGH = 'We\nate\n     figs\n     at noon.';

it('finds the line to move, its direction, and its head in each tree', () => {
  const found = { line: 4, words: 'at noon' };
  expect(compareIndentation(LOW, HIGH)).toEqual({ ...found, head: 'figs', goldHead: 'ate', direction: 'left' });
  expect(compareIndentation(HIGH, LOW)).toEqual({ ...found, head: 'ate', goldHead: 'figs', direction: 'right' });
});

it('gives a line at the margin no head', () => {
  expect(compareIndentation('We\nate\nfigs.', 'We\nate\n     figs.')).toMatchObject({
    head: undefined,
    goldHead: 'ate',
  });
});

it('offers no move where there is none to make, or moving would not be enough', () => {
  expect(compareIndentation(`${HIGH}\n`, HIGH)).toBe('same');
  expect(compareIndentation('We\nate\n     figs at noon.', HIGH)).toBe('other lines');
  expect(compareIndentation(HIGH.replace('figs', 'plums'), HIGH)).toBe('other lines');
});
