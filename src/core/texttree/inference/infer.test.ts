import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { treeFrom } from '../../../../test/trees';
import { pairFiles } from '../../scoring/files';
import { readTreeEntries, writePenn, writePennFile } from '../../treebank';
import { directivesOfText, generateTextTree, inferDirectives, pennDirectives, readDirectives, writeTextTree } from '..';

const layOut = (tree, sample) =>
  writeTextTree(generateTextTree(tree, directivesOfText(inferDirectives(sample), pennDirectives())));

const times = (count, ...trees) => new Array(count).fill(trees.map(treeFrom)).flat();

it('leaves Penn’s labels, and trees that tell nothing, to the preset', () => {
  expect(
    inferDirectives(times(30, '(S (NP (DT the) (NN bee)) (VP (VBD sat) (PP (IN on) (NP (PRP it)))))')),
  ).toBeUndefined();
  expect(inferDirectives(times(1, '(A (B x) (C (D y) (E z)))'))).toBeUndefined();
  expect(inferDirectives(times(30, '(S (NP the bee) (VP sat (PP on (NP the fig))))'))).toBeUndefined();
  expect(inferDirectives([])).toBeUndefined();
});

describe('a treebank with flat clauses and labels of its own', () => {
  const noun = (word, ...more) => `(sn (spec (da el)) (grup.nom (nc ${word}) ${more.join(' ')}))`;
  const of = (word) => `(sp (prep (sp0 de)) ${noun(word)})`;
  const clause = (...parts) =>
    `(sentence ${noun('gato').replace('sn', 'sn-SUJ')} (neg (rn no)) (grup.verb (vm come)) ${parts.join(' ')})`;
  const sample = times(10, clause(noun('pan', of('horno'))), clause(noun('higo')), clause(of('plato')));

  it('gets a file that reads without a problem', () => {
    expect(readDirectives({ name: 'x', text: inferDirectives(sample) }).diagnostics).toEqual([]);
  });

  it('has objects under their verb, and a preposition on the line of its noun', () => {
    expect(layOut(sample[0], sample).split('\n')).toEqual([
      'el gato',
      'no come',
      '     el pan',
      '          de el horno',
    ]);
  });

  it('scores its own TextTrees as perfect', () => {
    const textTrees = { name: 'own.tt', text: sample.map((tree) => layOut(tree, sample)).join('\n\n') };
    const { rows } = pairFiles(textTrees, [{ name: 'own.ptb', text: writePennFile(sample) }], pennDirectives());
    const pairs = [...rows].map(({ gold, tests }) => [gold.tree, tests[0].tree].map(writePenn));
    expect(pairs.length).toBe(sample.length);
    for (const [own, converted] of pairs) expect(converted).toBe(own);
  });

  it('needs nothing more once its own directives are given', () => {
    expect(inferDirectives(sample, directivesOfText(inferDirectives(sample), pennDirectives()))).toBeUndefined();
  });
});

it('finds a conjunction by where it stands', () => {
  const sample = times(
    25,
    '(Satz (Ding (Ding (n Feigen)) (zw und) (Ding (n Birnen))) (Tun (t reifen) (Ding (n heute))))',
  );
  expect(inferDirectives(sample)).toContain('\nconjunction zw\n');
  expect(layOut(sample[0], sample)).toContain('[Feigen und Birnen]');
});

it('keeps postpositions and the endings of verbs on the line before them', () => {
  const phrase = (inside, particle) => `(PP ${inside} (P ${particle}))`;
  const clause = (...parts) => `(IP ${parts.join(' ')} (VB tabe) (AX masi) (AXD ta))`;
  const noun = (word) => `(NP (N ${word}))`;
  const sample = times(10, clause(phrase(clause(phrase(noun('neko'), 'ga')), 'kara'), phrase(noun('nasi'), 'o')));
  expect(layOut(sample[0], sample).split('\n')).toEqual(['{neko ga', ' tabe masi ta kara}', 'nasi o', 'tabe masi ta']);
});

it('lays out a clause that a CONJP adds as a clause', () => {
  const clause = (who, did) => `(IP-MAT (NP-SBJ (PRO ${who})) (VBD ${did}) (NP-OB1 (D the) (N wall)))`;
  const tree = treeFrom(`(IP-MAT ${clause('she', 'built')} (CONJP (CONJ and) ${clause('he', 'painted')}))`);
  expect(layOut(tree, [tree]).split('\n')).toEqual([
    '[{she',
    '  built',
    '       the wall}',
    ' and',
    ' {he',
    '  painted',
    '       the wall}]',
  ]);
});

it.skipIf(!hasReference)('gives a Dutch treebank short lines, and leaves an English one to the preset', () => {
  const treesOf = (...path) =>
    readTreeEntries({ name: path[1], text: readReference(...path) }).entries.map(({ tree }) => tree);
  expect(inferDirectives(treesOf('treebank', 'dev.ptb'))).toBeUndefined();
  const trees = treesOf('discontinuous', 'dev.export');
  const directives = directivesOfText(inferDirectives(trees), pennDirectives());
  const lines = trees.flatMap((tree) => generateTextTree(tree, directives).lines);
  expect(lines.filter(({ start, end }) => end - start > 7).length / lines.length).toBeLessThan(0.02);
  expect(lines.filter(({ start, end }) => end - start > 1).length / lines.length).toBeGreaterThan(0.4);
});
