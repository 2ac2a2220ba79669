import { describe, expect, it } from 'vitest';
import {
  evalbLine,
  exportEvalb,
  looksLikeTextTrees,
  readTextTree,
  readTextTreeFile,
  shiftLines,
  TextTreeReader,
  writeTextTreeFile,
} from '.';

const read = (text) => readTextTreeFile({ name: 'a.tt', text });
const short = (entry) =>
  evalbLine(entry)
    .line.replace(/\(W (\S+?)\)/g, '$1')
    .replaceAll('(X ', '(');
const bracketsOf = (text) => read(text).entries.map(short);

const typed = (unit) =>
  `Owls\nhunt\n${unit}when\n${unit}${unit}{mice\n${unit}${unit} leave\n${unit}${unit} ${unit}home}.\n`;
const FIVE = typed('     ');
const BRACKETS = '(TOP (Owls) (hunt (when ((mice) (leave (home))))))';

describe('reading', () => {
  it.each(['  ', '   ', '    ', '     ', '\t', '\u00a0\u00a0'])('takes %j as a level', (unit) => {
    expect(bracketsOf(typed(unit))).toEqual([BRACKETS]);
    expect(read(typed(unit)).diagnostics).toEqual([]);
  });

  it('brackets pairs, and a group with its post-modifiers', () => {
    expect(bracketsOf('[{red owls} or bats]\n     in |Old Town|\n\n[owls\n or\n bats]\n     there')).toEqual([
      '(TOP (((red owls) or bats) (in (Old Town))))',
      '(TOP (((owls) (or) (bats)) (there)))',
    ]);
  });

  it('joins an odd line to the nearest level, with a fix', () => {
    const { entries, diagnostics } = read(FIVE.replace('     when', '       when'));
    expect(short(entries[0])).toBe(BRACKETS);
    expect(diagnostics).toMatchObject([{ line: 3, severity: 'warning', fix: { column: 1, length: 7, text: '     ' } }]);
  });

  it('loses only the sentence with an unbalanced bracket, and writes it back as typed', () => {
    const text = `owls\n     {at dusk\n\n${FIVE}`;
    const { entries, diagnostics } = read(text);
    expect(diagnostics).toMatchObject([{ line: 2, column: 6, severity: 'error' }]);
    expect(entries.map(short)).toEqual(['(TOP owls at dusk)', BRACKETS]);
    expect(writeTextTreeFile(entries)).toBe(text);
  });

  it('warns when a corrected sentence is still marked as having no parse', () => {
    expect(read(`# status = no-parse\n${FIVE}`).diagnostics).toMatchObject([{ line: 2, severity: 'warning' }]);
  });

  it('finds TextTrees in HTML, and locates errors in the page', () => {
    const html = `<p>1 {</p><pre class="t">\n${FIVE}</pre> best <PRE><b>salt</b> &amp; ]</PRE>`;
    expect(bracketsOf(html)).toEqual([BRACKETS, '(TOP salt)']);
    expect(read(html).diagnostics).toMatchObject([{ line: 8, column: 36 }]);
  });

  it('recovers known tokens with their places, and points out a changed word', () => {
    const known = ['New Age', 'ca', "n't", 'go', '.'];
    const { places, mismatch } = readTextTree("New Age\n     can't go.", known);
    expect(mismatch).toBeUndefined();
    expect(places[2]).toMatchObject({ line: 2, column: 8, length: 3 });
    const changed = readTextTree("New Age\n     can't gone.", known);
    expect(changed.mismatch).toEqual({ position: 3, expected: 'go', found: 'gone' });
    expect(changed.diagnostics).toMatchObject([{ line: 2, column: 12 }]);
  });

  it('tells TextTrees from other text', () => {
    expect([FIVE, '# id = 1\nowls'].map(looksLikeTextTrees)).toEqual([true, true]);
    const others = ['Owls hunt.\nMice hide.', '(S\n  (NP owls))', 'S -> A\n  | B', '# text = a\n1\ta\t_\t_'];
    expect(others.filter(looksLikeTextTrees)).toEqual([]);
  });
});

