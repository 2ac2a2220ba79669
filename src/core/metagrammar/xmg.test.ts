import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edited, readProject, sampleFiles } from '../../../test/samples';
import { compileToXml, readGrammar } from '../grammars';
import { previewClass } from '.';
import { cacheFor, compileMetagrammar } from './compile';

const compile = (text, options = {}) => compileMetagrammar({ name: 'a.mg', text }, { typeCheck: false, ...options });
const messages = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line}: ${message}`);
const english = sampleFiles('english-tag');

test.each([
  ['', 'node ?A [top=[num=sg]];\nnode ?A [top=[num=pl]]', /^4: .*top.num is sg, but also pl/],
  [
    'use color with () dims (syn)',
    'node ?A (color=black) [cat=s, num=sg];\nnode ?B (color=white) [cat=s, num=pl]',
    /^4: .*\?B of C is white.*with \?A of C, num is pl, but also sg/,
  ],
  ['use color with () dims (syn)', 'node ?A (color=black);\nnode ?B', /^4: .*has no colour/],
  [
    'use unicity with (gf=subj) dims (syn)',
    'node { node ?A (gf=subj)\nnode ?B (gf=subj) }',
    /^4: .*unicity \(gf=subj\) removes the last model/,
  ],
  ['use rank with () dims (syn)', 'node { node ?A (rank=2)\nnode ?B (rank=1) }', /^4: .*principle rank removes/],
  ['', 'node ?A; node ?B; ?A -> ?B;\n?B ->+ ?A', /^4: .*\?B of C ->\+ \?A of C/],
  ['', 'node ?A;\n?A -> ?B', /^4: .*no "node" statement/],
])('a class without a tree says why: %s %s', (header, body, reason) => {
  expect(messages(compile(`${header}\nclass C declare ?A ?B\n{ <syn>{ ${body} } }\nvalue C`))).toEqual([
    expect.stringMatching(reason),
  ]);
});

test('several errors are reported in one pass', () => {
  const text =
    'type CAT = {s}\nfeature cat : CAT\nclass A { <syn>{ node [cat=] } }\nclass B { <syn>{ node ?X [cta=s, cat=np] }; Aa[] }\nclass D { D[] }\nvalue B';
  expect(messages(compile(text, { typeCheck: true })).sort()).toEqual([
    expect.stringMatching(/^3: expected a value/),
    expect.stringMatching(/^4: B has no variable X/),
    expect.stringMatching(/^4: expected a value of CAT for cat, but found np/),
    expect.stringMatching(/^4: the feature cta is not declared; did you mean cat/),
    expect.stringMatching(/^4: there is no class Aa/),
    expect.stringMatching(/^5: a class cannot use itself/),
  ]);
});

test('a class that explodes is stopped, by name', () => {
  expect(messages(compile(`class Wild { <syn>{ ${'node; '.repeat(12)} } }\nvalue Wild`))).toEqual([
    expect.stringMatching(/^1: the class Wild was stopped at the limit of 20,000 trees/),
  ]);
});

/** Every ordered tree over these labels, as [label, ...children]. */
function* forests(labels) {
  if (labels.length === 0) yield [];
  for (const root of labels) {
    const rest = labels.filter((label) => label !== root);
    for (let bits = 0; bits < 1 << rest.length; bits++) {
      for (const below of forests(rest.filter((_, at) => bits & (1 << at)))) {
        for (const beside of forests(rest.filter((_, at) => !(bits & (1 << at))))) yield [[root, ...below], ...beside];
      }
    }
  }
}

function holds(tree, [x, operator, y]) {
  const paths = {};
  const walk = ([label, ...children], path) => {
    paths[label] = path;
    for (const [at, child] of children.entries()) walk(child, path + at);
  };
  walk(tree, '');
  const isLeft = (a, b) => a < b && !b.startsWith(a);
  const [a, b, all] = [paths[x], paths[y], Object.values(paths)];
  const isNext = isLeft(a, b) && !all.some((c) => isLeft(a, c) && isLeft(c, b));
  const isParent = b.slice(0, -1) === a && b !== a;
  const isLast = isParent && !all.includes(a + (Number(b.at(-1)) + 1));
  return {
    '->': isParent,
    '->+': b.startsWith(a),
    '-L>': b === `${a}0`,
    '-R>': isLast,
    '>>': isNext,
    '!>>': !isNext,
    '>>+': isLeft(a, b),
  }[operator];
}

test('the solver finds the trees that trying them all finds', () => {
  const labels = ['a', 'b', 'c', 'd', 'e'];
  const trees = [...forests(labels)].filter(({ length }) => length === 1).map(([tree]) => tree);
  const relation = fc
    .tuple(
      fc.constantFrom(...labels),
      fc.constantFrom('->', '->+', '-L>', '-R>', '>>', '!>>', '>>+'),
      fc.constantFrom(...labels),
    )
    .filter(([x, , y]) => x !== y);
  const shapeOf = ({ features, children }) => [features.features[0][1].atoms[0], ...children.map(shapeOf)];
  fc.assert(
    fc.property(fc.array(relation, { minLength: 2, maxLength: 4 }), (relations) => {
      const body = [
        ...labels.map((label) => `node ?N${label} [cat=${label}]`),
        ...relations.map(([x, operator, y]) => `?N${x} ${operator} ?N${y}`),
      ];
      const { tuples } = compile(
        `class C declare ${labels.map((label) => `?N${label}`).join(' ')} { <syn>{ ${body.join('; ')} } } value C`,
      );
      const expected = trees.filter((tree) => relations.every((each) => holds(tree, each)));
      expect(tuples.map(([{ root }]) => JSON.stringify(shapeOf(root))).sort()).toEqual(
        expected.map((tree) => JSON.stringify(tree)).sort(),
      );
    }),
  );
});

test('an edit recompiles the families that it reaches, and gives what a fresh compilation gives', () => {
  const session = {};
  const run = (others, options) =>
    compileMetagrammar(
      others.find(({ name }) => name === 'english.mg'),
      { others, ...options },
    );
  run(english, { session });
  const before = cacheFor(session, 'english.mg').compilations;
  const changed = edited(
    edited(english, 'fragments.mg', 'class IndirectObject\n', 'class IndirectObject\n\n'),
    'verbs.mg',
    'class Event',
    '\nclass Event',
  );
  expect(run(changed, { session })).toEqual(run(changed));
  expect(cacheFor(session, 'english.mg').compilations - before).toBe(1);
});

test('a paused compilation goes on where it stopped', () => {
  const options = { session: {}, pauseAt: 0 };
  const steps = [1, 2].map(() => readProject(english, 'english.mg', options).progress.done);
  expect(steps).toEqual([1, 2]);
});

test('tuples keep what their trees share, also through XML', () => {
  const german = sampleFiles('german');
  const get = (name) => german.find((file) => file.name === name);
  const asXml = (name) => ({ name: `${name}.xml`, text: compileToXml(get(name), {}).xml });
  const fromXml = readGrammar(asXml('german.mg'), { lemmas: [asXml('lemmas.lex')], morphs: [asXml('forms.mph')] });
  for (const { grammar } of [readProject(german, 'german.mg'), fromXml]) {
    const counts = ['dass ihn die Kinder zu schneiden versuchen', 'dass ihn die Kinder zu schneiden versucht'].map(
      (text) => grammar.parse(text.split(' ')).count(),
    );
    expect([grammar.formalism, ...counts]).toEqual(['mctag', 1n, 0n]);
  }
});

test('a fragment is previewed as it is described, with the reason why it is no tree', () => {
  const file = english.find(({ name }) => name === 'fragments.mg');
  const line = file.text.split('\n').indexOf('class CanonicalSubject') + 2;
  const preview = previewClass(
    english.find(({ name }) => name === 'english.mg'),
    { others: english },
    file.name,
    line,
  );
  expect(preview).toMatchObject({
    name: 'CanonicalSubject',
    isFragment: true,
    problems: [{ message: expect.stringContaining('is white') }],
  });
  expect(preview.view(0).trees[0].tree).toMatchObject({
    label: 's',
    note: '○ S',
    children: [{ label: 'np', mark: 'subst' }, { label: 'vp' }],
  });
});

test('the lemma and morpho dimensions are a lexicon', () => {
  const text = `class T { <syn>{ node [cat=s] { node (mark=anchor) [cat=v] node (mark=coanchor, name=P) [cat=p] } } }
    class L { <lemma>{ entry <- "give"; cat <- v; fam <- T; coanchor P -> "up"/p } }
    class M { <morpho>{ lemma <- "give"; cat <- v; { morph <- "give" | morph <- "gave" } } } value T value L value M`;
  expect(previewClass({ name: 'a.mg', text }, { typeCheck: false }, 'a.mg', 2)).toMatchObject({
    isFragment: false,
    lexical: ['give (v) selects T'],
  });
  expect(readGrammar({ name: 'a.mg', text }, { typeCheck: false }).grammar.parse(['gave', 'up']).count()).toBe(1n);
});
