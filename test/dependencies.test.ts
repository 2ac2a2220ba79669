import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withTypedWords } from '../src/core/review/changed-words';
import { currentDependencies, openLine } from '../src/core/review/dependencies';
import { exportSentences } from '../src/core/review/exporting';
import { changeTokens, joinSentences, splitSentence } from '../src/core/review/resegmenting';
import { generateTextTree, pennDirectives, readTextTree, writeTextTree, writeTextTreeFile } from '../src/core/texttree';
import { tokenJoin, tokenSplit } from '../src/core/tree';
import { readTreeEntries } from '../src/core/treebank';
import { applyTextTrees, readTreebank, writeTreebank } from '../src/library';
import { corrected, openDocument } from './documents';
import { hasReference, readReference } from './reference';

const directives = pennDirectives();
const layout = { directives, fingerprint: '' };
const tabs = (text: string) => text.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t'));
const open = (text: string) => openDocument(text, 'a.conllu').sentences;
const exported = (sentences) => exportSentences('a.conllu', sentences).treebank.text;
const headsOf = (record) => currentDependencies(record).analysis.arcs.map(({ head }) => (head ?? -1) + 1);
const changedLines = (before: string, after: string) =>
  after
    .split('\n')
    .filter((line) => !before.split('\n').includes(line))
    .map((line) => line.replaceAll('\t', ' '));

const FRENCH = tabs(`# newdoc id = d
# sent_id = f1
# text = Zoé mange la tarte du voisin.
1 Zoé Zoé PROPN _ _ 2 nsubj 2:nsubj _
2 mange manger VERB _ Mood=Ind 0 root 0:root _
2.1 vite vite ADV _ _ _ _ 2:advmod _
3 la le DET _ _ 4 det 4:det _
4 tarte tarte NOUN _ _ 2 obj 2:obj _
5-6 du _ _ _ _ _ _ _ _
5 de de ADP _ _ 7 case 7:case _
6 le le DET _ _ 7 det 7:det _
7 voisin voisin NOUN _ _ 2 obl 2:obl:de SpaceAfter=No|Gloss=neighbour
8 . . PUNCT _ _ 2 punct 2:punct _

`);

describe('indentation', () => {
  it('changes one head, guesses the relation, and takes the enhanced edge along', () => {
    const [sentence] = open(FRENCH);
    expect(sentence.shown.text).toBe('Zoé\nmange\n     la tarte\n     de le voisin.');
    const moved = corrected(sentence, 'Zoé\nmange\n     la tarte\n          de le voisin.');
    expect(changedLines(FRENCH, exported([moved]))).toEqual([
      '7 voisin voisin NOUN _ _ 4 nmod 4:nmod:de SpaceAfter=No|Gloss=neighbour',
    ]);
    expect(currentDependencies(moved).analysis.arcs[6].provenance).toBe('guessed');
    const again = openDocument(exportSentences('a.conllu', [moved]).corrected.text, 'a.tt').sentences;
    expect(currentDependencies(again[0]).analysis).toEqual(currentDependencies(moved).analysis);
    expect(exported([corrected(moved, sentence.shown.text)])).toBe(FRENCH);
  });

  it('leaves an arc that was lifted to be shown', () => {
    const rows = [
      'A DET 2 det',
      'talk NOUN 3 nsubj',
      'starts VERB 0 root',
      'on ADP 5 case',
      'figs NOUN 2 nmod',
      'in ADP 7 case',
      'Rome PROPN 5 nmod',
    ];
    const [sentence] = open(
      tabs(rows.map((row, at) => `${at + 1} ${row.replace(/ (\w+) /, ' _ $1 _ _ ')} _ _\n`).join('')),
    );
    expect(headsOf(corrected(sentence, 'A talk\nstarts\n     on figs\n     in Rome'))).toEqual([2, 3, 0, 5, 2, 7, 3]);
  });

  it('opens a line, in which another word can become the head', () => {
    const [sentence] = open(FRENCH);
    const { textTree } = readTextTree(sentence.shown.text, sentence.shown.tokens);
    const opened = writeTextTree(openLine(textTree, 2, currentDependencies(sentence), directives));
    expect(opened).toBe('Zoé\nmange\n     {la\n      tarte}\n     de le voisin.');
    expect(headsOf(corrected(sentence, opened.replace('{la\n      tarte}', 'la\n          tarte')))).toEqual([
      2, 0, 2, 3, 7, 7, 2, 2,
    ]);
  });

  it('spaces words as SpaceAfter says', () => {
    const rows = [
      '1 Řekl _ VERB _ _ 0 root _ _',
      '2 „ _ PUNCT _ _ 3 punct _ SpaceAfter=No',
      '3 ne _ PART _ _ 1 obj _ SpaceAfter=No',
      '4 “ _ PUNCT _ _ 3 punct _ _',
      '5 hned _ ADV _ _ 1 advmod _ _',
    ];
    expect(open(tabs(rows.join('\n')))[0].shown.text).toBe('Řekl\n     „ne“\n     hned');
    const joined = rows.with(4, '5 šel _ VERB _ _ 1 conj _ _');
    expect(open(tabs(joined.join('\n')))[0].shown.text).toBe('[{Řekl „ne“} šel]');
  });
});

