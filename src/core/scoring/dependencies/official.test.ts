import { describe, expect, test } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { conllu } from '../../../../test/short-conllu';
import { METRICS } from './metrics';
import { officialCounts, officialOutput } from './official';

const totalsOf = (gold: string, system: string, options = {}) =>
  officialCounts({ name: 'gold', text: gold }, { name: 'system', text: system }, options);

/** Correct, gold and predicted. */
function countsOf(gold: string, system: string, options = {}) {
  const totals = totalsOf(gold, system, options);
  return Object.fromEntries(METRICS.map((name) => [name, Object.values(totals[name]).slice(0, 3).join(' ')]));
}

const OWLS = conllu('Old/2/amod owls/3/nsubj hoot/0/root !/3/punct');

test('a subtype is ignored, a relation costs LAS, and a head costs both', () => {
  const system = conllu('Old/2/nmod owls/3/nsubj:pass hoot/0/root !/2/punct');
  expect(countsOf(OWLS, system)).toMatchObject({ UAS: '3 4 4', LAS: '2 4 4', CLAS: '2 3 3', UPOS: '4 4 4' });
});

test('each side’s own relation says whether a word is a content word', () => {
  const system = conllu('Old/2/det owls/3/nsubj hoot/0/root !/3/punct');
  expect(countsOf(OWLS, system)).toMatchObject({ CLAS: '2 3 2', MLAS: '1 3 2', BLEX: '2 3 2' });
});

test('features count in any order and only if universal, and a gold lemma of _ takes any', () => {
  const gold = conllu('a/2/det/DET/Case=Nom|Number=Sing/a cat/0/root/NOUN/Typo=Yes/_ too/2/advmod/ADV/_/too');
  const system = conllu('a/2/det/DET/Number=Sing|Case=Nom/A cat/0/root/NOUN/_/x too/2/advmod/ADV/Degree=Pos/_');
  expect(countsOf(gold, system)).toMatchObject({ UFeats: '2 3 3', Lemmas: '1 3 3', MLAS: '1 2 2', BLEX: '1 2 2' });
});

test('a function word’s tag costs its head the MLAS', () => {
  const [gold, system] = ['DET', 'PRON'].map((tag) => conllu(`a/2/det/${tag} cat/0/root`));
  expect(countsOf(gold, system)).toMatchObject({ UPOS: '1 2 2', AllTags: '1 2 2', CLAS: '1 1 1', MLAS: '0 1 1' });
});

test('tokens and sentences may be split differently', () => {
  const system = conllu('Oldowls/0/root', 'hoot/0/root !/1/punct');
  expect(countsOf(OWLS, system)).toMatchObject({ Tokens: '2 4 3', Sentences: '0 1 2', Words: '2 4 3', LAS: '2 4 3' });
});

test('the words of multiword tokens align by their forms, whatever the case', () => {
  const gold = conllu('Geh/0/root zum=2 zu/4/case dem/4/det See/1/obl');
  const respelt = conllu('Geh/0/root zum=2 ZU/4/case das/4/det See/1/obl');
  const whole = conllu('Geh/0/root zum/3/case See/1/obl');
  const wider = conllu('Geh/0/root zumSee=2 dem/3/det See/1/obl');
  expect(countsOf(gold, respelt)).toMatchObject({ Tokens: '3 3 3', Words: '3 4 4', LAS: '3 4 4' });
  expect(countsOf(gold, whole)).toMatchObject({ Tokens: '3 3 3', Words: '2 4 3' });
  expect(countsOf(gold, wider)).toMatchObject({ Tokens: '1 3 2', Words: '3 4 3', LAS: '3 4 3' });
});

test('of two words in another order, the gold’s first is the one left out', () => {
  const gold = conllu('ab=2 a/0/root/A b/1/dep/B');
  const system = conllu('ab=2 b/0/root/B a/1/dep/wrong');
  expect(countsOf(gold, system)).toMatchObject({ Words: '1 2 2', UPOS: '1 2 2' });
});

test('enhanced edges: subtypes count in ELAS alone, at each step of a path, and empty nodes do not count', () => {
  const withEdges = (edges: string) => conllu(`go/0/root/X/_/_/0:root home/1/obl/X/_/_/${edges}`);
  const gold = withEdges('1:obl:to|1:conj:and>obj|1.1:obj');
  expect(countsOf(gold, withEdges('1:obl|1:conj>obj|2:dep'))).toMatchObject({ ELAS: '1 3 4', EULAS: '3 3 4' });
  expect(countsOf(gold, withEdges('1:conj:and>nsubj'))).toMatchObject({ ELAS: '1 3 2', EULAS: '1 3 2' });
});

