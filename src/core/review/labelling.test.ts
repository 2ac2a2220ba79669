import { expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { readProject, sampleFiles } from '../../../test/samples';
import { bestTree } from '../formalisms';
import { LABELLED_SETTINGS, scoreSentence, summarise } from '../scoring';
import { generateTextTree, pennDirectives } from '../texttree';
import { nodesOf, wordsOf } from '../tree';
import { readPenn, writePenn } from '../treebank';
import { labelledTree, relabelled } from './labelling';

const directives = pennDirectives();
const treeOf = (text) => readPenn({ name: 't', text }).entries[0].tree;
const HIGH =
  '(ROOT (S (NP (PRP She)) (VP (VBD sat) (PP (IN in) (NP (DT the) (NN park))) (PP (IN of) (NP (NN Ghent)))) (. .)))';
const LOW =
  '(ROOT (S (NP (PRP She)) (VP (VBD sat) (PP (IN in) (NP (NP (DT the) (NN park)) (PP (IN of) (NP (NN Ghent)))))) (. .)))';

const correction = (tree, gold) => ({
  tree,
  shown: generateTextTree(tree, directives),
  corrected: generateTextTree(gold, directives),
});

it.each([
  [HIGH, LOW],
  [LOW, HIGH],
])('carries labels over a moved line, and marks what it guessed', (from, to) => {
  const { tree } = labelledTree(correction(treeOf(from), treeOf(to)), directives);
  expect(writePenn(tree)).toBe(to);
  const guessed = nodesOf(tree).filter(({ provenance }) => provenance === 'guessed');
  expect(guessed.map(({ label }) => label)).toEqual(to === LOW ? ['PP', 'NP'] : ['PP']);
});

it('sets a label, and removes a node', () => {
  const changes = [
    { start: 5, end: 7, was: 'PP', label: 'PP-LOC' },
    { start: 0, end: 1, was: 'NP', label: '' },
  ];
  expect(writePenn(relabelled(treeOf(HIGH), changes))).toBe(
    HIGH.replace('(PP (IN of', '(PP-LOC (IN of').replace('(NP (PRP She))', '(PRP She)'),
  );
});

it.skipIf(!hasReference)('raises labelled F1 clearly, given the gold TextTrees of the wrong parses', () => {
  const { grammar } = readProject(sampleFiles('english'), 'english.grammar');
  const every = Number(process.env.ESPALIER_EVERY ?? 5);
  const golds = readPenn({ name: 'dev', text: readReference('treebank/dev.ptb') }).entries.filter(
    (_, at) => at % every === 0,
  );
  const wrong = golds
    .map(({ tree: gold }) => ({ gold, tree: bestTree(grammar.parse(wordsOf(gold))) }))
    .filter(({ gold, tree }) => !scoreSentence(gold, tree, LABELLED_SETTINGS).exact);
  const f1 = (trees) => summarise(trees.map((tree, at) => scoreSentence(wrong[at].gold, tree, LABELLED_SETTINGS))).f1;
  const [carried, searched] = [undefined, grammar].map((given) =>
    wrong.map(({ gold, tree }) => labelledTree(correction(tree, gold), directives, given)),
  );
  const [before, ...after] = [wrong, carried, searched].map((each) => f1(each.map(({ tree }) => tree)));
  console.log(
    `${wrong.length} wrong parses: F1 ${before} before, ${after[0]} carried over, ${after[1]} with the grammar (${searched.filter(({ source }) => source === 'forest').length} from the forest)`,
  );
  for (const score of after) expect(score).toBeGreaterThan(before + 0.08);
});
