import { expect, it, test } from 'vitest';
import { unpackTree } from '../src/core/tree';
import { writePenn } from '../src/core/treebank';
import { correcting } from './correcting';
import { documents } from './documents';
import { reviewChoosing } from './review-choosing';

const { readDocument, readGold, prepareSentences, inspectSentence, tallySentences } = documents;

const TREE = '(S (NP (PRP She)) (VP (VBD tied) (NP (NP (NNS branches)) (PP (IN with) (NP (NN string))))) (. .))';

function open(text, name = 'trees.ptb', grammar?) {
  const reading = readDocument({ name, text }, grammar);
  const sentences = reading.sentences.map((draft, order) => {
    const sentence = { ...draft, id: `s${order}`, document: 'd', order };
    if (sentence.shown) return sentence;
    return { ...sentence, ...prepareSentences([sentence], { grammar, fingerprint: 'f' }).prepared[0] };
  });
  return { ...reading, sentences };
}

function corrected(sentence, text) {
  const typed = { ...sentence, review: { status: 'corrected', correction: text } };
  return { ...typed, review: { ...typed.review, ...correcting.applyTexts([typed], {})[0] } };
}

const MOVED = 'She\ntied\n     branches\n     with string.';

it('scores a moved line, and does not score changed words', () => {
  const [sentence] = open(TREE).sentences;
  const reviewed = [corrected(sentence, MOVED), corrected(sentence, MOVED.replace('string', 'wire'))];
  const [moved, reworded] = tallySentences(reviewed, { against: 'correction' });
  expect(moved).toMatchObject({ goldBrackets: 4, testBrackets: 4, matched: 3, words: 5 });
  expect(reworded).toBeNull();
  expect(inspectSentence(reviewed[1], { against: 'correction' }).comparison.reason).toMatch(/words were changed.*wire/);
});

it('compares with a labelled gold tree, and says when the files do not pair', () => {
  const [sentence] = open(TREE).sentences;
  const { trees, problems } = readGold({ name: 'gold.ptb', text: TREE.replace('PP', 'ADVP') }, [
    sentence.shown.tokens,
    ['Gone'],
  ]);
  expect(problems[0].message).toContain('sentence 2 of the document has no gold tree');
  const { comparison } = inspectSentence({ ...sentence, gold: trees[0] }, { against: 'gold', isLabelled: true });
  expect(comparison).toMatchObject({ labelled: true, score: { goldBrackets: 7, matched: 6 } });
});

it('shows chunks without a parse, and waits for a grammar that has errors', () => {
  const { sentences } = open('a b\nb a', 'a.txt', { file: { name: 'g.cfg', text: "S -> 'a' 'b'" } });
  expect(sentences.map(({ shown }) => shown.noParse)).toEqual([false, true]);
  const grammar = { file: { name: 'g.cfg', text: "S -> 'a" } };
  expect(prepareSentences([{ id: 's', text: 'a', review: {} }], { grammar, fingerprint: '' }).obstacle).toContain(
    'g.cfg:1',
  );
});

it('gives a correction the labels of the grammar, and replays decisions after the grammar changes', () => {
  const rules = `S -> NP VP\nVP -> V NP | VP PP\nNP -> NP PP | N\nPP -> P NP\nN -> 'she' | 'branches' | 'string'\nV -> 'tied'\nP -> 'with'`;
  const sourcesOf = (text) => ({ grammar: { file: { name: 'g.cfg', text } }, fingerprint: '' });
  const [sentence] = open('she tied branches with string', 'a.txt', sourcesOf(rules).grammar).sentences;
  const { choiceFor, lapsedDecisions } = reviewChoosing;
  for (const [text, part] of [
    ['she\ntied\n     branches\n     with string', '(VP (VP (V tied)'],
    ['she\ntied\n     branches\n          with string', '(NP (NP (N branches)) (PP'],
  ]) {
    const edited = corrected(sentence, text);
    const { tree = sentence.parse.tree } = {
      ...edited.review,
      ...correcting.labelCorrection(edited, sourcesOf(rules)),
    };
    expect(writePenn(unpackTree(tree))).toContain(part);
  }
  const decided = {
    ...sentence,
    review: { status: 'unreviewed', decisions: [{ label: 'NP', ranges: [2, 5], answer: true }] },
  };
  expect(choiceFor(decided, sourcesOf(rules), 0)).toMatchObject({ total: 2n, left: 1n, lapsed: [], questions: [] });
  expect(lapsedDecisions([decided], sourcesOf(rules.replace('NP PP |', '')))).toEqual([[0]]);
});

test('the running score sees a line that moves across a comma, as EVALB does', () => {
  const tokens = 'Here , studies suggest it .'.split(' ');
  const shown = { text: 'Here,\nstudies\nsuggest\n     it.', tokens, noParse: false };
  const sentence = { shown, review: { status: 'corrected', correction: 'Here,\n     studies\nsuggest\n     it.' } };
  expect(tallySentences([sentence], { against: 'correction', isLabelled: false })[0]).toMatchObject({
    goldBrackets: 4,
    testBrackets: 4,
    matched: 3,
  });
});
