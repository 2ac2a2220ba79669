import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { node, tagFrom, word } from '../../../../test/tag-grammars';
import { readGrammar } from '../../grammars';
import { generate } from '../../testing/generation';
import { explainWhyNot } from '../../testing/why-not';
import { pennDirectives } from '../../texttree';
import { writeRcg } from '../rcg/write';
import { writeDerivation, writeDerived } from '../write';
import { readLemmaText, readMorphText } from './resources/lexicon-text';

const ANCHOR = 'node (mark=anchor) []';

describe('a category that the lemma gives', () => {
  const { trees } = tagFrom(
    {
      clause: node('s', '', node('n', 'subst'), ANCHOR),
      phrasal: node('s', '', ANCHOR, 'node (mark=coanchor, name=P) []'),
      single: ANCHOR,
    },
    `*ENTRY: bee *CAT: n *FAM: single *ENTRY: very *CAT: adv *FAM: single *ENTRY: hum *CAT: v *FAM: clause
     *ENTRY: buzz *CAT: v *FAM: phrasal *COANCHORS: P -> off/prt`,
    'bees bee [pos=n]\nvery very [pos=adv]\nhum hum [pos=v]\nbuzz buzz [pos=v]',
  );

  test('labels the anchor, and decides where its tree fits', () => {
    expect(trees('bees hum')).toEqual(['(s (n bees) (v hum))']);
    expect(trees('very hum')).toEqual([]);
  });

  test('labels a co-anchor', () => expect(trees('buzz off')).toEqual(['(s (v buzz) (prt off))']));
});

describe('sister adjunction', () => {
  const { trees, counts, parse, grammar } = tagFrom(
    {
      clause: `node [cat=s, bot=[tense=past]] { ${node('n', 'subst')} ${node('v', 'anchor')} }`,
      noun: node('n', 'anchor'),
      adverb: `node (mark=star) [cat=s, tense=?X] { node (mark=anchor) [cat=adv, tense=?X] }`,
    },
    '*ENTRY: n *CAT: n *FAM: noun *ENTRY: v *CAT: v *FAM: clause *ENTRY: adv *CAT: adv *FAM: adverb',
    'bees n [pos=n]\nhummed v [pos=v]\nthen adv [pos=adv; tense=past]\nsoon adv [pos=adv; tense=future]',
  );

  test('adds daughters in every gap, each row in one way', () => {
    expect(trees('then bees then then hummed then')).toEqual([
      '(s (adv then) (n bees) (adv then) (adv then) (v hummed) (adv then))',
    ]);
    expect(writeDerivation(parse('bees hummed then then').analysis(0).derivation)).toBe(
      '(clause_2[hummed@2] subst@1 (noun_1[bees@1]) sister@0 (adverb_0[then@3]) sister@0 (adverb_0[then@4]))',
    );
  });

  test('makes no sentence of a starred tree, nor a chunk', () => {
    expect(counts('then', 'then then')).toEqual([0, 0]);
    expect(parse('then bees').chunks().map(writeDerived)).toEqual(['(X then)', '(n bees)']);
  });

  test('unifies the starred root with its host', () => {
    const [{ derived, clashes }] = parse('bees hummed soon').nearMisses(1);
    expect(clashes.map(({ feature }) => feature)).toEqual(['tense']);
    expect(derived).toMatchObject({ label: 's', emphasis: 'clash' });
  });

  test('is a step of its own', () => {
    const steps = parse('bees then hummed').analysis(0).steps();
    const step = steps.find(({ description }) => description.startsWith('Sister-adjoin'));
    expect(writeDerived(step.tree)).toBe('(s (n bees) (adv then) (v hummed))');
  });

  test('is not taken for a missing tree when another is wanted', () => {
    const { verdict } = explainWhyNot(grammar, '(s (n bees) (adv then) (n bees) (v hummed))', pennDirectives());
    expect(verdict).toBe('no-parse');
  });

  test('generates', () => {
    const sentences = [...generate(grammar, 'a.mg', { all: true, maxLength: 3 })];
    expect(sentences.sort()).toEqual(['bees hummed', 'bees hummed then', 'bees then hummed', 'then bees hummed']);
  });

  test('survives the export as an RCG', () => {
    const exported = grammarFrom('a.rcg', writeRcg(grammar.pivot(['bees', 'then', 'hummed'])));
    expect(exported.counts('bees then hummed', 'then then bees hummed', 'then')).toEqual([1, 1, 0]);
  });

  test.each([
    [node('s', '', node('s', 'star', word('a'))), 'only a root can have the mark star'],
    [node('s', 'star', node('s', 'foot'), word('a')), 'both a starred root and a foot'],
    [node('s', 'star'), 'no daughters to add'],
  ])('%s is left out', (tree, problem) => {
    expect(tagFrom({ start: node('s', '', word('e')), tree }).warnings).toEqual([expect.stringContaining(problem)]);
  });

  test('names the edge features that it does not interpret', () => {
    const tree = `node (mark=star) [cat=s] { node [cat=a, l=x, r=y] { ${word('a')} } }`;
    expect(tagFrom({ start: node('s', '', word('e')), tree }).warnings).toEqual([
      expect.stringContaining('edge features'),
    ]);
  });
});