describe('other words', () => {
  it('changes a typed word alone, and the text with it', () => {
    const [sentence] = open(FRENCH);
    const typed = withTypedWords(sentence, sentence.shown.text.replace('mange', 'mangea'), directives);
    expect(changedLines(FRENCH, exported([typed]))).toEqual([
      '# text = Zoé mangea la tarte du voisin.',
      '2 mangea manger VERB _ Mood=Ind 0 root 0:root _',
    ]);
  });

  it('renumbers after a split token, and a join undoes it', () => {
    const [split] = changeTokens(open(FRENCH)[0], (tokens) => tokenSplit(tokens, 0, 2), layout).sentences;
    expect(exported([split])).toContain(tabs('3.1 vite vite ADV _ _ _ _ 3:advmod _'));
    expect(exported([split])).toContain(tabs('6-7 du _ _ _ _ _ _ _ _\n6 de de ADP _ _ 8 case 8:case _'));
    expect(exported(changeTokens(split, (tokens) => tokenJoin(tokens, 0), layout).sentences)).toBe(FRENCH);
  });

  it('gives each part of a split sentence a root, an id and a text', () => {
    const [sentence] = open(FRENCH);
    expect(splitSentence(sentence, 5, layout).notice).toContain('“du”');
    const parts = splitSentence(sentence, 4, layout).sentences;
    const text = exported(parts);
    expect(text.match(/^#.*/gm)).toEqual([
      '# newdoc id = d',
      '# sent_id = f1',
      '# text = Zoé mange la tarte',
      '# sent_id = f1b',
      '# text = du voisin.',
    ]);
    expect(open(text).map(headsOf)).toEqual([
      [2, 0, 4, 2],
      [3, 3, 0, 3],
    ]);
    expect(changedLines(FRENCH, exported(joinSentences(parts[0], parts[1], layout).sentences))).toEqual([
      '7 voisin voisin NOUN _ _ 2 parataxis 2:parataxis SpaceAfter=No|Gloss=neighbour',
      '8 . . PUNCT _ _ 7 punct 7:punct _',
    ]);
  });
});

