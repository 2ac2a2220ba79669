import { expect, test } from 'vitest';
import { Spool } from './spool';

test('gives texts of any length back in any order, also between pushes', () => {
  const texts = ['', 'é😀', '\ud800', 'x'.repeat(100_000)];
  for (let number = 0; number < 3000; number++) texts.push(`${number} `.repeat(number % 40));
  const spool = new Spool();
  for (const [index, text] of texts.entries()) {
    spool.push(text);
    if (index % 1000 === 1) expect(spool.at(index)).toBe(text);
  }
  expect([...spool]).toEqual(texts);
  const backwards = [...texts.keys()].reverse();
  expect(backwards.map((index) => spool.at(index))).toEqual(texts.toReversed());
  spool.close();
});
