import { expect, test } from 'vitest';
import { sampleFiles } from '../../../test/samples';
import { readGrammar } from '../grammars';
import { completionsAt, definitionAt, foldsOf, hoverAt, outlineOf, rename, SymbolIndex } from '.';

const english = sampleFiles('english-tag');
const index = new SymbolIndex(english, 'english.mg');

/** The place just after `before`. */
function after(files, file, before) {
  const { text } = files.find(({ name }) => name === file);
  const lines = text.slice(0, text.indexOf(before) + before.length).split('\n');
  return { file, line: lines.length, column: lines.at(-1).length + 1 };
}
const lineAt = ({ file, line }) => english.find(({ name }) => name === file).text.split('\n')[line - 1];

test.each([
  ['lemmas.lex', '*FAM: ditr', 'class ditransitive'],
  ['forms.mph', 'sleeps      sl', '*ENTRY: sleep'],
  ['words.mg', 'mode=?Mode, ag', 'feature agr'],
  ['verbs.mg', '?VP -> ?Fo', 'declare ?X ?Foot'],
  ['english.directives', 'sin', 'type CAT'],
])('from %s at "%s" the definition is "%s"', (file, before, line) => {
  const place = after(english, file, before);
  expect(lineAt(definitionAt(index, place))).toContain(line);
  expect(hoverAt(index, place).text).toContain(line);
});

test.each([
  ['verbs.mg', 'class trans', 'mono', ['english.mg', 'lemmas.lex', 'verbs.mg']],
  ['fragments.mg', 'class Clause\nexport ?S ?V', 'Predicate', ['fragments.mg', 'verbs.mg']],
  ['declarations.mg', 'feature ag', 'agreement', ['declarations.mg', 'forms.mph', 'fragments.mg', 'words.mg']],
  ['declarations.mg', 'property extr', 'moved', ['declarations.mg', 'fragments.mg']],
])('renaming in %s at "%s" keeps the parses', (file, before, name, changed) => {
  const { files } = rename(index, after(english, file, before), name);
  expect(files.map((each) => each.name).sort()).toEqual(changed);
  const get = (wanted) => [...files, ...english].find((each) => each.name === wanted);
  const { grammar, diagnostics } = readGrammar(get('english.mg'), {
    others: english.map((each) => get(each.name)),
    lemmas: [get('lemmas.lex')],
    morphs: [get('forms.mph')],
    axiom: 's',
  });
  expect(diagnostics).toEqual([]);
  expect(['what does Ada prune', 'Ada prune the tree'].map((text) => grammar.parse(text.split(' ')).count())).toEqual([
    1n,
    0n,
  ]);
});

test('a name that is taken is refused', () => {
  expect(rename(index, after(english, 'verbs.mg', 'class trans'), 'control')).toBe('There is already a class control.');
  expect(rename(index, after(english, 'verbs.mg', '?VP -> ?Fo'), 'VP')).toBe('There is already a variable VP.');
});

test('completion knows types, imports and families', () => {
  const names = (file, before) =>
    completionsAt(index, after(english, file, before)).completions.map(({ name }) => name);
  expect(names('fragments.mg', '[top=[case=').filter((name) => /^[a-z]/.test(name))).toEqual(['nom', 'acc']);
  expect(names('verbs.mg', '?VP -> ?F').sort()).toEqual(['E', 'Foot', 'Hole', 'Inner', 'L', 'Rel', 'S', 'VP', 'X']);
  expect(names('lemmas.lex', '*FAM: ')).toContain('phrasal');
});

test.each([
  ['grammar.cfg', 'S -> N', ['S', 'NP', 'VP'], 2],
  ['grammar.fcfg', 'S -> N', ['S', 'NP', 'Det', 'N', 'V'], 3],
  ['grammar.bnf', '<FR', ['START', 'FRUIT'], 2],
  ['grammar.rcg', '--> A', ['S', 'A'], 4],
])('%s has an outline, and its symbols can be renamed', (name, before, outline, count) => {
  const files = sampleFiles('starters').filter((file) => file.name === name);
  const own = new SymbolIndex(files, name);
  expect(outlineOf(own, name).map((entry) => entry.name)).toEqual(outline);
  const renamed = rename(own, after(files, name, before), 'Other');
  expect(renamed.count).toBe(count);
  expect(readGrammar(renamed.files[0]).diagnostics).toEqual([]);
});

