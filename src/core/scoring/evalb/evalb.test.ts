import { describe, expect, test } from 'vitest';
import { applyParameterFile, defaultParameters, findPitfalls, runEvalb } from '.';

// Every figure is counted from the trees, by the rules of EVALB's README.

const PRM = `# as is customary
DELETE_LABEL TOP
DELETE_LABEL -NONE-
DELETE_LABEL .
DELETE_LABEL ''
DELETE_LABEL_FOR_LENGTH -NONE-
EQ_LABEL ADVP PRT
EQ_WORD colour color
`;

function evalb(gold: string[], candidates: string[], more = '') {
  const parameters = defaultParameters();
  expect(applyParameterFile(parameters, PRM + more)).toEqual([]);
  const bytesOf = (lines: string[]) => Buffer.from(`${lines.join('\n')}\n`);
  let stdout = '';
  let stderr = '';
  const status = runEvalb(bytesOf(gold), bytesOf(candidates), parameters, {
    stdout: (text) => (stdout += text),
    stderr: (text) => (stderr += text),
  });
  return { status, stdout, stderr };
}

function figuresOf(gold: string, candidate: string, more = '') {
  const row = evalb([gold], [candidate], more).stdout.split('\n')[3];
  const [, length, status, , , matched, inGold, inTest, crossing, words, tags] = row.trim().split(/ +/).map(Number);
  return { length, status, matched, gold: inGold, test: inTest, crossing, words, tags };
}

const HOOTS = '(TOP (S (NP (D the) (N owl)) (VP (V hoots)) (. .)))';
const EAT = '(S (NP (N owls)) (VP (V eat) (NP (A small) (N mice))) (. .))';
const EAT_WRONGLY = '(S (X (N owls) (V eat)) (NP (N small) (N mice)) (. .))';

describe('a sentence', () => {
  test.each([
    ['loses its deleted labels and words', HOOTS, HOOTS, { length: 4, words: 3, matched: 3, gold: 3, test: 3 }],
    // S and NP 2–4 match. X 0–2 crosses VP 1–4. "small" has the wrong tag.
    ['is compared bracket by bracket', EAT, EAT_WRONGLY, { matched: 2, gold: 4, test: 3, crossing: 1, tags: 3 }],
    [
      'counts a bracket that crosses two others once',
      '(S (A (W a) (W b)) (B (W c) (W d)))',
      '(S (W a) (C (W b) (W c)) (W d))',
      { matched: 1, crossing: 1 },
    ],
    [
      'counts each test bracket that crosses',
      '(S (W a) (C (W b) (W c)) (W d))',
      '(S (A (W a) (W b)) (B (W c) (W d)))',
      { matched: 1, crossing: 2 },
    ],
    ['matches a gold bracket once', '(NP (N a))', '(NP (NP (N a)))', { matched: 1, gold: 1, test: 2 }],
    ['matches a test bracket once', '(NP (NP (N a)))', '(NP (N a))', { matched: 1, gold: 2, test: 1 }],
    ['needs both ends to agree', '(S (A (W a) (W b)) (W c))', '(S (A (W a)) (W b) (W c))', { matched: 1, crossing: 0 }],
    [
      'ignores function tags and indices',
      '(S (NP-SBJ-1 (N a)) (VP=2 (V b)))',
      '(S (NP (N a)) (VP (V b)))',
      { matched: 3 },
    ],
    ['takes equal labels either way', '(S (PRT (R a)) (ADVP (R b)))', '(S (ADVP (R a)) (PRT (R b)))', { matched: 3 }],
    ['takes equal labels as tags', '(S (PRT a))', '(S (ADVP a))', { tags: 1 }],
    ['takes equal words', '(S (N colour))', '(S (N color))', { status: 0, matched: 1 }],
    ['drops a phrase of traces', '(S (NP (-NONE- *)) (V go))', '(S (V go))', { length: 1, gold: 1, matched: 1 }],
    ['ignores where a full stop hangs', '(S (VP (V go) (. .)))', '(S (VP (V go)) (. .))', { matched: 2 }],
    ['is in error if a full stop is mistagged', '(S (V go) (. .))', '(S (V go) (N .))', { status: 1, gold: 0 }],
    ['is in error if a word differs', '(S (N owl))', '(S (N owls))', { status: 1 }],
    ['is in error if a bracket stays open', '(S (N owl))', '(S (N owl)', { status: 1 }],
    ['is skipped without a parse', HOOTS, '(())', { status: 2, gold: 0 }],
  ])('%s', (_, gold, candidate, expected) => {
    expect(figuresOf(gold, candidate)).toMatchObject(expected);
  });

  test('needs the same label, unless LABELED is 0', () => {
    const pair = ['(S (NP (N a)) (V b))', '(S (VP (N a)) (V b))'] as const;
    expect(figuresOf(...pair).matched).toBe(1);
    expect(figuresOf(...pair, 'LABELED 0').matched).toBe(2);
  });

  test('gets back a quote that only one side deleted', () => {
    const pair = ["(S (NP (N owls) (POS ')) (N nest))", "(S (NP (N owls) ('' ')) (N nest))"] as const;
    expect(figuresOf(...pair).status).toBe(1);
    expect(figuresOf(...pair, "QUOTE_LABEL POS\nQUOTE_LABEL ''")).toMatchObject({
      status: 0,
      words: 3,
      matched: 2,
      tags: 2,
    });
  });
});

