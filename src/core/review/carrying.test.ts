import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corrected, openDocument } from '../../../test/documents';
import { hasReference, readReference } from '../../../test/reference';
import { pennTree } from '../../../test/trees';
import { pennDirectives, readTextTreeFile, shiftLines, writeTextTreeFile } from '../texttree';
import { mapPhrases, packTree, unpackTree } from '../tree';
import { writePenn } from '../treebank';
import { currentTree, reviewOfTree } from './correcting';
import { exportSentences } from './exporting';
import { mergeAnnotations } from './merging';
import { tallySentences } from './scores';
import { plainTree, readTreeLine, writeTreeLine } from './tree-line';

const TREE =
  '( (S (NP-SBJ-1 (PRP She)) (VP (VBD was) (VP (VBN sent) (NP (-NONE- *-1)) (NP (NP (NNS figs)) (PP-LOC (IN from) (NP (NNP Kent)))))) (. .)) )\n';
const outdent = (text) => text.replace('          from', '     from');

const textTreesOf = (sentences) => exportSentences('a.ptb', sentences).corrected.text;
const treebankOf = (sentences) => exportSentences('a.ptb', sentences).treebank.text;
const reopen = (text, directives?) => openDocument(text, 'a.tt', directives);
const bracketsOf = (sentence) => writePenn(currentTree(sentence));
const OTHER_DIRECTIVES = { name: 'flat.directives', text: 'NP Align\nPP Align' };

/** Moves one line of the file's only sentence by a level. */
function shifted(sentence, pick, direction) {
  const line = 1 + (pick % sentence.shown.text.split('\n').length);
  return shiftLines(sentence.shown.text, line, line, direction);
}

