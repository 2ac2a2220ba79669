import { expect, it } from 'vitest';
import { readProject, sampleFiles } from '../../../test/samples';
import { readGrammar } from '../grammars';
import { pennDirectives } from '../texttree';
import { writePenn } from '../treebank';
import { generate } from './generation';
import { rankSuspects } from './mining';
import { runCase } from './run';
import { readSuite, writeCase } from './suite';
import { explainWhyNot } from './why-not';

const directives = pennDirectives();
const english = sampleFiles('english-tag');
const { grammar: tag } = readProject(english, 'english.mg');
const { grammar: pcfg } = readProject(sampleFiles('attachment'), 'attachment.pcfg');
const verdicts = (grammar, text) =>
  readSuite({ name: 'a.suite', text }).cases.map((test) => runCase(grammar, test, directives).verdict);

it('fails each kind of expectation, and reports a bad line where it stands', () => {
  const low = '(S (NP (PRP she)) (VP (V tied) (NP (NP (DT a) (N pear)) (PP (P in) (NP (PRP he))))))';
  expect(
    verdicts(
      pcfg,
      `* she grows\n2 : she grows\ngrows she\nshe tied a pear in he\n  tree: ${low}\nshe grows\n  texttree:\n    she grows\nshe <VQ>\nshe <VP>`,
    ),
  ).toEqual(['fail', 'fail', 'fail', 'fail', 'fail', 'unreadable', 'pass']);
  expect(
    verdicts(
      tag,
      'Ada prunes a tree\n  semantics: prune(?e, ?x, ?y) tree(?y)\nAda prunes a tree\n  semantics: prune(?e, ?x, ?y) tree(?x)',
    ),
  ).toEqual(['pass', 'fail']);
  const { cases, diagnostics } = readSuite({ name: 'a.suite', text: 'a\n  tree: (S (A a)\n  colour: red\n*\nb' });
  expect([cases.length, diagnostics.map(({ line }) => line)]).toEqual([2, [2, 3, 4]]);
});

it('reads back the cases that it writes', () => {
  const cases = [
    { sentence: '* 2 : #', mustFail: false, textTree: 'a\n     b' },
    { sentence: '3 : x', mustFail: true },
  ];
  expect(readSuite({ name: 'a.suite', text: cases.map(writeCase).join('\n') }).cases).toMatchObject(cases);
});

it('says why a tree is not the best parse', () => {
  const ask = (grammar, text) => explainWhyNot(grammar, text, directives);
  expect(ask(pcfg, 'she\ngrows').verdict).toBe('best');
  const lower = ask(pcfg, 'she\ntied\n     a pear\n          with a knife');
  expect(lower.summary).toMatch(/parse 2.*1\.5 times/);
  expect(lower.findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/NP → NP PP.*0\.2/),
    expect.stringMatching(/VP → VP PP.*0\.3/),
  ]);
  expect(ask(pcfg, '(S (NP (JJ old) (N pear)) (VP (V grows)))').summary).toBe(
    'There is no rule NP → JJ N, for “old pear”.',
  );
  expect(ask(pcfg, 'old pear\ngrows').summary).toContain('one phrase of “old pear”');
  const sleeps = writePenn(tag.parse(['Ada', 'sleeps']).analysis(0).derived);
  expect(ask(tag, sleeps.replace('sleeps', 'sleep'))).toMatchObject({
    verdict: 'clash',
    findings: [{ message: expect.stringContaining('agr') }],
  });
  const prunes = writePenn(tag.parse(['Ada', 'prunes', 'Ben']).analysis(0).derived);
  expect(ask(tag, prunes.replace('prunes', 'sleeps'))).toMatchObject({
    verdict: 'no-tree',
    summary: expect.stringContaining('vp → v np'),
  });
});

it('generates sentences that parse from a TAG and a simple RCG, and refuses other kinds', () => {
  const { grammar: rcg } = readProject(sampleFiles('beyond-context-free'), 'crossing.rcg');
  const starter = readProject(
    sampleFiles('starters').filter(({ name }) => name.startsWith('starter.')),
    'starter.mg',
  ).grammar;
  const some = (grammar, options, count = 60) => {
    const sentences = [];
    for (const sentence of generate(grammar, 'g', options)) if (sentences.push(sentence) === count) break;
    return sentences;
  };
  for (const [grammar, options] of [
    [tag, { maxLength: 10 }],
    [tag, { all: true, maxLength: 2 }],
    [rcg, { maxLength: 9 }],
    [rcg, { all: true, maxLength: 4 }],
  ]) {
    const sentences = some(grammar, options);
    expect(sentences.length).toBeGreaterThan(10);
    expect(sentences.filter((sentence) => grammar.parse(sentence.split(' ')).status !== 'parsed')).toEqual([]);
    expect(some(grammar, options)).toEqual(sentences);
  }
  expect(some(starter, { all: true, maxLength: 3 })).toContain('Ada often sleeps');
  expect(some(pcfg, { maxLength: 6, templates: true }).join()).toContain('<NP>');
  expect(() => some(readProject(sampleFiles('german'), 'german.mg').grammar, { maxLength: 5 })).toThrow('TT-MCTAG');
  expect(() =>
    some(readGrammar({ name: 'g.rcg', text: 'S([_X]) --> A([_X]) A([_X])\nA([a]) --> eps' }).grammar, { maxLength: 5 }),
  ).toThrow('g.rcg:1');
});

it('finds an n-gram whose words are innocent', () => {
  const corpus = ['via via a', 'b via via', 'via a', 'b via', 'a b'].map((text) => ({
    tokens: text.split(' '),
    status: text.includes('via via') ? 'no-parse' : 'parsed',
    unknown: [],
  }));
  expect(rankSuspects(corpus)[0]).toMatchObject({ words: 'via via', failures: [0, 1] });
});

it('refuses a tree of other words, or with features', () => {
  const problems = (tree) => readSuite({ name: 'a.suite', text: `Kim walks.\n  tree: ${tree}` }).diagnostics;
  expect(problems('(S (N Kim) (V walks))')).toEqual([]);
  expect(problems('(S (N Jody) (V walks))')).toMatchObject([
    { line: 2, message: expect.stringContaining('“Jody walks”') },
  ]);
  expect(problems("(S[] (N[NUM='sg'] Kim) (V walks))")[0].message).toContain('without their features');
});

it('doubts a starred sentence that fails on a typo', () => {
  const { cases } = readSuite({ name: 'a.suite', text: '* Ada slepes\n* Ada sleep' });
  expect(cases.map((test) => runCase(tag, test, directives))).toMatchObject([
    { verdict: 'pass', doubt: expect.stringContaining('lacks “slepes”') },
    { verdict: 'pass', doubt: undefined },
  ]);
});

it('knows an expected tree in the symbols that a revision has split', () => {
  const text = "S -> N-not1 V | N-only1 V-not1\nN-not1 -> 'a'\nN-only1 -> 'b'\nV -> 'c' | 'd'\nV-not1 -> 'd'";
  const { grammar } = readGrammar({ name: 'g.cfg', text });
  expect(verdicts(grammar, 'b d\n  tree: (S (N b) (V d))\nb d\n  tree: (S (V b) (V d))')).toEqual(['pass', 'fail']);
});

it('says where a wanted tree breaks', () => {
  expect(() => explainWhyNot(pcfg, '(S (N a)))', directives)).toThrow('wanted:1:10: this ")" closes nothing');
});
