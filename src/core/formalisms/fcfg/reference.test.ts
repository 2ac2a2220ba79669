import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference } from '../../../../test/reference';
import { groupBy } from '../../collections';
import { readGrammar } from '../../grammars';
import { canonicalText, readExpression, reportMeaning, TermError } from '../../semantics/lambda';
import { freeIn } from '../../semantics/lambda/facts';
import { print } from '../../semantics/lambda/print';
import { reduce } from '../../semantics/lambda/reduce';
import { bestOf } from '../parse-set';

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
});

const sorted = (items) => items.map((item) => JSON.stringify(item, withSortedKeys)).sort();
const withSortedKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
const corrected = (disputed) => disputed?.split('Correct: ')[1];

/** In three recorded readings a fresh name of NLTK's has captured a variable, and left a quantifier that binds nothing. */
const CAPTURED = {
  'exists x1.(bone(x1) & all x2.(dog(x1) -> give(angus,x1,x1)))':
    'exists x1.(bone(x1) & all x2.(dog(x2) -> give(angus,x1,x2)))',
  'all x1.(dog(x1) -> exists x2.(bone(x1) & give(angus,x1,x1)))':
    'all x1.(dog(x1) -> exists x2.(bone(x2) & give(angus,x2,x1)))',
  'exists x1.(bone(x1) & exists x2.(man(x2) & all x3.(girl(x2) -> give(x2,x1,x2))))':
    'exists x1.(bone(x1) & exists x2.(man(x2) & all x3.(girl(x3) -> give(x3,x1,x2))))',
};
const uncaptured = (reading) => CAPTURED[reading] ?? reading;

describe.skipIf(!hasReference)('the reference grammars with lambda terms', () => {
  const readLambda = (name) => readGrammar({ name, text: readReference('lambda', name) });

  test('every case has the meanings that NLTK gives, or the right ones where those are disputed', () => {
    const cases = readCases('lambda', 'cases.jsonl');
    expect(cases).toHaveLength(162);
    for (const [name, own] of groupBy(cases, ({ grammar }) => grammar)) {
      const { grammar } = readLambda(name);
      for (const { sentence, results, error, disputed } of own) {
        const reports = bestOf(grammar.parse(sentence.split(' ')), 100).map(
          ({ meaningTree }) => (meaningTree && reportMeaning(meaningTree())) ?? {},
        );
        if (error) {
          expect(reports).toEqual([{ sem: null, semProblem: expect.stringContaining('not a term') }]);
          continue;
        }
        // The one disputed count is of two parses that differ only in the name of a bound variable.
        const wanted = (disputed ? results.slice(1) : results).map((result) => ({
          sem: result.canonical,
          readings:
            name === 'storage.fcfg' ? result.readings_canonical.map(uncaptured) : result.readings_canonical?.sort(),
          fol: corrected(result.disputed) ?? result.fol_canonical,
          resolved: result.resolved ? canonicalText(readExpression(result.resolved)) : undefined,
          joined: name.startsWith('sql') ? result.joined : undefined,
        }));
        const found = reports.map(({ sem, readings, fol, resolved, joined }) => ({
          sem,
          readings: name === 'storage.fcfg' ? readings : readings?.sort(),
          fol,
          resolved,
          joined: name.startsWith('sql') ? joined : undefined,
        }));
        expect.soft(sorted(found), `${name}: ${sentence}`).toEqual(sorted(wanted));
      }
    }
  });

  test('every expression is read, printed and reduced as in NLTK', () => {
    const cases = readCases('lambda', 'expressions.jsonl');
    expect(cases).toHaveLength(50);
    for (const { input, printed, error, disputed, free, canonical: wanted } of cases) {
      if (error) {
        expect.soft(() => readExpression(input), input).toThrow(TermError);
        continue;
      }
      const { result } = reduce(readExpression(input));
      expect.soft(print(readExpression(input))).toBe(printed);
      expect.soft(canonicalText(result), input).toBe(corrected(disputed) ?? wanted);
      expect.soft([...freeIn(result)].sort(), input).toEqual(disputed ? [...free, 'z1'] : free);
    }
  });

  test('chat80 is refused at the lines that NLTK cannot read, and its include is named', () => {
    const { diagnostics } = readLambda('chat80.fcfg');
    const linesOf = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).map(({ line }) => line);
    expect(linesOf('error')).toEqual([19, 70, 71, 72, 73, 74, 75, 76, 83, 84, 85, 86, 91, 92]);
    expect(linesOf('warning')).toContain(44);
  });
});