test('a subst node with daughters is an inner node', () => {
  const { trees, warnings } = tagFrom({
    start: node('s', '', node('p', 'subst', word('a'))),
    other: node('p', '', word('b')),
  });
  expect([trees('a'), trees('b')]).toEqual([['(s (p a))'], []]);
  expect(warnings).toEqual([expect.stringContaining('it is an inner node')]);
});

describe('a leaf without a mark', () => {
  const noun = node('n', '', word('n'));
  const verb = (...leaves: string[]) => node('s', '', word('v'), ...leaves);

  test('is a substitution site in a grammar that marks none', () => {
    const { language, warnings } = tagFrom({ noun, verb: verb(node('n')), lacking: verb(node('pp')) });
    expect([language('nv', 3), warnings]).toEqual([['vn'], [expect.stringContaining('no initial tree has pp')]]);
  });

  test('is one, with a warning, beside marked sites', () => {
    const { language, warnings } = tagFrom({ noun, verb: verb(node('n', 'subst'), node('n')) });
    expect([language('nv', 3), warnings]).toEqual([['vnn'], [expect.stringContaining('nadj to keep it empty')]]);
  });

  test.each([node('n', 'nadj'), 'node [cat=n, phon=e]'])('is empty in a grammar that also has %s', (empty) => {
    expect(tagFrom({ noun, verb: verb(node('n', 'subst'), node('n'), empty) }).language('nv', 3)).toEqual(['vn']);
  });

  test('is empty if no tree could fill any', () => {
    expect(tagFrom({ verb: verb(node('pro')) }).trees('v')).toEqual(['(s v pro)']);
  });
});

test('a mark that means nothing is named', () => {
  const { warnings } = tagFrom({ start: node('s', '', word('a'), node('n', 'sbust')) });
  expect(warnings).toEqual([expect.stringMatching(/mark sbust means nothing.*did you mean subst/)]);
});

test.each([
  ['a.mg', `class c { <syn>{ ${node('s', '', node('n', 'ddaughter', word('a')))} } } value c`],
  ['a.xml', '<grammar><entry name="c"><tree><node><node type="ddaughter"/></node></tree></entry></grammar>'],
  ['a.tsv', 'bees\t(RP (N <>))\nhum\t(CL (CO (RP )(NUC (V <>))))'],
])('wrapping is refused by name in %s', (name, text) => {
  const { grammar, diagnostics } = readGrammar({ name, text }, { typeCheck: false });
  expect(grammar).toBeUndefined();
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('wrapping') }]);
});

test('# begins a comment in a lexicon, unless it is a word', () => {
  const diagnostics = [];
  const lex = `# verbs\n*ENTRY: go # irregular\n*CAT: v\n#*FILTERS: [a=b]\n*FAM: f\n*EQUATIONS: # none\n*ENTRY: # *CAT: # *FAM: g`;
  const lemmas = readLemmaText({ name: 'a.lex', text: lex }, diagnostics);
  expect(lemmas.map(({ name, category, filter }) => [name, category, filter.features])).toEqual([
    ['go', 'v', []],
    ['#', '#', []],
  ]);
  const mph = '#forms\n# went go [pos=v]\ngoes go [pos=v] # see [1]\n# # [pos=#]\n#1 one [pos=n]';
  const morphs = readMorphText({ name: 'a.mph', text: mph }, diagnostics);
  expect(morphs.map(({ form, category }) => `${form} ${category}`)).toEqual(['goes v', '# #', '#1 n']);
  expect(diagnostics).toEqual([]);
});
