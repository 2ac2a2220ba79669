import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FeatureStore, NO_ATOMS, type Term, TermLoader, Vocabulary } from '../../features';
import { readHierarchyXml, writeHierarchy } from '../../formalisms/tag';
import { UNLIMITED } from '../../rcg';
import { startOf } from '../../text';
import {
  type Constraint,
  containsFrame,
  FrameCollector,
  FrameSolver,
  type Literal,
  readFrameText,
  showConstraint,
  showFrame,
  TypeLattice,
} from '.';

const TYPES = ['a', 'b', 'c', 'd', 'e'];
const source = startOf('types.mg');
const own = (type: string): Literal => ({ kind: 'type', path: [], type });
const someTypes = (minLength: number) => fc.subarray(TYPES, { minLength, maxLength: 2 });

const typeRules = fc.array(
  fc.record({ given: someTypes(1), implied: fc.option(fc.constantFrom(...TYPES), { freq: 4 }) }),
  { maxLength: 5 },
);
const constraintOf = ({ given, implied }): Constraint => ({
  antecedent: given.map(own),
  consequent: [implied ? own(implied) : { kind: 'failure' }],
  source,
});

/** As XMG lists them: by trying every subset. */
const listedSets = (rules) =>
  Array.from({ length: 2 ** TYPES.length }, (_, bits) => TYPES.filter((_, at) => bits & (1 << at))).filter((set) =>
    rules.every(({ given, implied }) => !given.every((type) => set.includes(type)) || set.includes(implied)),
  );
const leastListed = (sets: string[][], types: string[]) =>
  sets.filter((set) => types.every((type) => set.includes(type))).sort((a, b) => a.length - b.length)[0];

const path = fc.array(fc.constantFrom('f', 'g'), { minLength: 1, maxLength: 2 });
const ofAttributes = fc.oneof(
  fc.record({ kind: fc.constant('type' as const), path, type: fc.constantFrom(...TYPES) }),
  fc.record({ kind: fc.constant('exists' as const), path }),
  fc.record({ kind: fc.constant('identity' as const), path, other: path }),
);
const literal = fc.oneof(fc.constantFrom(...TYPES).map(own), ofAttributes);
const constraints = fc
  .tuple(typeRules, fc.array(fc.tuple(literal, literal), { maxLength: 3 }))
  .map(([rules, others]): Constraint[] => [
    ...rules.map(constraintOf),
    ...others.map(([left, right]) => ({ antecedent: [left], consequent: [right], source })),
  ]);

const variable = fc.record({ name: fc.constantFrom('X', 'Y', 'Z') });
const frameOver = (value: fc.Arbitrary<Term>): fc.Arbitrary<Term> =>
  fc.record({
    name: fc.constantFrom('X', undefined, undefined),
    types: fc.subarray(TYPES, { maxLength: 1 }),
    features: fc.uniqueArray(fc.tuple(fc.constantFrom('f', 'g', 'h'), value), { selector: ([name]) => name }),
  });
const frame = frameOver(fc.oneof(variable, frameOver(variable), fc.constant({ atoms: ['x'] })));

describe('typed unification', () => {
  test('gives the least listed set of types', () => {
    fc.assert(
      fc.property(typeRules, someTypes(0), someTypes(0), (rules, left, right) => {
        const vocabulary = new Vocabulary(new TypeLattice(rules.map(constraintOf)));
        const store = new FeatureStore(vocabulary, UNLIMITED);
        const loader = new TermLoader(store);
        const [a, b] = [left, right].map((types) => loader.load({ types, features: [] }));
        const set = loader.isConsistent && store.unify(a, b) ? store.typeSetOf(a) : NO_ATOMS;
        expect(vocabulary.atoms(set)).toEqual(leastListed(listedSets(rules), [...left, ...right]));
      }),
      { numRuns: 300 },
    );
  });

  test('is commutative and associative, whenever the constraints are applied', () => {
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(constraints, fc.tuple(frame, frame, frame), (given, terms) => {
        const resultOf = (pairs: number[][], isEager: boolean) => {
          const store = new FeatureStore(new Vocabulary(new TypeLattice(given)), UNLIMITED);
          const solver = new FrameSolver(store, given);
          const loaders = terms.map(() => new TermLoader(store));
          const values = terms.map((term, at) => loaders[at].load(term));
          if (!loaders.every(({ isConsistent }) => isConsistent)) return 'clash';
          for (const [step, [a, b]] of pairs.entries()) {
            if (!store.unify(values[a], values[b])) return 'clash';
            const { kind } = isEager || step === 1 ? solver.solve(values) : { kind: 'solved' };
            fc.pre(kind !== 'endless');
            if (kind === 'clash') return kind;
          }
          const collector = new FrameCollector(store);
          collector.add({ frames: values, relations: [] });
          return showFrame(collector.resolve().frame);
        };
        const pairsOf = (text: string) => text.split(' ').map((pair) => [...pair].map(Number));
        const first = resultOf(pairsOf('01 02'), false);
        for (const order of ['10 20', '12 01', '20 21'])
          expect(resultOf(pairsOf(order), order !== '10 20')).toBe(first);
        outcomes.add(first);
      }),
      { numRuns: 120 },
    );
    expect(outcomes).toContain('clash');
    expect(outcomes.size).toBeGreaterThan(15);
  });
});

