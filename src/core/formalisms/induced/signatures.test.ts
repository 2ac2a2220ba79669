import { expect, test } from 'vitest';
import { wordsFor } from './signatures';

const TERMINALS = [
  '<unknown>',
  '<unknown:a>',
  '<unknown:a:g>',
  '<unknown:a:ing>',
  '<unknown:Aa>',
  '<unknown:0000>',
  'figs',
  '"',
];

test.each([
  ['figs pruning sprig pear', 'figs <unknown:a:ing> <unknown:a:g> <unknown:a>'],
  ['Figs Figs FIGS “ Figs', 'figs <unknown:Aa> figs " figs'],
  ['1984 19', '<unknown:0000> <unknown>'],
])('each of %j is itself, another spelling or its closest class', (tokens, terminals) => {
  const found = tokens.split(' ').map((_, at, all) => wordsFor(all, at).find((word) => TERMINALS.includes(word)));
  expect(found.join(' ')).toBe(terminals);
});
