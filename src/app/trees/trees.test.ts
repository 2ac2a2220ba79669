import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isLeaf, nodesOf } from '../../core/tree';
import { boxesOf, readsRightToLeft } from './boxes';
import { toSvg } from './export';
import { toForest } from './forest';
import { layOut } from './layout';
import { stepFrom } from './navigation';

const sizeOf = ({ text }) => ({ width: 4 + 9 * text.length, height: 10 + 7 * (text.length % 4) });
const word = (text, position) => ({ word: text, position });
const phrase = (label, ...children) => ({ label, children });
const sentence = phrase('S', phrase('NP', word('bees', 0)), phrase('VP', word('like', 1), word('plums', 2)));

/** Trees with empty nodes, and with their words in any order. */
const trees = fc
  .array(fc.tuple(fc.nat(), fc.boolean(), fc.string({ maxLength: 14 }), fc.nat()), { maxLength: 40, size: 'max' })
  .map((steps) => {
    const phrases = [phrase('root')];
    for (const [parent, isWord, text, order] of steps) {
      const node = isWord ? word(text, order) : phrase(text);
      phrases[parent % phrases.length].children.push(node);
      if (!isWord) phrases.push(node);
    }
    const leaves = nodesOf(phrases[0]).filter(isLeaf);
    for (const [at, leaf] of leaves.sort((a, b) => a.position - b.position).entries()) leaf.position = at;
    return phrases[0];
  });

describe.each(['upright', 'sideways'])('the %s layout', (orientation) => {
  it('keeps boxes apart and in bounds, and words in order', () => {
    fc.assert(
      fc.property(trees, (tree) => {
        const { boxes, width, height } = layOut(boxesOf(tree), { sizeOf, orientation });
        const meet = (a, b) =>
          Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 1e-6 &&
          Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 1e-6;
        expect(boxes.filter((a, at) => boxes.slice(0, at).some((b) => meet(a, b)))).toEqual([]);
        expect(
          boxes.every((box) => box.x + box.width / 2 <= width + 1e-6 && box.y + box.height / 2 <= height + 1e-6),
        ).toBe(true);
        const axis = orientation === 'upright' ? 'x' : 'y';
        const words = boxes.filter(({ kind }) => kind === 'word').sort((a, b) => a[axis] - b[axis]);
        expect(words.map(({ position }) => position)).toEqual([...words.keys()]);
      }),
    );
  });
});

it('lays out a tree of any depth', () => {
  let tree = phrase('X', word('a', 0));
  for (let depth = 0; depth < 20_000; depth++) tree = phrase('X', tree);
  expect(layOut(boxesOf(tree), { sizeOf }).boxes).toHaveLength(20_002);
});

it('mirrors a right-to-left sentence, with each word under its tag', () => {
  const words = ['הילד', 'ישן'];
  const tree = phrase('S', ...words.map((text, at) => phrase('W', word(text, at))));
  const [, tag, first, , second] = layOut(boxesOf(tree), { sizeOf, rightToLeft: readsRightToLeft(words) }).boxes;
  expect(first.x).toBeGreaterThan(second.x);
  expect(first.x).toBe(tag.x);
});

it('folds a phrase into one box of its words', () => {
  expect(boxesOf(sentence, new Set([sentence.children[1]])).at(-1)).toMatchObject({ kind: 'fold', text: 'like plums' });
});

it('walks the tree by arrow keys', () => {
  const layout = layOut(boxesOf(sentence), { sizeOf });
  const end = ['ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowRight'].reduce((at, key) => stepFrom(layout, at, key), 0);
  expect(layout.boxes[end].text).toBe('plums');
});

it('exports features and the mark of a clash', () => {
  const top = { features: [['num_x', { name: '1', atoms: ['sg'] }]] };
  const tree = { ...phrase('np', word('Ada', 0)), emphasis: 'clash', features: { top } };
  expect(toForest(tree)).toContain('[{np}, draw [');
  expect(toForest(tree, true)).toMatch(/\\mbox\{num\\_x\} & .*\\fbox\{1\}.*\\mbox\{sg\}.*, draw \[/);
  const outlines = (each) => toSvg(layOut(boxesOf(each), { sizeOf })).match(/<rect x/g)?.length;
  expect([outlines(tree), outlines(sentence)]).toEqual([1, undefined]);
});

it("escapes users' text in exports", () => {
  const tree = phrase('PRP$', word('<b>&\u0001', 0), word('50%]\\', 1));
  expect(parseXml(toSvg(layOut(boxesOf(tree), { sizeOf }))).root.text).toContain('<b>&\uFFFD');
  expect(toForest(tree)).toContain('[{PRP\\$} ');
  expect(toForest(tree)).toContain('[{50\\%]\\textbackslash{}}, tier=word]');
});
