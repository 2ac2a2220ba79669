import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget, Derivations, Engine, foldDerivation, LimitError, largestChunks, variable } from '.';

const [X, Y] = [variable(0), variable(1)];
const call = (predicate, ...args) => ({ predicate, args });
const clause = (lhs, rhs = [], probability = 1) => ({ lhs, rhs, probability });
const grammar = (arities, clauses, weighted = false) => ({
  predicates: arities.map((_, i) => `P${i}`),
  arities,
  terminals: ['a', 'b'],
  clauses,
  start: 0,
  weighted,
});

function parse(rcg, input, limits = {}) {
  const budget = new Budget(limits);
  return new Derivations(new Engine(rcg).parse({ input: Int32Array.from(input), budget }), budget);
}

/** From the definition: every way to give ranges to a clause's variables, terminals and empty arguments. */
function instantiations({ lhs, rhs }, input) {
  const ranges = [];
  for (let i = 0; i <= input.length; i++) for (let j = i; j <= input.length; j++) ranges.push([i, j]);
  const options = new Map();
  const calls = [lhs, ...rhs].map(({ predicate, args }) => ({
    predicate,
    args: args.map((argument) =>
      (argument.length ? argument : ['eps']).map((symbol) => {
        const name = symbol < 0 ? symbol : options.size;
        const fits = ([i, j]) => symbol < 0 || (symbol === 'eps' ? i === j : j === i + 1 && input[i] === symbol);
        options.set(name, ranges.filter(fits));
        return name;
      }),
    ),
  }));
  const neighbours = calls
    .flatMap(({ args }) => args)
    .flatMap((argument) => argument.slice(1).map((name, at) => [argument[at], name]));
  const touch = (left, right) => !left || !right || left[1] === right[0];
  const names = [...options.keys()];
  const rangeOf = new Map();
  const itemOf = ({ predicate, args }) =>
    `${predicate}:${args.map((argument) => `${rangeOf.get(argument[0])[0]},${rangeOf.get(argument.at(-1))[1]}`)}`;
  const found = [];
  const assign = (next) => {
    if (next === names.length) return found.push(calls.map(itemOf));
    for (const range of options.get(names[next])) {
      rangeOf.set(names[next], range);
      if (neighbours.every(([left, right]) => touch(rangeOf.get(left), rangeOf.get(right)))) assign(next + 1);
    }
    rangeOf.delete(names[next]);
  };
  assign(0);
  return found;
}

/** The count, and the probabilities of the `k` best derivations. */
function naive(rcg, input, k) {
  const rules = rcg.clauses.flatMap((c) =>
    instantiations(c, input).map(([head, ...body]) => ({ head, body, probability: c.probability })),
  );
  const derivable = new Set();
  for (let size = -1; size < derivable.size; ) {
    size = derivable.size;
    for (const { head, body } of rules) if (body.every((item) => derivable.has(item))) derivable.add(head);
  }
  const usable = rules.filter(({ body }) => body.every((item) => derivable.has(item)));
  const counts = new Map();
  let infinite = false;
  const count = (item) => {
    if (counts.get(item) === null) infinite = true;
    if (counts.has(item)) return counts.get(item) ?? 0n;
    counts.set(item, null);
    const products = usable.filter((r) => r.head === item).map((r) => r.body.reduce((n, b) => n * count(b), 1n));
    counts.set(
      item,
      products.reduce((a, b) => a + b, 0n),
    );
    return counts.get(item);
  };
  const goal = `0:0,${input.length}`;
  const total = count(goal);
  const top = (list) => list.sort((a, b) => b - a).slice(0, k);
  let best = new Map();
  for (let before = ''; before !== JSON.stringify([...best]); ) {
    before = JSON.stringify([...best]);
    const next = new Map();
    for (const { head, body, probability } of usable.filter(({ head }) => counts.has(head))) {
      const products = body.reduce(
        (ps, b) => top(ps.flatMap((p) => (best.get(b) ?? []).map((q) => p * q))),
        [probability],
      );
      next.set(head, top([...(next.get(head) ?? []), ...products]));
    }
    best = next;
  }
  return { count: infinite ? 'infinite' : total, best: best.get(goal) ?? [], rules };
}

const probability = fc.constantFrom(1, 0.5, 0.25, 0.125);
const sentences = fc.array(fc.array(fc.nat(1), { maxLength: 3 }), { minLength: 3, maxLength: 3 });

const anyRcg = fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 1, max: 3 })).chain((higher) => {
  const arities = [1, ...higher];
  const argument = (maxLength) => fc.array(fc.constantFrom(0, 1, X, X, Y, Y, variable(2)), { maxLength });
  const anyCall = (length) =>
    fc.nat(2).chain((p) => fc.tuple(...Array(arities[p]).fill(argument(length))).map((args) => call(p, ...args)));
  const anyClause = fc.tuple(anyCall(2), fc.array(fc.oneof(anyCall(1), anyCall(2)), { maxLength: 2 }), probability);
  return fc.array(anyClause, { minLength: 3, maxLength: 8 }).map((clauses) =>
    grammar(
      arities,
      clauses.map((parts) => clause(...parts)),
      true,
    ),
  );
});

