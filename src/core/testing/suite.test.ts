import { expect, test } from 'vitest';
import { readGrammar } from '../grammars';
import { pennDirectives } from '../texttree';
import { appendCases, editsBetween, findResponsibleEdits, readSuite, runCase, withEdits, writeJunit } from '.';

const read = (text: string, name = 'a.suite') => readSuite({ name, text });

test('a line says whether its sentence parses, and how often', () => {
  const { cases } = read(
    '# a comment\nfigs ripen\n## Number\n* fig ripen\n0 : figs\n02: figs figs\ninfinite : a\n\\* a star',
  );
  expect(cases.map(({ sentence, phenomenon, mustFail, count }) => [sentence, phenomenon, mustFail, count])).toEqual([
    ['figs ripen', '', false, undefined],
    ['fig ripen', 'Number', true, undefined],
    ['figs', 'Number', true, undefined],
    ['figs figs', 'Number', false, '2'],
    ['a', 'Number', false, 'infinite'],
    ['* a star', 'Number', false, undefined],
  ]);
});

test.each([
  ['2 : * a', 1, 'either a count or a *'],
  ['* a\n  tree: (S a)', 2, 'must fail has no tree'],
  ['a\n## Other\n  tree: (S a)', 3, 'expected a sentence above'],
  ['a\n  texttree:\nb', 2, 'expected a TextTree'],
])('%j is wrong on line %i', (text, line, message) => {
  expect(read(text).diagnostics).toMatchObject([{ line, message: expect.stringContaining(message) }]);
});

test('a treebank and a file of TextTrees are suites, without the trees that are known to be wrong', () => {
  expect(read('(S (NP (-NONE- *)) (V go) (. !))\n(())', 'a.mrg').cases).toMatchObject([{ tokens: ['go', '!'] }]);
  const { cases } = read('pick\n  figs\n\n# status = rejected\ngo\n\n# status = no-parse\nstay\n\n{broken', 'a.tt');
  expect(cases.map(({ sentence, textTree }) => [sentence, textTree])).toEqual([
    ['pick figs', 'pick\n     figs'],
    ['go', undefined],
    ['stay', undefined],
  ]);
});

test('cases are added under their heading, which is not repeated', () => {
  const once = appendCases([{ name: 'own.suite', text: 'a\n' }], 'Added', [{ sentence: 'b', mustFail: true }]);
  const twice = appendCases([once], 'Added', [{ sentence: 'c', mustFail: false }]);
  expect(twice).toEqual({ name: 'own.suite', text: 'a\n\n## Added\n* b\nc\n' });
});

test('JUnit XML has a suite for each phenomenon, and tells failures from errors', () => {
  const { grammar } = readGrammar({ name: 'a.cfg', text: "S -> 'a'" }, {});
  const { cases, diagnostics } = read('a\n## Hard\nb\n* a\n<T>\n*');
  const xml = writeJunit(
    cases.map((each) => [each, runCase(grammar, each, pennDirectives())] as const),
    diagnostics,
  );
  expect(xml.match(/(?<=<testsuite ).*(?=>)/g)).toEqual([
    'name="a.suite" tests="1" failures="0" errors="0"',
    'name="Hard" tests="3" failures="2" errors="1"',
    'name="Unreadable lines" tests="1" failures="0" errors="1"',
  ]);
  expect(xml).toContain('name="* a" classname="Hard" file="a.suite" line="4"');
});

test('edits are found by the line, can be made singly, and are narrowed to those that matter', () => {
  const filesOf = (letters: string) => [{ name: 'a.cfg', text: [...letters].join('\n') }];
  const before = filesOf('abcde');
  const edits = editsBetween(before, filesOf('xaBce'));
  expect(edits.map(({ oldLine, line, removed, added }) => [oldLine, line, removed, added])).toEqual([
    [1, 1, undefined, 'x'],
    [2, 3, 'b', 'B'],
    [4, 5, 'd', undefined],
  ]);
  expect(edits.map((edit) => withEdits(before, [edit]))).toEqual(['xabcde', 'aBcde', 'abce'].map(filesOf));
  const outer = [edits[0], edits[2]];
  expect(findResponsibleEdits(edits, (some) => outer.every((edit) => some.includes(edit)))).toEqual(outer);
});
