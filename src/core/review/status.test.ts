import { expect, test } from 'vitest';
import { openDocument } from '../../../test/documents';
import { pennDirectives } from '../texttree';
import { withEditsApplied } from './correcting';
import { acceptReview, revertReview, storeTypedText, toggleLineError } from './editing';
import { exportSentences } from './exporting';
import { isInProgress, isReviewed } from './status';

const LOW = '(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP (IN in) (NP (NNP Kent))))) (. .))';
const HIGH_TEXT = 'We\nate\n     figs\n     in Kent.';

const after = (sentence, edit, ...given) =>
  withEditsApplied([{ ...sentence, review: { ...sentence.review, ...edit(sentence, ...given) } }], pennDirectives())[0];
const stateOf = (sentence) => (isInProgress(sentence) ? 'in progress' : sentence.review.status);
const [parsed] = openDocument(`${LOW}\n`).sentences;
const edited = after(parsed, storeTypedText, HIGH_TEXT);

test('an edited sentence is in progress until it is accepted or reverted, and again after another edit', () => {
  const done = after(edited, acceptReview);
  expect([edited, done, after(edited, revertReview)].map(stateOf)).toEqual(['in progress', 'corrected', 'unreviewed']);
  expect(isReviewed(edited)).toBe(false);
  expect(stateOf(after(done, storeTypedText, 'We\nate\n     figs\nin Kent.'))).toBe('in progress');
  expect(stateOf(after(edited, toggleLineError, 'label', { start: 0, end: 1 }))).toBe('in progress');
});

test('Export lists a sentence in progress, and keeps it out of the EVALB pair', () => {
  const { inProgress, paired } = exportSentences('a.ptb', [parsed, edited, after(edited, acceptReview)]);
  expect([inProgress, paired]).toEqual([[2], 1]);
});

test.each([false, true])('a .tt file keeps each status (bare: %s)', (isBare) => {
  const { corrected } = exportSentences('a.ptb', [parsed, edited, after(edited, acceptReview)], { isBare });
  const { sentences } = openDocument(corrected.text, 'a.tt');
  expect(sentences.map(stateOf)).toEqual(['unreviewed', 'in progress', 'corrected']);
  const again = exportSentences('a.tt', [after(sentences[1], revertReview)]);
  expect(again.corrected.text).not.toContain('in-progress');
});