const contextFreeRcg = fc
  .array(fc.tuple(fc.nat(2), fc.array(fc.nat(4), { maxLength: 3 }), probability, fc.boolean()), {
    minLength: 4,
    maxLength: 10,
  })
  .map((productions) => {
    const clauses = productions.map(([lhs, symbols, weight, reversed]) => {
      const rhs = symbols.flatMap((symbol, i) => (symbol < 3 ? [call(symbol, [variable(i)])] : []));
      const argument = symbols.map((symbol, i) => (symbol < 3 ? variable(i) : symbol - 3));
      return clause(call(lhs, argument), reversed ? rhs.reverse() : rhs, weight);
    });
    return grammar([1, 1, 1], clauses, true);
  });

describe.each([
  ['any RCG', anyRcg],
  ['context-free clauses', contextFreeRcg],
])('on %s the engine agrees with the definition', (_, grammars) => {
  test('in count, in the five best weights, and in each clause instance', () => {
    const seen = { none: 0, finite: 0, infinite: 0 };
    const property = fc.property(grammars, sentences, (rcg, inputs) => {
      for (const input of inputs) {
        const expected = naive(rcg, input, 5);
        const derivations = parse(rcg, input);
        expect(derivations.count).toBe(expected.count);
        seen[expected.count === 0n ? 'none' : expected.count === 'infinite' ? 'infinite' : 'finite']++;
        const listed = [0, 1, 2, 3, 4].flatMap((rank) => derivations.at(rank) ?? []);
        expect(listed).toHaveLength(expected.best.length);
        const instances = new Set(expected.rules.map(({ head, body }) => `${head}<-${body.join(' ')}`));
        for (const [rank, { derivation, logProbability }] of listed.entries()) {
          expect(logProbability).toBeCloseTo(Math.log(expected.best[rank]), 9);
          foldDerivation(derivation, ({ clause, ranges }, body) => {
            const head = `${rcg.clauses[clause].lhs.predicate}:${ranges.map(({ start, end }) => [start, end])}`;
            expect(instances.has(`${head}<-${body.join(' ')}`)).toBe(true);
            return head;
          });
        }
      }
    });
    fc.assert(property, { numRuns: Number(process.env.ESPALIER_RUNS ?? 400) });
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(10);
  });
});

const binaryTrees = [clause(call(0, [X, Y]), [call(0, [X]), call(0, [Y])]), clause(call(0, [0]))];
const rightBranching = [clause(call(0, [0, X]), [call(0, [X])]), clause(call(0, [1]))];

// An unused predicate of arity 2 sends the same clauses to the general kernel.
describe.each([
  ['context-free', [1]],
  ['general', [1, 2]],
])('the %s kernel', (_, arities) => {
  test('counts past the range of doubles', () => {
    let catalan = 1n;
    for (let n = 0n; n < 59n; n++) catalan = (catalan * 2n * (2n * n + 1n)) / (n + 2n);
    expect(parse(grammar(arities, binaryTrees), Array(60).fill(0)).count).toBe(catalan);
  });

  test('lists each derivation once', () => {
    const listed = [...parse(grammar(arities, binaryTrees), Array(7).fill(0))];
    expect(listed).toHaveLength(132);
    expect(new Set(listed.map((each) => JSON.stringify(each))).size).toBe(132);
  });

  test('handles a derivation 50,000 clauses deep', () => {
    const derivations = parse(grammar(arities, rightBranching), [...Array(49_999).fill(0), 1]);
    expect(foldDerivation(derivations.at(0).derivation, (_, [below = 0]) => below + 1)).toBe(50_000);
    expect(derivations.at(1)).toBeUndefined();
  });

  test.each([
    ['time', { timeoutMs: 1 }],
    ['memory', { maxBytes: 100_000 }],
  ])('stops at the %s limit', (limit, limits) => {
    expect(() => parse(grammar(arities, binaryTrees), Array(400).fill(0), limits)).toThrow(new LimitError(limit));
  });

  test('covers a sentence without a parse by its largest chunks', () => {
    const budget = new Budget();
    const input = Int32Array.of(0, 0, 1, -1, 0, 1, 0);
    const forest = new Engine(grammar(arities, rightBranching)).parse({ input, budget, fragments: true });
    const chunks = largestChunks(forest, () => true, budget).map((chunk) => chunk.ranges?.[0] ?? chunk);
    expect(chunks).toEqual([{ start: 0, end: 3 }, 3, { start: 4, end: 6 }, 6]);
  });
});
