import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { filesOf, readGrammar, readOptionsOf } from '../../grammars';
import { formatDiagnostic } from '../../text';
import { readPenn, writePenn } from '../../treebank';
import { bestTree, type Grammar, induceGrammar } from '..';

const TREEBANK = `
(S (NP (DT the) (JJ old) (NN gardener)) (VP (VBD pruned) (NP (DT a) (NN pear))) (. .))
(S (NP (DT a) (NN wasp)) (VP (VBD tasted) (NP (NP (DT the) (NN fruit)) (PP (IN on) (NP (DT the) (NN wall))))) (. .))
(S (NP (DT the) (NN tree)) (VP (VBD dropped) (NP (DT a) (NN leaf)) (PP (IN on) (NP (DT the) (NN path)))) (. .))
(S (NP (DT the) (NN leaf)) (VP (VBD began) (S (VP (VBG falling)))) (. .))`;

const induce = (text: string) =>
  induceGrammar(readPenn({ name: 'trees', text }).entries.flatMap(({ tree }) => tree ?? [])) ?? '';

function read(text: string, additions: string) {
  const source = { file: { name: 'my.grammar', text }, others: [{ name: 'my.additions', text: additions }] };
  return readGrammar(source.file, readOptionsOf(source));
}

function load(text: string, additions: string): Grammar {
  const { grammar, diagnostics } = read(text, additions);
  if (!grammar || diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  return grammar;
}

const best = (grammar: Grammar, sentence: string) => writePenn(bestTree(grammar.parse(sentence.split(' '))));

function allTrees(grammar: Grammar, sentence: string): string[] {
  const parse = grammar.parse(sentence.split(' '), { pruning: 'none' });
  return Array.from({ length: Number(parse.count()) }, (_, rank) => writePenn(parse.analysis(rank).derived));
}

describe.each([
  ['without subcategories', 1],
  ['with subcategories', 4],
])('the additions to a grammar %s', (_, copies) => {
  const text = induce(TREEBANK.repeat(copies));

  it('give a word its tags, and no others', () => {
    const grammar = load(text, 'wall VBD\nsaw NN\nsaw VBD # both');
    expect(best(grammar, 'the saw saw a pear .')).toContain('(NN saw)) (VP (VBD saw)');
    expect(best(grammar, 'the wasp wall a pear .')).toContain('(VBD wall)');
    expect(grammar.parse('the wasp tasted the wall .'.split(' ')).status).toBe('no-parse');
  });

  it('make a rule usable wherever its label is, with any phrases of its labels', () => {
    const grammar = load(text, 'and CC\nNP -> NP CC NP\nPP -> IN S');
    expect(best(grammar, 'the wasp and a leaf tasted the pear on falling .')).toMatch(
      /^\(ROOT \(S \(NP \(NP \(DT the\) \(NN wasp\)\) \(CC and\) \(NP .*\(PP \(IN on\) \(S \(VP \(VBG falling/,
    );
  });

  it('bring phrases of their own, which lead to their lines', () => {
    const grammar = load(text, 'ho "#"\nCRY -> "#" "#" "#" "#"\nROOT -> CRY');
    const { derived } = grammar.parse(Array(4).fill('ho')).analysis(0);
    expect(writePenn(derived)).toBe('(ROOT (CRY (# ho) (# ho) (# ho) (# ho)))');
    expect(derived.children[0].source).toMatchObject({ file: 'my.additions', line: 2 });
  });

  it('settle an ambiguity by a count, and give no tree twice', () => {
    const sentence = 'the wasp pruned a leaf on the wall .';
    const [low, high] = ['500 NP -> NP PP', '500 VP -> VBD NP PP'].map((rule) => load(text, rule));
    expect(best(low, sentence)).toContain('(NP (NP (DT a) (NN leaf)) (PP');
    expect(best(high, sentence)).toContain('(VBD pruned) (NP (DT a) (NN leaf)) (PP');
    expect(allTrees(high, sentence).sort()).toEqual(allTrees(load(text, ''), sentence).sort());
  });

  it('leave no trace in the next reading of a session', () => {
    const session = {};
    const file = { name: 'my.grammar', text };
    const probabilityWith = (lines: string) =>
      readGrammar(file, { session, additions: [{ name: 'my.additions', text: lines }] })
        .grammar.parse('the old wasp pruned a leaf .'.split(' '))
        .analysis(0).logProbability;
    const [before, during, after] = ['', 'wasp NN JJ\n9 NP -> DT JJ NN', ''].map(probabilityWith);
    expect(during).not.toBe(before);
    expect(after).toBe(before);
  });

  it('may close a cycle of rules', () => {
    expect(best(load(text, 'NP -> S\nS -> NP'), 'falling pruned a pear .')).toContain('(S (VP (VBG falling)))');
  });
});

describe('a file of additions', () => {
  const text = induce(TREEBANK);
  const problems = (additions: string) => read(text, additions).diagnostics.map(formatDiagnostic);

  it('belongs to the grammar that it is named like', () => {
    const others = ['my.additions', 'other.additions'].map((name) => ({ name, text: '' }));
    expect(filesOf({ file: { name: 'my.grammar', text }, others }).map(({ name }) => name)).toEqual([
      'my.grammar',
      'my.additions',
    ]);
  });

  it.each([
    ['fig', '1:1: expected a tag after the word fig'],
    ['"fig NN', '1:1: expected a word between double quotes'],
    ['NP->DT NN', '1:1: expected a space on each side'],
    ['\nNP ->', '2:4: expected a label after the arrow'],
    ['-> NN', '1:1: expected a label before'],
    ['NP VP -> NN', '1:1: expected one label before'],
    ['0 NP -> NN', '1:1: expected a count above 0'],
    ['NP -> NN | JJ', '1:10: expected a label; each alternative'],
    ['NP -> NP', '1:7: expected more than NP itself'],
  ])('has an error in %j', (additions, error) => {
    expect(problems(additions)).toEqual([expect.stringContaining(`my.additions:${error}`)]);
    expect(read(text, additions).grammar).toBeUndefined();
  });

  it.each([
    ['fig VBDD', '1:5', 'no tag VBDD; did you mean VBD?'],
    ['fig NP', '1:5', 'NP is the label of a phrase'],
    ['NN -> JJ NN', '1:1', 'NN is a tag'],
    ['NP -> DT NN^2', '1:10', 'write the plain label NN'],
    ['LOOP -> LOOP NN', '1:1', 'no phrase LOOP'],
    ['NP -> NN\nNP -> NN', '2:1', 'line 1 has the same rule'],
    ['well-fed JJ', '1:1', '3 tokens'],
  ])('warns of %j, and the rest still holds', (additions, place, message) => {
    expect(problems(additions)).toEqual([expect.stringContaining(`my.additions:${place}: warning`)]);
    expect(problems(additions)[0]).toContain(message);
    expect(best(read(text, `${additions}\npear VBD`).grammar, 'a wasp pear a leaf .')).toContain('(VBD pear)');
  });

  it('leaves out the word whose new tag only a misfit uses', () => {
    expect(problems('and CC\nNP -> NP CC NPP').map((line) => line.split(':')[1])).toEqual(['1', '2']);
  });
});

describe('the English grammar', () => {
  it('heeds added words and rules against all that it has learned', () => {
    const grammar = load(
      readFileSync('public/samples/english/english.grammar', 'utf8'),
      'gardens VBZ\nespaliers VBZ\nthe DT\ngalore POST\nNP -> NNS POST\nDATE -> CD NNP CD\nPP -> IN DATE',
    );
    expect(best(grammar, 'The old man gardens .')).toContain('(VP (VBZ gardens))');
    expect(best(grammar, 'She likes the espaliers .')).toContain('(VBZ espaliers)');
    expect(best(grammar, 'We picked pears galore .')).toContain('(NP (NNS pears) (POST galore))');
    expect(best(grammar, 'She was born on 4 May 1970 .')).toContain('(PP (IN on) (DATE (CD 4) (NNP May) (CD 1970)))');
  });

  it('forgets the tags of a word that is taken out of the additions', () => {
    const file = { name: 'english.grammar', text: readFileSync('public/samples/english/english.grammar', 'utf8') };
    const session = {};
    const confidenceWith = (text: string) => {
      const { grammar } = readGrammar(file, { session, additions: [{ name: 'english.additions', text }] });
      return grammar.parse('She likes the gardens .'.split(' ')).analysis(0).confidence();
    };
    const before = confidenceWith('');
    expect(confidenceWith('gardens VBZ')).not.toEqual(before);
    expect(confidenceWith('')).toEqual(before);
  });
});
