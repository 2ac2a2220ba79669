import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GOATS } from '../../../../../test/frames';
import { grammarFrom } from '../../../../../test/grammars';
import { showClash } from '../../../features';
import { grammarOwning, kindOf } from '../../../files';
import { compileToXml, filesOf, readGrammar, readOptionsOf } from '../../../grammars';
import { showFrame } from '../../../semantics/frames';
import { generate, readSuite, runCase } from '../../../testing';
import { PENN_DIRECTIVES } from '../../../texttree';
import { bestOf, writeParsesAsGrammar } from '../..';

type Texts = Record<string, string | undefined>;

const asFiles = (texts: Texts) => Object.entries(texts).flatMap(([name, text]) => (text ? { name, text } : []));

/** The first file is the grammar, and the others find their roles. */
function load(texts: Texts) {
  const [file, ...others] = asFiles(texts);
  const loaded = grammarFrom(file.name, file.text, readOptionsOf({ file, others }));
  const frames = (sentence: string) => bestOf(loaded.parse(sentence), 50).map(({ frame }) => showFrame(frame));
  return { ...loaded, frames };
}

const withConstraints = (added: string, texts: Texts = {}) =>
  load({ ...GOATS, ...texts, 'types.mg': GOATS['types.mg'].replace('event -> actor:+', `event -> actor:+, ${added}`) });

/** `near` brings a frame that nothing points to, and that points to its two nouns. */
const HIDDEN = { 'frames.mg': GOATS['frames.mg'].replace('near(?X, ?Y)', '[figure: ?X, ground: ?Y]') };

const xmlOf = (name: string, text = GOATS[name]) => compileToXml({ name, text }, { others: asFiles(GOATS) }).xml;
const AS_XML = {
  'goats.xml': xmlOf('goats.mg'),
  'frames.xml': xmlOf('frames.mg'),
  'more.mac': xmlOf('types.mg'),
  'lemmas.xml': xmlOf('goats.lex'),
  'goats.mph': GOATS['goats.mph'],
};
const GRAZING = '#1[event graze, actor:#2[animal goat thing], theme:#3[fern plant thing]';

describe.each([
  ['metagrammars', GOATS],
  ['their XML', AS_XML],
])('from %s', (_, texts) => {
  const { counts, frames, warnings } = load(texts);

  test('types and constraints decide the count, and each frame entry is a reading', () => {
    expect(warnings).toEqual([]);
    expect(counts('goats crop ferns', 'goats crop flints', 'ferns crop ferns', 'goats graze flints')).toEqual([
      2, 1, 0, 0,
    ]);
    expect(counts('goats graze ferns with flints', 'goats graze ferns with ferns')).toEqual([1, 0]);
  });

  test('a parse has the frames and relations of all its words', () => {
    expect(frames('goats graze ferns with flints')).toEqual([`${GRAZING}, tool:#4[flint mineral thing]]`]);
    expect(frames('goats graze ferns near flints')).toEqual([`${GRAZING}]; #4[flint mineral thing]; near(#3,#4)`]);
  });
});

