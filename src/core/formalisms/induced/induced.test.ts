import { describe, expect, it } from 'vitest';
import { readGrammar } from '../../grammars';
import { nodesOf, wordsOf } from '../../tree';
import { readPenn, writePenn } from '../../treebank';
import { bestTree, induceGrammar, writeRcg } from '..';

const TREEBANK = `
( (S (NP-SBJ-1 (DT the) (JJ old) (NN gardener)) (VP (VBD pruned) (NP (DT a) (NN pear)) (NP (-NONE- *-1))) (. .)))
(TOP (S (NP (DT a) (NN wasp)) (VP (VBD tasted) (NP (NP (DT the) (NN fruit)) (PP (IN on) (NP (DT the) (NN wall))))) (. .)))
(S (NP (DT the) (NN tree)) (VP (VBD dropped) (NP (DT a) (NN leaf)) (PP (IN on) (NP (DT the) (NN path)))) (. .))`;

const induce = (text: string) =>
  induceGrammar(readPenn({ name: 'trees', text }).entries.flatMap(({ tree }) => tree ?? [])) ?? '';
const read = (text: string) => readGrammar({ name: 'test.grammar', text });
const load = (text: string) => {
  const { grammar, diagnostics } = read(text);
  if (!grammar) throw new Error(JSON.stringify(diagnostics));
  return grammar;
};
const AMBIGUOUS = 'the wasp pruned a leaf on the wall .'.split(' ');

describe('an induced grammar', () => {
  const text = induce(TREEBANK);
  const grammar = load(text);

  it('gives trees in the plain labels of the treebank, also over unknown words', () => {
    const analysis = grammar.parse('the old fox chased a hen .'.split(' ')).analysis(0);
    expect(analysis && writePenn(analysis.derived)).toBe(
      '(ROOT (S (NP (DT the) (JJ old) (NN fox)) (VP (VBD chased) (NP (DT a) (NN hen))) (. .)))',
    );
    expect(analysis?.derivation.children[0]).toMatchObject({ label: 'S -> NP VP .' });
  });

  it('takes -LRB- for the bracket that it names', () => {
    const own = load(
      induce('(S (NN fig) (PRN (-LRB- -LRB-) (NN pear) (-RRB- -RRB-)))\n(S (NN fig) (NN tree) (NN bark))'),
    );
    expect(writePenn(bestTree(own.parse('fig -LRB- fig -RRB-'.split(' '))))).toContain(
      '(PRN (-LRB- -LRB-) (NN fig) (-RRB- -RRB-))',
    );
  });

  it('learns subcategories that tell subjects from objects', () => {
    const clause = (subject, object) => `(S (PRP ${subject}) (VP (VBD saw) (PRP ${object})))\n`;
    const own = load(induce((clause('she', 'him') + clause('he', 'her')).repeat(40)));
    const [right, wrong] = ['she saw her', 'her saw she'].map(
      (words) => own.parse(words.split(' ')).analysis(0).logProbability,
    );
    expect(right - wrong).toBeGreaterThan(2);
  });

  it('keeps labels and words that look like its own notation', () => {
    const tree = '(ROOT (@A^B (x~y "\\) (# #) (C>D bare (% ->))))';
    const [{ tree: original }] = readPenn({ name: 'tree', text: tree }).entries;
    expect(original && writePenn(bestTree(load(induce(tree)).parse(wordsOf(original))))).toBe(tree);
  });

  it('names the parts that a parse uses as the grammar does, whatever its words', () => {
    const names = new Map(grammar.parts().map(({ id, name }) => [id, name]));
    for (const tokens of [AMBIGUOUS, 'a leaf pruned the wasp .'.split(' ')]) {
      const used = grammar
        .parse(tokens)
        .uses()
        .map((id) => names.get(id));
      expect(used).not.toContain(undefined);
      expect(new Set(used.flatMap((name) => /'(.*)'$/.exec(name)?.[1] ?? []))).toEqual(new Set(tokens));
    }
  });

  it('parses alike from its exported RCG', () => {
    const [parse, again] = [grammar, load(writeRcg(grammar.pivot()))].map((each) =>
      each.parse(AMBIGUOUS.with(1, 'bee')),
    );
    expect(again).toMatchObject({ status: 'parsed', pruned: true });
    expect(again.count()).toBe(parse.count());
    expect(again.analysis(0)?.logProbability).toBe(parse.analysis(0)?.logProbability);
    expect(writePenn(bestTree(again))).toBe(writePenn(bestTree(parse)));
  });

  it('prunes the forest, but not its clear best parse', () => {
    const [whole, parse] = ['none', 'narrow'].map((pruning) => grammar.parse(AMBIGUOUS, { pruning }));
    expect([whole.pruned, parse.pruned]).toEqual([false, true]);
    expect(parse.count()).toBeLessThan(whole.count());
    expect(writePenn(bestTree(parse))).toBe(writePenn(bestTree(whole)));
  });

  it.each([
    ['no-parse', '. . the old gardener'.split(' '), {}],
    ['limit', Array(300).fill(AMBIGUOUS).flat(), { maxBytes: 1 << 22 }],
  ])('gives chunks in plain labels with status %s', (status, tokens, limits) => {
    const parse = grammar.parse(tokens, limits);
    const tree = bestTree(parse);
    const labels = nodesOf(tree).flatMap((node) => ('label' in node ? node.label : []));
    expect(parse.status).toBe(status);
    expect(wordsOf(tree)).toEqual(tokens);
    expect(labels).toContain('NP');
    expect(labels.join()).not.toMatch(/[@~>^]/);
  });

  it('takes rules of any length, and words, that are added by hand', () => {
    const edited = load(`${text}5 ROOT -> UH UH UH UH\n"ho" UH 20\n`);
    expect(writePenn(bestTree(edited.parse(Array(4).fill('ho'))))).toBe('(ROOT (UH ho) (UH ho) (UH ho) (UH ho))');
  });

  it('locates every error', () => {
    const { diagnostics } = read(`${text.split('\n')[0]}\nROOT -> S\n2 ROOT S\n"fig" NN many\n"fig NN 1`);
    expect(diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual(['2:1', '3:8', '4:10', '5:1']);
    expect(read(text.replace('format 1', 'format 3')).diagnostics[0].message).toContain('format 1');
  });
});
