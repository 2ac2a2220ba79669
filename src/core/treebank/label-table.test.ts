import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedLabel } from './label-table';

const read = (label: string) => sharedLabel(`(${label} word)`, 1, 1 + label.length);

test('labels that share a hash or a slot stay apart', () => {
  // The third and the fourth have the same bits, at seven to a character.
  const labels = ['', '\0', 'A\x01', '@\x81', 'NP-SBJ', 'NP-SBK', '__proto__', '12', '名詞'];
  for (let number = 0; number < 10_000; number++) labels.push(number.toString(36), `NP-${number}`);
  expect([...labels, ...labels].map(read)).toEqual([...labels, ...labels]);
});

test('any text comes back as it is', () => {
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 8 }), (label) => read(label) === label));
});
