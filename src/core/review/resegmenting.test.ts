import fc from 'fast-check';
import { expect, test } from 'vitest';
import { danglingIndices, emptiesOf, pennTree, treeFrom } from '../../../test/trees';
import { generateTextTree, pennDirectives, readTextTree, textTreesAgree } from '../texttree';
import {
  countLinks,
  isLeaf,
  isWrapperLabel,
  joinTrees,
  mapPhrases,
  nodesOf,
  tokenJoin,
  tokenSplit,
  unpackTree,
  wordsOf,
} from '../tree';
import { readTreebank, treeOf, writePenn } from '../treebank';
import { withTypedWords } from './changed-words';
import { currentTree, reviewOfTree, withEditsApplied } from './correcting';
import { withShown } from './drafts';
import { exportSentences } from './exporting';
import { readSentences } from './importing';
import { changeTokens, joinSentences, splitSentence } from './resegmenting';

const directives = pennDirectives();
const layout = { directives, fingerprint: '' };

const open = (text, name = 'a.mrg') =>
  readSentences({ name, text }).sentences.map((draft) => withShown(draft, directives));
const exported = (sentences) => exportSentences('a.mrg', sentences).treebank.text;

const BEFORE = '*x* kept *x*\n\n( (S  (VP (VB Go) )\n    (. .) ))\n\n';
const AFTER = '( (S  (VP (VB Stop) )\n    (. .) ))\n';

/** Sentences between two others, with a gold tree, and with every label set by a person. */
function documentOf(trees) {
  const [first, ...rest] = open(BEFORE + trees.map((tree) => `${writePenn(tree)}\n`).join('') + AFTER);
  const last = rest.pop();
  const sentences = rest.map((draft) => {
    const own = mapPhrases(currentTree(draft), (node, children) => ({ ...node, children, provenance: 'person' }));
    const review = { status: 'corrected', ...reviewOfTree(own, directives) };
    return { ...draft, review, gold: { tree: draft.parse.tree, labelled: true } };
  });
  return { sentences, exportWith: (changed) => exported([first, ...changed, last]) };
}

function expectSound(old, sentences, exportWith) {
  const trees = sentences.map(currentTree);
  expect(trees.flatMap(emptiesOf)).toEqual(old.flatMap(emptiesOf));
  for (const [at, { parse, shown, review, gold }] of sentences.entries()) {
    const tree = trees[at];
    expect(danglingIndices(tree)).toEqual([]);
    if (isWrapperLabel(tree.label)) expect(tree.children).toHaveLength(1);
    expect(wordsOf(tree)).toEqual(shown.tokens);
    for (const other of [parse.tree, review.base, gold.tree])
      expect(writePenn(unpackTree(other))).toBe(writePenn(tree));
    expect(
      textTreesAgree(readTextTree(review.correction, shown.tokens).textTree, generateTextTree(tree, directives)),
    ).toBe(true);
    expect(review.fault ?? review.awaitsTree).toBeUndefined();
  }
  const text = exportWith(sentences);
  expect(text.slice(0, BEFORE.length)).toBe(BEFORE);
  expect(text.slice(-AFTER.length - 1)).toBe(`\n${AFTER}`);
  const again = readTreebank({ name: 'a.mrg', text }).sentences.slice(1, -1);
  expect(again.map((sentence) => writePenn(treeOf(sentence)))).toEqual(trees.map((tree) => writePenn(tree)));
}

const labelsOf = (tree, provenance) =>
  nodesOf(tree).flatMap((node) => (!isLeaf(node) && node.provenance === provenance ? node.label : []));
const RUNS = { numRuns: 40 };
const longTree = pennTree.filter((tree) => wordsOf(tree).length > 1);

