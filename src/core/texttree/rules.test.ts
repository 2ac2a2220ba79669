import { describe, expect, test } from 'vitest';
import { treeFrom } from '../../../test/trees';
import {
  bracketSpans,
  generateTextTree,
  readDirectives,
  readTextTree,
  runningText,
  textTreesAgree,
  writeTextTree,
} from '.';

const linesOf = (tree: string, rules = '') =>
  writeTextTree(generateTextTree(treeFrom(tree), readDirectives({ name: 'd', text: rules }).directives)).split('\n');
const read = (text: string) => readTextTree(text).textTree;

describe('each kind of rule changes the layout', () => {
  const PHRASE = '(A (N a) (B (N b)) (N c))';
  const GAVE_UP = '(VP (VB give) (PRT (RP up)) (NP (NN hope)))';

  test.each([
    ['head A first N', PHRASE, ['a', '     b', '     c']],
    ['head A last N', PHRASE, ['a b c']],
    ['head A last Z\nhead A first b*\nhead A first N', PHRASE, ['a b', '     c']],
    ['head A none', PHRASE, ['a', 'b', 'c']],
    ['', '(NP (DT the) (NN pear) (NN tree))', ['the pear tree']],
    ['head NP first NN', '(NP (DT the) (NN pear) (NN tree))', ['the pear', '     tree']],
    ['conjunction K', '(A (N a) (K und) (N b))', ['[a und b]']],
    ['coordination A', '(A (N a) (N b))', ['[a b]']],
    ['', '(NP (NNP Old) (NNP Town))', ['|Old Town|']],
    ['multiword', '(NP (NNP Old) (NNP Town))', ['Old Town']],
    ['', GAVE_UP, ['give up', '     hope']],
    ['join', GAVE_UP, ['give', '     up', '     hope']],
    ['join "hope"', '(VP (VB lose) (NP (NN hope)))', ['lose hope']],
  ])('%j on %s', (rules, tree, lines) => expect(linesOf(tree, rules)).toEqual(lines));

  test('a width is the most that still fits', () => {
    const tree = '(PP (IN in) (NP (DT the) (NN barn)))';
    expect(linesOf(tree, 'line-width 11')).toEqual(['in the barn']);
    expect(linesOf(tree, 'line-width 10')).toEqual(['in', '     the barn']);
  });
});

test('attachment shows as indentation, and the modifiers of one word line up', () => {
  const phrase = (word: string, noun: string) => `(PP (IN ${word}) (NP (NN ${noun})))`;
  const [near, at] = [phrase('near', 'home'), phrase('at', 'dusk')];
  const saw = (rest: string) => linesOf(`(VP (VBD saw) ${rest})`);
  expect(saw(`(NP (NNS owls)) ${near}`)).toEqual(['saw', '     owls', '     near home']);
  expect(saw(`(NP (NP (NP (NNS owls)) ${near}) ${at})`)).toEqual([
    'saw',
    '     owls',
    '          near home',
    '          at dusk',
  ]);
});

describe('punctuation', () => {
  test('between two lines ends the first, unless it opens something', () => {
    expect(linesOf("(VP (VBD said) (, ,) (`` “) (NP (NN hello)) ('' ”) (. .))")).toEqual(['said,', '     “hello”.']);
  });

  test.each([
    ['It costs $ 5 ( or 10 % ) !', 'It costs $5 (or 10%)!'],
    ['" Go " , she said ; " now " .', '"Go", she said; "now".'],
    ["the owls ' nest is n't Ida 's", "the owls' nest isn't Ida's"],
    ['pages 3 – 5 – and / or more', 'pages 3–5 – and/or more'],
  ])('leans on its neighbour in %s', (tokens, text) => expect(runningText(tokens.split(' '))).toBe(text));
});

test('a line is bracketed with the lines beneath it, and without its punctuation', () => {
  const spans = bracketSpans(read('we\nsaw,\n     owls\n          in barns,\n     today.'));
  // The tokens are: we saw , owls in barns , today .
  expect(spans.map(({ start, end }) => `${start}-${end}`)).toEqual(['0-1', '1-8', '3-6', '4-6', '7-8']);
});

test('tabs and spaces may be mixed, and two texts agree only if their levels do', () => {
  const deep = read('saw\n     owls\n          in barns\n     today');
  expect(textTreesAgree(read('saw\n\towls\n\t     in barns\n     today'), deep)).toBe(true);
  expect(textTreesAgree(read('saw\n     owls\n     in barns\n     today'), deep)).toBe(false);
});

test('a line that skips a level is warned of, and hangs under the line above', () => {
  const { textTree, diagnostics } = readTextTree('saw\n          owls');
  expect(textTree.lines.map(({ level }) => level)).toEqual([0, 1]);
  expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining('skips a level') }]);
});
