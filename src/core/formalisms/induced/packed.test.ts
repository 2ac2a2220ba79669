import { expect, it } from 'vitest';
import { readGrammar } from '../../grammars';
import { readPenn } from '../../treebank';
import { bestOf, induceGrammar, type ReadOptions, writeRcg } from '..';
import { estimatesOf } from './read';

const TREEBANK = `
(ROOT (S (NP (DT the) (NN wasp)) (VP (VBD tasted) (NP (DT a) (NN fig)) (PP (IN on) (NP (DT the) (NN wall))))))
(ROOT (S (NP (DT a) (NN hen)) (VP (VBD chased) (NP (NP (DT the) (NN wasp)) (PP (IN in) (NP (NNP Kent)))))))`;
const trees = readPenn({ name: 'trees', text: TREEBANK }).entries.map(({ tree }) => tree);
const file = { name: 'test.grammar', text: induceGrammar(trees, { rounds: 1 }) };

function behaviourWith(options: ReadOptions) {
  const { grammar, diagnostics } = readGrammar(file, options);
  const parses = bestOf(grammar.parse('the fox tasted a fig in Kent'.split(' ')), 3);
  expect(parses.length).toBeGreaterThan(0);
  const results = parses.map(({ derived, logProbability }) => ({ derived, logProbability }));
  return { diagnostics, results, parts: grammar.parts(), rcg: writeRcg(grammar.pivot()) };
}

it.each([{}, { additions: [{ name: 'test.additions', text: 'fox NN' }] }])('changes nothing, with %j', (options) => {
  const estimates = estimatesOf(file);
  expect(estimates).toBeDefined();
  expect(behaviourWith({ ...options, estimates })).toEqual(behaviourWith(options));
});

it('is not made for a grammar that has a warning', () => {
  expect(estimatesOf({ ...file, text: `${file.text}1 NP -> MISSING\n` })).toBeUndefined();
});
