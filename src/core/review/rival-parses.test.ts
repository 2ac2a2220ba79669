import { expect, it } from 'vitest';
import { readGrammar } from '../grammars';
import { parseSentence, previewParse } from '../grammars/preview';
import { describeChange } from './changes';
import { effectOfEdit, previewRivals } from './rival-parses';

const WORDS = "S -> NP VP\nVP -> V NP\nPP -> P NP\nNP -> 'we' | 'figs' | 'noon'\nV -> 'ate'\nP -> 'at'\n";
const [HIGH, LOW] = ['VP -> VP PP\n', 'NP -> NP PP\n'];
const SENTENCE = 'we ate figs at noon';

function parsed(text, sentence = SENTENCE, name = 'a.cfg') {
  const file = { name, text };
  const request = { grammar: { file }, sentence, rank: 0, timeoutMs: 60_000 };
  return [parseSentence(readGrammar(file, {}).grammar, request), request] as const;
}
const previewOf = (...args) => previewParse(...parsed(...args));
const wordingOf = ({ changes }, sentence = SENTENCE) =>
  changes.map((each) => describeChange(each, sentence.split(' ')));

it('compares each parse of a page with the one in view', () => {
  const [own, rival, ...others] = previewRivals(...parsed(WORDS + HIGH + LOW), [0, 1, 2]);
  expect([own.difference, others]).toEqual([undefined, []]);
  const rules = rival.difference.ownRules.map(([{ name, source }]) => `${name} ${source.line}`);
  expect(rules.sort()).toEqual(['NP → NP PP 8', 'VP → VP PP 7']);
  expect(rival.difference.comparison.score).toMatchObject({ goldBrackets: 4, matched: 3 });
  expect(rival.differing).not.toEqual([]);
});

it('speaks of brackets, and of no heads, where the labels have no head rules', () => {
  const before = previewOf("TOP1 -> L 'c'\nL -> 'a' 'b'", 'a b c');
  const after = previewOf("TOP2 -> 'a' R\nR -> 'b' 'c'", 'a b c');
  expect(wordingOf(effectOfEdit(before, after).difference, 'a b c')).toEqual([
    '“a b c” is TOP2, not TOP1',
    'new R over “b c”',
    'no L over “a b”',
  ]);
});

it('tells what an edit changed', () => {
  const effect = effectOfEdit(previewOf(WORDS + HIGH), previewOf(WORDS + LOW));
  expect(effect.changed).toEqual(['tree', 'rules', 'TextTree']);
  expect(wordingOf(effect.difference)).toEqual(['“at noon” moved from “ate” to “figs”', 'new NP over “figs at noon”']);
  expect(effectOfEdit(previewOf(WORDS + HIGH), previewOf(WORDS))).toMatchObject({ changed: ['number of parses'] });
});

it('takes a moved line for no change, and another value of a feature for one', () => {
  expect(effectOfEdit(previewOf(WORDS + HIGH), previewOf(`# A comment\n${WORDS}${HIGH}`)).changed).toEqual([]);
  const [singular, plural] = ['sg', 'pl'].map((number) =>
    previewOf(`S -> N\nN[NUM=${number}] -> 'fish'`, 'fish', 'a.fcfg'),
  );
  expect(effectOfEdit(singular, plural).changed).toContain('features');
});