describe('a file', () => {
  const summaryOf = (text: string) => [...text.matchAll(/= +([\d.]+)$/gm)].map((match) => Number(match[1]));

  test('is summed over its valid sentences, and again up to the cut-off', () => {
    const candidates = [HOOTS, EAT_WRONGLY, '(())', HOOTS.replace('owl', 'cat')];
    const { status, stdout, stderr } = evalb([HOOTS, EAT, HOOTS, HOOTS], candidates, 'CUTOFF_LEN 4');
    const [all, short] = stdout.split('-- len<=4 --');
    // Recall 5/7, precision 5/6, F 10/13, tags 6/7. One of the two valid sentences is complete, and the other crosses.
    expect(summaryOf(all)).toEqual([4, 1, 1, 2, 71.43, 83.33, 76.92, 50, 0.5, 50, 100, 85.71]);
    expect(summaryOf(short)).toEqual([3, 1, 1, 1, 100, 100, 100, 100, 0, 100, 100, 100]);
    expect(all).toContain('   2    5    0   50.00  66.67     2      4    3      1      4     3    75.00\n');
    expect([status, stderr]).toEqual([0, '4 : Words unmatch (owl|cat)\n']);
  });

  test('has "2 or less crossing" for two, and not for three', () => {
    const gold = '(S (W a) (G (W b) (W c) (W d) (W e)))';
    const two = '(S (X (X (W a) (W b)) (W c)) (W d) (W e))';
    const three = '(S (X (X (X (W a) (W b)) (W c)) (W d)) (W e))';
    expect(summaryOf(evalb([gold, gold], [two, three]).stdout).slice(8, 11)).toEqual([2.5, 0, 50]);
  });

  test('has no complete match with a bracket too many or too few', () => {
    const trees = ['(S (N a))', '(S (NP (N a)))'];
    expect(evalb(trees, trees.toReversed()).stdout).toContain('Complete match            =   0.00');
  });

  test('is named if it has too many lines, and given up after too many errors', () => {
    expect(evalb([HOOTS, HOOTS], [HOOTS]).stderr).toContain('too many lines in gold file');
    expect(evalb([HOOTS], [HOOTS, HOOTS]).stderr).toContain('too many lines in test file');
    // EVALB compares before it counts, so it lets one more error pass than MAX_ERROR says.
    const statusAfter = (errors: number) =>
      evalb(Array(errors).fill(HOOTS), Array(errors).fill(EAT), 'MAX_ERROR 1').status;
    expect([2, 3].map(statusAfter)).toEqual([0, 1]);
  });
});

test('a faulty line of a parameter file is named', () => {
  const complaints = applyParameterFile(defaultParameters(), 'LABELED 1\nLABELLED 0\nEQ_LABEL NP\n');
  expect(complaints).toEqual([
    { line: 2, message: 'Unknown keyword (LABELLED 0) in parameter file' },
    { line: 3, message: 'EQ_LABEL requires two values' },
  ]);
});

test.each([
  [`\uFEFF${HOOTS}`, 'byte-order mark'],
  [`${HOOTS}\r${HOOTS}`, 'carriage return'],
  ['(S\n  (N a))', 'this tree has several'],
  [`Title\n${HOOTS}`, 'this line for a sentence'],
  ['(S (N cafe\u0301))', 'decomposed accents'],
])('%j is warned of, since EVALB would misread it', (text, message) => {
  const files = [`${HOOTS}\r\n${HOOTS}`, text].map((each, at) => ({ name: `file ${at}`, bytes: Buffer.from(each) }));
  expect(findPitfalls(files, true)).toMatchObject([{ file: 'file 1', message: expect.stringContaining(message) }]);
});
