import { expect, test } from 'vitest';
import { grammarOwning, isSuite, kindOf } from '.';

const FILES = Object.entries({
  'first.mg': 'include shared.mg\nvalue C',
  'second.mg': 'include shared.mg\nvalue C',
  'shared.mg': 'class C { <syn>{ node } }',
  'other.cfg': "S -> 'a'",
  'words.lex': '*ENTRY: a *CAT: n *FAM: C',
  'gold.mrg': '(S (N a))',
  'cases.suite': 'a',
  'notes.txt': 'Figs ripen late.',
}).map(([name, text]) => ({ name, text }));

test.each([
  ['shared.mg', 'first.mg', 'first.mg'],
  ['shared.mg', 'second.mg', 'second.mg'],
  ['shared.mg', 'other.cfg', 'first.mg'],
  ['other.cfg', 'first.mg', 'other.cfg'],
  ['words.lex', 'second.mg', 'second.mg'],
  ['notes.txt', 'first.mg', undefined],
])('%s, while %s is in use, belongs to %s', (name, inUse, owner) => {
  expect(grammarOwning(name, FILES, inUse)).toBe(owner);
});

test('a treebank is a suite, and running text is not', () => {
  expect(FILES.filter(isSuite).map(({ name }) => name)).toEqual(['gold.mrg', 'cases.suite']);
});

test.each([
  ['NP ConcatHead', 'directives'],
  ['LABELED 1', 'parameters'],
  ['2 : figs ripen', 'suite'],
  ['figs fig [pos = n]', 'lexicon'],
  ['<A> ::= "a" .', 'grammar'],
  ['(S (N a))', 'document'],
])('%j is known by its content as %s', (text, role) => {
  expect(kindOf({ name: 'untitled.txt', text }).role).toBe(role);
});
