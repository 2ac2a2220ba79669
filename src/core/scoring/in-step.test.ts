import { expect, test } from 'vitest';
import { pennDirectives } from '../texttree';
import { OutOfStep, pairInStep } from './in-step';
import { scoresOf, studyOf } from './study';
import { summarise } from './summary';

const OWL = '(S (NP (D the) (N owl)) (VP (V hoots)))\n';
const CAT = OWL.replace('owl', 'cat');
const file = (text: string) => ({ name: 'a.ptb', text });
const rowsOf = (gold: string, parses: string) => [...(pairInStep(file(gold), [file(parses)])?.rows ?? [])];

test('files in one order pair in one reading, with their failed parses', () => {
  expect(rowsOf(OWL + CAT, `(())\n${CAT}`).map(({ tests }) => tests[0]?.tree?.label)).toEqual([undefined, 'S']);
});

test.each([
  ['in another order', CAT + OWL],
  ['shorter', OWL],
  ['longer', OWL + CAT + OWL],
  ['broken', `${OWL}(S (NP (D the) (N cat))\n`],
])('a file that is %s is out of step', (_, parses) => {
  expect(() => rowsOf(OWL + CAT, parses)).toThrow(OutOfStep);
});

test('a punctuation tag that the gold first has late in the file is left out', () => {
  const start = OWL.repeat(1000);
  const gold = `${start}(S (NP (N owl) (PU ;)) (VP (V hoots)))\n`;
  const parses = `${start}(S (NP (N owl)) (VP (PU ;) (V hoots)))\n`;
  const { settings, systems, scored } = studyOf(file(gold), [file(parses)], { directives: pennDirectives() });
  expect(settings.punctuationTags).toEqual(['PU']);
  expect(summarise(scoresOf(systems[0], scored))).toMatchObject({ sentences: 1001, f1: 1 });
});
