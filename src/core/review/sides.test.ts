import { expect, test } from 'vitest';
import { readSide } from './sides';

const shown = { text: 'Figs\nripen', tokens: ['Figs', 'ripen'], noParse: false };

test.each([
  ['Figs\n     ripen', /^$/],
  ['Figs\n{ripen', /^line 2 of its TextTree: .*\{/],
  ['Pears\nripen', /^the words were changed/],
])('what keeps the correction %j from being scored is named', (correction, problem) => {
  const sentence = { shown, review: { status: 'corrected' as const, correction } };
  expect(readSide(sentence, 'corrected').problem ?? '').toMatch(problem);
  expect(readSide(sentence, 'parsed').problem).toBeUndefined();
});
