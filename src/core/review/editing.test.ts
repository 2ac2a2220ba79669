import { expect, test } from 'vitest';
import { corrected, openDocument } from '../../../test/documents';
import { readGrammar } from '../grammars';
import { directivesFor, pennDirectives } from '../texttree';
import { nodesOf, unpackTree } from '../tree';
import { writePenn } from '../treebank';
import { withTypedWords } from './changed-words';
import { currentTree, reviewOfTree, ruleSampleOf, withEditsApplied } from './correcting';
import { chooseCandidate, revertReview, storeTypedText } from './editing';
import { exportSentences } from './exporting';
import { labelWithGrammar } from './labelling';
import { isWaiting, layOutSentence } from './preparing';
import { Rules } from './rules';
import { unmatchedPlace } from './status';
import { deleteNode, relabelNode } from './tree-editing';
import { applyWholeText, wholeText } from './whole-text';

const directives = pennDirectives();
const IN_KENT = '(PP-LOC (IN in) (NP (NNP Kent)))';
const LOW = `(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) ${IN_KENT})) (. .))`;
const HIGH = `(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) ${IN_KENT}) (. .))`;
const PASSIVE = '(S (NP-SBJ-1 (NNS Figs)) (VP (VBD were) (VP (VBN sold) (NP (-NONE- *-1)))) (. .))';
const LOW_TEXT = 'We\nate\n     figs\n          in Kent.';
const HIGH_TEXT = 'We\nate\n     figs\n     in Kent.';

const open = (text, name?) => openDocument(text, name).sentences[0];
const changed = (sentence, fields) => ({ ...sentence, review: { ...sentence.review, ...fields } });
const afterTyping = (sentence, text) =>
  withEditsApplied([changed(sentence, storeTypedText(sentence, text))], directives)[0];
const bracketsOf = (sentence) => writePenn(currentTree(sentence));

function withLabel(sentence, old, label) {
  const tree = currentTree(sentence);
  const node = nodesOf(tree).findIndex((each) => each.label === old);
  return changed(
    sentence,
    reviewOfTree((label ? relabelNode(tree, node, label) : deleteNode(tree, node)).tree, directives),
  );
}

test('a text that was saved and not yet applied is applied on export', () => {
  const sentence = open(`${LOW}\n`);
  const waiting = changed(sentence, storeTypedText(sentence, HIGH_TEXT));
  expect([waiting.review.awaitsTree, bracketsOf(waiting)]).toEqual([true, LOW]);
  expect(exportSentences('a.ptb', [waiting]).treebank.text).toBe(`${HIGH}\n`);
});

test('typing back leaves no correction', () => {
  const { review } = afterTyping(afterTyping(open(LOW), HIGH_TEXT), LOW_TEXT);
  expect(review).toEqual({ status: 'unreviewed' });
});

test.each([
  ['unreadable', `[${HIGH_TEXT}`],
  ['words', HIGH_TEXT.replace('figs', 'pigs')],
])('a text with the fault "%s" stays beside the last good tree', (fault, text) => {
  const sentence = afterTyping(afterTyping(open(LOW), HIGH_TEXT), text);
  expect(sentence.review).toMatchObject({ fault, correction: text });
  expect(bracketsOf(sentence)).toBe(HIGH);
  expect(afterTyping(sentence, HIGH_TEXT).review.fault).toBeUndefined();
});

test('a text that is not its tree’s is located', () => {
  const sentence = changed(open(LOW), { correction: HIGH_TEXT, fault: 'unmatched' });
  expect(unmatchedPlace(sentence, directives)).toMatchObject({ line: 4, message: expect.stringContaining('"in"') });
});

test('kept words change the parse and the correction in those words alone', () => {
  const sentence = withTypedWords(afterTyping(open(LOW), HIGH_TEXT), HIGH_TEXT.replace('ate', 'eat'), directives);
  const [applied] = withEditsApplied([sentence], directives);
  expect(bracketsOf(applied)).toBe(HIGH.replace('ate', 'eat'));
  expect(writePenn(unpackTree(applied.parse.tree))).toBe(LOW.replace('ate', 'eat'));
});

test('a person’s label outlasts edits, until the sentence is reverted', () => {
  const moved = afterTyping(withLabel(open(LOW), 'PP-LOC', 'PP-CLR'), HIGH_TEXT);
  expect(bracketsOf(moved)).toBe(HIGH.replace('LOC', 'CLR'));
  expect(nodesOf(currentTree(moved)).find(({ label }) => label === 'PP-CLR').provenance).toBe('person');
  expect(bracketsOf(afterTyping(moved, LOW_TEXT))).toBe(LOW.replace('LOC', 'CLR'));
  expect(bracketsOf(changed(moved, revertReview(moved)))).toBe(LOW);
});

