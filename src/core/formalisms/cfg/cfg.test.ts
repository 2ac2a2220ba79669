import { expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { analysesOf } from '../../../../test/tag';
import { treeFrom } from '../../../../test/trees';
import { readGrammar } from '../../grammars';
import { pennDirectives } from '../../texttree';
import { dependenciesOf } from '../dependencies';
import { ruleCountsOf, ruleCoverage, weightsUnder } from '../model';

const cfg = (text: string, options = {}) => grammarFrom('a.cfg', text, options);
const probabilitiesOf = (parse) => analysesOf(parse).map(({ logProbability }) => +Math.exp(logProbability).toFixed(9));

test('binary trees are counted by the Catalan numbers, exactly, also past 2^53', () => {
  const { counts, parse } = cfg("S -> S S | 'a'");
  expect(counts(...[1, 2, 3, 4, 5, 6].map((length) => 'a '.repeat(length)))).toEqual([1, 1, 2, 5, 14, 42]);
  // C(n + 1) = C(n) × 2(2n + 1) / (n + 2), and 41 words have C(40) trees.
  let catalan = 1n;
  for (let n = 0n; n < 40n; n++) catalan = (catalan * 2n * (2n * n + 1n)) / (n + 2n);
  expect(parse('a '.repeat(41)).count()).toBe(catalan);
});

test.each([
  ['centre embedding', "S -> 'a' S 'b' |", ['ab', 'aabb']],
  ['left recursion', "S -> S 'a' | 'b'", ['b', 'ba', 'baa', 'baaa']],
  ['left recursion behind an empty symbol', "S -> E S 'a' | 'b'\nE ->", ['b', 'ba', 'baa', 'baaa']],
  ['optional symbols', "S -> A 'b' A\nA -> 'a' |", ['b', 'ab', 'ba', 'aba']],
  ['a chain of unary rules', "S -> A\nA -> B\nB -> 'a' 'b' | 'b'", ['b', 'ab']],
  ['palindromes', "S -> 'a' S 'a' | 'b' S 'b' |", ['aa', 'bb', 'aaaa', 'abba', 'baab', 'bbbb']],
])('the language of %s', (_, text, strings) => {
  expect(cfg(text).language('ab', 4)).toEqual(strings);
});

test('each place for an empty symbol is a parse, and a cycle gives endless ones only where it is used', () => {
  // k words among three places: 3 choose k.
  expect(cfg("S -> A A A\nA -> 'a' |").counts('a', 'a a', 'a a a', 'a a a a')).toEqual([3, 3, 1, 0]);
  const { parse } = cfg("S -> 'a' | B\nB -> B | 'b'");
  expect([parse('a').count(), parse('b').count()]).toEqual([1n, 'infinite']);
});

test('parses without weights come smallest first', () => {
  for (const alternatives of ["A | B | 'a'", "'a' | B | A", "B | 'a' | A"])
    expect(cfg(`S -> ${alternatives}\nA -> B\nB -> 'a'`).trees('a')).toEqual(['(S a)', '(S (B a))', '(S (A (B a)))']);
});

test('weighted parses come by the product of their rules', () => {
  const { parse } = cfg(
    "S -> X X [1]\nX -> A [0.25] | B [0.75]\nA -> 'a' [0.9] | 'b' [0.1]\nB -> 'a' [0.1] | 'b' [0.9]",
  );
  // "a" is 0.225 by A and 0.075 by B. "b" is 0.025 by A and 0.675 by B.
  expect(probabilitiesOf(parse('a b'))).toEqual([0.151875, 0.050625, 0.005625, 0.001875]);
});

test('a repeated rule counts once, with its highest probability', () => {
  for (const text of ["S -> 'a' [0.3] | 'a' [0.7]", "S -> 'a' [0.7] | 'a' [0.3]"])
    expect(probabilitiesOf(cfg(text).parse('a'))).toEqual([0.7]);
});

test('probabilities may miss 1 by a hundredth, either way', () => {
  const warningsFor = (probability: number) => cfg(`S -> 'a' [0.5] | 'b' [${probability}]`).warnings;
  expect([0.495, 0.505].flatMap(warningsFor)).toEqual([]);
  expect([0.48, 0.52].flatMap(warningsFor)).toEqual([
    'the probabilities of S add up to 0.98, not to 1',
    'the probabilities of S add up to 1.02, not to 1',
  ]);
});

test('the start symbol is the one asked for, else the one declared, else the first', () => {
  const rules = "A -> 'a'\nB -> 'b'\nC -> 'c'";
  expect(cfg(rules).language('abc', 1)).toEqual(['a']);
  expect(cfg(`% start B\n${rules}`).language('abc', 1)).toEqual(['b']);
  expect(cfg(`% start B\n${rules}`, { axiom: 'C' }).language('abc', 1)).toEqual(['c']);
  const bnf = '<A> ::= "a" ;\n<<B>> ::= "b" . // the start\n/* <C> ::= "a" */ <C> ::= \'c\'';
  expect(grammarFrom('a.bnf', bnf).language('abc', 1)).toEqual(['b']);
  expect(grammarFrom('a.bnf', bnf, { axiom: '<C>' }).language('abc', 1)).toEqual(['c']);
});

test('a word is told from a symbol of its name, and may hold the notation’s own signs', () => {
  expect(cfg(`S -> a 'a' "#" '|' "it's" # a comment\na -> 'b'`).trees("b a # | it's")).toEqual([
    "(S (a b) a # | it's)",
  ]);
});

test('a sentence without a parse gets the fewest chunks', () => {
  const { parse } = cfg("S -> A B C\nA -> 'a' 'b'\nB -> 'b' 'c' 'd'\nC -> 'a' | 'c' | 'd'");
  // Taking the longest first would give A, C and C.
  expect(
    parse('a b c d')
      .chunks()
      .map(({ label }) => label),
  ).toEqual(['C', 'B']);
});

test('head rules make dependencies of a parse, and a clause is headed by its verb', () => {
  const { parse } = cfg("S -> NP VP\nNP -> DT NN\nVP -> VB NP\nDT -> 'the'\nNN -> 'owl'\nVB -> 'saw'");
  const dependencies = dependenciesOf(parse('the owl saw the owl').analysis(0), pennDirectives().heads);
  expect(dependencies.toSorted((a, b) => a.dependent - b.dependent).map(({ head }) => head)).toEqual([
    1,
    2,
    undefined,
    4,
    2,
  ]);
});

test('parses are narrowed to those with a phrase, or without it', () => {
  const parse = cfg("S -> S S | 'a'").parse('a a a a');
  const isFirstPair = ({ start, end }, label) => label === 'S' && start === 0 && end === 2;
  // With the pair taken as one, three things are left to combine.
  expect([true, false].map((isWanted) => parse.withPhrase(isFirstPair, isWanted).count())).toEqual([2n, 3n]);
});

test('a treebank weighs the rules by their counts, plus a half', () => {
  const rcg = readGrammar({ name: 'a.cfg', text: "S -> A | 'b'\nA -> 'a'" }, {}).grammar.pivot();
  const model = { counts: ruleCountsOf(['(S (A a))', '(S (A c))'].map(treeFrom)), cutoff: 5 };
  expect(weightsUnder(model, rcg)).toEqual([2.5 / 3, 0.5 / 3, 1].map(Math.log));
  expect(ruleCoverage(model, rcg)).toBe(3 / 4);
});

test('a backslash escapes a quote, unless the rule can be read as NLTK reads it', () => {
  expect(cfg(String.raw`S -> 'ne\'er' 'a\'b"c' | "\"hi\""`).counts("ne'er a'b\"c", '"hi"')).toEqual([1, 1]);
  expect(cfg(String.raw`S -> '\' '/' | 'a\b'`).counts('\\ /', 'a\\b')).toEqual([1, 1]);
});
