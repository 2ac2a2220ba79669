import { expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { readGrammar } from '../../grammars';

const fcfg = (text: string) => grammarFrom('a.fcfg', text);

const AGREEMENT = `S -> NP[NUM=?n] V[NUM=?n]
NP[NUM=?n] -> D[NUM=?n] N[NUM=?n]
D -> 'the'
D[NUM=sg] -> 'this'
N[NUM=sg] -> 'owl'
N[NUM=pl] -> 'owls'
N -> 'sheep'
V[NUM=sg] -> 'hoots'
V[NUM=pl] -> 'hoot'`;

test('a variable makes words agree, and a missing feature agrees with anything', () => {
  const { counts } = fcfg(AGREEMENT);
  expect(counts('this owl hoots', 'the owls hoot', 'the sheep hoot', 'the sheep hoots')).toEqual([1, 1, 1, 1]);
  expect(counts('this owls hoot', 'the owl hoot', 'this sheep hoot')).toEqual([0, 0, 0]);
});

test('a clash is the reason for no parse, and robust mode finds the fewest clashes', () => {
  const parse = fcfg(AGREEMENT).parse('this owl hoot');
  expect(parse.explain().stage).toBe('clash');
  expect(parse.nearMisses(5).map(({ clashes }) => clashes.map(({ feature }) => feature))).toEqual([['NUM']]);
});

test.each([
  ['[+F]', '[F=True]', 1],
  ['[-F]', '[F=False]', 1],
  ['[+F]', '[-F]', 0],
  ['[F=a]', "[F='a']", 1],
  ['[F=3]', "[F='3']", 0],
  ['[F=a]', '[F=[G=a]]', 0],
  ['[F=[G=a]]', '[F=[H=b]]', 1],
  ['[F=[G=a, H=b]]', '[F=[H=c]]', 0],
  ['[F=?x, G=?x]', '[F=a, G=b]', 0],
  ['[F=?x, G=a]', '[F=b, G=?x]', 1],
  ['[F=(1)[], G->(1)]', '[F=[H=a], G=[H=b]]', 0],
  ['[F=(1)[], G->(1)]', '[F=[H=a], G=[I=b]]', 1],
  ['[F=(a, b)]', '[F=(b, a)]', 0],
  ['[F={a, b}]', '[F={b, a}]', 1],
  ['[F={a, b}]', '[F={a, b, a}]', 1],
  ['[F={a}]', '[F=(a)]', 0],
  ['[F=(a, b, c)]', '[F=((a, b) + c)]', 1],
  ['[F=(a, b)]', '[F=((a, b))]', 0],
  ['[F=(?x, b)]', '[F=(a, b)]', 0],
  ['[F=(a)]', "[F='(a)']", 0],
  ['[F=()]', '[F=[]]', 0],
  ['[F=1]', '[+F]', 1],
  ['[F=0]', '[-F]', 1],
  ['[F=(1, 0)]', '[F=(True, False)]', 1],
  ['[F=2]', '[+F]', 0],
  ['[F=007]', '[F=7]', 1],
  ['[F=None]', '[F=None]', 1],
  ['[F=None]', "[F='None']", 0],
  ['[F=None]', '[-F]', 0],
  ['[F=[a, b]]', '[F=[a, ?x]]', 1],
  ['[F=[a, b]]', '[F=[?x, ?x]]', 0],
  ['[F=[a, b]]', '[F=[a]]', 0],
  ['[F=[a]]', '[F=[]]', 0],
  ['[F=[(1)[G=a], ->(1)]]', '[F=[[H=a], [H=b]]]', 0],
  ["[F='\\x41\\u00e9\\t']", "[F='Aé\t']", 1],
  ["[F='\\d']", "[F=r'\\d']", 1],
  ["[F='\\n']", '[F=n]', 0],
  ["[F='''it's''']", "[F='it\\'s']", 1],
  ['[*slash*=B]', '/B', 1],
  ['/B', '', 0],
  ['/B', '/C', 0],
  ['/B[F=a]', '/?x', 1],
])('A%s against A%s has %i parses', (wanted, given, count) => {
  expect(fcfg(`S -> A${wanted}\nA${given} -> 'a'`).counts('a')).toEqual([count]);
});

test('each use of a rule has its own variables', () => {
  expect(fcfg("S -> A[F=a] A[F=b]\nA[F=?x] -> 'a'").counts('a a')).toEqual([1]);
});

test('features count, which no context-free grammar can', () => {
  const rules = [...'ABC'].map((name) => {
    const word = `'${name.toLowerCase()}'`;
    return `${name}[N=one] -> ${word}\n${name}[N=[MORE=?n]] -> ${word} ${name}[N=?n]`;
  });
  const { counts } = fcfg(['S -> A[N=?n] B[N=?n] C[N=?n]', ...rules].join('\n'));
  expect(counts('a b c', 'a a a b b b c c c', 'a a b b c', 'a b b c c')).toEqual([1, 1, 0, 0]);
});

test('a slash carries a gap to where it is filled', () => {
  const { counts } = fcfg(
    "S -> NP VP | NP S/NP\nS/?x -> NP VP/?x\nVP -> 'pick' NP\nVP/?x -> 'pick' NP/?x\nNP/NP ->\nNP -> 'we' | 'figs'",
  );
  expect(counts('we pick figs', 'figs we pick', 'we pick', 'figs we pick figs')).toEqual([1, 1, 0, 0]);
});

test('two rules that are the same once their variables are bound give one parse', () => {
  const words = "\nA[F=a] -> 'a'\nA[F=b] -> 'b'";
  expect(fcfg(`S -> A[F=?x] | A[F=a]${words}`).counts('a', 'b')).toEqual([1, 1]);
  expect(fcfg(`S -> A | A[F=a]${words}`).counts('a', 'b')).toEqual([2, 1]);
});

test.each([
  ["S[F=[a b]] -> 'a'", 8, '"=", "," or "]"'],
  ["S[F='a] -> b", 5, 'closing quote'],
  ["S[F='\\xZ'] -> 'a'", 5, 'an escape such as'],
  ["S[F=a, F=b] -> 'a'", 8, 'F is here twice'],
])('%s is refused at column %i', (text, column, message) => {
  const { grammar, diagnostics } = readGrammar({ name: 'a.fcfg', text }, {});
  expect(grammar).toBeUndefined();
  expect(diagnostics).toMatchObject([{ line: 1, column, message: expect.stringContaining(message) }]);
});

test('a clash names values as they are written, and 1 is no clash with the truth', () => {
  const clashesOf = (wanted, given) =>
    fcfg(`S -> A[${wanted}]\nA[${given}] -> 'a'`)
      .parse('a')
      .nearMisses(1)[0]
      .clashes.map(({ feature, values }) => [feature, ...values.map(({ value }) => value)]);
  expect(clashesOf('+F, PER=1', 'F=1, PER=3')).toEqual([['PER', '1', '3']]);
  expect(clashesOf('F=[a, b]', 'F=[G=a]')).toEqual([['F', 'a list of 2', 'a structure']]);
  expect(clashesOf('F=<ann>', 'F=<bob>')).toEqual([['F', '<ann>', '<bob>']]);
  expect(clashesOf('F=<\\y.run(y)>, G=(a, b)', 'F=<\\x.run(x)>, G=(b)')).toEqual([['G', "('a', 'b')", "('b')"]]);
});
