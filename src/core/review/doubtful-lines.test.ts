import { expect, test } from 'vitest';
import { generateTextTree, pennDirectives, writeTextTree } from '../texttree';
import { readPenn } from '../treebank';
import { hasDoubts, lineDoubts } from './doubtful-lines';

const [WITH, IN] = ['(PP (IN with) (NP (NNS hats)))', '(PP (IN in) (NP (NNP Kent)))'];
const MEN = '(NP (NNS men))';
const saw = (rest) => readPenn({ name: 't', text: `(S (NP (PRP She)) (VP (VBD saw) ${rest}))` }).entries[0].tree;
const bothHigh = saw(`${MEN} ${WITH} ${IN}`);
const hatsLow = saw(`(NP ${MEN} ${WITH}) ${IN}`);
const bothLow = saw(`(NP ${MEN} ${WITH} ${IN})`);
const kentLowest = saw(`${MEN} (PP (IN with) (NP (NP (NNS hats)) ${IN}))`);
const RIVALS = [
  { tree: bothHigh, share: 0.4 },
  { tree: bothLow, share: 0.3 },
  { tree: hatsLow, share: 0.2 },
  { tree: kentLowest, share: 0.1 },
];

const directives = pennDirectives();
const textOf = (tree) => writeTextTree(generateTextTree(tree, directives));
const sentence = (corrected?) => ({
  text: '',
  parse: { status: 'parsed', confidence: 0.4 },
  shown: { text: textOf(bothHigh), tokens: 'She saw men with hats in Kent'.split(' '), noParse: false },
  review: { status: 'unreviewed', correction: corrected && textOf(corrected) },
});
const marked = (doubts) => doubts.filter(({ isDoubtful }) => isDoubtful).map(({ line }) => line);

test('the lines on which the rivals differ are doubtful, and another place changes as little as it can', () => {
  const doubts = lineDoubts(sentence(), RIVALS, directives);
  expect(marked(doubts)).toEqual([4, 5]);
  expect(doubts[3].other).toEqual({
    text: textOf(hatsLow),
    description: '“with hats” under “men”',
    share: expect.closeTo(0.5),
  });
  expect(doubts[4].other).toMatchObject({ text: textOf(bothLow), share: expect.closeTo(0.3) });
  expect(doubts[1].other).toBeUndefined();
});

test('a person’s change is not in doubt, and only the rivals that agree with it count', () => {
  const doubts = lineDoubts(sentence(hatsLow), RIVALS, directives);
  expect(marked(doubts)).toEqual([5]);
  expect(doubts[4].other).toMatchObject({ text: textOf(bothLow), share: expect.closeTo(0.6) });
  expect(lineDoubts(sentence(hatsLow), [RIVALS[0]], directives)).toEqual([]);
});

test('a verdict ends the doubts', () => {
  expect(hasDoubts(sentence())).toBe(true);
  expect(hasDoubts({ ...sentence(), review: { status: 'accepted' } })).toBe(false);
});
