import { expect, test } from 'vitest';
import { findHead, parseLabel, writeLabel } from '.';

test.each([
  ['NP-SBJ-TMP-12=3', { category: 'NP', functions: ['SBJ', 'TMP'], index: 12, gapIndex: 3 }],
  ['VP=1', { category: 'VP', functions: [], gapIndex: 1 }],
  ['-LRB-', { category: '-LRB-', functions: [] }],
])('%s is split and written back', (text, label) => {
  expect(parseLabel(text)).toEqual(label);
  expect(writeLabel(label)).toBe(text);
});

/** A category in lower case stands for a word. */
const childrenOf = (text: string) =>
  text.split(' ').map((category) => ({ category, lexical: category === category.toLowerCase() }));

test('a head rule searches from its own end, and the first rule that finds a child wins', () => {
  const children = childrenOf('dt nn nns PP');
  expect(findHead('NP', children, [{ from: 'first', patterns: ['NN*'] }])).toBe(1);
  expect(findHead('NP', children, [{ from: 'last', patterns: ['NN*'] }])).toBe(2);
  expect(findHead('NP', children, [{ from: 'last', patterns: ['NN'] }])).toBe(1);
  expect(
    findHead(
      'NP',
      children,
      ['JJ', 'PP', 'DT'].map((name) => ({ from: 'first', patterns: [name] })),
    ),
  ).toBe(3);
});

test.each([
  ['NP', 'NP PP', 0],
  ['NP', 'd a n', 2],
  ['NP', 'd n PP', 1],
  ['VP', 'ADVP VP', 1],
  ['VP', 'NP v NP', 1],
  ['VP', 'NP VBAR', 1],
  ['S', 'NP VP', -1],
])('without a rule, %s over %s has the head %i', (category, children, head) => {
  expect(findHead(category, childrenOf(children), [])).toBe(head);
});
