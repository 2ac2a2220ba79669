import { expect, test } from 'vitest';
import { conllu } from '../../../test/short-conllu';
import { dependencyStudyOf, summariseDependencies } from '../scoring/dependencies';
import { directivesFor } from '../texttree';
import { currentDependencies, reviewOfDependencies, withArc } from './dependencies';
import { reviewedTreebanks } from './exporting';
import { tallySentences } from './scores';
import { dependencyDocument } from './system-documents';

const gold = { name: 'gold.conllu', text: conllu('We/2/nsubj sent/0/root Ida/2/iobj figs/2/obj') };
const parser = { name: 'parser.conllu', text: conllu('We/2/obl sent/0/root Ida/4/compound figs/2/obj') };
const [parsed] = dependencyDocument(parser, gold).document.sentences;

/** "Ida" gets its right head and relation, and "We" stays wrong. */
function corrected() {
  const sentence = currentDependencies(parsed);
  if (!sentence) throw new Error('expected dependencies');
  const mended = withArc(sentence, { head: 1, dependent: 2, label: 'iobj' });
  return { ...parsed, review: { ...parsed.review, ...reviewOfDependencies(mended, directivesFor(undefined)) } };
}

test.each([
  ['gold', 2, 3],
  ['correction', 3, 3],
] as const)('the running score of dependencies against the %s', (against, las, uas) => {
  const [tally] = tallySentences([corrected()], { against, isLabelled: false });
  expect(tally).toMatchObject({ words: 4, arcs: { las: { correct: las, gold: 4 }, uas: { correct: uas, gold: 4 } } });
});

test('a review of dependencies is scored as dependencies', () => {
  const [review, parses] = reviewedTreebanks('text', [corrected()]);
  const [{ sentences }] = dependencyStudyOf(review, [parses]).systems;
  expect(summariseDependencies(sentences)).toMatchObject({ las: 0.75, uas: 0.75 });
});
