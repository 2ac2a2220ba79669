import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { annotating, arcsOf, dependenciesFrom, headsFrom, sentenceWithHeads } from '../../../../test/arcs';
import { describeChange } from '../changes';
import { dependencyChanges } from './changes';
import { attachToSister, attachWord, cellCompletions, cellOf, findingsOf, raiseWord, rowsOf, withCell } from './index';

const FIGS =
  'We/2/nsubj/PRON ate/0/root/VERB figs/2/obj/NOUN/Number=Plur/fig from/5/case/ADP Kent/2/obl/PROPN/Number=Sing';
const PEARS = 'Pears/4/nsubj/NOUN/Case=Nom|Number=Plur/pear of/3/case/ADP Kent/1/nmod/PROPN fell/0/root/VERB';
const context = annotating(FIGS, PEARS);
const rows = rowsOf(context.sentence);

describe('a new head', () => {
  it('comes with the relation that the document makes likeliest, as a guess', () => {
    expect(arcsOf(attachWord(context, 4, 2).sentence)).toBe('2/nsubj 0/root 2/obj 5/case 3/nmod?');
    expect(arcsOf(attachToSister(context, 4, -1).sentence)).toBe('2/nsubj 0/root 2/obj 5/case 3/nmod?');
    expect(arcsOf(raiseWord(context, 3).sentence)).toBe('2/nsubj 0/root 2/obj 2/case? 2/obl');
  });

  it('is refused if it makes a cycle', () => {
    expect(attachWord(context, 4, 3)).toEqual({
      reason: 'That would make a cycle: “from” is under “Kent”. Give “from” another head first.',
    });
    expect(attachWord(context, 1, 3).reason).toContain('Make “from” the root instead');
    expect(attachWord(context, 1, 1).reason).toContain('its own head');
  });

  it('leaves one root', () => {
    expect(arcsOf(attachWord(context, 2, undefined).sentence)).toBe('2/nsubj 3/dep? 0/root 5/case 2/obl');
  });

  it('reaches any tree from any other, through trees alone', () => {
    const tree = fc
      .tuple(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), fc.array(fc.nat(), { minLength: 6 }))
      .map(([order, picks]) => ({ order, heads: headsFrom(order, picks) }));
    fc.assert(
      fc.property(tree, tree, (from, to) => {
        const now = annotating(sentenceWithHeads(from.heads));
        for (const word of to.order) {
          now.sentence = attachWord(now, word, to.heads[word] === 0 ? undefined : to.heads[word] - 1).sentence;
          expect(findingsOf(now.sentence, true)).toEqual([]);
        }
        expect(now.sentence.analysis.arcs.map(({ head = -1 }) => head + 1)).toEqual(to.heads);
      }),
    );
  });
});

describe('a cell', () => {
  it('takes features in any order, and is cleared by an underscore', () => {
    const { sentence } = withCell(context, rows[2], 'morphology', 'Number=Plur|Case=Nom,Acc');
    expect(sentence.tokens[2].morphology).toBe('Case=Acc,Nom|Number=Plur');
    expect(withCell(context, rows[2], 'lemma', '_').sentence.tokens[2].lemma).toBeUndefined();
    expect(withCell(context, rows[2], 'upos', 'NOUN').sentence).toBe(context.sentence);
  });

  it.each([
    ['upos', 'NN', 'NN is no UPOS tag'],
    ['upos', '', 'no UPOS tag'],
    ['relation', 'dobj', 'no relation of UD'],
    ['relation', 'root', 'Only the word without a head'],
    ['morphology', 'plural', 'is no feature'],
    ['morphology', 'Case=Nom|Case=Acc', 'given twice'],
    ['xpos', 'N N', 'no space'],
    ['lemma', 'a\tb', 'tab'],
    ['head', '6', 'up to 5'],
    ['enhanced', '9:obj', 'No word has the id 9'],
  ])('refuses a %s of “%s” under UD', (column, text, reason) => {
    expect(withCell(context, rows[2], column, text).reason).toContain(reason);
  });

  it('takes any relation and tag in another scheme', () => {
    const other = { ...context, isUniversal: false };
    expect(arcsOf(withCell(other, rows[2], 'relation', 'OA').sentence)).toContain('2/OA');
    expect(withCell(other, rows[2], 'upos', 'NN').sentence.tokens[2].upos).toBe('NN');
  });

  it('is completed from the document first, and then from UD', () => {
    const offered = (column, typed) => cellCompletions(context, rows[2], column, typed).map(({ text }) => text);
    expect(offered('relation', 'n')).toEqual(['nsubj', 'nmod', 'nummod', 'n']);
    expect(offered('upos', 'n')).toEqual(['NOUN', 'NUM', 'n']);
    expect(offered('lemma', 'pe')).toEqual(['pe', 'pear']);
    expect(offered('morphology', 'Number=Plur|si')[0]).toBe('Number=Sing');
    expect(offered('morphology', 'Number=Plur|c')[0]).toBe('Number=Plur|Case=Nom');
    expect(offered('morphology', 'Number=Plur|')[0]).toBe('Number=Plur|');
  });
});

it('tells what has changed, but not of an enhanced edge that followed its arc', () => {
  const before =
    'We/2/nsubj/PRON/_/we/2:nsubj ate/0/root/VERB/_/eat/0:root figs/2/obj/NOUN/Number=Sing/fig/2:obj here/2/advmod/ADV/_/here/2:advmod';
  const after =
    'We/2/csubj/PRON/_/we/2:csubj ate/0/root/AUX/_/ate/0:root figs/2/obj/NOUN/Number=Plur/fig/2:obj|4:nsubj here/3/nmod/ADV/_/here/3:nmod';
  const [first, second] = [before, after].map(dependenciesFrom);
  expect(cellOf(second, rowsOf(second)[2], 'enhanced')).toBe('2:obj|4:nsubj');
  expect(
    dependencyChanges(first, second).map((change) => describeChange(change, ['We', 'ate', 'figs', 'here'])),
  ).toEqual([
    '“We” is csubj, not nsubj',
    '“ate” has the tag AUX, not VERB',
    '“ate” has the lemma ate, not eat',
    '“figs” gained Number=Plur, and lost Number=Sing',
    '“figs” gained the enhanced 4:nsubj',
    '“here” moved from “ate” to “figs”, and is nmod, not advmod',
  ]);
});
