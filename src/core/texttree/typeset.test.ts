import { expect, test } from 'vitest';
import { typeset } from './typeset';

test('a line has a guide for each line that it hangs from, and members share their bracket’s', () => {
  const lines = ['We', 'ate', '     [figs', '           from Kent', '      and plums]', '     at noon.', '', 'Yes.'];
  expect(typeset(lines).map(({ guides }) => guides)).toEqual([[], [], [0], [0, 5], [0, 5], [0], [], []]);
});

test('the TextTree’s brackets are told from the text’s, and a lone backslash is text', () => {
  const [{ marks }] = typeset([String.raw`{a\b \[1\]} x\u00a0y`]);
  expect(marks).toEqual([
    { start: 0, end: 1, bracket: '{' },
    { start: 5, end: 7, unescaped: '[' },
    { start: 8, end: 10, unescaped: ']' },
    { start: 10, end: 11, bracket: '{' },
    { start: 13, end: 19, unescaped: '␣' },
  ]);
});

test('a comment is left as it is', () => {
  expect(typeset(['# text = [1]'])[0].marks).toEqual([]);
});
