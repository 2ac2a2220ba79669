import { describe, expect, it } from 'vitest';
import { openDocument } from '../../../../test/documents';
import { treeFrom } from '../../../../test/trees';
import { directivesFor, pennDirectives } from '../../texttree';
import { writePenn } from '../../treebank';
import { currentTree, reviewOfTree } from '../correcting';
import { withShown } from '../drafts';
import { acceptReview, revertReview } from '../editing';
import { exportSentences } from '../exporting';
import { mergeAnnotations } from '../merging';
import { hasOpenDisputes, isInProgress, textOf } from '../status';
import { disputesOf, isOpen, ownNodesOf, sidesTaken } from './disputes';
import { settleDispute, settleRemainingDisputes, withVersion } from './settling';

const directives = pennDirectives();

const merge = (files) =>
  mergeAnnotations(
    Object.entries(files).map(([name, text]) => ({ name, sentences: openDocument(text, name).sentences })),
  );
const kindsOf = (sentence) => disputesOf(sentence).map(({ kind }) => kind);
const settle = (sentence, nth, side) => settleDispute(sentence, disputesOf(sentence)[nth], side, directives);
const settleAll = (sentence, sides) => sides.reduce((now, side, nth) => settle(now, nth, side), sentence);
const withReview = (sentence, fields) => ({ ...sentence, review: { ...sentence.review, ...fields } });
const edited = (sentence, tree) => withReview(sentence, reviewOfTree(treeFrom(tree), directives));

const HIGH = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP-LOC (IN from) (NP (NNP Kent)))) (. .))';
const LOW = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-DIR (IN from) (NP (NN Kent))))) (. .))';

describe('labelled versions', () => {
  const AGREED = '( (S (NP-SBJ-2  (NNS Figs))\n     (VP (VBD fell)\n  (NP (-NONE- *-2)))) )\n\n';
  const document = merge({ 'a.mrg': `${AGREED}${HIGH}\n`, 'b.mrg': `${AGREED.replaceAll('2', '1')}${LOW}\n` });
  const [agreed, disputed] = document.sentences;
  const exportOf = (sentence) => exportSentences(document.name, [agreed, sentence]);

  it('are settled one dispute at a time, and what is agreed comes back byte for byte', () => {
    expect([agreed.versions, kindsOf(disputed)]).toEqual([undefined, ['bracket', 'function', 'tag']]);
    const begun = settle(disputed, 1, 1);
    expect(disputesOf(begun).map((dispute) => isOpen(begun, dispute))).toEqual([true, false, true]);
    expect(disputesOf(begun).map((dispute) => sidesTaken(begun, dispute))).toEqual([[0], [1], [0]]);
    expect([isInProgress(begun), exportOf(begun).disputed]).toEqual([true, [2]]);

    const done = settleAll(disputed, [1, 0, 0]);
    const { treebank, disputed: open } = exportOf(done);
    expect([done.review.status, open, treebank.name]).toEqual(['corrected', [], 'merged.corrected.mrg']);
    expect(treebank.text.startsWith(AGREED)).toBe(true);
    expect(writePenn(currentTree(done))).toBe(LOW.replace('DIR', 'LOC').replace('NN K', 'NNP K'));
  });

  it('leave no correction where the sides that are taken are the first file’s', () => {
    const done = settleAll(settle(disputed, 0, 1), [0, 0, 0]);
    expect([done.review.status, exportOf(done).treebank.text]).toEqual(['accepted', `${AGREED}${HIGH}\n`]);
  });

  it('have the rest settled for one side, which leaves what was settled before', () => {
    const done = settleRemainingDisputes(settle(disputed, 1, 0), 1, directives);
    expect([writePenn(currentTree(done)), done.review.status]).toEqual([LOW.replace('DIR', 'LOC'), 'corrected']);
  });

  it('keep an edit elsewhere in the sentence, which then has to be accepted', () => {
    const done = settleAll(edited(disputed, HIGH.replace('VBD', 'VBP')), [1, 1, 1]);
    expect(writePenn(currentTree(done))).toBe(LOW.replace('VBD', 'VBP'));
    expect([isInProgress(done), hasOpenDisputes(done)]).toEqual([true, false]);
  });

  it('refuse a bracket that would cross an edit, which can be kept instead', () => {
    const crossing = edited(disputed, HIGH.replace('(VBD ate) (NP (NNS figs))', '(VP (VBD ate) (NP (NNS figs)))'));
    expect(settle(crossing, 0, 1)).toMatch(/no longer fits/);
    expect(currentTree(settle(crossing, 0, undefined))).toEqual(currentTree(crossing));
  });

  it('are closed by accepting or by taking one whole, and opened again by reverting', () => {
    const whole = withVersion(disputed, disputed.versions[1], directives);
    expect([writePenn(currentTree(whole)), hasOpenDisputes(whole)]).toEqual([LOW, false]);
    expect(hasOpenDisputes(withReview(whole, revertReview(whole)))).toBe(true);
    expect(hasOpenDisputes(withReview(disputed, { ...acceptReview(disputed), status: 'unreviewed' }))).toBe(false);
  });
});

