import { expect, it } from 'vitest';
import { annotating, arcsOf } from '../../../../test/arcs';
import { arrowsFor, handleKey } from './keys';

const FIGS = 'We/2/nsubj/PRON ate/0/root/VERB figs/2/obj/NOUN/Number=Plur from/5/case/ADP Kent/2/obl/PROPN/Number=Sing';
const PEARS = 'Pears/0/root/NOUN of/3/case/ADP Kent/1/nmod/PROPN';

/** A key that the editor has no use for is typed into the open field. */
function press(keys, { sentence = FIGS, arrows = arrowsFor('table', false) } = {}) {
  let state = { ...annotating(sentence, PEARS), cell: { row: 0, column: 'relation' } };
  for (const key of keys.split(' '))
    state = handleKey(state, key, arrows) ?? { ...state, mode: { ...state.mode, text: state.mode.text + key } };
  return state;
}

it.each([
  ['Space e @ c', '2/nsubj 0/root 2/obj 5/case 3/nmod?'],
  ['Space e @ c Enter', '2/nsubj 0/root 2/obj 5/case 3/nmod'],
  ['End 3 Enter a p Enter', '2/nsubj 0/root 2/obj 5/case 3/appos'],
  ['c s Space c i Enter', '2/csubj 0/root 2/iobj 5/case 2/obl'],
  ['Space c @ 0 Tab a c l Enter', '2/nsubj 3/acl 0/root 5/case 2/obl'],
  ['Space e @ d', '2/nsubj 0/root 2/obj 5/case 2/obl'],
])('%s gives %s', (keys, arcs) => {
  expect(arcsOf(press(keys).sentence)).toBe(arcs);
});

it('adds a typed feature to those that a word has', () => {
  const { sentence } = press('Space c ArrowRight ArrowRight ArrowRight ArrowRight C a s e = A c c Enter');
  expect(sentence.tokens[2].morphology).toBe('Case=Acc|Number=Plur');
});

it('keeps a refused text in its field', () => {
  expect(press('z z Enter')).toMatchObject({ mode: { text: 'zz' }, message: { isRefusal: true } });
});

it('walks the drawing by its arcs, and mirrors it for a right-to-left script', () => {
  expect(press('ArrowLeft ArrowLeft ArrowLeft ArrowUp', { arrows: arrowsFor('drawing', true) }).cell.row).toBe(4);
});

it('adds an enhanced edge, and takes it away again', () => {
  const sentence = 'We/2/nsubj/PRON/_/_/2:nsubj want/0/root/VERB/_/_/0:root out/2/xcomp/ADV/_/_/2:xcomp';
  const edges = (keys) =>
    press(keys, { sentence }).sentence.analysis.enhancedEdges.map(({ head, label }) => `${head}:${label}`);
  expect(edges('= c n s Enter')).toEqual(['2:nsubj', '3:nsubj', '0:root', '2:xcomp']);
  expect(edges('= c n s Enter = c')).toEqual(['2:nsubj', '0:root', '2:xcomp']);
});
