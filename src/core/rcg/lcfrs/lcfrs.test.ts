import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { aritiesOf, Budget, callsOf, Derivations, Engine, fanOutsOf, type Rcg, variable, yieldFunctionOf } from '..';
import { closureSteps } from '../pruning/closure';

describe('a yield function', () => {
  it.each(['0', '01', '10', '0,0', '010', '0,1', '01,0', '0101,1,01'])('is read back from its clause: %s', (text) => {
    const children = text.includes('1') ? [1, 2] : [1];
    expect(yieldFunctionOf({ ...callsOf(0, children, text), probability: 1 })).toBe(text);
  });

  const [x, y] = [variable(0), variable(1)];
  it.each([
    ['swaps stretches', [[y], [x]], [[[x], [y]]]],
    ['closes a gap with nothing', [[x, y]], [[[x], [y]]]],
    ['copies', [[x, x]], [[[x]], [[x]]]],
    ['erases', [[x]], [[[x], [y]]]],
    ['has a word', [[x, 0]], [[[x]]]],
    ['has an empty stretch', [[x], []], [[[x]]]],
  ])('is none of a clause that %s', (_, args, calls) => {
    const rhs = calls.map((each) => ({ predicate: 1, args: each }));
    expect(yieldFunctionOf({ lhs: { predicate: 0, args }, rhs, probability: 1 })).toBeUndefined();
  });
});

it('the closure of unary rules sums over their cycles', () => {
  // a = 1 + b/4 + a/2, b = a/2 and c = b/3, so a = 8/3.
  const rules = [
    { parent: 0, left: 1, weight: 1 / 4 },
    { parent: 0, left: 0, weight: 1 / 2 },
    { parent: 1, left: 0, weight: 1 / 2 },
    { parent: 2, left: 1, weight: 1 / 3 },
  ];
  const scores = [1, 0, 0];
  for (const { parent, left, weight } of closureSteps(rules, 3)) scores[parent] += scores[left] * weight;
  expect(scores).toEqual([8 / 3, 4 / 3, 4 / 9].map((score) => expect.closeTo(score, 12)));
});

describe('the kernel for an LCFRS, beside the general one', () => {
  const YIELDS = [
    '0',
    '01',
    '10',
    '010',
    '0,1',
    '1,0',
    '0,0',
    '01,0',
    '0,10',
    '01,01',
    '0101',
    '0,1,0',
    '01010',
    '010,0',
  ];
  /** Predicates 0 and 1 have one stretch, 2 and 3 have two, and 4 has three. */
  const predicateOf = (fanOut: number, choice: number) => Math.min(4, 2 * (fanOut - 1) + choice);
  const rule = fc.tuple(
    fc.constantFrom(...YIELDS),
    fc.array(fc.nat(1), { minLength: 3, maxLength: 3 }),
    fc.constantFrom(0.2, 0.03, 1e-4),
  );
  const sentence = fc.array(fc.nat(1), { minLength: 1, maxLength: 6 });

  function rcgOf(rules): Rcg {
    const clauses = [['0,1', [0, 0, 1], 0.3], ['010', [0, 0, 1], 0.3], ...rules].map(([text, choices, probability]) => {
      const [parent, ...children] = fanOutsOf(text).map((fanOut, at) => predicateOf(fanOut, choices[at]));
      return { ...callsOf(parent, children, text), probability };
    });
    for (const word of [0, 1]) clauses.push({ lhs: { predicate: word, args: [[word]] }, rhs: [], probability: 0.4 });
    const arities = aritiesOf(5, clauses);
    return { predicates: [...'SABCD'], arities, terminals: ['a', 'b'], clauses, start: 0, weighted: true };
  }

  function outcome(engine: Engine, input: number[], pruning) {
    const budget = new Budget();
    const derivations = new Derivations(engine.parse({ input: Int32Array.from(input), budget, pruning }), budget);
    const best = [0, 1, 2].flatMap((rank) => derivations.at(rank)?.logProbability ?? []);
    return { count: derivations.count, best };
  }

  it('finds the same parses without pruning, and with it loses no sentence and invents no parse', () => {
    const seen = { parsed: 0, fewer: 0 };
    const rules = fc.array(rule, { minLength: 6, maxLength: 14 });
    const property = fc.property(rules, fc.array(sentence, { minLength: 6 }), (more, sentences) => {
      const [general, own] = [false, true].map((isFromTreebank) => new Engine(rcgOf(more), isFromTreebank));
      for (const input of sentences) {
        const { count, best } = outcome(general, input, 'none');
        expect(outcome(own, input, 'none')).toEqual({ count, best: best.map((score) => expect.closeTo(score, 9)) });
        const pruned = outcome(own, input, 'narrow');
        expect(pruned.count === 0n).toBe(count === 0n);
        if (count === 0n) continue;
        expect(pruned.best[0]).toBeLessThanOrEqual(best[0] + 1e-9);
        if (input.length > 2) seen.parsed++;
        if (pruned.count !== count) seen.fewer++;
      }
    });
    fc.assert(property, { numRuns: 80 });
    expect(seen.parsed).toBeGreaterThan(40);
    expect(seen.fewer).toBeGreaterThan(5);
  });
});