test('renaming leaves the names of a lambda term alone, and follows a variable into it and over a continued line', () => {
  const text = "S[SEM=<\\P.P(?a) & ?b>] -> \\\n  P[SEM=?a] P[SEM=?b]\nP[SEM=?b] -> 'in'";
  const files = [{ name: 'a.fcfg', text }];
  const renamed = (before: string, name: string) =>
    rename(new SymbolIndex(files, 'a.fcfg'), after(files, 'a.fcfg', before), name).files[0].text;
  expect(renamed('\n  ', 'Prep')).toBe(text.replaceAll('P[', 'Prep['));
  expect(renamed('& ?', 'c')).toBe(text.replace('?b', '?c').replace('?b', '?c'));
});

test('a class folds as a whole', () => {
  const { line } = after(english, 'verbs.mg', 'class intransitive');
  expect(foldsOf(index, 'verbs.mg')).toContainEqual({ start: line, end: line + 3 });
});

test('a renamed symbol is renamed in the trees and templates of a suite', () => {
  const files = [
    { name: 'g.cfg', text: "S -> NP V\nNP -> 'NP'\nV -> 'v'\n" },
    { name: 'a.suite', text: '<NP> v\nNP v\n  tree: (S (NP NP) (V v))\n' },
  ];
  const { files: renamed } = rename(new SymbolIndex(files, 'g.cfg'), after(files, 'g.cfg', 'S -> N'), 'DP');
  expect(renamed[1].text).toBe('<DP> v\nNP v\n  tree: (S (DP NP) (V v))\n');
});

const frames = sampleFiles('frames');
const framesIndex = new SymbolIndex(frames, 'trees.mg');

test('a frame type is defined in frame-types, and shown with its constraints', () => {
  const place = after(frames, 'frames.mg', '?E[cutt');
  expect(definitionAt(framesIndex, place)).toMatchObject({ file: 'types.mg', line: 5, length: 'cutting'.length });
  expect(hoverAt(framesIndex, place).text.split('\n')).toEqual([
    'cutting -> activity',
    'cutting -> theme:thing',
    'cutting -> instrument:blade',
  ]);
});

test.each([
  ['frames.mg', '?X[too', 'utensil', 'tool', ['frames.mg', 'trees.suite', 'types.mg']],
  ['types.mg', 'cause.act', 'agent', 'actor', ['frames.mg', 'trees.mg', 'trees.suite', 'types.mg']],
  ['frames.mg', 'class Sle', 'Doze', 'Sleep', ['frames.mg', 'lemmas.lex']],
])('renaming in %s at "%s" leaves the old name only in comments', (file, before, name, old, changed) => {
  const { files } = rename(framesIndex, after(frames, file, before), name);
  expect(files.map((each) => each.name).sort()).toEqual(changed);
  for (const { text } of files) expect(text.replace(/%.*/g, '')).not.toMatch(new RegExp(`\\b${old}\\b`));
});

test.each([
  ['frames.mg', '?X[tool & ', ['frame type']],
  ['frames.mg', '?E[eating, actor: ?X, ', ['attribute']],
  ['frames.mg', '?E[eating, actor: ?', ['variable']],
  ['frames.mg', '?X[person, name: Ada] };\n  <iface>{ [', ['feature']],
  ['types.mg', 'eating -> theme:', ['frame type']],
  ['types.mg', 'actor = cause.', ['attribute']],
  ['types.mg', 'food tool -> -,\n  ', ['attribute', 'frame type']],
])('in %s after "%s" the completions are of the kinds %j', (file, before, kinds) => {
  const { completions } = completionsAt(framesIndex, after(frames, file, before));
  expect([...new Set(completions.map(({ kind }) => kind))].sort()).toEqual(kinds);
});
