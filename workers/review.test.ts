import { expect, it } from 'vitest';
import { documents } from './documents';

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
  const [moved, reworded] = tallySentences(reviewed, 'correction');
  expect(moved).toMatchObject({ goldBrackets: 4, testBrackets: 4, matched: 3, words: 5 });
  expect(reworded).toBeNull();
  expect(inspectSentence(reviewed[1], 'correction').comparison.reason).toMatch(/words were changed.*wire/);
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
  const { trees, problems } = readGold({ name: 'gold.ptb', text: TREE.replace('PP', 'ADVP') }, 2);
  expect(problems[0].message).toContain('expected 2 sentences');
  const { comparison } = inspectSentence({ ...sentence, gold: trees[0] }, 'gold');
  expect(comparison).toMatchObject({ labelled: true, score: { goldBrackets: 7, matched: 6 } });
});

it('shows chunks without a parse, and waits for a grammar that has errors', () => {
  const { sentences } = open('a b\nb a', 'a.txt', { file: { name: 'g.cfg', text: "S -> 'a' 'b'" } });
  expect(sentences.map(({ shown }) => shown.noParse)).toEqual([false, true]);
  const grammar = { file: { name: 'g.cfg', text: "S -> 'a" } };
  expect(prepareSentences([{ id: 's', text: 'a' }], { grammar, fingerprint: '' }).obstacle).toContain('g.cfg:1');
});