describe('law 6: a .tt file carries all of it', () => {
  it('gives any treebank back byte for byte, whatever the directives', () => {
    const between = fc.constantFrom('\n', '\n\n', ' ', '\n;; a note\n', '\n(())\n', '\n(S (NN cut)\n\n');
    fc.assert(
      fc.property(
        fc.array(fc.tuple(pennTree, between), { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        (parts, isOther) => {
          const text = `(S (NN Start))\n${parts.map(([tree, gap]) => writePenn(tree) + gap).join('')}`;
          const file = textTreesOf(openDocument(text).sentences);
          const { sentences, problems } = reopen(file, isOther ? OTHER_DIRECTIVES : undefined);
          expect(problems).toEqual([]);
          expect(sentences.filter(({ review }) => review.correction !== undefined)).toEqual([]);
          expect(treebankOf(sentences)).toBe(text);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('makes of a change in the file what the same change makes in the app, and keeps that', () => {
    fc.assert(
      fc.property(pennTree, fc.nat(30), fc.constantFrom(1, -1), (tree, pick, direction) => {
        const [sentence] = openDocument(`(S (NN Start))\n${writePenn(tree)}\n`).sentences.slice(1);
        const text = shifted(sentence, pick, direction);
        const [entry] = readTextTreeFile({ name: '', text: textTreesOf([sentence]) }).entries;
        const [inFile] = reopen(writeTextTreeFile([{ ...entry, brokenText: text }])).sentences;
        const inApp = corrected(sentence, text, [tree]);
        expect(bracketsOf(inFile)).toBe(bracketsOf(inApp));
        const [again] = reopen(textTreesOf([inApp])).sentences;
        expect(currentTree(again)).toEqual(currentTree(inApp));
        expect([again.parse, again.review.fault]).toEqual([sentence.parse, inApp.review.fault]);
      }),
      { numRuns: 100 },
    );
  });

  it('keeps who set each node, and merges two equal files to that tree', () => {
    const provenances = fc.array(fc.constantFrom(undefined, 'person', 'grammar', 'guessed'), { minLength: 1 });
    fc.assert(
      fc.property(pennTree, provenances, (tree, marks) => {
        let next = 0;
        const marked = mapPhrases(tree, (node, children) => ({
          ...node,
          children,
          provenance: marks[next++ % marks.length],
        }));
        const [sentence] = openDocument(`(S (NN Start))\n${writePenn(tree)}\n`).sentences.slice(1);
        const review = { status: 'corrected', ...reviewOfTree(marked, pennDirectives()) };
        const { sentences } = reopen(textTreesOf([{ ...sentence, review }]));
        const [merged] = mergeAnnotations(['a', 'b'].map((name) => ({ name, sentences }))).sentences;
        expect([currentTree(merged), merged.versions]).toEqual([marked, undefined]);
      }),
      { numRuns: 50 },
    );
  });

  it.skipIf(!hasReference).each(['dev.ptb', 'dev.conllu', 'docs/GUM_interview_cyclone.ptb'])('holds for %s', (name) => {
    const text = readReference('treebank', name);
    const { sentences, problems } = reopen(textTreesOf(openDocument(text).sentences));
    expect(problems).toEqual([]);
    expect(treebankOf(sentences)).toBe(text);
  });
});

it('restores the parse, the correction and the notes, so that the parse is not perfect', () => {
  const [sentence] = openDocument(TREE).sentences;
  const edited = corrected(sentence, outdent(sentence.shown.text));
  const notes = { flagged: true, comment: 'see 4.2', errors: [{ type: 'pp', position: 4 }] };
  const [again] = reopen(textTreesOf([{ ...edited, review: { ...edited.review, ...notes } }])).sentences;
  const { tree, correction } = edited.review;
  expect(again).toMatchObject({ parse: sentence.parse, shown: sentence.shown, written: sentence.written });
  expect(again.review).toMatchObject({ ...notes, status: 'corrected', correction });
  expect(unpackTree(again.review.base)).toEqual(unpackTree(tree));
  const [{ matched, testBrackets }] = tallySentences([again], { against: 'correction', isLabelled: false });
  expect(matched).toBeLessThan(testBrackets);
});

describe('a file that was changed in another editor', () => {
  const file = () => textTreesOf(openDocument(TREE).sentences);

  it('changes a word alone, and warns', () => {
    const { sentences, problems } = reopen(file().replace('     figs', '     pigs'));
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"pigs"') }]);
    expect(treebankOf(sentences)).toBe(TREE.replace('figs', 'pigs'));
    expect(exportSentences('a', sentences)).toMatchObject({ paired: 1, problems: [] });
    expect(treebankOf(reopen(textTreesOf(sentences)).sentences)).toBe(TREE.replace('figs', 'pigs'));
  });

  it('keeps unreadable text beside the tree, through another export too', () => {
    const { sentences, problems } = reopen(file().replace('     figs', '     [figs'));
    expect(problems).toMatchObject([{ severity: 'error', line: 8, column: 6 }]);
    for (const [sentence] of [sentences, reopen(textTreesOf(sentences)).sentences]) {
      expect(sentence.review).toMatchObject({ fault: 'unreadable', correction: expect.stringContaining('[figs') });
      expect(treebankOf([sentence])).toBe(TREE);
    }
  });

  it('is not applied under other directives, unless its layout line goes', () => {
    const { sentences, problems } = reopen(outdent(file()), OTHER_DIRECTIVES);
    expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('other directives') }]);
    expect(sentences[0].review.correction).toContain('\n     from Kent');
    expect(treebankOf(sentences)).toBe(TREE);
    expect(treebankOf(reopen(outdent(file()).replace(/^# analysis.layout.*\n/m, '')).sentences)).not.toBe(TREE);
  });

  it('names a damaged line, and writes it back', () => {
    const damaged = file().replace('(VBD was)', '(VBD was');
    const { sentences, problems } = reopen(damaged);
    expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('"analysis.tree"') }]);
    expect(textTreesOf(sentences)).toBe(damaged);
  });

  it('loses no words to a blank line inside a sentence', () => {
    const { sentences, problems } = reopen(file().replace('          from', '\n          from'));
    expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('before the word "from"') }]);
    expect(treebankOf(sentences.slice(0, 1))).toBe(TREE);
  });

  it('loses no sentence to a missing blank line', () => {
    const treebank = `${TREE}(S (VP (VB Go)))\n`;
    const { sentences, problems } = reopen(textTreesOf(openDocument(treebank).sentences).replace('\n\n', '\n'));
    expect([problems, treebankOf(sentences)]).toEqual([[], treebank]);
  });

  it('counts as reviewed throughout in a merge', () => {
    const whole = textTreesOf(openDocument(`${TREE}(S (VP (VB Go)))\n`).sentences);
    const annotations = ['a', 'b'].map((name) => ({ name, sentences: reopen(outdent(whole)).sentences }));
    expect(mergeAnnotations(annotations).sentences.map(({ review }) => review.status)).toEqual([
      'corrected',
      'accepted',
    ]);
  });
});

it('leaves a foreign analysis comment alone', () => {
  const text = '# id = 1\n# text = Go.\n# analysis = imperative\nGo.\n';
  const { sentences, problems } = reopen(text);
  expect([problems, currentTree(sentences[0]), textTreesOf(sentences)]).toEqual([[], undefined, text]);
});

it('restores the text that a bare TextTree came with', () => {
  const [sentence] = reopen('We\nate\n     figs\n          at noon.').sentences;
  const correction = 'We\nate\n     figs\n     at noon.';
  const [again] = reopen(textTreesOf([corrected(sentence, correction)])).sentences;
  expect(again).toMatchObject({ shown: sentence.shown, review: { correction, status: 'corrected' } });
});

it('packs a tree that brackets cannot hold, and refuses a damaged one', () => {
  const word = (text, position) => ({ label: 'W', edge: 'HD', children: [{ word: text, position }] });
  const tree = { label: 'S', children: [{ label: 'V P', children: [word('e\u0301', 0), word('c', 2)] }, word('b', 1)] };
  const line = writeTreeLine(tree);
  expect(packTree(readTreeLine(line.normalize('NFC')))).toBe(packTree(plainTree(tree)));
  for (const damaged of [line.slice(0, -9), '[]', '["S",2,"a",-1]', '["a",-1]', '["S",1,"a",-2]', '(S a) b', '(S a))'])
    expect(readTreeLine(damaged)).toBeUndefined();
});
