import { describe, expect, test } from 'vitest';
import { node, tagFrom } from '../../../../test/tag-grammars';
import { showTerm } from '../../features';
import { isLeaf, nodesOf } from '../../tree';

/** Agreement passed between top and bottom, or written as a plain feature. */
const agreeing = (side: (name: string) => string) => {
  const at = (category: string, name: string, mark = '') =>
    `node ${mark && `(mark=${mark})`} [cat=${category}, ${side(name)}]`;
  return tagFrom(
    {
      verb: node('s', '', at('np', 'top', 'subst'), at('v', 'top', 'anchor')),
      det: `${at('np', 'bot')} { ${at('d', 'top', 'anchor')} ${at('n', 'top', 'subst')} }`,
      noun: node('n', 'anchor'),
      adjective: `${at('n', 'bot')} { ${at('a', 'top', 'anchor')} ${at('n', 'top', 'foot')} }`,
      modifier: node('np', '', node('x', 'anchor'), node('np', 'foot')),
    },
    `*ENTRY: v *CAT: v *FAM: verb *ENTRY: d *CAT: d *FAM: det *ENTRY: n *CAT: n *FAM: noun
     *ENTRY: a *CAT: a *FAM: adjective *ENTRY: x *CAT: x *FAM: modifier`,
    `der d [pos=d; agr=[num=sg; gen=m]]\ndie d [pos=d; agr=[num=pl]]\nnur x [pos=x]
     alte a [pos=a; agr=[num=sg]]\nalten a [pos=a; agr=[num=pl]]
     Hund n [pos=n; agr=[num=sg; gen=m]]\nHunde n [pos=n; agr=[num=pl; gen=m]]\nKatzen n [pos=n; agr=[num=pl; gen=f]]
     bellt v [pos=v; agr=[num=sg]]\nbellen v [pos=v; agr=[num=pl]]`,
  );
};

const numberIn = (term) => term && /num=(sg|pl)/.exec(showTerm(term))?.[1];

describe.each([
  ['top and bottom', agreeing((name) => `${name}=[agr=?X]`)],
  ['plain features', agreeing(() => 'agr=?X')],
])('a near miss with %s', (_, { parse }) => {
  const missOf = (sentence: string) => {
    const [miss] = parse(sentence).nearMisses(1);
    const phrases = nodesOf(miss.derived).filter((each) => !isLeaf(each));
    return { ...miss, phrases, clashing: phrases.filter(({ emphasis }) => emphasis === 'clash') };
  };

  test.each([
    'der alte Hund bellen',
    'der alte Hunde bellt',
    'der alten Hund bellt',
    'die alte Hund bellt',
    'der alte Katzen bellt',
    'nur der Hunde bellt',
  ])('"%s" has one clash, on a node with both values, and each word keeps its own', (sentence) => {
    const { clashes, clashing, phrases, steps } = missOf(sentence);
    expect(clashes).toHaveLength(1);
    expect(clashing.map(({ features }) => [numberIn(features.top), numberIn(features.bottom)].sort())).toEqual([
      ['pl', 'sg'],
    ]);
    for (const { children, features } of phrases.filter(({ children }) => isLeaf(children[0]))) {
      const { word } = children[0];
      const own = word === 'nur' ? undefined : /^(der|alte|Hund|bellt)$/.test(word) ? 'sg' : 'pl';
      expect([word, numberIn(features.bottom ?? features.top)]).toEqual([word, own]);
    }
    expect(steps().flatMap((step) => step.clashes)).toHaveLength(1);
  });

  test('names both features of a word that is wrong in two', () => {
    const [{ feature, values }] = missOf('der Katzen bellt').clashes;
    expect(feature).toBe('agr.gen and agr.num');
    expect(values.map(({ value }) => value).sort()).toEqual(['[gen=f, num=pl]', '[gen=m, num=sg]']);
  });

  test('has two clashes for two wrong words', () => {
    expect(missOf('der alten alte alte Hund bellen').clashes).toHaveLength(2);
  });
});