test('a tie is rounded to even, as Python rounds it', () => {
  const sentence = (relation: string) => conllu(`a/0/root${` a/1/${relation}`.repeat(31)}`);
  const totals = totalsOf(sentence('obj'), sentence('obl'));
  expect(officialOutput(totals, 'brief', false)).toBe('LAS F1 Score: 3.12\nMLAS Score: 3.12\nBLEX Score: 3.12\n');
  expect(officialOutput(totals, 'verbose')).toContain('LAS        |      3.12 |      3.12 |      3.12 |      3.12\n');
  expect(officialOutput(totals, 'counts')).toContain('Tokens     |        32 |        32 |        32 |          \n');
});

test.each([
  [OWLS.replace('2\tamod', '0\troot'), 'system:3:1: expected one root'],
  [OWLS.replace('3\tnsubj', '1\tnsubj'), 'system:1:1: expected heads that lead to the root'],
  [OWLS.replace('3\tpunct', '5\tpunct'), 'system:4:1: expected a head in this sentence, but it has no word 5'],
  [OWLS.replace('3\tpunct', '_\tpunct'), 'system:4:1: expected the number of a head'],
  [OWLS.replace('punct\t_', 'punct\t7:punct'), 'system:4:1: expected an enhanced head'],
  [OWLS.replace('punct\t_', 'punct\tpunct'), 'system:4:1: expected an edge'],
  [OWLS.replace('4\t!', '5\t!'), 'system:4:1: expected the word 4'],
  [OWLS.replace('4\t!', '# so\n4\t!'), 'system:4:1: expected a word or a blank line'],
  [OWLS.replace('\t_\n', '\n'), 'system:1:1: expected 10 columns'],
  [OWLS.replace('!', ' '), 'system:4:1: expected a word in column 2'],
  [conllu('a=3 b/0/root c/1/dep'), 'system:3:1: expected more words of the multiword token'],
  [OWLS.slice(0, -1), 'system:4:1: expected a blank line after'],
  [`${OWLS}\n`, 'system:6:1: expected a sentence'],
  [`\uFEFF${OWLS}`, 'system:1:1: expected UTF-8 without'],
  [OWLS.replace('hoot', 'hoop'), 'system:3:1: expected the same text as the gold, which has “t!” at gold:3'],
  ['', 'but found no more text'],
])('bad input %# is refused at its line', (system, message) => {
  expect(() => totalsOf(OWLS, system)).toThrow(message);
});

test('spaces in a form, CRLF and, on request, several roots are accepted', () => {
  const system = OWLS.replace('owls', 'ow\u00a0ls').replace('2\tamod', '0\troot').replaceAll('\n', '\r\n');
  expect(countsOf(OWLS, system, { allowsSeveralRoots: true })).toMatchObject({ Words: '4 4 4', LAS: '3 4 4' });
});

describe.skipIf(!hasReference)('the official scorer’s recorded results', () => {
  const read = (name: string) => readReference('dependencies', name);
  const pairs = [
    ...['en_ewt', 'fr_gsd', 'la_circse'].flatMap((bank) =>
      ['labels', 'segmentation'].map((kind) => [
        `${bank}.sys-${kind}`,
        `${bank}.gold.conllu`,
        `${bank}.sys-${kind}.conllu.gz`,
      ]),
    ),
    ...['collapsed', 'uncollapsed'].map((kind) => [
      `empty-nodes.${kind}`,
      `collapsed/gold.${kind}.conllu`,
      `collapsed/sys-labels.${kind}.conllu`,
    ]),
  ];

  test.each(pairs)('%s', (name, gold, system) => {
    const totals = totalsOf(read(gold), read(system));
    expect(officialOutput(totals, 'counts')).toBe(read(`scores/${name}.counts.txt`));
    expect(officialOutput(totals, 'verbose')).toBe(read(`scores/${name}.verbose.txt`));
  });

  test('the edge cases', () => {
    const cases = JSON.parse(read('edge-cases.json'));
    expect(cases).toHaveLength(29);
    for (const { name, gold, system, options, counts } of cases) {
      const run = () => totalsOf(gold, system, { allowsSeveralRoots: options.includes('--multiple-roots-okay') });
      if (!counts) expect(run, name).toThrow(/^system:\d+:1: expected/);
      for (const metric of counts ? METRICS : [])
        expect(Object.values(run()[metric]), `${name}: ${metric}`).toEqual(counts[metric].map((count) => count ?? 0));
    }
  });
});