describe('formats', () => {
  it.each([
    [
      'conllup',
      '# global.columns = ID FORM UPOS HEAD DEPREL MWE\n1\tWe\tPRON\t2\tnsubj\t*\n2\teat\tVERB\t0\troot\t1:V\n3\tripe\tADJ\t2\tamod\t*\n4\tfigs\tNOUN\t2\tobj\t*\n\n',
    ],
    [
      'corenlp',
      '1\tWe\twe\tPRP\tO\t2\tnsubj\n2\teat\teat\tVBP\tO\t0\tROOT\n3\tripe\tripe\tJJ\tO\t2\tamod\n4\tfigs\tfig\tNNS\tFOOD\t2\tobj\n',
    ],
    [
      'conllx',
      tabs(
        '1 We _ PRP PRP _ 2 SBJ _ _\n2 eat _ VB VBP _ 0 ROOT _ _\n3 ripe _ JJ JJ _ 2 NMOD _ _\n4 figs _ NN NNS _ 2 OBJ _ _\n\n',
      ),
    ],
    ['malt', 'We\tPRP\t2\tSBJ\neat\tVBP\t0\tROOT\nripe\tJJ\t2\tNMOD\nfigs\tNNS\t2\tOBJ\n\n'],
  ])('%s is read, and written back with only the corrected row changed', (format, text) => {
    const [sentence] = open(text);
    expect([sentence.written.format, sentence.shown.text]).toEqual([format, 'We\neat\n     ripe\n     figs']);
    expect(exported([sentence])).toBe(text);
    const after = exported([corrected(sentence, 'We\neat\n     ripe figs')]);
    expect(changedLines(text, after)).toEqual([expect.stringMatching(/ripe .* 4 /)]);
    expect(headsOf(open(after)[0])).toEqual([2, 0, 4, 2]);
  });

  it.each([
    ['a cycle', '2\tobj\t2:obj', '3\tobj\t2:obj', 7],
    ['a head out of range', '2\tobj\t2:obj', '9\tobj\t2:obj', 8],
    ['a short row', '2:obj\t_', '2:obj', 8],
  ])('a sentence with %s is reported, and comes back as it came', (_, right, wrong, line) => {
    const text = FRENCH.replace(right, wrong) + FRENCH;
    const { sentences, problems } = openDocument(text, 'a.conllu');
    expect(problems).toMatchObject([{ line }]);
    expect(exported(sentences)).toBe(text);
    expect(exported(openDocument(exportSentences('a.conllu', sentences).corrected.text, 'a.tt').sentences)).toBe(text);
  });

  it('makes dependencies of phrases by the head rules, and says so', () => {
    const { sentences } = readTreebank('(S (NP-SBJ (DT The) (NN dog)) (VP (VBZ eats) (NP (NNS figs))) (. .))');
    const { text, warnings } = writeTreebank(sentences, { format: 'conllu' });
    expect(readTreebank(text).sentences[0].words.map(({ head, relation }) => `${head} ${relation}`)).toEqual([
      '2 dt',
      '3 sbj',
      '0 root',
      '3 np',
      '3 punct',
    ]);
    expect(warnings.join()).toContain("not UD's");
  });

  it('lets a program change words', () => {
    const { sentences } = readTreebank(FRENCH);
    expect(writeTreebank(sentences).text).toBe(FRENCH);
    sentences[0].words[3].relation = 'iobj';
    expect(changedLines(FRENCH, writeTreebank(sentences).text)).toEqual(['4 tarte tarte NOUN _ _ 2 iobj 2:iobj _']);
    sentences[0].words[1].head = 1;
    expect(() => writeTreebank(sentences)).toThrow('lead to the root');
  });
});

