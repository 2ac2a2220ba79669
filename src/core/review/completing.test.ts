import { expect, test } from 'vitest';
import { missingPartOf, missingPlaces } from './completing';

const FILE = ['a', 'b', 'c', 'd', 'e', 'f'].map((text, at) => ({
  text,
  line: at + 1,
  review: { status: 'unreviewed' },
}));
const stored = (order, fields = {}) => ({ ...FILE[order], id: `d.${order}`, document: 'd', order, ...fields });
const edited = (order, fields = {}) =>
  stored(order, { text: 'other words', review: { status: 'unreviewed', isEdited: true }, ...fields });
const document = (size, isPartial?) => ({ name: 'a.ptb', size, isPartial });

test('names what a document lacks', () => {
  expect(missingPartOf(document(6), 6)).toBeUndefined();
  expect(missingPartOf(document(2919), 100)).toBe('2,819 of the sentences of a.ptb');
  expect(missingPartOf(document(100, true), 100)).toBe('the end of a.ptb');
});

test.each([
  ['the end', document(6), [stored(0), edited(1)], [2, 3, 4, 5]],
  ['those around a late edit, which was stored first', document(6), [stored(0), edited(3)], [1, 2, 4, 5]],
  ['the end, and not one that was joined', document(5), [edited(0), stored(2)], [3, 4, 5]],
  ['the end after a split', document(7), [edited(0), edited(0, { order: 1 })], [1, 2, 3, 4, 5]],
  ['the end of a file that was never read whole', document(2, true), [stored(0), stored(1)], [2, 3, 4, 5]],
])('finds %s', (_, extent, sentences, places) => {
  expect(missingPlaces(extent, sentences, FILE)).toEqual(places);
});

test('refuses another file, and gaps that may be deletions', () => {
  expect(() => missingPlaces(document(6), [stored(0)], FILE.toReversed())).toThrow('not the file');
  expect(() => missingPlaces(document(6), [stored(0)], FILE.slice(0, 4))).toThrow('cannot be told');
  expect(() => missingPlaces(document(5), [stored(0), edited(3)], FILE)).toThrow('cannot be told');
});
