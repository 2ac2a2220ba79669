import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { kindOf } from '../../files';
import { filesOf, readGrammar, readOptionsOf } from '../../grammars';
import { formatDiagnostic } from '../../text';
import { taggedWords, wordsOf } from '../../tree';
import { readTreeEntries, sentenceOfTree, writeSentence } from '../../treebank';
import { bestOf, bestTree, writeRcg } from '..';
import { weightOf } from './read';

const tabbed = (text: string) => `${text.trim().replaceAll('  ', '\t')}\n`;
const RULES = tabbed(`
ROOT  S  0  1
S  VP_2  S|<v>  010  3
S  n  v  01  1
S|<v>  v  n  01  1
VP_2  n  p  0,1  2
VP_2  VP_2  p  0,01  1
VP_2  n  VP|<p>  0,1  1
VP|<p>  p  p  01  1`);
const LEXICON = tabbed(`
Birnen  n 1
Eva  n 3
hat  v 1
gegessen  p 4
gehabt  p 1`);

const read = (rules: string, lexicon: string) => {
  const source = { file: { name: 'g.rules', text: rules }, others: [{ name: 'g.lex', text: lexicon }] };
  return readGrammar(source.file, readOptionsOf(source));
};
const written = (tree) => writeSentence(sentenceOfTree(tree), 'discbracket').trim();
const probabilities = (parses) => bestOf(parses, 5).map(({ logProbability }) => Math.exp(logProbability));
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 12));

describe("disco-dop's rules and lexicon", () => {
  const { grammar, diagnostics } = read(RULES, LEXICON);
  const parse = (text: string, options?) => grammar.parse(text.split(' '), options);

  it('give a tree with a gap, without the marks of binarisation and fan-out', () => {
    const parsed = parse('Birnen hat Eva gegessen');
    expect(diagnostics).toEqual([]);
    expect(written(bestTree(parsed))).toBe('(ROOT (S (VP (n 0=Birnen) (p 3=gegessen)) (v 1=hat) (n 2=Eva)))');
    // S, VP, Birnen, Eva, gegessen.
    expect(probabilities(parsed)).toEqual(near((3 / 4) * (2 / 4) * (1 / 4) * (3 / 4) * (4 / 5)));
  });

  it.each(['normal', 'none'])('count, rank and choose among parses, with pruning %s', (pruning) => {
    const parsed = parse('Birnen hat Eva gegessen gehabt', { pruning });
    const rest = (3 / 4) * (1 / 4) * (3 / 4) * (4 / 5) * (1 / 5);
    expect(probabilities(parsed)).toEqual(near(rest / 4, (rest / 4) * (2 / 4)));
    const inner = { label: 'VP', ranges: [0, 1, 3, 4] };
    expect(parsed.questions(5)).toEqual([{ ...inner, yes: 1n, no: 1n }]);
    expect(probabilities(parsed.deciding({ ...inner, answer: true }))).toEqual(near(rest / 8));
  });

  it('keep to the spans that the caller allows', () => {
    const parsed = parse('Birnen hat Eva gegessen gehabt', {
      allowsSpan: () => true,
      allowsPrefix: ({ start, end }) => start !== 3 || end !== 5,
    });
    expect(written(bestTree(parsed))).toContain('(VP (VP (n 0=Birnen) (p 3=gegessen)) (p 4=gehabt))');
  });

  it('guess the tag of an unknown word, and try a known one in lower case', () => {
    expect(written(bestTree(parse('Feigen Hat Eva gepflückt')))).toContain('(VP (n 0=Feigen) (p 3=gepflückt))');
    expect(probabilities(parse('Eva Hat'))).toEqual(near((1 / 4) * (3 / 4)));
  });

  it('give probability 1 to a word that was never seen with its given tag', () => {
    expect(probabilities(parse('Eva gegessen', { tags: ['n', 'v'] }))).toEqual(near((1 / 4) * (3 / 4)));
    expect(parse('Eva hat', { tags: ['n', 'p'] }).status).toBe('no-parse');
    expect(parse('Eva hat', { tags: ['n', 'S'] })).toMatchObject({ status: 'unknown-word', unknown: [1] });
  });

  it('give chunks where there is no parse', () => {
    expect(written(bestTree(parse('gehabt Eva hat')))).toBe('(ROOT (p 0=gehabt) (S (n 1=Eva) (v 2=hat)))');
  });

  it('have the same probabilities as their exported RCG, which the general kernel parses', () => {
    const again = readGrammar({ name: 'g.rcg', text: writeRcg(grammar.pivot()) }).grammar;
    const sentence = 'Birnen hat Eva gegessen gehabt';
    expect(probabilities(again.parse(sentence.split(' ')))).toEqual(near(...probabilities(parse(sentence))));
  });

  it('are told by content, also from the lexicon of a TAG', () => {
    const rules = { name: 'g.txt', text: RULES };
    const lexicon = { name: 'g.lex', text: `(\tlet 2\n#\tlet 1\n${LEXICON}` };
    const lemmas = { name: 'g.lex', text: '*ENTRY: eat\n*CAT: v\n' };
    expect([rules, lexicon, lemmas].map((file) => kindOf(file).format)).toEqual([
      'discodop',
      'discodop-lexicon',
      'lemmas',
    ]);
    const file = { name: 'g.rules', text: RULES };
    expect(filesOf({ file, others: [{ ...lexicon, name: 'other.lex' }, lexicon] })).toEqual([file, lexicon]);
  });

  it.each([
    [`${RULES}S\tn\tv\t00\t1`, LEXICON, 'g.rules:9:7: expected a yield function for two children'],
    [`${RULES}S\tn\t01\t1`, LEXICON, 'g.rules:9:5: expected a yield function for one child'],
    [`${RULES}S\tn\tv\t01\t1/0`, LEXICON, 'g.rules:9:10: expected a weight'],
    [`${RULES}S\tn`, LEXICON, 'g.rules:9:4: expected a parent'],
    [`${RULES}S\tVP_2\tv\t01\t1`, LEXICON, 'g.rules:9:1: VP_2 covers one stretch here, but 2 stretches at line 2'],
    [RULES, `${LEXICON}isst\tv`, 'g.lex:6:7: expected a weight'],
    [RULES, `${LEXICON}isst\tVP_2 1`, 'g.lex:6:1: VP_2 covers one stretch here, but 2 stretches at g.rules:2'],
    [RULES, '', 'g.lex:1:1: expected at least one word'],
    [RULES.replace('ROOT', 'SATZ'), LEXICON, 'g.rules:1:1: the start symbol ROOT has no rule'],
  ])('have their errors located: %#', (rules, lexicon, message) => {
    expect(read(rules, lexicon).diagnostics.map(formatDiagnostic)).toEqual([expect.stringContaining(message)]);
  });

  it('each ask for the other', () => {
    expect(readGrammar({ name: 'a/g.rules', text: RULES }).diagnostics[0].message).toContain('expected g.lex beside');
    expect(readGrammar({ name: 'g.lex', text: LEXICON }).diagnostics[0].message).toContain('its .rules file');
  });
});

