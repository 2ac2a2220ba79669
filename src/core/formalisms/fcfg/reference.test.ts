import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference } from '../../../../test/reference';
import { readGrammar } from '../../grammars';

const read = (path) => readGrammar({ name: 'grammar', text: readReference('cfg', path) });

describe.skipIf(!hasReference)('the reference feature grammars', () => {
  test.each(['book', 'spanish'])('every case in %s has the count that NLTK gives', (folder) => {
    const cases = readCases('cfg', folder, 'cases.jsonl').filter(({ grammar }) => grammar.endsWith('.fcfg'));
    expect(cases.length).toBeGreaterThanOrEqual(20);
    for (const { grammar, sentence, parses } of cases) {
      expect
        .soft(read(`${folder}/${grammar}`).grammar.parse(sentence.split(' ')).count(), sentence)
        .toBe(BigInt(parses));
    }
  });

  test('Alvey gives the 129 short counts', () => {
    const { grammar } = read('large/alvey.fcfg');
    const cases = readCases('cfg/large/alvey_nltk.jsonl');
    expect(cases).toHaveLength(129);
    expect(cases.map(({ sentence }) => Number(grammar.parse(sentence.split(' ')).count()))).toEqual(
      cases.map(({ parses }) => parses),
    );
  });

  test.each(['discourse', 'drt', 'simple-sem', 'storage'])('%s is refused for its lambda terms', (name) => {
    const { grammar, diagnostics } = read(`book/${name}.fcfg`);
    expect(grammar).toBeUndefined();
    expect(diagnostics[0].message).toContain('lambda terms');
  });
});
