import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { readReference, referencePath } from '../../../../test/reference';
import { showTerm } from '../../features';
import { isLeaf, nodesOf } from '../../tree';

const CASES = '../cases/grammars';

function caseOf(folder: string, forms = 'g.mph') {
  const file = (name: string) => ({ name, text: readReference(CASES, folder, name) });
  return grammarFrom('g.mg', file('g.mg').text, { lemmas: [file('g.lex')], morphs: [file(forms)], axiom: 's' });
}

describe.skipIf(!existsSync(referencePath(CASES)))('the recorded case', () => {
  test('open-category', () => {
    expect(caseOf('open-category').trees('owls hoot')).toEqual(['(s (n owls) (v hoot))']);
  });

  test('sister-adjunction', () => {
    const { trees } = caseOf('sister-adjunction');
    expect([trees('owls hoot softly'), trees('softly')]).toEqual([['(s (n owls) (v hoot) (adv softly))'], []]);
  });

  test('duplicate-form', () => {
    expect(caseOf('duplicate-form').warnings).toEqual([expect.stringContaining('line 3 repeats line 2')]);
  });

  test('unchecked-lexicon', () => {
    const misspelt = expect.stringMatching(/rell is in no interface of the family.*rel\?/);
    expect(caseOf('unchecked-lexicon').warnings).toEqual([misspelt]);
    expect(caseOf('unchecked-lexicon', 'flat.mph').warnings).toEqual([
      expect.stringContaining('no anchor has a feature num at its top level'),
      misspelt,
    ]);
  });

  test('scope', () => {
    const { parse, warnings } = caseOf('scope');
    const [{ derived, clashes }] = parse('every pupil read a book').nearMisses(1);
    const numbers = nodesOf(derived)
      .filter((each) => !isLeaf(each))
      .map(({ label, features }) =>
        [label, ...Object.values(features).flatMap((side) => /sg|pl/.exec(showTerm(side)) ?? [])].join(' '),
      );
    expect([warnings, clashes.length]).toEqual([[], 1]);
    expect(numbers.slice(0, 6)).toEqual(['s', 'np pl sg', 'd sg', 'n sg', 'vp', 'v pl']);
  });
});
