import { expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { readGrammar } from '../../grammars';
import { writeRcg } from '.';

const rcg = (...clauses: string[]) => grammarFrom('a.rcg', clauses.join('\n'));

test('three blocks are kept in step', () => {
  const { language } = rcg(
    'S([_X][_Y][_Z]) --> A([_X], [_Y], [_Z])',
    'A([a][_X], [b][_Y], [c][_Z]) --> A([_X], [_Y], [_Z])',
    'A([eps], [eps], [eps]) --> eps',
  );
  expect(language('abc', 6)).toEqual(['abc', 'aabbcc']);
});

const SAME = [
  'Same([a][_X], [a][_Y]) --> Same([_X], [_Y])',
  'Same([b][_X], [b][_Y]) --> Same([_X], [_Y])',
  'Same([eps], [eps]) -->',
];

test('a string is copied', () => {
  const { language } = rcg('S([_X][_Y]) --> Same([_X], [_Y])', ...SAME);
  expect(language('ab', 5)).toEqual(['aa', 'bb', 'aaaa', 'abab', 'baba', 'bbbb']);
});

test('a range that is used twice gives the powers of two', () => {
  const { language } = rcg('S([_X][_Y]) --> S([_X]) Same([_X], [_Y])', 'S([a]) -->', ...SAME);
  expect(language('a', 17).map(({ length }) => length)).toEqual([1, 2, 4, 8, 16]);
});

test('two calls on one range intersect their languages', () => {
  const { language } = rcg('S([_X]) --> Starts([_X]) Ends([_X])', 'Starts([a][_X]) -->', 'Ends([_X][b]) -->');
  expect(language('ab', 3)).toEqual(['ab', 'aab', 'abb']);
});

test('a variable is a range, and not the words in it', () => {
  expect(rcg('S([_X][_X]) --> A([_X])', 'A([a]) -->').counts('a a')).toEqual([0]);
});

test('arguments may come in another order, and must touch where they are joined', () => {
  expect(rcg('S([_Y][_X]) --> A([_X], [_Y])', 'A([a], [b]) -->').language('ab', 3)).toEqual(['ba']);
  expect(rcg('S([_X][_Y]) --> A([_Y][_X])', 'A([b][a]) -->').counts('a b')).toEqual([0]);
});

test('each way to bind the variables is a derivation', () => {
  // Two cuts in n words: (n + 2) choose 2.
  expect(rcg('S([_X][_Y][_Z]) --> A([a])', 'A([a]) -->').counts('a')).toEqual([3]);
  expect(rcg('S([_X][_Y][_Z]) -->').counts('a a', 'a a a')).toEqual([6, 10]);
});

test('the start is S unless it is declared, and probabilities multiply', () => {
  const clauses = ['T([a][_X]) --> S([_X]) {0.5} % a comment', 'S([b]) --> eps {0.25}'];
  expect(rcg(...clauses).language('ab', 2)).toEqual(['b']);
  const { logProbability } = rcg('#start T', ...clauses)
    .parse('a b')
    .analysis(0);
  expect(Math.exp(logProbability)).toBeCloseTo(0.125);
});

test('a start predicate of two arguments is refused', () => {
  expect(readGrammar({ name: 'a.rcg', text: 'S([a], [b]) -->' }, {}).diagnostics).toMatchObject([
    { severity: 'error', message: 'the start symbol must have one argument, but S has 2' },
  ]);
});

test('a weighted grammar is written as clauses, with its start and every digit of its probabilities', () => {
  const { grammar } = readGrammar({ name: 'a.pcfg', text: "T -> 'a' T [0.87654] | [0.12346]" }, {});
  expect(writeRcg(grammar.pivot())).toBe('#start T\nT([a][_X1]) --> T([_X1]) {0.87654}\nT([eps]) --> {0.12346}\n');
});
