import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openUploads } from '../src/core/project/uploads';
import { TreebankWriter } from '../src/core/review/converting';
import { currentTree } from '../src/core/review/correcting';
import { withReplacedTree, withShown } from '../src/core/review/drafts';
import { readGold } from '../src/core/review/gold';
import { readSentences } from '../src/core/review/importing';
import { changeTokens, joinSentences, splitSentence } from '../src/core/review/resegmenting';
import { rewordTree } from '../src/core/review/rewording';
import type { SentenceDraft } from '../src/core/review/schema';
import { conventionsOf, tallySentences } from '../src/core/review/scores';
import { decodeFile } from '../src/core/text';
import { pennDirectives } from '../src/core/texttree';
import { isLeaf, leavesOf, mapPhrases, nodesOf, type Tree, tokenJoin, tokenSplit } from '../src/core/tree';
import {
  alpinoCollection,
  readTreebank,
  sentenceOfTree,
  splitWritten,
  TreebankReader,
  treeOf,
  type Written,
} from '../src/core/treebank';
import * as library from '../src/library/treebanks';
import { ALPINO_FILES, DISCBRACKET, DISCOBRACKETS, EXPORT_3, EXPORT_4, TIGER } from './discontinuous-samples';
import { hasReference, readReference, referencePath } from './reference';

const directives = pennDirectives();
const layout = { directives, fingerprint: '' };
const ALPINO = alpinoCollection(
  'all.xml',
  ALPINO_FILES.map((text, at) => ({ name: `${at + 3}.xml`, text })),
).text;
const SAMPLES = Object.entries({
  export: EXPORT_4,
  tiger: TIGER,
  alpino: ALPINO,
  discbracket: DISCBRACKET,
  discobrackets: DISCOBRACKETS,
});

const read = (text: string) => readTreebank({ name: 't', text });
const draftsOf = (text: string) =>
  readSentences({ name: 't', text }).sentences.map((draft) => withShown(draft, directives));

function write(drafts: SentenceDraft[], format: string) {
  const writer = new TreebankWriter({ format, directives });
  const text = drafts.map((draft) => writer.writeDraft(draft)).join('') + writer.end();
  return { text, losses: Object.fromEntries(writer.losses.list().map(({ what, count }) => [what, count])) };
}

const convert = (text: string, format: string) => write(draftsOf(text), format).text;

type Field = 'edge' | 'lemma' | 'morphology' | 'secondary';
const ALL: Field[] = ['edge', 'lemma', 'morphology', 'secondary'];

/** A line for each node, which does not depend on its id. */
function describeTree(tree: Tree | undefined, fields = ALL): string[] {
  const nodes = nodesOf(tree ?? { label: '', children: [] }).filter((node): node is Tree => !isLeaf(node));
  const nameOf = (node: Tree) => `${node.label} ${leavesOf(node).map(({ word, position }) => `${position}=${word}`)}`;
  const named = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  return nodes.map((node) => {
    const secondary = node.secondaryEdges?.map(({ label, parent }) => `${label} ${named.get(parent)}`).sort();
    // Export has no room for a space in a lemma.
    const lemma = node.lemma?.replaceAll(' ', '_');
    return JSON.stringify([nameOf(node), ...fields.map((field) => ({ ...node, lemma, secondary })[field])]);
  });
}

const contentOf = (text: string, fields = ALL) =>
  read(text).sentences.map((each) => describeTree(treeOf(each), fields));

function edited(draft: SentenceDraft, change: (tree: Tree) => Tree): SentenceDraft {
  return withReplacedTree(draft, change(currentTree(draft) as Tree), directives);
}

/** Gives the object and the participle an own phrase each, and so closes the gap of the first sentence's VP. */
const withoutGap = (tree: Tree) =>
  mapPhrases(tree, (node, children) => {
    if (node.label !== 'S') return { ...node, children };
    const [phrase, ...others] = children as Tree[];
    const [object, verb] = phrase.children;
    const added = { label: 'NP', edge: 'OA', children: [{ ...object, edge: 'NK' }] };
    return { ...node, children: [added, ...others, { ...phrase, children: [verb] }] };
  });

function changedLines(before: string, after: string) {
  const only = (text: string, other: string) => text.split('\n').filter((line) => !other.split('\n').includes(line));
  return { removed: only(before, after), added: only(after, before) };
}

