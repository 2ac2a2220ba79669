import { expect, test } from 'vitest';
import { readGrammar } from '../grammars';
import { pennDirectives } from '../texttree';
import { changeBetween, profileOf, readSuite, runCase } from '.';

test('a suite’s profile is counted from its cases', () => {
  const { grammar } = readGrammar({ name: 'a.cfg', text: "S -> S S | 'a' | 'b' 'c'" }, {});
  // They have 1, 2, 5 and 0 parses, and the starred ones 0, 0 and 1.
  const text = 'a\n2 : a a a\n4 : a a a a\nb\n* c\n* c b\n* b c';
  const { cases } = readSuite({ name: 'a.suite', text });
  const profile = profileOf(cases.map((each) => [each, runCase(grammar, each, pennDirectives())] as const));
  expect(profile).toMatchObject({
    cases: 7,
    passed: 4,
    coverage: 3 / 4,
    overgeneration: 1 / 3,
    ambiguity: 9 / 4,
    accuracy: null,
  });
});

test.each([
  ["S -> A\nA -> 'a'", "\nS -> A\nA -> 'a'", undefined],
  ["S -> 'b'", "S -> 'a'", 'fixed'],
  ["S -> 'a'", "S -> 'b'", 'broken'],
  ["S -> 'a'", "S -> A\nA -> 'a'", 'changed'],
  ["S -> 'a'", "S -> 'a' | A\nA -> 'a'", 'changed'],
])('from %j to %j, the sentence "a" is %s', (before, after, change) => {
  const [sentence] = readSuite({ name: 'a.suite', text: 'a' }).cases;
  const outcomeOf = (text: string) =>
    runCase(readGrammar({ name: 'a.cfg', text }, {}).grammar, sentence, pennDirectives());
  expect(changeBetween(outcomeOf(before), outcomeOf(after))).toBe(change);
});
