import { expect, test } from 'vitest';
import { treeFrom } from '../../../test/trees';
import { LABELLED_SETTINGS, TEXTTREE_SETTINGS } from '../scoring';
import { bracketTree, pennDirectives, readTextTree } from '../texttree';
import { compareParses } from './compared-parses';

const sentence = (rest: string) => treeFrom(`(S (NP (PRP We)) (, ,) (VP (VBD ate) ${rest}))`);
const OBJECT = '(NP (NNS figs)) (PP (IN with) (NP (NN cream)))';
const SIDES = [
  { name: 'gold', tree: sentence(`(NP ${OBJECT})`) },
  { name: 'high', tree: sentence(OBJECT) },
  { name: 'failed' },
];
const compare = (focus?: string) => compareParses(SIDES, pennDirectives(), LABELLED_SETTINGS, focus);

test('each parse is laid out and scored against the first', () => {
  const [gold, high, failed] = compare().parses;
  expect(gold.comparison).toBeUndefined();
  expect(high.shown).toMatchObject({ text: 'We,\nate\n     figs\n     with cream', differing: [4, 5] });
  expect(high.comparison).toMatchObject({ score: { matched: 6, goldBrackets: 7, testBrackets: 6 } });
  expect([failed.shown, failed.comparison]).toMatchObject([undefined, { score: { status: 'no-parse' } }]);
});

test.each([
  ['NP', [3, 4, 5]],
  ['VP → VBD NP PP', [2, 3, 4, 5]],
  ['PP', [4, 5]],
  [undefined, []],
])('the focus %s lights what was missed, else what is wrong, else what is right', (focus, positions) => {
  expect(compare(focus).lit).toEqual(positions);
});

test('TextTree brackets are shown as the lines that they came from', () => {
  const text = 'We\nate\n     figs\n          from Kent\n     today';
  const tree = bracketTree(readTextTree(text).textTree);
  expect(compareParses([{ name: 'gold', tree }], undefined, TEXTTREE_SETTINGS).parses[0].shown.text).toBe(text);
});