describe('reading', () => {
  test('export gives words, edges, lemmas, morphology, secondary edges and what #BOS says', () => {
    const { sentences, diagnostics } = read(EXPORT_4);
    expect(diagnostics).toEqual([]);
    expect(sentences[0]).toMatchObject({
      id: '3',
      metadata: { editor: '1', remark: 'checked' },
      location: { line: 6 },
    });
    expect(sentences[0].tokens[0]).toEqual({ form: 'Äpfel', lemma: 'Apfel', morphology: 'Acc.Pl' });
    expect(contentOf(EXPORT_4)[0].slice(2, 7)).toEqual([
      '["VP 0=Äpfel,3=gepflückt","OC",null,null,null]',
      '["NN 0=Äpfel","OA","Apfel","Acc.Pl",null]',
      '["VVPP 3=gepflückt","HD","pflücken","Psp",null]',
      '["VAFIN 1=hat","HD","haben","3.Sg",null]',
      '["NE 2=Zoë","SB","Zoë","Nom.Sg",["SB VP 0=Äpfel,3=gepflückt"]]',
    ]);
  });

  test.each<[string, string, Field[]]>([
    ['export 3', EXPORT_3, ['edge', 'morphology', 'secondary']],
    ['TIGER-XML', TIGER, ALL],
    ['Alpino XML', ALPINO, ALL],
    ['discbracket', DISCBRACKET, []],
    ['discobrackets', DISCOBRACKETS, []],
  ])('%s gives the same trees', (_, text, fields) => {
    expect(read(text).diagnostics).toEqual([]);
    expect(contentOf(text, fields)).toEqual(contentOf(EXPORT_4, fields));
  });

  test('a secondary edge between phrases runs as the rest of its file shows, or else is guessed aloud', () => {
    const between = (holder: string, target: string) =>
      `<s id="x"><graph><terminals><t id="a" word="a" pos="N"/><t id="b" word="b" pos="N"/></terminals><nonterminals>
      ${['A', 'B'].map((id) => `<nt id="${id}" cat="${id}"><edge idref="${id.toLowerCase()}"/>${id === holder ? `<secedge label="SB" idref="${target}"/>` : ''}</nt>`).join('')}
      </nonterminals></graph></s>\n`;
    const childIn = (text: string) => {
      const { sentences, diagnostics } = read(text);
      const child = nodesOf(treeOf(sentences[0]) as Tree).find((node) => 'secondaryEdges' in node) as Tree;
      return [child.label, diagnostics.length];
    };
    const inParent = convert(EXPORT_4, 'tiger').replace(/<!--.*-->/, '');
    expect(childIn(TIGER.replace('<body>\n', `<body>\n${between('A', 'B')}`))).toEqual(['A', 0]);
    expect(childIn(inParent.replace('<body>\n', `<body>\n${between('A', 'B')}`))).toEqual(['B', 0]);
    expect(childIn(`<corpus>${between('A', 'B')}</corpus>`)).toEqual(['A', 1]);
  });

  test('a head or a table may be longer than the part that tells the format', () => {
    const tiger = TIGER.replace('<name>', `${'<description>A note.</description>\n'.repeat(9000)}<name>`);
    const tables = EXPORT_4.replace('#FORMAT 4\n', '').replace(
      '#EOT',
      `${'1\tone of the many files of origin\n'.repeat(9000)}#EOT`,
    );
    for (const text of [tiger, tables])
      expect([contentOf(text), read(text).diagnostics]).toEqual([contentOf(EXPORT_4), []]);
  });

  test('Latin-1 is read, and XML that is written in UTF-8 says so', () => {
    const latin = (text: string) => decodeFile(Buffer.from(text, 'latin1')).text;
    expect(convert(latin(EXPORT_4), 'export')).toBe(EXPORT_4);
    expect(convert(latin(TIGER.replace('UTF-8', 'ISO-8859-1')), 'tiger')).toBe(TIGER);
    const ascii = TIGER.replace('UTF-8', 'ISO-8859-1').replace(/\P{ASCII}/gu, (sign) => `&#${sign.charCodeAt(0)};`);
    const [first, second] = draftsOf(ascii);
    const mended = edited(second, (tree) => rewordTree(tree, ['Nüsse', '(', 'reifen']));
    expect(write([first, mended], 'tiger').text).toBe(ascii.replace('"Birnen"', '"N&#252;sse"'));
  });

  test('Alpino files that come together are one document, in the order of their numbers', async () => {
    const broken = ALPINO_FILES[1].replace('begin="2"', 'begin="0"');
    const texts = { '10.xml': ALPINO_FILES[1], '9.xml': ALPINO_FILES[0], '11.xml': broken };
    const { files } = await openUploads(
      Object.entries(texts).map(([name, text]) => ({ name, content: new Blob([text]) })),
    );
    expect(files.map(({ name }) => name)).toEqual(['3 Alpino files.xml']);
    const { sentences, problems } = readSentences(files[0]);
    expect(sentences.map(({ metadata }) => metadata?.id)).toEqual(['3', '10', '11']);
    expect(problems).toMatchObject([{ file: '11.xml', line: 7, column: 7 }]);
    expect(write(sentences, 'export').text.match(/#BOS .*/g)).toEqual(['#BOS 3', '#BOS 10', '#BOS 11']);
  });
});

describe.each(SAMPLES)('%s', (format, sample) => {
  test('comes back byte for byte, also through a .tt file', () => {
    expect(write(draftsOf(sample), format)).toEqual({ text: sample, losses: {} });
    expect(convert(convert(sample, 'tt'), format)).toBe(sample);
  });

  test('is read in parts, wherever they are cut', () => {
    const [first, last] = read(sample).sentences.map(({ written }) => written);
    const count = Math.ceil(450_000 / (first?.text.length ?? 1));
    const text = `${first?.before}${`${first?.text}${first?.after}`.repeat(count)}${last?.before}${last?.text}${last?.after}`;
    const reader = new TreebankReader('t');
    const early = text.split(/(?<=\n)/).flatMap((line) => reader.push(line));
    const sentences = [...early, ...reader.end()];
    expect([early.length > count / 2, sentences.length, reader.diagnostics]).toEqual([true, count + 1, []]);
    expect(sentences.map(({ written }) => `${written?.before}${written?.text}${written?.after}`).join('')).toBe(text);
  });
});

test.each([
  ['export', EXPORT_4, '#EOS 3\n', '', '14:1: expected "#EOS 3"'],
  ['export', EXPORT_4, '#BOS 3 1 900000000 0 %% checked\n', '', '6:1: expected "#BOS"'],
  ['export', EXPORT_4, 'haben			', '', '8:1: expected the columns word, lemma'],
  ['export', EXPORT_4, 'HD	501', 'HD	577', '8:1: expected a phrase of this sentence'],
  ['export', EXPORT_4, 'S	--		--	0', 'S	--		--	500', '14:1: expected parents that lead to the root'],
  ['export', EXPORT_4, '#501			--', '#500			--', '14:1: expected each node once'],
  ['tiger', TIGER, '</s>\n', '', '28:10: expected well-formed XML'],
  ['tiger', TIGER, '<s id="s3">\n', '', '5:2: expected <s>'],
  ['tiger', TIGER, 'idref="s3_2"', 'idref="s3_9"', '24:5: expected a node of this sentence'],
  ['tiger', TIGER, 'idref="s3_2"', 'idref="s3_1"', '24:5: expected one <edge> to "s3_1"'],
  ['tiger', TIGER, ' word="hat"', '', '9:4: expected a "word"'],
  ['alpino', ALPINO, '<node index="1"', '<node index="2"', '8:9: expected a word or a phrase with the index 2'],
  ['discbracket', DISCBRACKET, '4=.))', '4=.)', '1:81: expected 1 more ")"'],
  ['discbracket', DISCBRACKET, '1=hat', '2=hat', '1:65: expected each position from 0 to 4 once'],
  ['discbracket', DISCBRACKET, '1=hat', 'hat', '1:54: expected a word with its position'],
  ['discobrackets', DISCOBRACKETS, ' hat', '', '1:50: expected 5 words'],
])(
  'a broken sentence of %s is located, spares its neighbour and comes back (%#)',
  (format, sample, from, to, place) => {
    const text = sample.replace(from, to);
    const { sentences, diagnostics } = read(text);
    expect(
      diagnostics.map(({ line, column, message }) => `${line}:${column}: ${message}`.slice(0, place.length)),
    ).toEqual([place]);
    expect([sentences[0].analysis, contentOf(text).slice(1)]).toEqual([undefined, contentOf(sample).slice(1)]);
    expect(convert(text, format)).toBe(text);
    expect(write(draftsOf(text), 'ptb').losses['sentences that could not be read']).toBe(1);
  },
);

describe('an edited sentence', () => {
  const withFirstEdited = (text: string, format: string, change = withoutGap) => {
    const [first, second] = draftsOf(text);
    return write([edited(first, change), second], format).text;
  };

  test('of export keeps its columns, comments and phrase numbers', () => {
    expect(changedLines(EXPORT_4, withFirstEdited(EXPORT_4, 'export'))).toEqual({
      removed: ['Äpfel			Apfel			NN	Acc.Pl		OA	500'],
      added: ['Äpfel			Apfel			NN	Acc.Pl		NK	502', '#502			--			NP	--		OA	501'],
    });
    expect(changedLines(EXPORT_3, withFirstEdited(EXPORT_3, 'export')).added).toEqual([
      'Äpfel NN Acc.Pl NK 502',
      '#502 NP -- OA 501',
    ]);
  });

  test('of TIGER-XML keeps its ids, attributes, comments and layout', () => {
    expect(withFirstEdited(TIGER, 'tiger')).toBe(
      TIGER.replace('    <edge label="OA" idref="s3_1" />\n', '')
        .replace(
          '   <nt id="s3_500"',
          '   <nt id="s3_502" cat="NP">\n    <edge label="NK" idref="s3_1" />\n   </nt>\n$&',
        )
        .replace('idref="s3_3" />\n', '$&    <edge label="OA" idref="s3_502" />\n'),
    );
  });

  test('of TIGER-XML gets a new secondary edge in the direction of its file', () => {
    const shared = (tree: Tree) =>
      mapPhrases(tree, (node, children) => ({
        ...node,
        children,
        secondaryEdges: node.label === '$(' ? [{ parent: 's4_500', label: 'PAR' }] : undefined,
      }));
    const targets = [TIGER, convert(EXPORT_4, 'tiger')].map((text) => {
      const [first, second] = draftsOf(text);
      return /<secedge label="PAR" idref="(\w+)"/.exec(write([first, edited(second, shared)], 'tiger').text)?.[1];
    });
    expect(targets).toEqual(['s4_500', 's4_2']);
  });

  test('shares its last line where it did, and a sentence after the last of a file starts a new one', () => {
    expect(withFirstEdited(TIGER.replace('</s>\n', '</s>'), 'tiger')).toContain('</s><s id="s4">');
    const [first, last] = draftsOf(EXPORT_3.trimEnd());
    expect(write([last, edited(first, withoutGap)], 'export').text).toContain('#EOS 4\n#BOS 3');
  });

  test('of discbracket keeps its comment', () => {
    const text = withFirstEdited(DISCBRACKET.replace('\n', '\tsee p. 4\n'), 'discbracket');
    expect(text.split('\n')[0]).toBe(
      '(ROOT (S (NP (NN 0=Äpfel)) (VAFIN 1=hat) (NE 2=Zoë) (VP (VVPP 3=gepflückt))) ($. 4=.))\tsee p. 4',
    );
  });

  describe.each([
    ['export', EXPORT_4],
    ['tiger', TIGER],
  ])('of %s keeps lemmas and morphology', (format, sample) => {
    const columnsOf = (drafts: SentenceDraft[] = []) => {
      const direct = write(drafts, format).text;
      expect(convert(write(drafts, 'tt').text, format)).toBe(direct);
      const { sentences, diagnostics } = read(direct);
      expect(diagnostics).toEqual([]);
      return sentences.map(
        ({ id, tokens }) =>
          `${id?.replace('s', '')}: ${tokens.map(({ form, lemma = '', morphology = '' }) => `${form}/${lemma}/${morphology}`).join(' ')}`,
      );
    };
    const [first, second] = draftsOf(sample);

    test('through changed words', () => {
      const reworded = edited(second, (tree) => rewordTree(tree, ['Die', 'Birne', '(', 'reifen']));
      expect(columnsOf([reworded])).toEqual(['4: Die// Birne/Birne/Nom.Pl (// reifen/reifen/3.Pl']);
    });

    test('through split and joined tokens', () => {
      const split = changeTokens(second, (tokens) => tokenSplit(tokens, 0, 4), layout).sentences;
      expect(columnsOf(split)).toEqual(['4: Birn/Birne/Nom.Pl en// (// reifen/reifen/3.Pl']);
      const joined = changeTokens(second, (tokens) => tokenJoin(tokens, 0), layout).sentences;
      expect(columnsOf(joined)).toEqual(['4: Birnen(/Birne/Nom.Pl reifen/reifen/3.Pl']);
    });

    test('through split and joined sentences', () => {
      expect(columnsOf(splitSentence(first, 2, layout).sentences)).toEqual([
        '3: Äpfel/Apfel/Acc.Pl hat/haben/3.Sg',
        '3b: Zoë/Zoë/Nom.Sg gepflückt/pflücken/Psp .//',
      ]);
      expect(columnsOf(joinSentences(first, second, layout).sentences)).toEqual([
        '3: Äpfel/Apfel/Acc.Pl hat/haben/3.Sg Zoë/Zoë/Nom.Sg gepflückt/pflücken/Psp .// Birnen/Birne/Nom.Pl (// reifen/reifen/3.Pl',
      ]);
    });

    test('and the comments of a sentence that is joined to the one before', () => {
      const joined = joinSentences(
        { ...second, written: splitWritten(second.written as Written)[0] },
        { ...first, written: splitWritten(first.written as Written)[1] },
        layout,
      );
      expect(write(joined.sentences ?? [], format).text).toContain('a fronted object');
    });

    test('through the library, whose trees do not show them', () => {
      const [own, other] = library.readTreebank(sample).sentences;
      const tree = JSON.parse(JSON.stringify(own.tree).replace('"VP"', '"VZ"'));
      expect(library.writeTreebank([{ ...own, tree }, other]).text).toBe(sample.replace(/\bVP\b/, 'VZ'));
    });
  });
});

test('a review finds its gold by id, and is scored by the gold’s punctuation and gaps', () => {
  const [first, second] = draftsOf(EXPORT_4);
  const reversed = { name: 'gold', text: write([second, first], 'tiger').text };
  const words = [first, second].map(({ shown }) => shown?.tokens ?? []);
  const { trees, problems } = readGold(reversed, words, undefined, ['3', '4']);
  expect(problems).toEqual([]);
  const parsed = draftsOf(write([edited(first, withoutGap), second], 'export').text);
  const sentences = parsed.map((draft, at) => ({ ...draft, gold: trees[at] }));
  const conventions = conventionsOf(sentences);
  expect(conventions.punctuationTags).toEqual(['$(', '$.']);
  expect(tallySentences(sentences, { against: 'gold', isLabelled: true, conventions })).toMatchObject([
    { goldBrackets: 2, testBrackets: 3, matched: 1, discontinuous: { goldBrackets: 1, testBrackets: 0 } },
    { goldBrackets: 1, matched: 1, words: 2, discontinuous: undefined },
  ]);
});

describe('conversion', () => {
  test('names and counts what a format cannot hold', () => {
    const drafts = draftsOf(EXPORT_4);
    const common = {
      'metadata fields': 7,
      'comments and other lines between trees': 5,
      'other attributes of nodes': 1,
    };
    const annotation = {
      'sentence ids': 2,
      lemmas: 6,
      'morphological features': 6,
      'edge labels': 7,
      'secondary edges': 1,
    };
    expect(write(drafts, 'tiger').losses).toEqual(common);
    expect(write(drafts, 'export3').losses).toEqual({ ...common, lemmas: 6 });
    expect(write(drafts, 'discbracket')).toEqual({ text: DISCBRACKET, losses: { ...common, ...annotation } });
  });

  test('to Penn brackets says what it raised, and raises nothing for punctuation', () => {
    const writer = new TreebankWriter({ format: 'ptb', directives });
    expect(draftsOf(DISCBRACKET).map((draft) => writer.writeDraft(draft))).toEqual([
      '(ROOT (S (VP (NN Äpfel)) (VAFIN hat) (NE Zoë) (VVPP gepflückt)) ($. .))\n',
      '(ROOT (S (NN Birnen) ($-LRB- -LRB-) (VVFIN reifen)))\n',
    ]);
    expect(writer.messages()).toEqual([
      'this format cannot hold crossing branches: 1 raised to a higher phrase',
      'this format cannot hold punctuation that hangs from the root amid a phrase: 1 moved into the phrase',
    ]);
  });

  test.each(['export', 'tiger', 'discbracket'])('through %s keeps traces and failed parses', (format) => {
    const penn = '(ROOT (S (NP-1 (N figs)) (VP (V fell) (NP (-NONE- *-1)))))\n(())\n(ROOT (X (N yes)))\n';
    expect(convert(convert(penn, format), 'ptb')).toBe(penn);
  });

  test('some sentences of TIGER-XML are a whole file', () => {
    const [first, second] = draftsOf(TIGER).map((draft) => write([draft], 'tiger').text);
    expect(first).toMatch(/<\/s>\n<\/body>\n<\/corpus>\n$/);
    expect(second).toMatch(/^<\?xml[\s\S]*<body>\n<s id="s4">/);
  });

  /** Each step puts some of the nodes that have no parent yet under a new phrase. */
  const anyTree = fc
    .record({
      words: fc.array(fc.constantFrom('fig', '#500', '#EOS', '%%', '\\%%', '(', 'a=b', '7', '<&">', '--', '梨'), {
        minLength: 1,
        maxLength: 7,
      }),
      steps: fc.array(fc.integer({ min: 1, max: 127 }), { maxLength: 6 }),
    })
    .map(({ words, steps }): Tree => {
      let tops = words.map(
        (word, position): Tree => ({ label: 'T', lemma: `L${position}`, children: [{ word, position }] }),
      );
      for (const [count, step] of steps.entries()) {
        const children = tops.filter((_, at) => step & (1 << at));
        const phrase = { label: `P${count}`, id: `p${count}`, edge: `E${count}`, children };
        if (step % 3 === 0)
          tops[0].secondaryEdges = children.length > 0 ? [{ parent: phrase.id, label: 'SE' }] : undefined;
        tops = tops.flatMap((top) => (top === children[0] ? phrase : children.includes(top) ? [] : top));
      }
      return { label: 'ROOT', children: tops };
    });

  test.each<[string, string, Field[]]>([
    ['export', EXPORT_4, ALL],
    ['tiger', TIGER, ALL],
    ['discbracket', DISCBRACKET, []],
    ['discobrackets', DISCOBRACKETS, []],
  ])('any tree survives %s, alone or in the place of another', (format, sample, fields) => {
    const [{ written, id }] = read(sample).sentences;
    fc.assert(
      fc.property(anyTree, fc.boolean(), (tree, isInPlace) => {
        const writer = new TreebankWriter({ format, directives });
        const text =
          writer.writeSentence({ ...sentenceOfTree(tree), ...(isInPlace && { written, id }) }) + writer.end();
        expect(contentOf(text, fields)).toEqual([describeTree(tree, fields)]);
      }),
    );
  });
});

describe.skipIf(!hasReference)('the twenty reference trees', () => {
  const sample = (name: string) => readReference('discontinuous/formats', name);
  const alpino = () => {
    const names = readdirSync(referencePath('discontinuous/formats/alpino-original'));
    return alpinoCollection(
      'all.xml',
      names.map((name) => ({ name, text: sample(`alpino-original/${name}`) })),
    ).text;
  };
  const HELD: Record<string, Field[]> = {
    export: ALL,
    export3: ['edge', 'morphology', 'secondary'],
    tiger: ALL,
    discbracket: [],
    discobrackets: [],
  };

  test.each<[string, Field[]]>([
    ['sample.v4.export', ALL],
    ['sample.v3.export', ['edge', 'morphology']],
    ['sample.v4-treetools.export', ['edge', 'lemma', 'morphology']],
    ['sample.tiger.xml', ['edge', 'lemma', 'morphology']],
    ['sample.tiger-secedges.xml', ALL],
    ['alpino-original', ALL],
    ['sample.discbracket', []],
    ['sample.treetools-discobrackets', []],
  ])('are the same from %s, and in every format that it is turned into', (name, fields) => {
    const text = name === 'alpino-original' ? alpino() : sample(name);
    const drafts = draftsOf(text);
    expect(drafts).toHaveLength(20);
    expect(write(drafts, drafts[0].written?.format ?? '').text).toBe(text);
    expect(contentOf(text, fields)).toEqual(contentOf(sample('sample.v4.export'), fields));
    for (const [format, held] of Object.entries(HELD))
      expect(contentOf(write(drafts, format).text, held), format).toEqual(contentOf(text, held));
  });
});