test('removing an empty element removes its phrase and its index', () => {
  expect(bracketsOf(withLabel(open(PASSIVE), '-NONE-', ''))).toBe(
    '(S (NP-SBJ (NNS Figs)) (VP (VBD were) (VP (VBN sold))) (. .))',
  );
});

test('a chosen tree is the one that later edits start from', () => {
  const sentence = open(LOW);
  const candidate = { text: HIGH_TEXT, tree: open(HIGH.replace('LOC', 'DIR')).parse.tree };
  const taken = changed(sentence, chooseCandidate(sentence, candidate, directives));
  expect(bracketsOf(afterTyping(taken, LOW_TEXT))).toBe(LOW.replace('LOC', 'DIR'));
});

test('other directives lay an edited tree out again, and leave a faulty text as typed', () => {
  const other = directivesFor({ name: 'flat.directives', text: 'NP Align\nPP Align' });
  const edited = afterTyping(open(LOW), HIGH_TEXT);
  expect(isWaiting(edited, 'other')).toBe(true);
  const { review } = layOutSentence(edited, edited.parse, other, 'other');
  expect(review.correction).not.toBe(HIGH_TEXT);
  expect(review).toEqual({ ...edited.review, correction: reviewOfTree(currentTree(edited), other).correction });
  const broken = afterTyping(edited, `[${HIGH_TEXT}`);
  expect(layOutSentence(broken, broken.parse, other, 'other').review).toEqual(broken.review);
});

test('sentences that are joined and split in the whole text keep their trees', () => {
  let count = 0;
  const context = { document: 'd', directives, fingerprint: '', newId: () => String(count++) };
  const drafts = openDocument(`${LOW}\n${PASSIVE}\n`).sentences;
  const sentences = drafts.map((draft, order) => ({ ...draft, id: `s${order}`, document: 'd', order }));
  const edit = (old, text) => withEditsApplied(applyWholeText(old, text, context).after, directives);
  const joined = edit(sentences, wholeText(sentences).replace('\n# id = 2\n', ''));
  expect(joined.map(bracketsOf)).toEqual([expect.stringMatching(/PP-LOC.*NP-SBJ-1.*\*-1/)]);
  const split = edit(joined, wholeText(joined).replace('\nFigs', '\n\nFigs'));
  expect(split.map(({ shown }) => shown.tokens[0])).toEqual(['We', 'Figs']);
  expect(split.map(bracketsOf)).toEqual([expect.stringContaining(IN_KENT), expect.stringMatching(/NP-SBJ-1.*\*-1/)]);
});

const { grammar } = readGrammar({
  name: 'g.cfg',
  text: `S -> NP VP STOP\nVP -> VBD NP | VBD NP PP\nNP -> PRP | NNS | NNP | NX PP\nNX -> NNS\nPP -> IN NP
PRP -> 'We'\nVBD -> 'ate'\nNNS -> 'figs'\nIN -> 'in'\nNNP -> 'Kent'\nSTOP -> '.'`,
});

function askGrammar(sentence) {
  const trees = ruleSampleOf([sentence]).map(unpackTree);
  const context = { directives, grammar, rules: new Rules(trees), hasTrees: trees.length > 0 };
  return changed(sentence, labelWithGrammar(sentence, context));
}

test('the grammar labels a bare TextTree', () => {
  const labelled = askGrammar(changed(open(HIGH_TEXT, 'a.tt'), { awaitsGrammar: true }));
  expect(bracketsOf(labelled)).toContain('(VP (VBD ate) (NP (NNS figs)) (PP (IN in) (NP (NNP Kent))))');
  expect(labelled.review.awaitsGrammar).toBeUndefined();
});

test.each([
  ['tags', '(S (NP (PRO We)) (VP (V ate) (NP (N figs)) (PP (P in) (NP (NPR Kent)))) (. .))'],
  ['phrases', '(IP (DP (PRP We)) (VP (VBD ate) (DP (NNS figs)) (KP (IN in) (DP (NNP Kent)))) (. .))'],
])('the grammar has no say in a treebank with other %s', (_, text) => {
  const edited = corrected(open(text), LOW_TEXT, [currentTree(open(text))]);
  expect(askGrammar(edited).review).toEqual({ ...edited.review, awaitsGrammar: undefined });
});