it('bare versions are settled by their lines, as the first release stored them too', () => {
  const text = (first, second) =>
    `The men\n     in hats\n${first}from Kent\nate\n     figs\n${second}at noon.`.replace(/<|>/g, (mark) =>
      ' '.repeat(mark === '<' ? 5 : 10),
    );
  const [sentence] = merge({ 'a.tt': text('<', '<'), 'b.tt': text('>', '>') }).sentences;
  const versions = sentence.versions.map(({ name, text, tokens }) => ({ name, text, tokens }));
  const stored = { ...sentence, versions, review: { status: 'unreviewed' } };
  expect(kindsOf(stored)).toEqual(['lines', 'lines']);
  const done = settleAll(stored, [1, 0]);
  expect([textOf(done), done.review.status]).toEqual([text('>', '<'), 'corrected']);
});

it('a bare version disputes the brackets of labelled ones, and has no say in their labels', () => {
  const files = {
    'bare.tt': 'We\nate\n     figs\n          from Kent.',
    'a.mrg': HIGH,
    'b.mrg': HIGH.replace('VBD', 'VBP'),
  };
  const [sentence] = merge(files).sentences;
  expect(disputesOf(sentence).map(({ kind, parties }) => [kind, parties])).toEqual([
    ['tag', [1, 2]],
    ['bracket', [0, 1, 2]],
  ]);
  expect(settle(sentence, 0, 0)).toMatch(/bare.tt has no say/);
  expect(writePenn(currentTree(settleAll(sentence, [1, 0])))).toContain('(NP (NP (NNS figs)) (PP-LOC (IN from)');
});

it('a version with other words is a dispute of the whole, before those among the others', () => {
  const [sentence] = merge({ 'a.mrg': HIGH, 'b.mrg': LOW, 'c.mrg': HIGH.replace('figs', 'fig') }).sentences;
  expect(kindsOf(sentence)).toEqual(['sentence', 'bracket', 'function', 'tag']);
  expect(writePenn(currentTree(settleAll(sentence, [0, 1, 1, 1])))).toBe(LOW);
  const other = settle(sentence, 0, 2);
  expect([other.shown.tokens[2], hasOpenDisputes(other)]).toEqual(['fig', false]);
});

it('trees with crossing branches are taken whole, and their differing nodes are named', () => {
  const tree = (tag) => `(S (VP (${tag} 0=Wake) (RP 2=up)) (PRP 1=her))\n`;
  const [sentence] = merge({ 'a.discbracket': tree('VB'), 'b.discbracket': tree('VBP') }).sentences;
  expect(kindsOf(sentence)).toEqual(['sentence']);
  expect([0, 1].map((at) => ownNodesOf(sentence.versions, at))).toEqual([['VB “Wake”'], ['VBP “Wake”']]);
});

it('a tree that is only laid out in another way is the same tree', () => {
  const flat = directivesFor({ name: 'flat.directives', text: 'NP Align\nPP Align' });
  const [own] = openDocument(LOW).sentences;
  const other = withShown({ ...own, shown: undefined }, flat);
  expect(textOf(other)).not.toBe(textOf(own));
  const annotations = [own, other].map((sentence, at) => ({ name: String(at), sentences: [sentence] }));
  expect(mergeAnnotations(annotations).sentences[0].versions).toBeUndefined();

  const [disputed] = merge({ 'a.mrg': HIGH, 'b.mrg': LOW }).sentences;
  const taken = withVersion(disputed, disputed.versions[1], flat);
  expect([writePenn(currentTree(taken)), taken.review.awaitsTree]).toEqual([LOW, undefined]);
});

it('disputes the lemmas of a treebank that has them in a column', () => {
  const negra = (lemma) => `#FORMAT 4\n#BOS 1\nGo\t${lemma}\tVB\t--\tHD\t500\n#500\t--\tS\t--\t--\t0\n#EOS 1\n`;
  expect(kindsOf(merge({ 'a.export': negra('go'), 'b.export': negra('go') }).sentences[0])).toEqual([]);
  const [sentence] = merge({ 'a.export': negra('go'), 'b.export': negra('Go') }).sentences;
  expect(kindsOf(sentence)).toEqual(['lemma']);
  expect(exportSentences('merged.export', [settle(sentence, 0, 1)]).treebank.text).toBe(negra('Go'));
});
