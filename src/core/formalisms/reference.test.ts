import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference } from '../../../test/reference';
import { readGrammar } from '../grammars';
import { foldTree } from '../tree';
import { writeRcg } from '.';

const brackets = (tree) =>
  foldTree(
    tree,
    ({ word }) => word,
    ({ label }, children) => `(${label} ${children.join(' ')})`,
  );

/** The grammar, and the same read back from its exported pivot. */
function load(path) {
  const { grammar } = readGrammar({ name: 'grammar', text: readReference(path) });
  return [grammar, readGrammar({ name: 'export', text: writeRcg(grammar.pivot()) }).grammar];
}

describe.skipIf(!hasReference)('reference grammars, and their exported pivots', () => {
  test('ATIS gives all 98 counts', () => {
    const cases = readCases('cfg/large/atis_nltk.jsonl');
    expect(cases).toHaveLength(98);
    for (const grammar of load('cfg/large/atis.cfg')) {
      const parses = cases.map(({ sentence }) => grammar.parse(sentence.split(' ')));
      expect(parses.map((parse) => Number(parse.count()))).toEqual(cases.map(({ listed }) => listed));
      expect(parses.map(({ status }) => status === 'unknown-word')).toEqual(cases.map(({ unknown }) => !!unknown));
    }
  });

  test('every .cfg and .pcfg case gives its count, best tree and probabilities', () => {
    const cases = readCases('cfg/spanish/cases.jsonl').filter(({ grammar }) => /\.p?cfg$/.test(grammar));
    expect(cases.length).toBeGreaterThan(20);
    for (const { grammar: name, sentence, parses, best, tied_best, prob, total_prob } of cases) {
      for (const grammar of load(`cfg/spanish/${name}`)) {
        const parse = grammar.parse(sentence.split(' '));
        expect(parse.count(), sentence).toBe(BigInt(parses));
        if (!best) continue;
        const analyses = Array.from({ length: parses }, (_, rank) => parse.analysis(rank));
        const probabilities = analyses.map(({ logProbability }) => Math.exp(logProbability));
        expect([best, ...(tied_best ?? [])]).toContain(brackets(analyses[0].derived));
        expect(probabilities[0] / prob).toBeCloseTo(1, 10);
        expect(probabilities.reduce((a, b) => a + b) / total_prob).toBeCloseTo(1, 10);
      }
    }
  });

  test.each(['anbncn', 'catalan', 'copy', 'cross-serial', 'mix', 'powers-of-two'])('the RCG %s', (name) => {
    const cases = readCases(`rcg/${name}/cases.jsonl`);
    for (const grammar of load(`rcg/${name}/grammar.rcg`)) {
      const counts = cases.map(({ sentence }) => Number(grammar.parse(sentence.match(/\S+/g) ?? []).count()));
      expect(counts).toEqual(cases.map(({ parses }) => parses));
    }
  });
});
