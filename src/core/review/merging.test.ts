import { expect, it } from 'vitest';
import { openDocument } from '../../../test/documents';
import { unpackTree } from '../tree';
import { writePenn } from '../treebank';
import { exportSentences } from './exporting';
import { mergeAnnotations } from './merging';

const MOVED = 'She\ntied\n     branches\n     with string.';
const LOW = MOVED.replace('     with', '          with');

const merge = (files) =>
  mergeAnnotations(
    Object.entries(files).map(([name, text]) => ({ name, sentences: openDocument(text, name).sentences })),
  );

const outcomes = (sentences) => sentences.map(({ versions, review }) => [versions?.length, review.status]);

it('merges files that do not pair, and drops nothing', () => {
  const { sentences, agreement } = merge({
    'a.tt': `It\nrains.\n\n${MOVED}\n\nThe end.`,
    'b.tt': `${LOW}\n\nThe end.`,
  });
  expect(outcomes(sentences)).toEqual([
    [1, 'unreviewed'],
    [2, 'unreviewed'],
    [undefined, 'accepted'],
  ]);
  expect(agreement.pairs).toMatchObject([{ shared: 2, unpaired: 1, identical: 1, f1: 0.8 }]);
  expect(sentences.every(({ review }) => review.awaitsGrammar)).toBe(true);
});

it('merges only what was reviewed, and takes a rejection for a disagreement', () => {
  const fileOf = (...sentences) =>
    sentences.map(([status, text]) => `${status && `# status = ${status}\n`}${text}`).join('\n\n');
  const { sentences, agreement } = merge({
    'a.tt': fileOf(['', LOW], ['', 'It\nrains.'], ['accepted', 'We\nleft.'], ['accepted', 'Go.']),
    'b.tt': fileOf(['corrected', MOVED], ['', 'It\nrains.'], ['rejected', 'We\nleft.'], ['accepted', 'Go.']),
  });
  expect(outcomes(sentences)).toEqual([
    [undefined, 'accepted'],
    [undefined, 'unreviewed'],
    [2, 'unreviewed'],
    [undefined, 'accepted'],
  ]);
  expect(sentences[0].shown.text).toBe(MOVED);
  expect(agreement.pairs).toMatchObject([{ shared: 2, unpaired: 0 }]);
});

it('takes other labels for a disagreement, and gives a bare file the labels of the other', () => {
  const trees = ['NP-SBJ', 'NP'].map((label) => `(S (${label} (PRP It)) (VP (VBZ rains)) (. .))`);
  const [disputed] = merge({ 'a.ptb': trees[0], 'b.ptb': trees[1] }).sentences;
  expect(disputed.versions.map(({ tree }) => writePenn(unpackTree(tree)))).toEqual(trees);
  const { sentences } = merge({ 'a.tt': 'It\nrains.', 'b.ptb': trees[0] });
  expect(outcomes(sentences)).toEqual([[undefined, 'accepted']]);
  expect(exportSentences('merged.tt', sentences).trees.text).toBe(`${trees[0]}\n`);
});
