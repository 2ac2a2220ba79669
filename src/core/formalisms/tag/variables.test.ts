import { expect, it } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { showTerm } from '../../features';
import { readingTree, solveScope, typesetFormula } from '../../semantics';
import { foldTree, isLeaf, nodesOf } from '../../tree';

const METAGRAMMAR = `
class verb declare ?L ?R ?E ?X ?Y {
  <syn>{ node [cat=s, ev=?E] {
    node (mark=subst) [cat=np, top=[i=?X, l=?L]] node (mark=anchor) [cat=v] node (mark=subst) [cat=np, top=[i=?Y, l=?L]] } };
  <sem>{ ?L:?R(?E, ?X, ?Y) } *= [rel=?R] }
class plainVerb declare ?L ?R ?X {
  <syn>{ node [cat=s] { node (mark=subst) [cat=np, top=[i=?X, l=?L]] node (mark=anchor) [cat=v] } };
  <sem>{ ?L:?R(?X) } *= [rel=?R] }
class det declare ?Q ?R ?X ?L ?N ?A ?B {
  <syn>{ node [cat=np, bot=[i=?X, l=?L]] { node (mark=anchor) [cat=d] node (mark=subst) [cat=n, top=[i=?X, l=?N]] } };
  <sem>{ ?Q:?R(?X, ?A, ?B); ?A << ?N; ?B << ?L } *= [rel=?R] }
class noun declare ?L ?R ?X { <syn>{ node (mark=anchor) [cat=n, bot=[i=?X, l=?L]] }; <sem>{ ?L:?R(?X) } *= [rel=?R] }
value verb value plainVerb value det value noun`;

const WORDS = [
  ['each', 'd', 'det'],
  ['one', 'd', 'det'],
  ['owl', 'n', 'noun'],
  ['vole', 'n', 'noun'],
  ['x1', 'n', 'noun'],
  ['hunts', 'v', 'verb'],
  ['hoots', 'v', 'plainVerb'],
];
const lemmas = WORDS.map(([word, cat, family]) => `*ENTRY: ${word} *CAT: ${cat} *SEM: r[rel=${word}] *FAM: ${family}`);
const forms = WORDS.map(([word, cat]) => `${word} ${word} [pos=${cat}]`);
const { parse } = grammarFrom('owls.mg', METAGRAMMAR, {
  typeCheck: false,
  axiom: 's',
  lemmas: [{ name: 'owls.lex', text: lemmas.join('\n') }],
  morphs: [{ name: 'owls.mph', text: forms.join('\n') }],
});
const analysisOf = (sentence) => parse(sentence).analysis(0, { features: true });
const formulasOf = (sentence) => analysisOf(sentence).meaning().map(typesetFormula);
const featuresOf = (tree, label) =>
  nodesOf(tree).flatMap((node) => (!isLeaf(node) && node.label === label ? showTerm(node.features.top) : []));

const TWO_QUANTIFIERS = 'each owl hunts one vole';

it('gives a variable one name, by its sort, in the formulas and in the tree', () => {
  expect(formulasOf(TWO_QUANTIFIERS)).toEqual([
    'l1: each(x1, h1, h2)',
    'l2: owl(x1)',
    'l3: hunts(e1, x1, x2)',
    'l4: one(x2, h3, h4)',
    'l5: vole(x2)',
    'h1 ≥ l2',
    'h2 ≥ l3',
    'h3 ≥ l5',
    'h4 ≥ l3',
  ]);
  const { derived } = analysisOf(TWO_QUANTIFIERS);
  expect(featuresOf(derived, 'np')).toEqual(['[i=?x1, l=?l3]', '[i=?x2, l=?l3]']);
});

it('shows the features that only the semantics shares', () => {
  const { derived } = analysisOf(TWO_QUANTIFIERS);
  expect(featuresOf(derived, 's')).toEqual(['[ev=?e1]']);
  expect(featuresOf(derived, 'n')).toEqual(['[i=?x1, l=?l2]', '[i=?x2, l=?l5]']);
});

it('keeps the numbered variables of the text outputs', () => {
  expect(analysisOf('each owl hoots').semantics).toEqual([
    '?1:each(?2,?3,?4)',
    '?5:hoots(?2)',
    '?6:owl(?2)',
    'scope_over(?4,?5)',
    'scope_over(?3,?6)',
  ]);
});

it('takes no subject for an event, and no constant’s name for a variable', () => {
  expect(formulasOf('each owl hoots')).toContain('l3: hoots(x1)');
  expect(formulasOf('each x1 hoots')).toContain('l2: x1(x2)');
  expect(parse('each owl hoots').selections(2)[0].anchored().semantics).toEqual(['l1: hoots(x1)']);
});

it('has the same names at each step, with a prime where two variables are yet to meet', () => {
  const steps = analysisOf(TWO_QUANTIFIERS).steps();
  expect(featuresOf(steps[0].tree, 'np')).toEqual(['[i=?x1, l=?l3]', '[i=?x2, l=?l3]']);
  expect(featuresOf(steps[1].tree, 'n')).toEqual(['[i=?x1′, l=?l2]']);
  expect(featuresOf(steps.at(-1).tree, 'n')).toEqual(['[i=?x1, l=?l2]', '[i=?x2, l=?l5]']);
});

it('draws each reading as a tree, whose nodes know their words', () => {
  const formulas = analysisOf(TWO_QUANTIFIERS).meaning();
  const scope = solveScope(formulas);
  const roots = scope.graph.fragments.map(({ label }) => label);
  const written = (rank) =>
    foldTree(
      readingTree(formulas, roots, scope.reading(rank).plugging),
      String,
      (node, children) => `[${node.note} ${node.label.split('(')[0]}@${node.anchors}${children.join('')}]`,
    );
  expect([0n, 1n].map(written)).toEqual([
    '[l1 each@0[h1 = l2 owl@1][h2 = l4 one@3[h3 = l5 vole@4][h4 = l3 hunts@2]]]',
    '[l4 one@3[h3 = l5 vole@4][h4 = l1 each@0[h1 = l2 owl@1][h2 = l3 hunts@2]]]',
  ]);
});

it('numbers the variables instead, for a file of parses', () => {
  const { derived } = parse(TWO_QUANTIFIERS).analysis(0, { features: true, numbered: true });
  const features = featuresOf(derived, 'np').join(' ');
  expect(features).toMatch(/l=\?\d/);
  expect(features).not.toMatch(/\?[a-z]/);
});