describe('a hierarchy as XML', () => {
  const written = (given: Constraint[]) =>
    writeHierarchy({ types: TYPES.map((name) => ({ name, source })), constraints: given, relations: [] }, []);
  const read = (text: string) => {
    const diagnostics = [];
    const hierarchy = readHierarchyXml({ name: 'more.mac', text }, diagnostics);
    expect(diagnostics).toEqual([]);
    return hierarchy.constraints;
  };

  test('is read as it was written', () => {
    fc.assert(
      fc.property(constraints, (given) => {
        expect(read(written(given)).map(showConstraint)).toEqual(given.map(showConstraint));
      }),
      { numRuns: 30 },
    );
  });

  test('needs no more than its list of sets', () => {
    fc.assert(
      fc.property(typeRules, (rules) => {
        const sets = listedSets(rules);
        const lattice = new TypeLattice(read(/<hierarchy>.*<\/hierarchy>/s.exec(written(rules.map(constraintOf)))[0]));
        for (const types of listedSets([]).filter((set) => set.every((type) => sets.flat().includes(type))))
          expect(lattice.close(types)).toEqual(leastListed(sets, types));
      }),
      { numRuns: 30 },
    );
  });

  const ctype = (...types: string[]) => `<ctype>${types.map((type) => `<type val="${type}"/>`).join('')}</ctype>`;
  const pathXml = (...names: string[]) => `<path>${names.map((name) => `<attr val="${name}"/>`).join('')}</path>`;

  test('in the old format takes its demands from the list', () => {
    const demands = `<constraint><attr val="f"/><type val="b"/><val val="@0"/></constraint>
      <constraint>${pathXml('g', 'h')}<type val="@1"/><val val="@0"/></constraint>`;
    const text = `<type_info><hierarchy>
      <entry>${ctype('a', 'b', 'c')}<constraints>${demands}<constraint>k-_1,_2, <constraint>m-b,_3</constraint></constraint></constraints></entry>
      <entry>${ctype('a', 'b')}<constraints>${demands}</constraints></entry>
      </hierarchy><type_constraints>
      <type_constraint type="implies"><ctype1><type val="a"/></ctype1><ctype2><type val="b"/></ctype2></type_constraint>
      </type_constraints></type_info>`;
    expect(read(text).map(showConstraint).join(', ')).toBe(
      'a -> b, a -> f:b, a -> g.h:+, a -> f = g.h, a c -> k:+, a c -> m:b',
    );
  });

  test('in the format of February 2023 has bare sides', () => {
    const rule = (name: string, left: string, right: string, type = 'implies') =>
      `<${name} type="${type}"><antecedent>${left}</antecedent><consequent>${right}</consequent></${name}>`;
    const rules = [
      rule('type_constraint', ctype('a', 'b'), ctype('false')),
      rule('type_constraint', ctype('a', 'c'), ctype('d'), 'is_equivalent'),
      rule('type_to_attr_constraint', ctype('a'), pathXml('f') + ctype('c')),
      rule('attr_to_path_constraint', pathXml('f', 'g') + ctype('@0'), pathXml('f', 'g') + pathXml('g')),
    ];
    const text = `<type_info><hierarchy/><type_constraints>${rules.join('')}</type_constraints></type_info>`;
    expect(read(text).map(showConstraint).join(', ')).toBe('a b -> -, a c <-> d, a -> f:c, f.g:+ -> f.g = g');
  });
});

describe('the text of a frame', () => {
  const read = (text: string) => readFrameText({ name: 'frame', text });

  test.each([
    ['[b a, g:x, f:#7[]]; #7; []', '#1[a b, f:#2[], g:x]'],
    ['r(#2,#1); #1[a]; #2[a]; r(#2,#1)', '#1[a]; #2[a]; r(#1,#2)'],
    ['#2[b, g:#1]; #1[a, f:#2]', '#1[a, f:#2[b, g:#1]]'],
    ['[a, f:#2[]]; [a, f:#1[]]; [b, g:#1]', '#1[a, f:#2[]]; #3[a, f:#4[]]; #5[b, g:#2]'],
    ['r([], New York)', '#1[]; r(#1,New York)'],
  ])('%s is %s', (text, wanted) => expect(showFrame(read(text))).toBe(wanted));

  test('with many roots that are alike is still found at once', () => {
    expect(read(Array(40).fill('[a]').join('; ')).roots).toHaveLength(40);
  });

  test.each([
    ['[a, f:', 'expected a frame, a number such as #1, or an atom'],
    ['[a, f:x, f:y]', 'expected f only once'],
    ['#1[a]; #1[b]', 'spelled out only once'],
    ['sleep', 'expected a frame, such as'],
  ])('%s is refused', (text, message) => expect(() => read(text)).toThrow(message));

  test.each([
    ['[a, f:[b]]', true],
    ['[b, h:x]; [a]', true],
    ['r(#1,#2); #1[a, g:#2]', true],
    ['[f:[], g:[]]', false],
    ['[a, f:[c]]', false],
    ['[h:y]', false],
    ['r([b],[a])', false],
  ])('%s is part of a frame: %s', (part, isPart) => {
    expect(containsFrame(read('#1[a d, f:#2[b, h:x], g:#2]; r(#1,#2)'), read(part))).toBe(isPart);
  });
});
