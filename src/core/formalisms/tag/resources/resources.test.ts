import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../../../test/grammars';
import { readGrammar } from '../../../grammars';
import { readLemmaText, readMorphText } from './lexicon-text';

const node = (type: string, category: string, children = '') =>
  `<node type="${type}"><narg><fs><f name="cat"><sym value="${category}"/></f></fs></narg>${children}</node>`;
const entry = (tree: string, more = '') =>
  `<entry name="t"><family>f</family><tree id="t">${tree}</tree>${more}</entry>`;
const SOUND = node('std', 's', node('lex', 'a'));
const FOOT = node('foot', 's');

describe('grammar XML', () => {
  test.each([
    [entry(node('std', 's', FOOT + FOOT)), 'warning', 'a second foot node, at 2'],
    [entry(node('std', 's', node('subst', 's', SOUND))), 'warning', 'it is an inner node'],
    [entry(node('std', 's', node('anchor', 'v').repeat(2))), 'warning', 'a second anchor, at 2'],
    [`<mcset>${entry(SOUND)}${entry(SOUND)}</mcset>`, 'warning', 'needs a foot node'],
    [entry(node('subts', 's')), 'warning', 'did you mean subst?'],
    [entry(SOUND + SOUND), 'error', 'expected one root <node>'],
    ['<tree/>', 'error', 'expected <entry> or <mcset>'],
    ['<entry></tree>', 'error', 'expected well-formed XML'],
  ])('locates fault %#', (faulty, severity, message) => {
    const { diagnostics } = readGrammar({ name: 'a.xml', text: `<grammar>${entry(SOUND)}\n${faulty}</grammar>` }, {});
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ line: 2, severity, message: expect.stringContaining(message) }),
    );
  });

  test('has formulas, in which a name without @ is a constant', () => {
    const sym = (name: string) => `<sym varname="${name}"/>`;
    const literal = `<literal><label>${sym('@L')}</label><predicate>${sym('rain')}</predicate><arg>${sym('here')}</arg><arg>${sym('@H')}</arg></literal>`;
    const semantics = `<semantics>${literal}<semdominance>${sym('@H')}${sym('low')}</semdominance></semantics>`;
    const { parse } = grammarFrom('a.xml', `<grammar>${entry(SOUND, semantics)}</grammar>`);
    expect(parse('a').analysis(0).formulas).toEqual([
      { kind: 'literal', label: '?1', predicate: 'rain', args: ['here', '?2'] },
      { kind: 'dominance', above: '?2', below: 'low' },
    ]);
  });
});

describe('a lexicon in text', () => {
  test('has a reading for each category of a form, with nested features', () => {
    const morphs = readMorphText(
      { name: 'a.mph', text: '"ad hoc" x [pos = a | adv; agr = [num = sg, per = 1 | 3]]' },
      [],
    );
    const agreement = {
      features: [
        ['num', { atoms: ['sg'] }],
        ['per', { atoms: ['1', '3'] }],
      ],
    };
    const common = { form: 'ad hoc', lemma: 'x', features: { features: [['agr', agreement]] } };
    expect(morphs).toMatchObject(['a', 'adv'].map((category) => ({ ...common, category })));
  });

  test('loses only its faulty entries, and names the fields that it passes over', () => {
    const text =
      '*ENTRY: a *CAT: n\n*ENTRY: b *FAM: f\n*ENTRY: c *FAMILY: f\n*ENTRY: d *CAT: n *ACC: 1 *EX: {a * b} *FAM: f';
    const diagnostics = [];
    expect(readLemmaText({ name: 'a.lex', text }, diagnostics)).toMatchObject([
      { name: 'd', category: 'n', family: 'f' },
    ]);
    expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
      '1 expected a *FAM field in the entry for a',
      '2 expected a *CAT field in the entry for b',
      expect.stringMatching(/^3 expected a field/),
      '4 what stands in *EX is ignored, as in TuLiPA',
    ]);
  });
});
