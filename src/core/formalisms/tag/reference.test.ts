import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference, referencePath } from '../../../../test/reference';
import { analysesOf, canonicalSemantics } from '../../../../test/tag';
import { readGrammar } from '../../grammars';
import { writeDerivation, writeDerived, writeRcg } from '..';

const TEXT_LEXICONS = ['format-rules', 'german-tuples', 'scope-english', 'semantics-english', 'xtag-english'];
const SETS = [
  ...[...TEXT_LEXICONS, 'tulipa-demo', 'copy', 'count4'].map((name) => [name, 'lemma.xml', 'morph.xml']),
  ...TEXT_LEXICONS.map((name) => [name, 'lemma.lex', 'morph.mph']),
];

function loader(folder, lemmas, morphs) {
  const files = (...names) =>
    names
      .filter((name) => existsSync(referencePath('tag', folder, name)))
      .map((name) => ({ name, text: readReference('tag', folder, name) }));
  const grammars = new Map();
  return (axiom) => {
    const options = () => ({ axiom, lemmas: files(lemmas), morphs: files(morphs) });
    if (!grammars.has(axiom))
      grammars.set(axiom, readGrammar(files('grammar.xml', 'grammar.xml.gz')[0], options()).grammar);
    return grammars.get(axiom);
  };
}

describe.skipIf(!hasReference)('the reference tree grammars', () => {
  test.each(SETS)('%s with %s gives every count, tree, derivation and meaning', (folder, lemmas, morphs) => {
    const grammarFor = loader(folder, lemmas, morphs);
    for (const { sentence, axiom, parses, derived, derivations, semantics, parses_by_k } of readCases(
      'tag',
      folder,
      'cases.jsonl',
    )) {
      const tokens = sentence.split(' ');
      const parse = grammarFor(axiom).parse(tokens);
      expect.soft(parse.count(), sentence).toBe(BigInt(parses));
      const found = analysesOf(parse).map((each) => [
        writeDerived(each.derived),
        writeDerivation(each.derivation),
        canonicalSemantics(each.semantics),
      ]);
      const expected = (derived ?? []).map((tree, i) => [
        tree,
        derivations[i],
        canonicalSemantics(semantics?.[i] ?? []),
      ]);
      expect.soft(found.sort(), sentence).toEqual(expected.sort());
      expect.soft(parse.explain() === undefined, sentence).toBe(parses > 0);
      expect.soft(grammarFor(axiom).parse(tokens, { polarityFilter: false }).count(), sentence).toBe(BigInt(parses));
      for (const [k, count] of Object.entries(parses_by_k ?? {})) {
        expect
          .soft(
            grammarFor(axiom)
              .parse(tokens, { pendingLimit: Number(k) })
              .count(),
            `${sentence}, k=${k}`,
          )
          .toBe(BigInt(count));
      }
    }
  });

  test('the RCG of a sentence reads back, and has the derivations that the categories allow', () => {
    const grammar = loader('german-tuples', 'lemma.xml', 'morph.xml')('s');
    const tokens = 'dass er ihn zu reparieren versucht'.split(' ');
    const exported = readGrammar({ name: 'export', text: writeRcg(grammar.pivot(tokens)) }).grammar;
    const parse = grammar.parse(tokens);
    expect(exported.parse(tokens).count()).toBe(parse.count() + BigInt(parse.nearMisses(100).length));
  });
});
