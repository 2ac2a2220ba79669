import { describe, expect, it } from 'vitest';
import { readGrammar } from '../../grammars';
import { lineConfidences } from '../../review/doubt';
import { directivesFor, generateTextTree } from '../../texttree';
import { phrasesOf, type Tree } from '../../tree';
import { readPenn, writePenn } from '../../treebank';
import { bestTree, Induction, induceGrammar } from '..';
import { fitCurve } from './confidence';

// Only the last noun tells where the phrase with "with" belongs, and plain rules cannot see that far.
const withTool = (subject: string, tool: string) =>
  `(S (NP-SBJ (N ${subject})) (VP (V cut) (NP (N twigs)) (PP-MNR (P with) (NP (N ${tool})))))`;
const withPart = (subject: string, part: string) =>
  `(S (NP-SBJ (N ${subject})) (VP (V cut) (NP (NP (N twigs)) (PP (P with) (NP (N ${part}))))))`;
const QUOTED = "(S (`` “) (NP-SBJ (N Ada)) (VP (V cut)) ('' ”))";
const TREEBANK = ['Ada', 'Ida', 'Eva']
  .flatMap((name) => [
    withTool(name, 'shears'),
    withTool(name, 'saws'),
    withPart(name, 'buds'),
    withPart(name, 'thorns'),
    QUOTED,
  ])
  .join('\n');

const treesIn = (text: string): Tree[] => readPenn({ name: 'trees', text }).entries.flatMap(({ tree }) => tree ?? []);
const read = (text: string, additions = '') =>
  readGrammar({ name: 'my.grammar', text }, { others: [{ name: 'my.additions', text: additions }] });
const best = (grammar, sentence: string, options = {}) =>
  writePenn(bestTree(grammar.parse(sentence.split(' '), options)));

describe('a grammar with a network', () => {
  const text = induceGrammar(treesIn(TREEBANK), { rounds: 0, epochs: 30 });
  const { grammar } = read(text);

  it('attaches by words that its rules cannot see, and gives function tags on request', () => {
    expect(best(grammar, 'Ada cut twigs with saws', { functions: true })).toBe(`(ROOT ${withTool('Ada', 'saws')})`);
    expect(best(grammar, 'Ada cut twigs with buds', { functions: true })).toBe(`(ROOT ${withPart('Ada', 'buds')})`);
    expect(best(grammar, 'Ada cut twigs with saws')).not.toContain('-');
  });

  it('still finds the parse that a caller insists on, and doubts it', () => {
    const parse = grammar.parse('Ada cut twigs with saws'.split(' '), { pruning: 'wide' });
    const other = parse.withPhrase(({ start, end }) => start === 2 && end === 5, true).analysis(0);
    const [sure, unsure] = [parse.analysis(0).confidence(), other.confidence()];
    expect(sure.sentence).toBeGreaterThan(0.7);
    expect(unsure.sentence).toBeLessThan(0.3);
    const doubted = phrasesOf(other.derived).filter((_, at) => unsure.nodes[at] < 0.5);
    expect(doubted.map(({ node, start, end }) => [node.label, start, end])).toEqual([['NP', 2, 5]]);
    const directives = directivesFor(undefined);
    const lines = lineConfidences(generateTextTree(other.derived, directives), other.rivals(), directives);
    expect(lines.map((confidence) => confidence < 0.5)).toEqual([false, false, false, true]);
  });

  it('parses what the network rules out, if nothing else is left', () => {
    const allowsSpan = ({ start, end }) => !(start === 2 && end === 5);
    expect(best(grammar, 'Ada cut twigs with buds', { allowsSpan })).toContain(
      '(NP (N twigs)) (PP (P with) (NP (N buds))))))',
    );
    expect(best(grammar, 'with cut', { tags: ['N', 'V'] })).toBe('(ROOT (S (NP (N with)) (VP (V cut))))');
  });

  it('gives a mark the tag that is spelled like it', () => {
    expect(best(grammar, "`` Ida cut ''")).toBe("(ROOT (S (`` ``) (NP (N Ida)) (VP (V cut)) ('' '')))");
  });

  it('yields to the words and rules of a user', () => {
    const own = read(text, 'saws V\nho CRY\nCALL -> CRY CRY\nVP -> V CALL').grammar;
    expect(best(own, 'Ada saws twigs with buds')).toContain('(V saws)');
    expect(best(own, 'Ada cut twigs with saws')).not.toContain('(N saws)');
    expect(best(own, 'Ada cut ho ho')).toContain('(VP (V cut) (CALL (CRY ho) (CRY ho)))');
  });

  it.each([
    ['a line is cut', (whole: string) => whole.replace(/(?<=\n!word start .{20}).*/, ''), 'all its weights'],
    ['a line is lost', (whole: string) => whole.replace(/\n!layer ends .*/, ''), 'layer "ends"'],
    ['the end is lost', (whole: string) => whole.slice(0, whole.lastIndexOf('\n!word')), '!confidence'],
  ])('is refused if %s', (_, damaged, message) => {
    const { grammar: none, diagnostics } = read(damaged(text));
    expect(none).toBeUndefined();
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect(diagnostics[0].line).toBeGreaterThan(20);
  });
});

it('gives the same grammar in whatever order its parts are trained', () => {
  const trees = treesIn(TREEBANK);
  const induction = new Induction(trees, { epochs: 1 });
  const results = induction.parts.toReversed().map((part) => part.train());
  expect(induction.assemble(results.toReversed()).text === induceGrammar(trees, { epochs: 1 })).toBe(true);
});

it('measures on trees that it held out, and still counts them', () => {
  const trees = treesIn(
    Array.from({ length: 100 }, (_, at) => `(S (N n${at}) (${at === 19 ? 'ODD' : 'V'} grows))`).join('\n'),
  );
  const induction = new Induction(trees, { rounds: 0 });
  const { text, heldOut } = induction.assemble(induction.parts.map((part) => part.train()));
  expect(heldOut).toHaveLength(5);
  expect(writePenn(heldOut[0].parsed)).toBe('(ROOT (S (N n19) (V grows)))');
  expect(text).toContain('S -> N ODD');
});

it('fits a curve that takes the boldness out of a probability', () => {
  // Of ten outcomes at 0.99, nine are right, and at 0.01 one is.
  const outcomes = Array.from({ length: 1000 }, (_, at) => ({
    probability: at < 500 ? 0.99 : 0.01,
    isRight: at < 500 === at % 10 > 0,
  }));
  const { slope, shift } = fitCurve(outcomes);
  expect(slope).toBeCloseTo(Math.log(9) / Math.log(0.991 / 0.011), 2);
  expect(shift).toBeCloseTo(0, 2);
});