test('a split sentence keeps its words, empty elements and labels, and names the links that it cuts', () => {
  fc.assert(
    fc.property(longTree, fc.nat(), (tree, at) => {
      const { sentences: old, exportWith } = documentOf([tree]);
      const { sentences, notice } = splitSentence(old[0], 1 + (at % (wordsOf(tree).length - 1)), layout);
      expectSound([tree], sentences, exportWith);
      const parts = sentences.map(currentTree);
      expect(parts.flatMap(wordsOf)).toEqual(wordsOf(tree));
      expect(parts.flatMap((part) => [...labelsOf(part, undefined), ...labelsOf(part, 'guessed')])).toEqual([]);
      expect(notice !== undefined).toBe(countLinks(parts[0]) + countLinks(parts[1]) < countLinks(tree));
    }),
    RUNS,
  );
});

test('joined sentences have one root, and keep their links apart', () => {
  fc.assert(
    fc.property(pennTree, pennTree, (first, second) => {
      const { sentences: old, exportWith } = documentOf([first, second]);
      const { sentences, notice } = joinSentences(old[0], old[1], layout);
      expectSound([first, second], sentences, exportWith);
      const joined = currentTree(sentences[0]);
      const indicesIn = (tree) => new Set(writePenn(tree).match(/-\d+\b/g)).size;
      expect(indicesIn(joined)).toBe(indicesIn(first) + indicesIn(second));
      expect(labelsOf(joined, 'guessed')).toHaveLength(1);
      expect(labelsOf(joined, undefined)).toEqual([]);
      expect(notice).toBeUndefined();
      expect([sentences[0].review.errors, sentences[0].comments]).toEqual([undefined, undefined]);
    }),
    RUNS,
  );
});

test('empty elements follow tokens that are split and joined', () => {
  fc.assert(
    fc.property(longTree, fc.nat(), (tree, at) => {
      const { sentences: old, exportWith } = documentOf([tree]);
      const position = at % (wordsOf(tree).length - 1);
      const joined = changeTokens(old[0], (tokens) => tokenJoin(tokens, position), layout).sentences;
      expectSound([tree], joined, exportWith);
      const cut = wordsOf(tree)[position].length;
      const split = changeTokens(joined[0], (tokens) => tokenSplit(tokens, position, cut), layout).sentences;
      expectSound([tree], split, exportWith);
      expect(split[0].shown.tokens).toEqual(wordsOf(tree));
    }),
    RUNS,
  );
});

const PICKED = `( (S
    (NP-SBJ-1 (NNS Figs) )
    (VP (VBD were)
      (VP (VBN picked)
        (NP (-NONE- *-1) )))))
`;
const SOLD = PICKED.replace('Figs', '1\\/2').replace('picked', 'sold');

test('joined sentences keep the style of their file, its spelling and its comments', () => {
  const [first, second] = open(`${PICKED}*x* a note *x*\n${SOLD}`);
  expect(exported(joinSentences(first, second, layout).sentences)).toBe(`*x* a note *x*
( (S
    (S
      (NP-SBJ-1 (NNS Figs) )
      (VP (VBD were)
        (VP (VBN picked)
          (NP (-NONE- *-1) ))))
    (S
      (NP-SBJ-2 (NNS 1\\/2) )
      (VP (VBD were)
        (VP (VBN sold)
          (NP (-NONE- *-2) ))))))
`);
});

test('a split where two sentences were joined gives both back, without the guessed root', () => {
  const [first, second] = open(PICKED + SOLD);
  const [joined] = joinSentences(first, second, layout).sentences;
  expect(exported(splitSentence(joined, 3, layout).sentences)).toBe(PICKED + SOLD.replaceAll('-1', '-2'));
});

test('notes follow their words, and the second part gets a free id', () => {
  const [draft] = open(PICKED);
  const errors = [0, 2].map((position) => ({ type: 'attachment', position }));
  const sentence = { ...draft, metadata: { id: '7' }, review: { status: 'rejected', errors } };
  const parts = splitSentence(sentence, 1, layout, new Set(['7', '7b'])).sentences;
  expect(parts.map(({ review }) => review.errors.map(({ position }) => position))).toEqual([[0], [1]]);
  expect(parts.map(({ metadata }) => metadata.id)).toEqual(['7', '7b2']);
  expect(joinSentences(parts[0], parts[1], layout).sentences[0].review).toMatchObject(sentence.review);
});

