import { expect, it, test } from 'vitest';
import { tallySentence } from '../src/core/review/scores';
import { unpackTree } from '../src/core/tree';
import { writePenn } from '../src/core/treebank';
import { documents } from './documents';
import { reviewChoosing } from './review-choosing';

const { readDocument, readGold, prepareSentences, inspectSentence, tallySentences, exportSentences } = documents;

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

const corrected = (sentence, correction) => ({ ...sentence, review: { status: 'corrected', correction } });
const MOVED = 'She\ntied\n     branches\n     with string.';

it('keeps broken and failed trees in their places', () => {
  const { sentences, problems } = open(`${TREE}\n(S (NP (PRP It)) (VP (VBZ rains))\n(())\n${TREE}\n`);
  expect(sentences.map(({ parse }) => parse.status)).toEqual(['parsed', 'broken', 'no-parse', 'parsed']);
  expect(problems).toMatchObject([{ line: 2 }]);
  const exported = exportSentences('trees.ptb', sentences, true);
  expect(exported.problems.map(({ sentence }) => sentence)).toEqual([2, 3]);
  expect(exported.corrected.text).toContain('(VBZ rains)');
  expect(open(exported.corrected.text, 'again.tt').sentences).toHaveLength(4);
});

it('scores a moved line, and neither scores nor exports changed words', () => {
  const [sentence] = open(TREE).sentences;
  const reviewed = [corrected(sentence, MOVED), corrected(sentence, MOVED.replace('string', 'wire'))];
  const [moved, reworded] = tallySentences(reviewed, { against: 'correction' });
  expect(moved).toMatchObject({ goldBrackets: 4, testBrackets: 4, matched: 3, words: 5 });
  expect(reworded).toBeNull();
  expect(inspectSentence(reviewed[1], { against: 'correction' }).comparison.reason).toMatch(/words were changed.*wire/);
  expect(exportSentences('a', [...reviewed, sentence], false)).toMatchObject({
    paired: 1,
    problems: [{ sentence: 2 }],
  });
});

