import { expect, it } from 'vitest';
import { packTree, unpackTree, wordsOf } from '.';

it('keeps crossing branches, empty nodes and other fields', () => {
  const tree = {
    label: 'S',
    children: [
      {
        label: 'V',
        children: [
          { word: '"', position: 0 },
          { word: '2', position: 2 },
        ],
        attachment: { operation: 'adj', address: '1' },
      },
      { label: 'e', children: [] },
      { word: 'b', position: 1 },
    ],
  };
  expect(unpackTree(packTree(tree))).toEqual(tree);
});

it('takes any depth', () => {
  let tree = { label: 'X', children: [{ word: 'a', position: 0 }] };
  for (let depth = 0; depth < 100_000; depth++) tree = { label: 'X', children: [tree] };
  expect(wordsOf(unpackTree(packTree(tree)))).toEqual(['a']);
});

it('reads a guess as the first release stored it', () => {
  expect(unpackTree('["NP",1,{"note":"guessed"},"a",-1]')).toStrictEqual({
    label: 'NP',
    provenance: 'guessed',
    children: [{ word: 'a', position: 0 }],
  });
});
