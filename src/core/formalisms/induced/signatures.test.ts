import { expect, test } from 'vitest';
import { UNKNOWN } from '../../rcg';
import { encodeWords } from './signatures';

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
  const terminalOf = (word: string) => (TERMINALS.includes(word) ? TERMINALS.indexOf(word) : UNKNOWN);
  expect([...encodeWords(tokens.split(' '), terminalOf)].map((at) => TERMINALS[at]).join(' ')).toBe(terminals);
});