it('reads its own export back with the statuses', () => {
  const [sentence] = open(TREE).sentences;
  const { corrected: file } = exportSentences('a', [corrected(sentence, MOVED), sentence], false);
  expect(open(file.text, file.name).sentences).toMatchObject([
    { review: { status: 'corrected' }, shown: { text: MOVED } },
    { review: { status: 'unreviewed' } },
  ]);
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

it('exports errors, flags and comments, and reads them back from the .tt and the HTML file', () => {
  const [sentence] = open(TREE).sentences;
  const review = { status: 'rejected', flagged: true, comment: '=1+1 <b>', errors: [{ type: 'pp', position: 3 }] };
  const { corrected: file, others, paired } = exportSentences('a', [{ ...sentence, review }], false);
  const [, html, csv] = others;
  expect(paired).toBe(0);
  for (const { text, name } of [file, html]) {
    expect(open(text, name).sentences).toMatchObject([{ review, shown: { text: sentence.shown.text } }]);
  }
  for (const [, target] of html.text.matchAll(/href="#(\w+)"/g)) expect(html.text).toContain(`id="${target}"`);
  expect(html.text).not.toContain('1+1 <b>');
  expect(csv.text).toContain(",rejected,yes,pp,4 with,'=1+1 <b>,");
});

it('gives a correction the labels of the grammar, and replays decisions after the grammar changes', () => {
  const rules = `S -> NP VP\nVP -> V NP | VP PP\nNP -> NP PP | N\nPP -> P NP\nN -> 'she' | 'branches' | 'string'\nV -> 'tied'\nP -> 'with'`;
  const sourcesOf = (text) => ({ grammar: { file: { name: 'g.cfg', text } }, fingerprint: '' });
  const [sentence] = open('she tied branches with string', 'a.txt', sourcesOf(rules).grammar).sentences;
  const { labelCorrection, choiceFor, lapsedDecisions } = reviewChoosing;
  for (const [text, part] of [
    ['she\ntied\n     branches\n     with string', '(VP (VP (V tied)'],
    ['she\ntied\n     branches\n          with string', '(NP (NP (N branches)) (PP'],
  ]) {
    expect(writePenn(unpackTree(labelCorrection(corrected(sentence, text), sourcesOf(rules)).tree))).toContain(part);
  }
  const decided = {
    ...sentence,
    review: { status: 'unreviewed', decisions: [{ label: 'NP', ranges: [2, 5], answer: true }] },
  };
  expect(choiceFor(decided, sourcesOf(rules), 0)).toMatchObject({ total: 2n, left: 1n, lapsed: [], questions: [] });
  expect(lapsedDecisions([decided], sourcesOf(rules.replace('NP PP |', '')))).toEqual([[0]]);
});

it('merges files that do not pair, and drops nothing', () => {
  const files = {
    a: `It\nrains.\n\n${MOVED}\n\nThe end.`,
    b: `${MOVED.replace('     with', '          with')}\n\nThe end.`,
  };
  const { sentences, agreement } = documents.mergeAnnotations(
    Object.entries(files).map(([name, text]) => ({ name, sentences: open(text, 'x.tt').sentences })),
  );
  expect(sentences.map(({ versions, review }) => [versions?.length, review.status])).toEqual([
    [1, 'unreviewed'],
    [2, 'unreviewed'],
    [undefined, 'accepted'],
  ]);
  expect(agreement.pairs).toMatchObject([{ shared: 2, unpaired: 1, identical: 1, f1: 0.8 }]);
});

it('merges only what was reviewed, and takes a rejection for a disagreement', () => {
  const LOW = MOVED.replace('     with', '          with');
  const fileOf = (...sentences) =>
    open(sentences.map(([status, text]) => `${status && `# status = ${status}\n`}${text}`).join('\n\n'), 'x.tt')
      .sentences;
  const { sentences, agreement } = documents.mergeAnnotations([
    { name: 'a', sentences: fileOf(['', LOW], ['', 'It\nrains.'], ['accepted', 'We\nleft.'], ['accepted', 'Go.']) },
    {
      name: 'b',
      sentences: fileOf(['corrected', MOVED], ['', 'It\nrains.'], ['rejected', 'We\nleft.'], ['accepted', 'Go.']),
    },
  ]);
  expect(sentences.map(({ versions, review }) => [versions?.length, review.status])).toEqual([
    [undefined, 'accepted'],
    [undefined, 'unreviewed'],
    [2, 'unreviewed'],
    [undefined, 'accepted'],
  ]);
  expect(sentences[0].shown.text).toBe(MOVED);
  expect(agreement.pairs).toMatchObject([{ shared: 2, unpaired: 0 }]);
});

it('names the exported trees that have guesses, and counts those without labels', () => {
  const [parsed] = open(TREE).sentences;
  const [bare] = open(MOVED, 'x.tt').sentences;
  const [high] = open(
    '(S (NP (PRP She)) (VP (VBD tied) (NP (NNS branches)) (PP (IN with) (NP (NN string)))) (. .))',
  ).sentences;
  // Outdenting only removes a phrase, but indenting stretches one.
  const sentences = [parsed, corrected(parsed, MOVED), corrected(high, parsed.shown.text), bare];
  expect(exportSentences('a', sentences, true)).toMatchObject({ guessed: [3], unlabelled: 1 });
});

test('the running score sees a line that moves across a comma, as EVALB does', () => {
  const tokens = 'Here , studies suggest it .'.split(' ');
  const shown = { text: 'Here,\nstudies\nsuggest\n     it.', tokens, noParse: false };
  const sentence = { shown, review: { status: 'corrected', correction: 'Here,\n     studies\nsuggest\n     it.' } };
  expect(tallySentence(sentence, { against: 'correction', isLabelled: false })).toMatchObject({
    goldBrackets: 4,
    testBrackets: 4,
    matched: 3,
  });
});
