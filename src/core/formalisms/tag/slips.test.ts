import { expect, test } from 'vitest';
import { edited, readProject, sampleFiles } from '../../../../test/samples';

// A beginner's slips in the starter grammar, and what is said of each.

const starter = sampleFiles('starters').filter(({ name }) => name.startsWith('starter.'));
const read = (file, before, after) => readProject(edited(starter, `starter.${file}`, before, after), 'starter.mg');
const problems = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ file, line, message }) => `${file}:${line} ${message}`);

test('the starter has no problem', () => expect(problems(readProject(starter, 'starter.mg'))).toEqual([]));

test.each([
  ['mph', 'n; num', 'n; nmu', /^starter.mph:4 .*no feature nmu; did you mean num/],
  ['mph', 'n; num = sg', 'n; num = sing', /^starter.mph:4 .*no value sing for num \(there are: sg, pl\)/],
  ['mph', 'num = pl]', 'num = pl', /^starter.mph:3 this "\[" is not closed: expected "]" before line 4/],
  ['mg', 'foot) [cat=vp]', 'foot) [cat=s]', /^starter.mg:34 adverb_0 cannot adjoin: its root is vp and its foot is s/],
  ['mg', '  }\n}\n', '  }\n', /^starter.mg:19 this "{" is not closed: expected "}" before line 27/],
])('%s with %j as %j', (file, before, after, message) => {
  expect(problems(read(file, before, after))).toEqual([expect.stringMatching(message)]);
});

test('a new category is added to its type by a quick fix', () => {
  const [{ message, fix }] = read('mg', '[cat=adv]', '[cat=comp]').diagnostics;
  expect(message).toContain('add it to the type (starter.mg:5)');
  const line = starter.find(({ name }) => name === 'starter.mg').text.split('\n')[fix.line - 1];
  expect(line.slice(0, fix.column - 1) + fix.text + line.slice(fix.column - 1)).toContain('v, adv, comp}');
});

test('a phrase without a place leads to the leaf that stays empty', () => {
  const { grammar } = readProject(
    edited(edited(starter, 'starter.mg', '{subst,', '{nadj, subst,'), 'starter.mg', 'mark=subst', 'mark=nadj'),
    'starter.mg',
  );
  expect(grammar.parse(['Ada', 'sleeps']).explain().findings).toMatchObject([
    { message: 'at least 1 np has no place to go (brought by "Ada")', positions: [0] },
    { message: expect.stringContaining('should it be subst?'), source: { line: 22 } },
  ]);
});

test('a limit on pending arguments is named where it may be the cause', () => {
  const files = sampleFiles('starters').filter(({ name }) => name.startsWith('tuples.'));
  const { grammar } = readProject(files, 'tuples.mg');
  expect(grammar.parse(['sie', 'ihn', 'sieht'], { pendingLimit: 1 }).explain().summary).toContain('k = 1');
  expect(grammar.parse(['ihn', 'ihn', 'sieht'], { pendingLimit: 2 }).explain().summary).not.toContain('k =');
});