describe('a parse', () => {
  const { parse, grammar } = load(GOATS);

  test('knows which words gave each part, and its tree names the nodes', () => {
    const analysis = parse('goats graze ferns near flints').analysis(0, { features: true });
    const { nodes, relations } = analysis.frame;
    expect(nodes[1].types.map(({ name, isImplied, positions }) => [name, isImplied, positions])).toEqual([
      ['animal', true, [0, 1]],
      ['goat', false, [0]],
      ['thing', true, [0, 1]],
    ]);
    expect([nodes[0].attributes[0].positions, relations[0].positions]).toEqual([[1], [3]]);
    const xml = writeParsesAsGrammar('', [analysis]).replace(/>\s+</g, '><');
    expect(xml).toContain('<f name="i"><sym varname="F2"/></f>');
    expect(xml).toContain('<f name="actor"><fs coref="F2"><ctype><type val="animal"/><type val="goat"/>');
    expect(xml).toContain('<relation name="near"><sym varname="F3"/><sym varname="F4"/></relation>');
  });

  test('is counted on the packed forest', () => {
    // The Catalan number of 16.
    const count = parse(`goats graze ferns${' near flints'.repeat(16)}`).count();
    expect(count).toBe(35_357_670n);
  });

  test('is generated only if its frames hold', () => {
    const all = [...generate(grammar, 'goats.mg', { all: true, maxLength: 5 })];
    expect(all.filter((sentence) => /^goats graze \w+ with/.test(sentence))).toEqual(['goats graze ferns with flints']);
    const random = generate(grammar, 'goats.mg', { maxLength: 5 });
    for (let count = 0; count < 15; count++) expect(all).toContain(random.next().value);
  });

  test('can be expected in a suite', () => {
    const lines = ['[graze, actor:[goat]]', '[dig, theme:[fern]]', '[graze, actor:[fern]]', '[graze'];
    const text = lines.map((frame) => `goats crop ferns\n  frame: ${frame}\n`).join('');
    const { cases, diagnostics } = readSuite({ name: 'a.suite', text });
    const reasons = cases.slice(0, 3).map((each) => runCase(grammar, each, PENN_DIRECTIVES).reason);
    expect(reasons).toEqual([undefined, undefined, expect.stringContaining('no parse has the expected frame')]);
    expect(diagnostics).toMatchObject([{ line: 8, message: expect.stringContaining('the end of the frame') }]);
  });
});

describe('a clash of types', () => {
  const { parse } = load(GOATS);
  const lineOf = ({ source }) => `${source.file}:${source.line}`;

  test('names both types, the constraint and their lines', () => {
    const [clash, ...others] = parse('ferns graze ferns').nearMisses(1)[0].clashes;
    expect(others).toEqual([]);
    expect(showClash(clash)).toMatch(
      /^i has the type animal \(from the frame of transitive_\d for "graze"\), but also fern \(from the frame Fern_\d for "ferns"\), against the constraint animal plant -> -$/,
    );
    const origins = [...clash.values.map(({ origin }) => origin), clash.constraint];
    expect(origins.map(lineOf)).toEqual(['goats.mg:5', 'frames.mg:3', 'types.mg:5']);
  });

  test('has both types on the node that clashes, without those that follow from them', () => {
    const { derived } = parse('ferns graze ferns').nearMisses(1)[0];
    const { top, bottom } = derived.children.find(({ emphasis }) => emphasis === 'clash').features;
    expect([top, bottom].map((side) => Object.fromEntries(side.features).i.types)).toEqual([['animal'], ['fern']]);
  });

  test('names the constraint that demanded one of the types', () => {
    const { parse } = withConstraints('figure:plant -> ground:mineral', HIDDEN);
    const [finding, ...others] = parse('goats graze ferns near ferns').explain().findings;
    expect(others).toEqual([]);
    expect(finding.message).toContain('mineral (from the constraint figure:plant -> ground:mineral)');
    expect(finding.origins.map(lineOf).sort()).toEqual(['frames.mg:3', 'types.mg:6', 'types.mg:9']);
    expect(finding.positions).toContain(4);
  });
});

