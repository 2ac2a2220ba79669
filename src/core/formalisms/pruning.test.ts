import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGrammar } from '../grammars/registry';
import { readTreeEntries, writePenn } from '../treebank';
import { ruleCountsOf } from './model';
import { bestTree } from './pivot';

const load = (name, text) => readGrammar({ name, text }).grammar;
const best = (parse) => writePenn(bestTree(parse));

describe('pruning a PCFG by its own weights', () => {
  const symbol = fc.constantFrom('S', 'A', 'B', "'a'", "'b'");
  const rule = fc.tuple(
    fc.constantFrom('S', 'A', 'B'),
    fc.array(symbol, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(0.5, 0.1, 1e-4),
  );
  const rules = fc.array(rule, { minLength: 3, maxLength: 9 });
  const sentence = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 7 });

  test('loses no sentence, and invents no parse', () => {
    let fewer = 0;
    const property = fc.property(rules, fc.array(sentence, { minLength: 5 }), (more, sentences) => {
      const lines = more.map(([lhs, rhs, weight]) => `${lhs} -> ${rhs.join(' ')} [${weight}]`);
      const grammar = load('g.pcfg', ["S -> A B [0.3]\nA -> 'a' [0.6]\nB -> 'b' [0.6]", ...lines].join('\n'));
      for (const tokens of sentences) {
        const [exact, pruned] = ['none', 'narrow'].map((pruning) => grammar.parse(tokens, { pruning }));
        expect(pruned.status).toBe(exact.status);
        if (exact.status !== 'parsed' || exact.count() === 'infinite') continue;
        expect(pruned.count()).toBeLessThanOrEqual(exact.count());
        expect(pruned.analysis(0).logProbability).toBeLessThanOrEqual(exact.analysis(0).logProbability + 1e-9);
        if (pruned.count() === exact.count()) continue;
        expect(pruned.pruned).toBe(true);
        fewer++;
      }
    });
    fc.assert(property, { numRuns: 300 });
    expect(fewer).toBeGreaterThan(10);
  });

  test('a limit in one sentence leaves the next as it was', () => {
    const grammar = load('g.pcfg', "S -> S S [0.4] | 'a' [0.6]");
    const short = () => grammar.parse(Array(9).fill('a'), { pruning: 'narrow' }).count();
    const before = short();
    for (let maxBytes = 20_000; maxBytes < 2e6; maxBytes *= 1.5) {
      grammar.parse(Array(60).fill('a'), { pruning: 'wide', maxBytes });
      expect(short()).toBe(before);
    }
  });
});

describe('pruning by a treebank', () => {
  const grammar = load(
    'g.fcfg',
    `S -> NP VP\nVP -> V NP | VP[T=yes] PP\nVP[T=no] -> V V NP\nNP -> 'I' | 'it' | NP PP\nPP -> 'on' NP\nV -> 'saw'`,
  );
  const modelOf = (trees) => ({
    counts: ruleCountsOf(readTreeEntries({ name: 'trees', text: trees.repeat(500) }).entries.map(({ tree }) => tree)),
    cutoff: 2,
  });
  const high = '(S (NP I) (VP (VP (V saw) (NP it)) (PP on (NP it))))';
  const low = '(S (NP I) (VP (V saw) (NP (NP it) (PP on (NP it)))))';

  test.each([high, low])('keeps the attachment that the treebank prefers: %s', (tree) => {
    const parse = grammar.parse('I saw it on it'.split(' '), { model: modelOf(`${tree}\n`) });
    expect([parse.count(), parse.pruned, best(parse)]).toEqual([1n, true, tree]);
  });

  test('tries again where the features reject all that it kept', () => {
    const model = modelOf('(S (NP I) (VP (VP (V saw) (V saw) (NP it)) (PP on (NP it))))\n');
    expect(best(grammar.parse('I saw saw it on it'.split(' '), { model }))).toContain('(NP (NP it) (PP');
  });
});
