import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arcsOf, dependenciesFrom, headsFrom, recordsOf, sentenceWithHeads } from '../../../../test/arcs';
import { pennDirectives } from '../../texttree';
import { dependenciesIn } from '../../treebank';
import { Corpus } from '../consistency/corpus';
import { rarestRules } from '../consistency/rare-rules';
import { applyRepeats, offersFor } from '../consistency/repeating';
import { variationsOf } from '../consistency/variation';
import { currentDependencies } from '../dependencies';
import { disputesOf, ownNodesOf, sidesTaken } from '../disputes/disputes';
import { settleDispute } from '../disputes/settling';
import { mergeAnnotations } from '../merging';
import { differingCells, withCellsOf } from './disputes';
import { findingsOf } from './index';

const HIGH = 'We/2/nsubj/PRON ate/0/root/VERB/_/eat figs/2/obj/NOUN from/5/case/ADP Kent/2/obl/PROPN';
const LOW = 'We/2/csubj/PRON ate/0/root/VERB/_/ate figs/2/obj/NOUN from/5/case/ADP Kent/3/nmod/NOUN';
const AGREED = 'Figs/2/nsubj/NOUN fell/0/root/VERB down/2/advmod/ADV here/2/advmod/ADV too/2/advmod/ADV';

const merge = (...files) =>
  mergeAnnotations(files.map((sentences, at) => ({ name: `${at}.conllu`, sentences: recordsOf(...sentences) })));

it('merges dependencies word by word, and gives LAS and UAS between the annotators', () => {
  const { sentences, agreement, problems } = merge([AGREED, HIGH], [AGREED, LOW]);
  expect(agreement.pairs).toMatchObject([{ identical: 1, attachment: { shared: 2, las: 0.8, uas: 0.9, upos: 0.9 } }]);
  expect([sentences[0].versions, problems]).toEqual([undefined, []]);
  const disputes = disputesOf(sentences[1]);
  expect(disputes.map(({ key }) => key)).toEqual([
    'word,0,relation',
    'word,1,lemma',
    'word,4,head,relation',
    'word,4,upos',
  ]);

  const sides = [0, 1, 1, 0];
  const settled = sides.reduce(
    (now, side, at) => settleDispute(now, disputes[at], side, pennDirectives()),
    sentences[1],
  );
  const result = currentDependencies(settled);
  expect(arcsOf(result)).toBe('2/nsubj 0/root 2/obj 5/case 3/nmod');
  expect([result.tokens[1].lemma, result.tokens[4].upos, settled.review.status]).toEqual(['ate', 'PROPN', 'corrected']);
  expect(disputes.flatMap((dispute) => sidesTaken(settled, dispute))).toEqual(sides);
});

it('takes a sentence whole where the multiword tokens differ, and shows the row', () => {
  const words = 'de/3/case le/3/det mur/0/root';
  const [sentence] = merge([`du=2 ${words}`], [words]).sentences;
  expect(disputesOf(sentence).map(({ kind }) => kind)).toEqual(['sentence']);
  expect(ownNodesOf(sentence.versions, 0)).toEqual(['“1-2 du”']);
});

it('gives a tree however the disputes among three trees are settled', () => {
  const tree = fc
    .tuple(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), fc.array(fc.nat(), { minLength: 6 }))
    .map(([order, picks]) => dependenciesFrom(sentenceWithHeads(headsFrom(order, picks))));
  fc.assert(
    fc.property(fc.tuple(tree, tree, tree), fc.array(fc.nat(2), { minLength: 6 }), (versions, sides) => {
      let [now] = versions;
      for (const [at, cells] of differingCells(versions).entries()) now = withCellsOf(now, versions[sides[at]], cells);
      expect(findingsOf(now, true)).toEqual([]);
    }),
  );
});

it('lists the words that have different arcs in the same context, and the rarest arcs', () => {
  const corpus = new Corpus();
  const texts = [HIGH, HIGH, HIGH.replace('Kent/2/obl', 'Kent/3/nmod')];
  for (const [at, { parse }] of recordsOf(...texts).entries()) corpus.set(String(at), parse.tree);
  const [{ nucleus, analyses }, ...others] = variationsOf(corpus).variations;
  expect([nucleus.join(' '), others]).toEqual(['figs from Kent', []]);
  expect(analyses.map(({ label, places }) => `${label} ${places.length}`)).toEqual(['NIL 2', 'nmod→ 1']);
  expect(rarestRules(corpus, 1).rules).toMatchObject([{ mother: 'NOUN', daughters: ['nmod', 'PROPN'] }]);
});

it('repeats a corrected arc where the same words have the old one, unless that makes a cycle', () => {
  const corrected = HIGH.replace('Kent/2/obl', 'Kent/3/nmod');
  const later = 'So/3/advmod/ADV they/3/nsubj/PRON ate/0/root/VERB figs/3/obj/NOUN from/6/case/ADP Kent/3/obl/PROPN';
  const others = [later, later.replace('figs/3/obj', 'figs/6/nmod'), later.replace('3/obl', '3/obj')];
  const [before, ...trees] = recordsOf(HIGH, corrected, ...others).map(({ parse }) => parse.tree);
  const corpus = new Corpus();
  for (const [at, tree] of trees.entries()) corpus.set(String(at), tree);
  const offers = offersFor(corpus, '0', before, trees[0]);
  expect(offers).toMatchObject([{ words: ['ate', 'figs', 'from', 'Kent'], places: [{ sentence: '1', start: 2 }] }]);
  expect(arcsOf(dependenciesIn(applyRepeats(corpus, offers).get('1').tree))).toBe(
    '3/advmod 3/nsubj 0/root 3/obj 6/case 4/nmod',
  );
});