describe('constraints', () => {
  test('hold at a frame that is out of sight by the time that its antecedent is met', () => {
    const { counts, frames } = withConstraints('figure:plant -> ground:hard, hard animal -> -', HIDDEN);
    expect(counts('goats graze ferns near goats', 'goats near goats graze ferns')).toEqual([0, 1]);
    expect(frames('goats graze ferns near flints')[0]).toContain('ground:#5[flint hard mineral thing]');
  });

  test('leave in the forest just the derivations that replay without a clash', () => {
    const noun = fc.constantFrom('goats', 'ferns', 'flints');
    const modifier = fc.tuple(fc.constantFrom('near', 'near', 'with'), noun);
    const { parse } = withConstraints(
      'figure:plant -> ground:hard, figure:hard -> ground:animal, hard animal -> -',
      HIDDEN,
    );
    const shares = new Set<string>();
    fc.assert(
      fc.property(noun, fc.array(modifier, { minLength: 1, maxLength: 3 }), (object, modifiers) => {
        const parsed = parse(['goats', 'crop', object, ...modifiers.flat()].join(' '));
        const all = bestOf(parsed.skeletons(), 1000);
        const good = all.filter(({ clashes }) => clashes.length === 0).length;
        expect(Number(parsed.count())).toBe(good);
        shares.add(good === 0 ? 'none' : good === all.length ? 'all' : 'some');
      }),
      { numRuns: 15 },
    );
    expect([...shares]).toEqual(expect.arrayContaining(['none', 'some']));
  });

  test('hold between the arguments of a tuple, which only its frame links', () => {
    const argument = (name: string) =>
      `<arg ${name}>{ node [cat=s] { node (mark=subst) [cat=n, i=?${name}] node (mark=foot) [cat=s] } }`;
    const trees = `include types.mg
      class transitive declare ?X ?Y {
        <syn>{ node [cat=s] { node (mark=anchor) [cat=v] } }; ${argument('X')}; ${argument('Y')};
        <frame>{ [figure: ?X, ground: ?Y] }
      }
      class noun declare ?X { <syn>{ node (mark=anchor) [cat=n, i=?X] }; <iface>{ [i=?X] } }
      value transitive value noun`;
    const { counts } = withConstraints('figure:plant -> ground:mineral', { 'goats.mg': trees });
    expect(counts('goats flints graze', 'goats ferns graze', 'ferns ferns graze')).toEqual([2, 1, 0]);
  });

  test('that never end are stopped at a limit, and named', () => {
    const { parse } = withConstraints('tool:flint -> tool.part:hard, hard -> part:hard');
    expect(parse('goats graze ferns').status).toBe('parsed');
    const endless = parse('goats graze ferns with flints');
    expect(endless.status).toBe('limit');
    expect(endless.explain().findings[0].message).toContain('the constraint hard -> part:hard never stops');
  });
});

describe('the files of a grammar with frames', () => {
  test('find their roles, and go with it', () => {
    const titles = asFiles({ ...GOATS, ...AS_XML }).map((file) => `${file.name} ${kindOf(file).title}`);
    expect(titles).toEqual(
      expect.arrayContaining(['frames.mg Frame lexicon', 'frames.xml Frame lexicon', 'more.mac Type hierarchy']),
    );
    for (const texts of [GOATS, AS_XML]) {
      const [file, ...others] = asFiles(texts);
      expect(
        filesOf({ file, others })
          .map(({ name }) => name)
          .sort(),
      ).toEqual(Object.keys(texts).sort());
    }
    expect(grammarOwning('frames.mg', asFiles(GOATS), 'goats.mg')).toBe('goats.mg');
  });

  test.each([
    [{ 'more.mac': undefined }, 'there is no type hierarchy'],
    [{ 'frames.xml': undefined }, 'names the frame Crop, but there is no frame lexicon (-f), so it and 6 more have no'],
    [
      { 'frames.xml': AS_XML['frames.xml'].replace('>Fern<', '>Farn<') },
      'lacks, so it has no frame; did you mean Farn?',
    ],
    [{ 'frames.xml': AS_XML['frames.xml'].replace('"fern"', '"farn"') }, 'the hierarchy lacks the type farn'],
    [{ 'frames.xml': AS_XML['frames.xml'].replace('"fern"', '"goat"') }, 'break the constraint animal plant -> -'],
  ])('are missed or found wanting: %#', (changed, message) => {
    expect(load({ ...AS_XML, ...changed }).warnings).toEqual([expect.stringContaining(message)]);
  });

  test('are refused in the place of one another', () => {
    const [file, frames, hierarchy] = asFiles(AS_XML);
    const { diagnostics } = readGrammar(file, { frames: [hierarchy], hierarchies: [frames] });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^expected a type hierarchy.*holds frames$/),
      expect.stringMatching(/^expected a frame lexicon.*holds a type hierarchy$/),
    ]);
    const empty = readGrammar(file, { hierarchies: [{ name: 'types.mg', text: '' }] });
    expect(empty.diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('holds none') }]);
  });

  test('may give a lemma a choice of families without braces', () => {
    const text =
      'class L { <lemma>{ entry <- "by"; cat <- p; fam <- on_verb | fam <- on_noun | fam <- noun } } value L';
    expect(
      xmlOf('lemmas.mg', text)
        .match(/(?<=@name=)\w+/g)
        .sort(),
    ).toEqual(['noun', 'on_noun', 'on_verb']);
  });
});
