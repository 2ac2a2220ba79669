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
