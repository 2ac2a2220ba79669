import { expect, test } from 'vitest';
import { sentenceSchema } from '../review/schema';
import { checkRecords } from './repair';

const REVIEW = { status: 'corrected', correction: 'Figs\nripen', comment: 'checked' };
const SOUND = { id: 'farm.7', document: 'farm', order: 7, text: 'Figs ripen', review: REVIEW };

test.each([
  ['order', { order: 'seventh' }, REVIEW],
  ['status', { review: { ...REVIEW, status: 3 } }, REVIEW],
  ['status, without a correction', { review: { status: 3 } }, { status: 'unreviewed' }],
  ['comment', { review: { ...REVIEW, comment: 3 } }, { ...REVIEW, comment: undefined }],
  ['tree', { review: { ...REVIEW, tree: true } }, { ...REVIEW, fault: 'unmatched' }],
])('a sentence with a damaged %s keeps the rest, and is reported as it was', (_, damage, review) => {
  const stored = { ...SOUND, ...damage };
  expect(checkRecords('sentences', sentenceSchema, [SOUND, stored], 'farm')).toEqual({
    records: [SOUND, { ...SOUND, review }],
    damaged: [stored],
  });
});
