import { describe, expect, it } from 'vitest';
import { treeFrom } from '../../../../test/trees';
import { packTree } from '../../tree';
import { writePenn } from '../../treebank';
import { Corpus } from './corpus';
import { rarestRules } from './rare-rules';
import { applyRepeats, offersFor } from './repeating';
import { variationsOf } from './variation';

const packed = (text) => packTree(treeFrom(text));

/** The sentences are named by their numbers, from 1. */
function corpusOf(...trees) {
  const corpus = new Corpus();
  for (const [at, tree] of trees.entries()) corpus.set(String(at + 1), packed(tree));
  return corpus;
}

const sentencesIn = (places) => places.map(({ sentence }) => sentence).join(',');

const listed = (corpus, options?) =>
  variationsOf(corpus, options).variations.map(({ kind, before, nucleus, after, analyses }) => {
    const labels = analyses.map(({ label, places }) => `${label} ${sentencesIn(places)}`);
    return `${kind}: ${[...before, `[${nucleus.join(' ')}]`, ...after].join(' ')}: ${labels.join('; ')}`;
  });

const clause = (subject, rest) => `(S (NP-SBJ (PRP ${subject})) (VP (VBD ate) ${rest}) (. .))`;
const HIGH = '(NP (NNS figs)) (PP (IN from) (NP (NNP Kent)))';
const LOW = `(NP ${HIGH})`;

describe('variation n-grams', () => {
  it('find words that are a phrase here and none there, with the longest context that both share', () => {
    const corpus = corpusOf(clause('We', LOW), clause('They', LOW), clause('We', HIGH));
    expect(listed(corpus)).toEqual(['phrase: We ate [figs from Kent] .: NP 1,2; NIL 3']);
    expect(variationsOf(corpus).variations[0].analyses[1].places).toEqual([{ sentence: '3', start: 2, end: 5 }]);
    corpus.set('3', packed(clause('We', LOW)));
    expect(listed(corpus)).toEqual([]);
  });

  it('tell labels, functions and tags apart, and rank them by their context', () => {
    const corpus = corpusOf(
      clause('We', '(NP-TMP (NN today))'),
      clause('You', '(NP (NN today))'),
      clause('She', '(PRT (RP up)) (NP (DT the) (NN jam))'),
      clause('She', '(ADVP (RB up)) (NP (DT the) (NN jam))'),
    );
    expect(listed(corpus).slice(0, 2).sort()).toEqual([
      'phrase: She ate [up] the jam .: PRT 3; ADVP 4',
      'tag: She ate [up] the jam .: RP 3; RB 4',
    ]);
    expect(listed(corpus).slice(2)).toEqual(['function: ate [today] .: NP-TMP 1; NP 2']);
    expect(variationsOf(corpus, { kind: 'tag', limit: 0 })).toEqual({ variations: [], total: 1 });
  });

  it('pass over a nucleus on the fringe of its context, unless that is asked for', () => {
    const corpus = corpusOf(clause('We', '(NP (DT that))'), clause('We', '(NP (IN that) (NN jam))'));
    expect(listed(corpus)).toEqual([]);
    expect(listed(corpus, { withFringe: true, kind: 'tag' })).toEqual(['tag: We ate [that]: DT 1; IN 2']);
  });

  it('list brackets that cross once, and take no notice of traces or indices', () => {
    const left = clause('We', '(NP (NML (JJ old) (NN fig)) (NN jam))');
    const right = clause('We', '(NP (JJ old) (NML (NN fig) (NN jam)))');
    expect(listed(corpusOf(left, right))).toEqual(['phrase: We ate [old fig] jam .: NML 1; NIL 2']);
    const traced = left.replace('SBJ', 'SBJ-1').replace('(VBD ate)', '(VBD ate) (NP (-NONE- *-1))');
    expect(listed(corpusOf(left, traced))).toEqual([]);
  });
});

it('the rarest rules come first, and of those the ones with the oddest daughters', () => {
  const usual = clause('We', '(NP (DT the) (JJ old) (NN jam)) (NP (DT the) (NN jam))');
  const long = clause('We', '(NP (DT the) (JJ old) (JJ old) (NN jam)) (NP (DT the) (NN jam))');
  const odd = clause('We', '(NP (MD can)) (NP (DT the) (NN jam))');
  const { rules, total } = rarestRules(corpusOf(usual, usual, long, odd), 3);
  expect(rules.map(({ mother, daughters, places }) => [mother, ...daughters, sentencesIn(places)].join(' '))).toEqual([
    'NP MD 4',
    'NP DT JJ JJ NN 3',
    'NP DT JJ NN 1,2',
  ]);
  expect([total, rules[0].outOf]).toEqual([7, 12]);
});

describe('a correction that is repeated', () => {
  /** What is offered, and the other sentences once all of it is taken. */
  function repeat(before, after, ...others) {
    const corpus = corpusOf(after, ...others);
    const offers = offersFor(corpus, '1', packed(before), packed(after));
    const changed = [...applyRepeats(corpus, offers)].map(([id, { tree }]) => [id, writePenn(tree)]);
    return { offers, changed: Object.fromEntries(changed) };
  }

  it('goes where the same words have the same analysis, and changes nothing else', () => {
    const shifted = (rest) =>
      `(S (NP-SBJ-1 (DT The) (NNS men)) (VP (VBD tried) (S (NP-SBJ (-NONE- *-1)) (VP (VB buy) ${rest}))))`;
    const { offers, changed } = repeat(
      clause('We', HIGH),
      clause('We', LOW),
      shifted(HIGH),
      clause('They', HIGH),
      clause('You', LOW),
      clause('She', HIGH.replace('figs', 'pears')),
      clause('He', HIGH.replace('(NP (NNP Kent))', '(NP (NNP Kent) (NN market))')),
      `(FRAG ${HIGH})`,
    );
    expect(changed).toEqual({ 2: shifted(LOW), 3: clause('They', LOW) });
    expect(offers).toHaveLength(1);
    expect(offers[0].places).toEqual([
      { sentence: '3', start: 2, end: 5, hasSameNeighbours: true },
      { sentence: '2', start: 4, end: 7, hasSameNeighbours: false },
    ]);
  });

  it('keeps changes to the same words together, and offers the others apart', () => {
    const [wrong, right] = ['(ADVP (RB up))', '(PRT (RP up))'];
    const { offers, changed } = repeat(
      clause('We', `${wrong} (NP (VB jam))`),
      clause('We', `${right} (NP (NN jam))`),
      clause('They', `${wrong} (NP (VB jam) (CC and) (VB jam))`),
    );
    expect(offers.map(({ words, places }) => [...words, places.length])).toEqual([
      ['up', 1],
      ['jam', 2],
    ]);
    expect(changed).toEqual({ 2: clause('They', `${right} (NP (NN jam) (CC and) (NN jam))`) });
  });

  it('never takes away the antecedent of a trace', () => {
    const traced = clause('They', `(NP-1 ${HIGH}) (S (NP-SBJ (-NONE- *-1)) (ADJP (JJ raw)))`);
    expect(repeat(clause('We', LOW), clause('We', HIGH), traced).offers).toEqual([]);
  });
});
