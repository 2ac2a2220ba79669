import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { tagFrom as tag, word } from '../../../../test/tag-grammars';
import { wordsOf } from '../../tree';
import { dependenciesOf } from '../dependencies';
import { writeDerivation } from '../write';

const syn = (tree: string) => `<syn>{ ${tree} }`;
const FOOT = 'node (mark=foot) [cat=s]';

describe('substitution and adjunction', () => {
  test('adjunction wraps a node, which keeps four blocks in step', () => {
    const { counts, trees } = tag({
      start: syn(`node [cat=s] { ${word('e')} }`),
      wrap: syn(
        `node (mark=nadj) [cat=s] { ${word('a')} node [cat=s] { ${word('b')} ${FOOT} ${word('c')} } ${word('d')} }`,
      ),
    });
    expect(counts('e', 'a b e c d', 'a a b b e c c d d')).toEqual([1, 1, 1]);
    // The first would need adjunction at the root, which nadj forbids.
    expect(counts('a b a b e c d c d', 'a a b e c c d d', 'a b c d')).toEqual([0, 0, 0]);
    expect(trees('a b e c d')).toEqual(['(s a (s b (s e) c) d)']);
  });

  test('a node takes one adjunction, so modifiers stack', () => {
    const { counts } = tag({
      start: syn(`node [cat=s] { ${word('e')} }`),
      left: syn(`node [cat=s] { ${word('l')} ${FOOT} }`),
      right: syn(`node [cat=s] { ${FOOT} ${word('r')} }`),
    });
    // The orders in which the left and the right ones can be interleaved.
    expect(counts('l l e', 'l e r', 'l l e r', 'l l e r r')).toEqual([1, 2, 3, 6]);
  });

  test('a site must be filled, by an initial tree of its category', () => {
    const { counts, parse } = tag({
      verb: syn(`node [cat=s] { node (mark=subst) [cat=n] node [cat=p] { ${word('v')} node (mark=subst) [cat=n] } }`),
      noun: syn(`node [cat=n] { ${word('a')} }`),
      other: syn(`node [cat=m] { ${word('b')} }`),
      adverb: syn(`node [cat=p] { ${word('c')} node (mark=foot) [cat=p] }`),
    });
    expect(counts('a v a', 'a v', 'a v b', 'a', 'c a v a')).toEqual([1, 0, 0, 0, 0]);
    const derivation = writeDerivation(parse('a c v a').analysis(0).derivation);
    expect(derivation.match(/\w+@[\d.]+(?= \()/g)).toEqual(['subst@1', 'adj@2', 'subst@2.2']);
  });
});

describe('features', () => {
  test('top and bottom that clash make an adjunction obligatory', () => {
    const auxiliary = (text: string, top: string, bottom: string) =>
      syn(`node (mark=nadj) [cat=s, top=[f=${top}]] { ${word(text)} node (mark=foot) [cat=s, bot=[f=${bottom}]] }`);
    const { language } = tag({
      start: syn(`node [cat=s, top=[f=p], bot=[f=q]] { ${word('e')} }`),
      fits: auxiliary('a', 'p', 'q'),
      wrongTop: auxiliary('b', 'q', 'q'),
      wrongBottom: auxiliary('c', 'p', 'p'),
    });
    expect(language('abce', 2)).toEqual(['ae']);
  });

  test('top and bottom unify at a node that takes no adjunction', () => {
    const start = (bottom: string) => syn(`node (mark=nadj) [cat=s, top=[f=p], bot=[f=${bottom}]] { ${word(bottom)} }`);
    expect(tag({ agrees: start('p'), clashes: start('q') }).language('pq', 1)).toEqual(['p']);
  });

  test('a shared variable narrows a disjunction from both sides', () => {
    const site = 'node (mark=subst) [cat=n, top=[f=?X]]';
    const noun = (text: string, values: string) => syn(`node [cat=n, bot=[f=@{${values}}]] { ${word(text)} }`);
    const { counts } = tag({
      three: syn(`node [cat=s] { ${site} ${site} ${site} }`),
      pq: noun('a', 'p, q'),
      qr: noun('b', 'q, r'),
      pr: noun('c', 'p, r'),
    });
    // Any two have a value in common, and all three have none.
    expect(counts('a b a', 'c b b', 'a b c', 'c b a')).toEqual([1, 1, 0, 0]);
  });
});

describe('the lexicon', () => {
  const CLASSES = {
    verb: `${syn(`node [cat=s] { node (mark=subst, name=Subject) [cat=n, top=[num=?X, idx=?Y]]
      node (name=Phrase) [cat=vp] { node (mark=anchor) [cat=v, top=[num=?X]] } }`)};
      <sem>{ e:?L(?Y) } *= [voice=active, rel=?L]`,
    phrasal: syn('node [cat=s] { node (mark=anchor) [cat=v] node (mark=coanchor, name=Particle) [cat=p] }'),
    noun: `${syn('node [cat=n, bot=[num=?X, case=?Y, idx=?L]] { node (mark=anchor) [cat=w, top=[num=?X, case=?Y]] }')} *= [rel=?L]`,
    auxiliary: syn(
      'node (mark=nadj) [cat=vp, top=[mode=fin]] { node (mark=anchor) [cat=x] node (mark=foot) [cat=vp] }',
    ),
  };
  const FORMS = `she she [pos = w; num = sg; case = nom]
her she [pos = w; num = sg; case = acc]
they she [pos = w; num = pl; case = nom]
naps nap [pos = v; num = sg]
nap nap [pos = v; num = sg | pl]
napper nap [pos = w]
will will [pos = x]`;
  const OTHERS = '*ENTRY: she *CAT: w *FAM: noun *SEM: name[rel=ada]\n*ENTRY: will *CAT: x *FAM: auxiliary';
  const withVerb = (fields: string) => tag(CLASSES, `${OTHERS}\n*ENTRY: nap *CAT: v ${fields}`, FORMS);

  test('a form brings its features to the anchor, and needs a lemma of its category', () => {
    const { counts } = withVerb('*FAM: verb');
    expect(counts('she naps', 'they naps', 'they nap', 'she nap', 'she napper')).toEqual([1, 0, 1, 1, 0]);
  });

  test('a filter keeps the trees whose interface fits', () => {
    expect(withVerb('*FAM: verb *FILTERS: [voice=active]').counts('she naps')).toEqual([1]);
    expect(withVerb('*FAM: verb *FILTERS: [voice=passive]').parse('she naps').explain().stage).toBe('dropped');
  });

  test('an equation goes to the bottom of its node, unless it names the top', () => {
    expect(withVerb('*FAM: verb *EQUATIONS: Subject -> top.case = nom').counts('she naps', 'her naps')).toEqual([1, 0]);
    // The auxiliary's top is finite, and its foot takes any mode.
    expect(withVerb('*FAM: verb *EQUATIONS: Phrase -> mode = inf').counts('she will nap')).toEqual([1]);
    expect(withVerb('*FAM: verb *EQUATIONS: Phrase -> top.mode = inf').counts('she will nap')).toEqual([0]);
    expect(withVerb('*FAM: verb *EQUATIONS: Object -> case = acc').counts('she naps')).toEqual([0]);
  });

  test('a co-anchor is the word that the lemma names', () => {
    const { trees, counts } = withVerb('*FAM: phrasal *COANCHORS: Particle -> off/p');
    expect(trees('nap off')).toEqual(['(s (v nap) (p off))']);
    expect(counts('nap', 'nap her')).toEqual([0, 0]);
  });

  test('a derivation is a dependency tree, in which a co-anchor hangs from its anchor', () => {
    const dependencies = (fields: string, sentence: string) =>
      dependenciesOf(withVerb(fields).parse(sentence).analysis(0), new Map());
    expect(dependencies('*FAM: verb', 'she will nap')).toEqual([
      { dependent: 2, label: 'root' },
      { dependent: 0, head: 2, label: 'subst 1' },
      { dependent: 1, head: 2, label: 'adj 2' },
    ]);
    expect(dependencies('*FAM: phrasal *COANCHORS: Particle -> off/p', 'nap off')).toEqual([
      { dependent: 0, label: 'root' },
      { dependent: 1, head: 0, label: 'co-anchor' },
    ]);
  });

  test('a derivation is replayed an operation at a time', () => {
    const steps = withVerb('*FAM: verb').parse('she will nap').analysis(0).steps();
    expect(steps.map(({ description, tree }) => `${description.split(' ')[0]}: ${wordsOf(tree).join(' ')}`)).toEqual([
      'Start: nap',
      'Substitute: she nap',
      'Adjoin: she will nap',
      'Unify: she will nap',
    ]);
  });

  test('a near miss has the tree, and the feature that clashes', () => {
    const misses = withVerb('*FAM: verb').parse('they naps').nearMisses(5);
    expect(misses.map(({ derived, clashes }) => [wordsOf(derived), clashes.map(({ feature }) => feature)])).toEqual([
      [['they', 'naps'], ['num']],
    ]);
  });

  test('each tree that a word selects is kept, or has a reason', () => {
    const outcomesOf = (fields: string) =>
      withVerb(fields)
        .parse('she naps')
        .selections(1)
        .map(({ outcome, reason }) => [outcome, reason]);
    expect(outcomesOf('*FAM: verb')).toEqual([['kept', undefined]]);
    expect(outcomesOf('*FAM: verb *EQUATIONS: Object -> case = acc')).toEqual([
      ['dropped', expect.stringContaining('no node named Object')],
    ]);
    expect(outcomesOf('*FAM: phrasal *COANCHORS: Particle -> off/p')).toEqual([
      ['dropped', expect.stringContaining('off')],
    ]);
  });

  test('each tree that a word selects leads to the lines of its form and its lemma', () => {
    const [{ entries }] = withVerb('*FAM: verb').parse('she naps').selections(1);
    expect(entries.map(({ kind, source }) => `${kind} ${source.file}:${source.line}`)).toEqual([
      'form a.mph:4',
      'lemma a.lex:3',
    ]);
  });

  test('the formulas take their values from the lemmas and the derivation', () => {
    expect(withVerb('*FAM: verb *SEM: event[rel=Doze]').parse('she naps').analysis(0).semantics).toEqual([
      'e:doze(ada)',
    ]);
  });

  test.each([
    ['*FAM: verb', 'she snores', 'unknown-word'],
    ['*FAM: nowhere', 'she naps', 'missing-family'],
    ['*FAM: verb', 'she she naps', 'polarity'],
    ['*FAM: verb', 'naps she', 'no-span'],
    ['*FAM: verb', 'they naps', 'clash'],
  ])('with %s, "%s" fails at the stage %s', (fields, sentence, stage) => {
    expect(withVerb(fields).parse(sentence).explain().stage).toBe(stage);
  });
});

describe('tree tuples', () => {
  const argument = (name: string) =>
    `<arg ${name}>{ node [cat=s] { node (mark=subst) [cat=n, top=[case=${name}]] ${FOOT} } }`;
  const ANCHOR = 'node (mark=anchor) [cat=w]';
  const { counts, parse, language } = tag(
    {
      verb: `${syn(`node [cat=s] { ${ANCHOR} }`)}; ${argument('nom')}; ${argument('acc')}`,
      governor: `${syn(`node [cat=s] { ${FOOT} ${ANCHOR} }`)}; ${argument('dat')}`,
      noun: syn('node [cat=n, bot=[case=?X]] { node (mark=anchor) [cat=w, top=[case=?X]] }'),
    },
    ['verb', 'governor', 'noun'].map((name) => `*ENTRY: ${name} *CAT: w *FAM: ${name}`).join('\n'),
    `v verb [pos = w]\ng governor [pos = w]
n noun [pos = w; case = nom]\na noun [pos = w; case = acc]\nd noun [pos = w; case = dat]`,
  );

  test('use each argument once, in any order', () => {
    expect(language('nav', 4)).toEqual(['nav', 'anv']);
  });

  test('let arguments scramble past another head, but never sink below their own', () => {
    // The governor adjoins anywhere below its own argument: under 1, 2 or 3 of the nouns.
    expect(counts('n a d v g', 'n d a v g', 'd n a v g', 'n a v g')).toEqual([1, 2, 3, 0]);
  });

  test('keep no more arguments pending than the limit', () => {
    expect([1, 2].map((pendingLimit) => parse('n a v', { pendingLimit }).count())).toEqual([0n, 1n]);
  });
});

test('XMG’s XML is read with its marks, disjunctions and shared values', () => {
  const feature = (name: string, value: string) => `<f name="${name}">${value}</f>`;
  const sym = (value: string) => `<sym value="${value}"/>`;
  const node = (type: string, category: string, number = '', children = '') =>
    `<node type="${type}"><narg><fs>${feature('cat', sym(category))}${number && feature('num', number)}</fs></narg>${children}</node>`;
  const site = node('subst', 'n', '<sym varname="@N"/>');
  const trees = [
    node('std', 's', '', site + site),
    node('std', 'n', sym('sg'), node('lex', 'a')),
    node('nadj', 'n', sym('du'), node('lex', 'b')),
    node('std', 'n', `<vAlt>${sym('sg')}${sym('pl')}</vAlt>`, node('flex', 'c')),
    node('std', 'n', '', node('lex', 'm') + node('foot', 'n')),
  ];
  const entries = trees.map(
    (tree, at) => `<entry name="t${at}"><family>f</family><tree id="t${at}">${tree}</tree></entry>`,
  );
  const grammar = grammarFrom('a.xml', `<grammar>${entries.join('')}</grammar>`);
  expect(grammar.language('abc', 2)).toEqual(['aa', 'ac', 'bb', 'ca', 'cc']);
  expect(grammar.counts('m a a', 'm b b')).toEqual([1, 0]);
});