describe('the laws, on random trees', () => {
  const KINDS = [
    'NOUN obj',
    'NOUN nsubj',
    'NOUN conj',
    'VERB advcl',
    'VERB parataxis',
    'ADJ amod',
    'ADP case',
    'AUX aux',
    'CCONJ cc',
    'DET det',
    'PROPN flat',
    'SCONJ mark',
  ];
  /** Each word, in a random order, depends on one that came before it in that order. */
  const treeOf = (size: number) =>
    fc
      .array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...KINDS)), { minLength: size, maxLength: size })
      .map((words) => {
        const order = [...words.keys()].sort((a, b) => words[a][0] - words[b][0]);
        const rows = words.map(([, choice, kind], at) => {
          const rank = order.indexOf(at);
          const [tag, relation] = kind.split(' ');
          const arc = rank === 0 ? '0 root' : `${order[choice % rank] + 1} ${relation}`;
          return `${at + 1} word${at} l${at} ${tag} _ A=b ${arc} ${arc.replace(' ', ':')} N=${at}`;
        });
        return tabs(`# note\n${rows.join('\n')}\n\n`);
      });
  const pairs = fc.integer({ min: 2, max: 10 }).chain((size) => fc.tuple(treeOf(size), treeOf(size)));
  const RUNS = { numRuns: 60 };
  const otherColumns = (text: string) => text.split('\n').map((line) => line.split('\t').toSpliced(6, 3).join());

  it('changes nothing for its own text, nor for any opened line', () => {
    fc.assert(
      fc.property(pairs, ([text]) => {
        const [sentence] = open(text);
        const { textTree } = readTextTree(sentence.shown.text, sentence.shown.tokens);
        const wide = [...textTree.lines.keys()].filter((at) => textTree.lines[at].end - textTree.lines[at].start > 1);
        const opened = wide.map((at) => openLine(textTree, at, currentDependencies(sentence), directives));
        expect(opened.filter((each) => typeof each === 'string')).toEqual([]);
        for (const each of [textTree, ...opened])
          expect(exported([corrected(sentence, writeTextTree(each))])).toBe(text);
      }),
      RUNS,
    );
  }, 60_000);

  it('keeps one root and all other columns under any text, and a .tt file carries the result', () => {
    fc.assert(
      fc.property(pairs, ([text, other]) => {
        const changed = corrected(open(text)[0], open(other)[0].shown.text);
        const files = exportSentences('a.conllu', [changed]);
        expect(otherColumns(files.treebank.text)).toEqual(otherColumns(text));
        const [again] = open(files.treebank.text);
        expect(headsOf(again).filter((head) => head === 0)).toHaveLength(1);
        const { arcs, enhancedEdges } = currentDependencies(again).analysis;
        expect(enhancedEdges.map(({ head, label }) => [Number(head), label])).toEqual(
          arcs.map(({ head = -1, label }) => [head + 1, label]),
        );
        expect(exported(openDocument(files.corrected.text, 'a.tt').sentences)).toBe(files.treebank.text);
      }),
      RUNS,
    );
  }, 60_000);

  it('splits and joins into sound sentences', () => {
    fc.assert(
      fc.property(pairs, fc.nat(), ([text], choice) => {
        const [sentence] = open(text);
        const at = choice % (sentence.shown.tokens.length - 1);
        const parts = splitSentence(sentence, at + 1, layout).sentences;
        const joined = changeTokens(sentence, (tokens) => tokenJoin(tokens, at), layout).sentences;
        const all = [...parts, ...joined, ...joinSentences(parts[0], parts[1], layout).sentences];
        const roots = open(exported(all)).map((each) => headsOf(each).filter((head) => head === 0).length);
        expect(roots).toEqual([1, 1, 1, 1]);
      }),
      RUNS,
    );
  }, 60_000);
});

describe.skipIf(!hasReference).each(['en_ewt', 'fr_gsd', 'la_circse'])('%s', (name) => {
  const read = (ending: string) => readReference('dependencies', `${name}.${ending}`);

  it('comes back byte for byte, also through a .tt file', () => {
    const gold = read('gold.conllu');
    const files = exportSentences('a.conllu', open(gold));
    expect(files.treebank.text === gold).toBe(true);
    expect(writeTreebank(readTreebank(files.corrected.text).sentences).text === gold).toBe(true);
  }, 60_000);

  it('has half of the wrong heads mended by the gold’s TextTrees', () => {
    const [gold, system] = [read('gold.conllu'), read('sys-labels.conllu.gz')];
    const { entries } = readTreeEntries({ name, text: gold });
    const textTrees = writeTextTreeFile(
      entries.map(({ id, tree }) => ({ textTree: generateTextTree(tree, directives), metadata: { id } })),
    );
    const [right, before, after] = [gold, system, applyTextTrees(textTrees, system).text].map((text) =>
      text
        .split('\n')
        .filter((line) => /^\d+\t/.test(line))
        .map((line) => line.split('\t')),
    );
    const wrong = [...right.keys()].filter((at) => right[at][3] !== 'PUNCT' && before[at][6] !== right[at][6]);
    expect(wrong.filter((at) => after[at][6] === right[at][6]).length / wrong.length).toBeGreaterThanOrEqual(0.5);
    expect(after.map((row) => row.toSpliced(6, 3))).toEqual(before.map((row) => row.toSpliced(6, 3)));
  }, 60_000);
});
