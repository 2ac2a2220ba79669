import { expect, test } from 'vitest';
import { treeFrom } from '../../../test/trees';
import { generateTextTree, pennDirectives, readTextTree } from '../texttree';
import { agreementOf } from './agreement';

test('two annotators are compared on the sentences that both have reviewed with the same words', () => {
  const texts = ['saw\n     owls\n     there', 'saw\n     owls\n          there', 'other words'];
  const [high, low, other] = texts.map((text) => ({ textTree: readTextTree(text).textTree }));
  const [agreement] = agreementOf([
    [high, high],
    [high, low],
    [high, null],
    [high, undefined],
    [high, other],
  ]);
  // Each text has three brackets. The two attachments share the whole and "there".
  expect(agreement).toMatchObject({ between: [0, 1], shared: 2, unpaired: 2, identical: 1, f1: 5 / 6 });
});

test('labelled agreement is on brackets, tags and the functions of shared brackets', () => {
  const annotated = (text) => ({ tree: treeFrom(text), textTree: generateTextTree(treeFrom(text), pennDirectives()) });
  const first = annotated(
    '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP-TMP (IN at) (NP (NN noon))) (ADVP-LOC (RB here))) (. .))',
  );
  const second = annotated(
    '(S (NP-SBJ-1 (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-LOC-CLR (IN at) (NP (NN noon)))) (NP-LOC (NN here))) (. .))',
  );
  const short = annotated('(S (VP (VB Go)))');
  const [agreement] = agreementOf([
    [first, second],
    [short, short],
    [short, { textTree: short.textTree }],
  ]);
  // The first has 7 + 2 brackets, and the second 8 + 2. They share all the first's but ADVP.
  // Of 7 + 1 words, "here" has another tag. The shared brackets have SBJ and TMP, against SBJ, LOC and CLR.
  expect(agreement.labelled).toEqual({ shared: 2, f1: 16 / 19, tags: 7 / 8, functions: 2 / 5 });
  expect(agreement).toMatchObject({ shared: 3, identical: 2 });
});
