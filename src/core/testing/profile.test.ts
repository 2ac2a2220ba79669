import { expect, test } from 'vitest';
import { readGrammar } from '../grammars';
import { pennDirectives } from '../texttree';
import { profileOf, readSuite, runCase } from '.';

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
