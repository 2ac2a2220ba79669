import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tokenJoin, tokenSlice, tokenSplit } from '../tree';
import { readTextTree } from './read';
import { attach, blockAt, joinLines, joinTextTrees, retokeniseTextTree, splitLine, wrap } from './restructure';
import { writeTextTree } from './write';

const read = (text) => readTextTree(text).textTree;
const written = (result) => (typeof result === 'string' ? `refused: ${result}` : writeTextTree(result));
const TIED = read('She\ntied\n     the branch\n          of the tree\n     with string.');

it('splits and joins lines', () => {
  expect(written(splitLine(TIED, 5))).toContain('          of\n               the tree\n     with');
  expect(written(joinLines(TIED, 1))).toBe('She\ntied the branch\n     of the tree\n     with string.');
  const deep = read('saw\n     owls\n          in barns\n               of stone\n     today');
  expect(written(joinLines(deep, 0))).toBe('saw owls\n     in barns\n          of stone\n     today');
  expect(written(joinLines(deep, 3))).toBe('saw\n     owls\n          in barns\n               of stone today');
  const outward = read('saw\n     owls\nthen\n     left');
  expect(written(joinLines(outward, 1))).toBe('saw\n     owls then\n          left');
});

it('wraps words and lines, and takes a pair off again', () => {
  const wrapped = wrap(TIED, blockAt(TIED, 2), '{');
  expect(written(wrapped)).toContain('     {the branch\n           of the tree}\n     with');
  expect(wrap(wrapped, blockAt(wrapped, 2), '{')).toEqual(TIED);
  expect(written(wrap(wrapped, { start: 6, end: 9 }, '['))).toMatch(/^refused/);
  expect(written(wrap(TIED, { start: 2, end: 6 }, '|'))).toMatch(/^refused/);
});

it('drops a line on its new head, also into and out of a group', () => {
  expect(written(attach(TIED, 4, 3))).toContain('of the tree\n               with string.');
  expect(written(attach(TIED, 3, 1))).toContain('     the branch\n     of the tree');
  expect(written(attach(TIED, 4, 0))).toMatch(/^refused/);
  const inside = read('said\n     {it\n      rained\n           today}');
  const outside = attach(inside, 3, 0);
  expect(written(outside)).toBe('said\n     {it\n      rained}\n     today');
  expect(attach(outside, 3, 2)).toEqual(inside);
});

it('keeps the words, and a text that reads without complaint, through any edits', () => {
  const edit = fc.tuple(fc.nat(5), fc.nat(9), fc.nat(9));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
      let textTree = TIED;
      for (const [kind, a, b] of edits) {
        const line = (number) => number % textTree.lines.length;
        const result =
          kind === 0
            ? splitLine(textTree, a)
            : kind === 1
              ? joinLines(textTree, line(a))
              : kind === 2
                ? attach(textTree, line(a), line(b))
                : wrap(textTree, { start: a, end: b + 1 }, '[{|'[kind - 3]);
        if (typeof result !== 'string') textTree = result;
        expect(readTextTree(writeTextTree(textTree), TIED.tokens).diagnostics).toEqual([]);
      }
    }),
    { numRuns: 1000 },
  );
});

it('splits and joins tokens and sentences, and keeps the lines around them', () => {
  const split = retokeniseTextTree(TIED, tokenSplit(TIED.tokens, 3, 4));
  expect(written(split)).toContain('     the bran ch\n          of');
  expect(retokeniseTextTree(split, tokenJoin(split.tokens, 3))).toEqual(TIED);
  const [first, second] = [
    [0, 1],
    [1, 10],
  ].map(([start, end]) => retokeniseTextTree(TIED, tokenSlice(TIED.tokens, { start, end })));
  expect(joinTextTrees(first, second)).toEqual(TIED);
});
