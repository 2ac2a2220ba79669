import { expect, test } from 'vitest';
import { type SearchMode, searchFor } from '.';

const TOKENS = ['The', 'owl', 'did', "n't", 'see', 'the', 'owls'];

test.each<[SearchMode, string, number[]]>([
  ['word', 'the owl', [0, 1]],
  ['word', "didn't", [2, 3]],
  ['word', 'ow', []],
  ['regex', 'owls?', [1, 6]],
  ['regex', '^the|e t', [4, 5]],
  ['regex', ' did ', [2]],
])('a %s search for %j finds the tokens %j', (mode, query, positions) => {
  expect(searchFor(query, mode)(TOKENS, () => undefined)).toEqual(positions);
});

test.each<[SearchMode, string, number[]]>([
  ['regex', String.raw`\bşey\b`, [1]],
  ['regex', String.raw`\Bey\B`, [3]],
  ['regex', String.raw`^\w+ ş`, [0, 1]],
  ['regex', String.raw` \W `, [2]],
  ['regex', String.raw`[\w,]+ ΟΔ`, [4, 5]],
  ['regex', String.raw` [^\W\d]{4} `, [3]],
  ['regex', String.raw` [\W^] `, [2]],
  ['regex', String.raw`\\w`, []],
  ['word', 'için', [0]],
  ['word', 'Işık', [4]],
  ['word', 'οδοσ', [5]],
])('beyond ASCII, a %s search for %j finds the tokens %j', (mode, query, positions) => {
  const tokens = ['İçin', 'şey', ',', 'şeyç', 'ışık', 'ΟΔΟΣ'];
  expect(searchFor(query, mode)(tokens, () => undefined)).toEqual(positions);
});