describe('the stored format', () => {
  const text =
    '# a heading\n\n# id = 1\n# note\n# error = a\n# error = b\n#mood=calm\nOwls\nhunt.\n\n' +
    '# id = 2\n# status = no-parse\n\n# tokens = U.S. a\\u0020b\nU.S. a b\n\n# the end\n';

  it('keeps comments, unknown keys and failed parses', () => {
    const { entries } = read(text);
    expect(entries.map(({ textTree }) => textTree.tokens)).toEqual([['Owls', 'hunt', '.'], [], ['U.S.', 'a b']]);
    expect(writeTextTreeFile(entries)).toBe(text);
    entries[0].metadata.mood = 'wild';
    expect(writeTextTreeFile(entries)).toBe(text.replace('#mood=calm', '# mood = wild'));
  });

  it('splits a plain sentence the same way in every release', () => {
    const { tokens } = read("“Ida’s owl (2)\ndoesn't hoot, ever.”").entries[0].textTree;
    expect(tokens.join(' ')).toBe("“ Ida ’s owl ( 2 ) does n't hoot , ever . ”");
  });
});

describe('the EVALB export', () => {
  it('pairs line by line, and reports mismatches and overlong sentences', () => {
    const long = 'owl '.repeat(201);
    const gold = read(`# tokens = f(x) .\nf(x).\n\nowls\n     hunt\n\nbats\n\n${long}`).entries;
    const test = read(
      `# status = no-parse\n# tokens = f(x) .\nf(x).\n\n# status = no-parse\n\nrats\n\n${long}`,
    ).entries;
    const exported = exportEvalb(gold.map((entry, index) => ({ gold: entry, test: test[index] })));
    expect(exported.test.split('\n').slice(0, 2)).toEqual(['(TOP (W f-LRB-x-RRB-))', '(TOP (W owls) (W hunt))']);
    expect(exported.problems.map(({ sentence }) => sentence)).toEqual([3, 4]);
  });
});

describe('Tab and Shift+Tab', () => {
  it('move a line with its dependants, as far as there are levels', () => {
    const flat = 'saw\n     owls\n     in barns\n          of stone\nthen';
    const deep = 'saw\n     owls\n          in barns\n               of stone\nthen';
    expect(shiftLines(flat, 3, 3, 1)).toBe(deep);
    expect(shiftLines(deep, 3, 3, -1)).toBe(flat);
    expect(shiftLines(deep, 3, 3, 1)).toBe(deep);
    expect(shiftLines(deep, 1, 1, -1)).toBe(deep);
  });

  it('move a group whole, and take a line out of it or into it', () => {
    expect(shiftLines('say\n{we\n go}', 2, 2, 1)).toBe('say\n     {we\n      go}');
    expect(shiftLines('say\n     {we\n      go\n      now}.', 4, 4, -1)).toBe('say\n     {we\n      go}\n     now.');
    expect(shiftLines('{we\n go}\n     now.', 3, 3, 1)).toBe('{we\n go\n      now.}');
  });
});

it('refuses a sentence without end, where it starts', () => {
  const { entries, diagnostics } = readTextTreeFile({
    name: 'a.tt',
    text: `It rained.\n\nthe\n     ${'cat '.repeat(300_000)}`,
  });
  expect([entries, diagnostics]).toMatchObject([[], [{ line: 3, message: expect.stringContaining('past the limit') }]]);
});

it('reads a long file in parts as it reads it whole', () => {
  const sentences = '# note\n\n# id = 1\nWe\nleft\n   at [noon.\n\n# id = 2\n\n# id = 3\r\nGo\r\n   home.\r\n\r\n';
  const text = `${sentences.repeat(3000)}# the end\n`;
  const reader = new TextTreeReader('a.tt');
  const parts = text.match(/.{1,997}/gs).map((part) => reader.push(part));
  const last = reader.end();
  expect(last.entries.length).toBeLessThan(5);
  expect({
    entries: [...parts, last].flatMap(({ entries }) => entries),
    diagnostics: [...parts, last].flatMap(({ diagnostics }) => diagnostics),
  }).toEqual(readTextTreeFile({ name: 'a.tt', text }));
});
