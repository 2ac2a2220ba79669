import { expect, test } from 'vitest';
import { searchFiles } from '.';

const FILES = [
  { name: 'a.cfg', text: "S -> NP V\nNP -> 'n.p'" },
  { name: 'b.cfg', text: 'np -> nap' },
];

test.each([
  ['np', {}, ['a.cfg:1:6', 'a.cfg:2:1', 'b.cfg:1:1']],
  ['np', { matchesCase: true }, ['b.cfg:1:1']],
  ['n.p', {}, ['a.cfg:2:8']],
  ['n.p', { isPattern: true }, ['a.cfg:2:8', 'b.cfg:1:7']],
  ['^np|x*', { isPattern: true }, ['a.cfg:2:1', 'b.cfg:1:1']],
])('%j with %j is found at %j', (query, options, places) => {
  expect(searchFiles(FILES, query, options).map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual(
    places,
  );
});

test('a hit comes with its line', () => {
  expect(searchFiles(FILES, "'", {})[0]).toMatchObject({ text: "NP -> 'n.p'", length: 1 });
});
