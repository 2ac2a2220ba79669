import { expect, test } from 'vitest';
import { readTextTree } from '../texttree';
import { agreementOf } from './agreement';

test('two annotators are compared on the sentences that both have reviewed with the same words', () => {
  const texts = ['saw\n     owls\n     there', 'saw\n     owls\n          there', 'other words'];
  const [high, low, other] = texts.map((text) => readTextTree(text).textTree);
  const [agreement] = agreementOf([
    [high, high],
    [high, low],
    [high, null],
    [high, undefined],
    [high, other],
  ]);
  // Each text has three brackets. The two attachments share the whole and "there".
  expect(agreement).toMatchObject({ between: [0, 1], shared: 2, unpaired: 2, identical: 1, f1: 5 / 6 });
});
