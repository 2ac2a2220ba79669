import { expect, test } from 'vitest';
import { readTreebank } from './reader';

test('the sentences of a long file do not each keep a copy of the rest of it', () => {
  const sentence = `(ROOT (S (NP (NNS pears)) (VP (VBP ripen))))\n# ${'a long comment '.repeat(1500)}\n`;
  const text = sentence.repeat(400);
  const before = process.memoryUsage().heapUsed;
  const { sentences } = readTreebank({ name: 'long.ptb', text, dialect: 'penn' });
  const growth = process.memoryUsage().heapUsed - before;
  expect(sentences).toHaveLength(400);
  expect(growth).toBeLessThan(15 * text.length);
});