it('reads weights in each notation', () => {
  expect(['12', '0.5', '1e-2', '3/4', '0x1.8p-2', '-1'].map(weightOf)).toEqual([12, 0.5, 0.01, 0.75, 0.375, NaN]);
});

describe.skipIf(!hasReference)('the reference grammars', () => {
  const reference = (name: string) => readReference('discontinuous', name);

  it.each(['normal', 'none'])('give the 15 best parses their exact probabilities, with pruning %s', (pruning) => {
    const { grammar } = read(reference('small-grammar/grammar.rules'), reference('small-grammar/grammar.lex'));
    const cases = JSON.parse(reference('small-grammar/best-parses.json'));
    expect(cases).toHaveLength(15);
    for (const { sentence, tree, prob_fraction, second_best_logprob } of cases) {
      const [best, second] = bestOf(grammar.parse(sentence.split(' '), { pruning }), 2);
      const [numerator, denominator] = prob_fraction.split('/').map(Number);
      expect(best.logProbability).toBeCloseTo(Math.log(numerator / denominator), 11);
      expect(written(best.derived)).toBe(tree);
      if (pruning === 'none' && second_best_logprob) expect(second.logProbability).toBeCloseTo(second_best_logprob, 11);
    }
  });

  it("give the probabilities of disco-dop's exact search, from tagged words", () => {
    const { grammar } = read(reference('grammar/plcfrs.rules.gz'), reference('grammar/plcfrs.lex.gz'));
    const { entries } = readTreeEntries({ name: 'dev', text: reference('dev.export') });
    const short = entries.map(({ tree }) => taggedWords(tree)).filter(({ length }) => length <= 15);
    const rows = reference('results/dev.exact-tags.sentences.tsv').trim().split('\n').slice(1);
    const found = short.map((tagged) => {
      const parse = grammar.parse(tagged.flatMap(wordsOf), { tags: tagged.map(({ label }) => label) });
      return parse.analysis(0).logProbability;
    });
    expect(found).toHaveLength(107);
    expect(found).toEqual(rows.map((row) => expect.closeTo(Number(row.split('\t')[2]), 7)));
  });
});
