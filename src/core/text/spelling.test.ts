import { expect, test } from 'vitest';
import { nearSpellings } from '.';

test.each([
  ['np', ['NP', 'vp'], ['NP']],
  ['pear', ['pear', 'pears', 'par', 'bear', 'paer'], ['pears', 'par', 'bear', 'paer']],
  ['pear', ['bears', 'spea', 'pe', 'peach'], []],
  ['garden', ['warden', 'gardener', 'hardened', 'Garden'], ['Garden', 'warden', 'gardener']],
])('%s is near, of %j, to %j', (word, candidates, near) => {
  expect(nearSpellings(word, candidates, 9)).toEqual(near);
});
