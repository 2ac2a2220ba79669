import { expect, test } from 'vitest';
import { toForest } from './forest';
import { featureMatrix } from './matrix';

const sideOf = (types: string[], features = []) => ({ features: [['i', { types, features }]] });
const features = { top: sideOf(['animal']), bottom: sideOf(['fern', 'food'], [['size', { atoms: ['small'] }]]) };

test('a matrix shows the types of its frames, also of one that has no attributes', () => {
  const { texts } = featureMatrix(features, (text) => text.length);
  expect(texts.map(({ text }) => text)).toEqual(['t', 'i', 'animal', 'b', 'i', 'fern & food', 'size', 'small']);
});

test('so does the LaTeX export', () => {
  expect(toForest({ label: 'np', children: [], features }, true)).toContain('\\mbox{fern \\& food}');
});
