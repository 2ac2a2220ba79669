import { describe, expect, it } from 'vitest';
import { readPenn } from '../treebank';
import { chunksTextTree, generateTextTree, pennDirectives, readDirectives, writeTextTree } from '.';

const treeOf = (text) => readPenn({ name: 't', text }).entries[0].tree;
const rulesOf = (text) => readDirectives({ name: 'd', text });
const linesOf = (tree, rules = '') =>
  writeTextTree(generateTextTree(treeOf(tree), rulesOf(rules).directives)).split('\n');

const IN_BARN = '(PP (IN in) (NP (NP (DT the) (NN barn)) (PP (IN by) (NP (PRP us)))))';

describe('the Penn preset', () => {
  it('keeps auxiliaries and particles with the verb, and brackets a nested clause', () => {
    const clause = '(SBAR (IN because) (S (NP (NNP Ida) (NNP Moss)) (VP (VBD saw) (NP (PRP it)))))';
    const verb = `(VP (VBD did) (RB n't) (VP (VB give) (PRT (RP up)) (NP (-NONE- *)) ${IN_BARN} ${clause}))`;
    expect(linesOf(`(ROOT (S (NP-SBJ (DT The) (NN owl)) ${verb} (. .)))`)).toEqual([
      'The owl',
      "didn't give up",
      '     in the barn',
      '          by us',
      '     because',
      '          {|Ida Moss|',
      '           saw',
      '                it}.',
    ]);
  });

  it('runs a short coordination into its line and aligns a long one', () => {
    const tree = '(NP (NP (NP (JJ young) (NNS owls)) (CC and) (NP (NNS bats))) (PP (IN at) (NP (NN dusk))))';
    expect(linesOf(tree)).toEqual(['[{young owls} and bats]', '     at dusk']);
    expect(linesOf(tree, 'coordination-width 9')).toEqual(['[young owls', ' and', ' bats]', '     at dusk']);
  });

  it('hangs a shared object under coordinated verbs', () => {
    expect(linesOf('(VP (VB cut) (CC and) (VB tie) (NP (NNS twigs)))')).toEqual(['[cut and tie]', '     twigs']);
  });

  it('writes hyphens, quotes and escapes as text', () => {
    const tree = '(NP (`` ") (NN south) (HYPH -) (VBG facing) (NN a|b) (\'\' ") (PRN (-LRB- [) (CD 1) (-RRB- ])))';
    expect(linesOf(tree)).toEqual(['"south-facing a\\|b" \\[1\\]']);
  });

  it('keeps citations on the line of the word before them, however they are parsed', () => {
    const cited = '(NP (-LRB- [) (NP (NP (CD 17) (-RRB- ])) (, ,) (PRN (-LRB- [) (CD 3) (, ,) (CD 5) (-RRB- ]))))';
    const tree = `(S (NP (NP (NNS Owls)) ${cited}) (VP (VBP hunt) (PRN (-LRB- [) (RB sic) (-RRB- ]))))`;
    expect(linesOf(tree)).toEqual([String.raw`Owls \[17\], \[3, 5\]`, 'hunt', String.raw`     \[sic\]`]);
  });

  it('serves lower-case labels, adjunction and unknown categories', () => {
    const tag = '(s (np (n Ida)) (vp (vp (v saw) (np (det an) (n owl))) (pp (p at) (np (n dusk)))))';
    expect(linesOf(tag)).toEqual(['Ida', 'saw', '     an owl', '     at dusk']);
    expect(linesOf('(O (SN (d el) (n gato)) (SV (v ve) (SN (d un) (n pez))))')).toEqual([
      'el gato',
      've',
      '     un pez',
    ]);
  });

  it('shows chunks one a line', () => {
    const chunks = [IN_BARN, '(X hoot)', '(X !)'].map(treeOf);
    expect(writeTextTree(chunksTextTree(chunks, pennDirectives()))).toBe('in the barn by us\nhoot!');
  });
});

describe('directives', () => {
  const tree = '(A (D la) (B (J gran) (N casa) (J roja) (C (P de) (N Ana))))';
  it.each([
    ['Align', ['la', 'gran casa', '     roja', '     de Ana']],
    ['ConcatHead', ['la gran casa', '     roja', '     de Ana']],
    ['ConcatSimpleComp', ['la gran casa roja', '     de Ana']],
    ['ConcatPreHead', ['la gran', '     casa', '     roja', '     de Ana']],
  ])('%s formats round the real_head', (directive, expected) => {
    expect(linesOf(tree, `<A, ${directive}>\nhead A last B\nhead B first N`)).toEqual(expected);
  });

  it('ConcatCompHead takes in the head of the complement', () => {
    expect(linesOf(IN_BARN, 'PP ConcatCompHead')).toEqual(['in the barn', '     by us']);
    expect(linesOf(IN_BARN, 'pp concathead')).toEqual(['in', '     the barn', '          by', '               us']);
  });

  it('locates every bad line, with a hint, and keeps the good ones', () => {
    const { directives, diagnostics } = rulesOf('NP  Alin\nhaed NP last NN\nline-width wide\nVP\nPP Align # fine');
    expect(diagnostics.map(({ line, column, fix }) => [line, column, fix?.text])).toEqual([
      [1, 5, 'Align'],
      [2, 1, 'head'],
      [3, 12, undefined],
      [4, 1, undefined],
    ]);
    expect(directives.formats.get('PP')).toBe('Align');
  });
});