test('bare TextTrees are split and joined as text, and unreadable text is refused', () => {
  const [bare] = open('We\nate\n     figs\nThey\nleft\n', 'a.tt');
  const parts = splitSentence(bare, 3, layout).sentences;
  expect(parts.map(({ shown }) => shown.text)).toEqual(['We\nate\n     figs', 'They\nleft']);
  expect(joinSentences(parts[0], parts[1], layout).sentences[0].shown.text).toBe(bare.shown.text);
  const broken = { ...bare, review: { status: 'corrected', correction: `[${bare.shown.text}` } };
  expect(splitSentence(broken, 3, layout)).toEqual({ notice: 'Mend the brackets of the TextTree first.' });
});

test('a kept typo changes that word alone', () => {
  const [draft] = open(PICKED);
  const mended = withTypedWords(draft, draft.shown.text.replace('Figs', 'Pears'), layout.directives);
  expect(currentTree(mended)).toEqual(treeFrom(PICKED.replace('Figs', 'Pears')));
  expect(exported([mended])).toBe(PICKED.replace('Figs', 'Pears'));
});

test('an edit that is yet to be applied survives a join', () => {
  const low = '(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-LOC (IN in) (NP (NNP Kent))))))';
  const [first, second] = open(`${low}\n${PICKED}`);
  const correction = first.shown.text.replace('     in Kent', 'in Kent');
  const typed = { ...first, review: { status: 'corrected', correction, awaitsTree: true } };
  const [joined] = withEditsApplied(joinSentences(typed, second, layout).sentences, directives);
  const [alone] = withEditsApplied([typed], directives);
  expect(joined.review.fault).toBeUndefined();
  expect(writePenn(currentTree(joined))).toBe(writePenn(joinTrees(currentTree(alone), currentTree(second))));
});

const conllu = (id, comments, ...rows) =>
  `${[`# sent_id = ${id}`, ...comments, ...rows.map((row) => row.replaceAll(' ', '\t'))].join('\n')}\n\n`;

test('joined CoNLL-U sentences have each key once and one root, and what has no place is named', () => {
  const elliptic = (id, word, english) =>
    conllu(
      id,
      [`# parallel_id = pud/${id}`, `# text_en = ${english}`],
      '0.1 _ _ X _ _ _ _ 0:root _',
      `1 ${word} _ X _ _ 0 root 0.1:dep _`,
    );
  const [first, second] = open(elliptic('a', 'Ja', 'Yes.') + elliptic('b', 'Nein', 'No.'), 'a.conllu');
  const { sentences, notice } = joinSentences(first, second, layout);
  const text = exported(sentences);
  expect(text.match(/^#.*/gm)).toEqual(['# sent_id = a', '# parallel_id = pud/a', '# text_en = Yes. No.']);
  expect(text.match(/^\d\.1.*/gm).map((row) => row.split('\t')[8])).toEqual(['0:root', '1:parataxis']);
  expect(notice).toBe('The joined sentence has no place for the second one’s “id = b”, “# parallel_id = pud/b”.');

  const split = splitSentence(sentences[0], 1, layout);
  expect(split.notice).toBe('The first part keeps the whole sentence’s “parallel_id”, “text_en”.');
});

test('joining two words names the columns that are dropped', () => {
  const text = conllu('a', [], '1 dá _ X _ _ 0 root _ Gloss=gives', '2 se _ X _ _ 1 expl _ Gloss=itself');
  const { notice } = changeTokens(open(text, 'a.conllu')[0], (tokens) => tokenJoin(tokens, 0), layout);
  expect(notice).toMatch(/removed the other’s “Gloss=itself”\.$/);
});
