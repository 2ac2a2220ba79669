import { describe, expect, it } from 'vitest';
import { completionsAt, SymbolIndex } from '../../language';
import { readPenn } from '../../treebank';
import { induceGrammar, matchingRules, overviewOf, type PlainRule } from '..';

const induced = (trees: string) => ({
  name: 'my.grammar',
  text: induceGrammar(readPenn({ name: 'trees', text: trees }).entries.flatMap(({ tree }) => tree ?? [])) ?? '',
});
const byHand = (lines: string) => ({ name: 'my.grammar', text: `# Espalier treebank grammar, format 1\n${lines}` });
const shown = (rules: PlainRule[]) =>
  rules.map(
    ({ count, isEstimate, parent, children }) =>
      `${isEstimate ? '≈' : ''}${count.toFixed(1)} ${parent} -> ${children.join(' ')}`,
  );

const GRAMMAR = byHand(`
10 ROOT -> S
10 S -> NP^0 VP
6 VP -> V NP^1
4 VP -> V S~unary
4 S~unary -> NP^1
9 NP^0 -> PRP^0
1 NP^0 -> @NP^0 N
7 NP^1 -> @NP^0 N
3 NP^1 -> @NP^1 N
6 @NP^0 -> D A
2 @NP^0 -> @NP^1 A
5 @NP^1 -> A A
"she" PRP^0 6
"it" PRP^0 3
"prunes" V 10 N 2
"pears" N 9
"the" D 6
"old" A 18
`);

describe('the overview of a treebank grammar', () => {
  const overview = overviewOf(GRAMMAR);

  it('undoes binarisation and subcategories, and marks the counts that it estimates', () => {
    expect(shown(overview.rules())).toEqual([
      '10.0 ROOT -> S',
      '10.0 S -> NP VP',
      '9.0 NP -> PRP',
      '6.0 VP -> V NP',
      '≈6.0 NP -> D A N',
      '4.0 VP -> V S',
      '4.0 S -> NP',
      '≈3.0 NP -> A A N',
      '≈2.0 NP -> A A A N',
    ]);
  });

  it('orders the children of a rule with gaps by their first words', () => {
    const gapped = byHand('2 S -010-> @S~gap V\n2 @S~gap -1,0-> P NP\n"auf" P 2\n"es" NP 2\n"hört" V 2');
    expect(shown(overviewOf(gapped).rules())).toEqual(['≈2.0 S -> NP V P']);
    expect(overviewOf(gapped).subcategories('S')[0].words).toEqual(['es']);
  });

  it('reads what induction writes', () => {
    const rules = overviewOf(induced('(S (A a) (B b) (C c) (D d))\n'.repeat(12))).rules();
    expect(shown(rules).sort()).toEqual(['12.0 ROOT -> S', '≈12.0 S -> A B C D']);
  });

  it.each([
    ['vp', 3],
    ['-> NP', 3],
    ['S -> NP', 2],
    ['A A', 2],
    ['NP -> V', 0],
  ])('finds the rules for %j', (filter, count) => expect(matchingRules(overview.rules(), filter)).toHaveLength(count));

  it('gives each subcategory its typical words and its rules', () => {
    const [subject, object] = overview.subcategories('NP');
    expect(subject).toMatchObject({ name: 'NP^0', count: 10, words: ['she', 'it', 'the', 'old'] });
    expect(object.words).toEqual(['the', 'old']);
    expect(shown(object.rules)).toEqual(['≈5.3 NP -> D A N', '≈3.0 NP -> A A N', '≈1.8 NP -> A A A N']);
    expect(overview.subcategories('S').map(({ name }) => name)).toEqual(['S', 'S~unary']);
  });

  it('finds a word with its tags, and with those that the additions give it', () => {
    const additions = [{ name: 'my.additions', text: 'picks V\npears XYZ' }];
    const { words, count } = overview.words('P', additions, 2);
    expect(count).toBe(3);
    expect(words).toEqual([
      { word: 'picks', tags: [], own: ['V'] },
      {
        word: 'prunes',
        tags: [
          { tag: 'V', count: 10 },
          { tag: 'N', count: 2 },
        ],
      },
    ]);
  });

  it('is not there for a file with errors', () => expect(overviewOf(byHand('ROOT -> S'))).toBeUndefined());
});

describe('completion in the additions', () => {
  it.each([
    ['picks ', 'A D N OWN PRP V'],
    ['N', 'NP OWN ROOT S VP'],
    ['NP -> D ', 'A D N NP OWN PRP ROOT S V VP'],
    ['pic', ''],
    ['picks V # ', ''],
  ])('after %j offers the labels that fit', (line, labels) => {
    const index = new SymbolIndex([GRAMMAR, { name: 'my.additions', text: `galore OWN\n${line}` }]);
    const { completions } = completionsAt(index, { file: 'my.additions', line: 2, column: line.length + 1 });
    const names = completions.map(({ name }) => name);
    expect(names.sort().join(' ')).toBe(labels);
  });
});
