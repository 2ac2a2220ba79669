import { expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { sampleFiles } from '../../../../test/samples';
import { readSuite, runCase } from '../../testing';
import { directivesFor } from '../../texttree';
import { displayMeaning, displayMeaningTree, displayRule } from './display';
import { readExpression } from './read';
import { typeset } from './typeset';
import { workingOf } from './working';

const MARKS = { redex: ['«', '»'], variable: ['_', '_'], argument: ['*', '*'] };

const textOf = (pieces) =>
  pieces
    .map((piece) => {
      if (piece.kind === 'marked') return MARKS[piece.role].join(textOf(piece.pieces));
      return piece.kind === 'box' ? `[${piece.referents} | ${piece.conditions.map(textOf).join(', ')}]` : piece;
    })
    .join('');

const linesOf = ({ lines }) => lines.map(({ pieces, next }) => [textOf(pieces), next?.rule]);

const sample = grammarFrom('a.fcfg', sampleFiles('quantifiers').find(({ name }) => name.endsWith('.fcfg')).text);
const treeOf = (sentence: string) => sample.parse(sentence).analysis(0).meaningTree();

test.each([
  ['\\P Q.all x1.(P(x1) -> -Q(x1))', 'λP.λQ.∀x₁.(P(x₁) → ¬Q(x₁))'],
  ['all x.P(x) & Q(x) & (A | B)', '(∀x.P(x)) ∧ Q(x) ∧ (A ∨ B)'],
  ['(\\x y.see(x,y))(ann,r2d2)', '(λx.λy.see(x, y))(ann)(r2d2)'],
  ['([y,x],[-([],[own(x,y)])])', '[x y | ¬[ | own(x, y)]]'],
])('%s is set as %s', (text, wanted) => {
  expect(textOf(typeset(readExpression(text)))).toBe(wanted);
});

test('each line marks the redex, the places of its variable and its argument', () => {
  const working = workingOf(readExpression('(\\x.(all y.see(x,y) & all x.nap(x)))(y)'));
  expect(linesOf(working)).toEqual([
    ['«(_λx_.((∀y.see(_x_, y)) ∧ ∀x.nap(x)))(*y*)»', 'α'],
    ['«(_λx_.((∀y₁.see(_x_, y₁)) ∧ ∀x.nap(x)))(*y*)»', 'β'],
    ['(∀y₁.see(y, y₁)) ∧ ∀x.nap(x)', undefined],
  ]);
  expect(working.lines[0].next.reason).toContain('rename the bound y to y₁');
});

test('a reduction without end is cut short, and says so', () => {
  const { lines, omitted, problem } = workingOf(readExpression('(\\P.P(P))(\\P.P(P))'));
  expect([lines.length, omitted, problem]).toEqual([41, 960, expect.stringContaining('1000 steps')]);
});

test('a node is worked out from its rule as it is written, under the number that the tree gives it', () => {
  const tree = treeOf('Ada prunes Ben');
  const [, predicate] = displayMeaningTree(tree).children;
  const { rule, given, workings } = displayRule(tree, predicate.number);
  expect(rule).toBe('VP → TV NP');
  expect(given.map(([name, value]) => `${name} ${textOf(value)}`)).toEqual(['?v λy.λx.prune(x, y)', '?np ben']);
  expect(linesOf(workings[0])).toEqual([
    ['?v(?np)', 'rule'],
    ['«(_λy_.λx.prune(x, _y_))(*ben*)»', 'β'],
    ['λx.prune(x, ben)', undefined],
  ]);
});

test('a term in a store is reduced in steps too', () => {
  const [, quantifier] = displayRule(treeOf('no wasp sleeps')).workings;
  expect(quantifier.lines.map(({ next }) => next?.rule)).toEqual(['rule', 'β', 'β', undefined]);
  expect(textOf(quantifier.lines[3].pieces)).toBe('bo(λQ.¬∃x.(wasp(x) ∧ Q(x)), z₁)');
});

test('a reading that leaves an address free is marked', () => {
  const { distinct } = displayMeaning(treeOf('every gardener that prunes a tree sleeps')).readings;
  expect(distinct.map(({ warning }) => warning)).toEqual([undefined, expect.stringContaining('z₁ is left free')]);
});

test('a suite expects meanings up to renaming, and names the one that is missing', () => {
  const text = `a wasp sleeps
  meaning: ∃z₁.(wasp(z₁) ∧ sleep(z₁))
a wasp sleeps
  meaning: <exists y.(wasp(y) & sleep(y))>
  meaning: all y.(wasp(y) & sleep(y))
  meaning: sleep(ada`;
  const { cases, diagnostics } = readSuite({ name: 'a.suite', text });
  expect(diagnostics).toMatchObject([{ line: 6, message: expect.stringContaining('not closed') }]);
  expect(cases.map((each) => runCase(sample.grammar, each, directivesFor()).reason)).toEqual([
    undefined,
    'no parse means all x1.(wasp(x1) & sleep(x1)) (the first means exists x1.(wasp(x1) & sleep(x1)))',
  ]);
});
