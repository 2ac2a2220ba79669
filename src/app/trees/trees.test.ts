import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isLeaf, nodesOf } from '../../core/tree';
import { boxesOf, describeBox, partnerBoxes, readsRightToLeft, withEdgesAbove } from './boxes';
import { toBrackets, toSvg } from './export';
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

describe('empty elements', () => {
  const empty = (text) => ({ label: '-NONE-', empty: text, children: [] });
  const verbPhrase = phrase('VP', word('pruned', 2), phrase('NP', empty('*T*-1')), word('today', 3));
  const question = phrase(
    'SBARQ',
    empty('0'),
    phrase('WHNP-1', word('what', 0)),
    phrase('NP-2', word('Ada', 1)),
    verbPhrase,
  );
  const partnerTexts = (boxes, text) =>
    partnerBoxes(
      boxes,
      boxes.find((box) => box.text === text),
    ).map((box) => box.text);

  it('stand under their tags, in their places among the words', () => {
    const { boxes } = layOut(boxesOf(question), { sizeOf });
    const bottom = boxes.filter(({ kind }) => kind !== 'phrase').sort((a, b) => a.x - b.x);
    expect(bottom.map(({ text }) => text).join(' ')).toBe('0 what Ada pruned *T*-1 today');
    expect(new Set(bottom.map(({ y, height }) => y - height / 2)).size).toBe(1);
    expect(boxes[bottom[4].parent]).toMatchObject({ text: '-NONE-', x: bottom[4].x });
  });

  it('show in folds and in every export', () => {
    const folded = boxesOf(question, new Set([verbPhrase]));
    expect(folded.at(-1).text).toBe('pruned *T*-1 today');
    for (const boxes of [folded, boxesOf(question)])
      expect(toSvg(layOut(boxes, { sizeOf }))).toMatch(/<tspan font-style="italic"[^>]*>\*T\*-1</);
    expect(toBrackets(verbPhrase)).toBe('[VP pruned [NP [-NONE- *T*-1]] today]');
    expect(toForest(verbPhrase)).toContain('[{-NONE-} [{\\textit{*T*-1}}, tier=word]]');
  });

  it('light their partners, also inside a fold', () => {
    const boxes = boxesOf(question);
    expect(['*T*-1', 'WHNP-1', 'NP-2', '0'].map((text) => partnerTexts(boxes, text))).toEqual([
      ['WHNP-1'],
      ['*T*-1'],
      [],
      [],
    ]);
    expect(partnerTexts(boxesOf(question, new Set([verbPhrase])), 'WHNP-1')).toEqual(['pruned *T*-1 today']);
  });

  it('pair gapped phrases, but not categories that merely end in a number', () => {
    const boxesFor = (...labels) => boxesOf(phrase('S', ...labels.map((label, at) => phrase(label, word('a', at)))));
    expect(partnerTexts(boxesFor('NP-1', 'NP=1'), 'NP-1')).toEqual(['NP=1']);
    expect(partnerTexts(boxesFor('A-1', 'B-1'), 'A-1')).toEqual([]);
  });
});

it('tells who set a label, and where a phrase is displaced', () => {
  const described = (fields) => describeBox(boxesOf({ ...phrase('NP', word('bees', 0)), ...fields })[0]);
  expect(described({ provenance: 'guessed' })).toBe('NP (guessed) bees');
  expect(described({ provenance: 'person' })).toBe('NP (set by a person) bees');
  expect(described({ provenance: 'grammar' })).toBe('NP bees');
  expect(described({ format: { displacedFrom: 'hive' } })).toBe('NP (non-projective) bees');
});

it('narrows a sideways tree by putting the edge labels of its phrases above them', () => {
  const tagged = (edge, tag, text, position) => ({ ...phrase(tag, word(text, position)), edge });
  const crossed = { ...phrase('VP', tagged('obj', 'N', 'figs', 0), tagged('hd', 'V', 'eaten', 2)), edge: 'vc' };
  const boxes = boxesOf(phrase('S', crossed, tagged('hd', 'V', 'has', 1)));
  const stacked = withEdgesAbove(boxes);
  expect(stacked.slice(0, 3).map(({ note, text }) => [note, text])).toEqual([
    [undefined, 'S'],
    ['vc', 'VP'],
    [undefined, 'obj N'],
  ]);
  const widthOf = (given) => layOut(given, { sizeOf, orientation: 'sideways' }).width;
  expect(widthOf(boxes) - widthOf(stacked)).toBe(9 * 'vc '.length);
});
