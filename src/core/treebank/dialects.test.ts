import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECT_SAMPLES } from '../../../test/dialects';
import { pennTree } from '../../../test/trees';
import { TreebankWriter } from '../review/converting';
import { readSentences } from '../review/importing';
import { readInDialect } from '../review/rereading';
import { pennDirectives } from '../texttree';
import { foldTree, isLeaf, mapPhrases, type Tree, type TreeNode } from '../tree';
import {
  DIALECTS,
  detectDialect,
  Losses,
  readTreebank,
  type Sentence,
  sentenceOfTree,
  splitWritten,
  TreebankReader,
  treeOf,
  writePenn,
  writeSentence,
} from '.';

const read = (text: string, dialect?: string) => readTreebank({ name: 't', text }, { dialect });
const first = (text: string, dialect?: string) => read(text, dialect).sentences[0];
const write = (sentences: Sentence[], options = {}) => sentences.map((s) => writeSentence(s, 'ptb', options)).join('');
const edited = (sentence: Sentence, tree: Tree): Sentence => ({ ...sentence, ...sentenceOfTree(tree) });
const pennOf = (sentence: Sentence) => writePenn(treeOf(sentence));
const sample = (name: string) => DIALECT_SAMPLES.find(({ dialect }) => dialect === name).text;

const reworded = (tree: Tree, from: string, to: string) =>
  foldTree<TreeNode>(
    tree,
    (leaf) => (leaf.word === from ? { ...leaf, word: to } : leaf),
    (node, children) => ({ ...node, children }),
  ) as Tree;

/** With the phrase of this number, counted from the bottom, dissolved into its parent. */
function dissolved(tree: Tree, number: number): Tree {
  let count = 0;
  const isPhrase = (node: TreeNode) => !isLeaf(node) && node.children.some((child) => !isLeaf(child));
  const isOvert = (node: Tree) => node.children.every((child) => isLeaf(child) || child.empty === undefined);
  return mapPhrases(tree, (node, children) => ({
    ...node,
    children: children.flatMap((child: Tree) =>
      node.label !== '' && isPhrase(child) && isOvert(child) && count++ === number ? child.children : child,
    ),
  }));
}

function written(drafts, format: string): string {
  const writer = new TreebankWriter({ format, directives: pennDirectives() });
  return drafts.map((draft) => writer.writeDraft(draft)).join('');
}

test('every dialect has a sample', () => {
  const names = new Set(DIALECT_SAMPLES.flatMap(({ dialect }) => dialect.split('+')));
  expect(DIALECTS.map(({ name }) => name).filter((name) => !names.has(name))).toEqual(['penn']);
});

describe.each(DIALECT_SAMPLES)('$dialect', ({ dialect, text, penn }) => {
  test('is told from the file, and read', () => {
    const treebank = read(text);
    expect(treebank).toMatchObject({ dialect, diagnostics: [] });
    expect(pennOf(treebank.sentences[0])).toBe(penn);
  });

  test('comes back as it was, with nothing lost', () => {
    const losses = new Losses();
    expect(write(read(text).sentences, { losses })).toBe(text);
    expect(losses.list()).toEqual([]);
  });

  test('is carried whole by a .tt file', () => {
    const carrier = written(readSentences({ name: 't', text }).sentences, 'tt');
    expect(written(readSentences({ name: 't.tt', text: carrier }).sentences, 'ptb')).toBe(text);
  });

  test('changes in one word when one word is changed', () => {
    const [sentence, ...others] = read(text).sentences;
    const changed = edited(sentence, reworded(treeOf(sentence), 'figs', 'pears'));
    expect(write([changed, ...others])).toBe(text.replace('figs', 'pears'));
  });

  test('can write a word with brackets, a hyphen and a blank', () => {
    const sentence = first(text);
    const changed = edited(sentence, reworded(treeOf(sentence), 'figs', 'a-b (c]'));
    expect(first(write([changed]), dialect).tokens).toEqual(changed.tokens);
  });

  test('keeps its id, lemmas and asides when any phrase is dissolved', () => {
    const sentence = first(text);
    for (let number = 0; number < 4; number++) {
      const tree = dissolved(treeOf(sentence), number);
      const result = write([edited(sentence, tree)]);
      expect(first(result, dialect)).toMatchObject({ tokens: sentence.tokens, analysis: { tree } });
      expect(first(result, dialect).id).toBe(sentence.id);
      expect(result.match(/\(CODE \S+?\)/g)).toEqual(write([sentence]).match(/\(CODE \S+?\)/g));
    }
  });

  test('takes any tree in place of its own', () => {
    const sentence = first(text);
    const property = fc.property(pennTree, (tree) => {
      expect(pennOf(first(write([edited(sentence, tree)]), dialect))).toBe(writePenn(tree));
    });
    fc.assert(property, { numRuns: 30 });
  });
});

test('a word that the dialect would read as a trace is named', () => {
  const losses = new Losses();
  const sentence = first(sample('historical'));
  write([edited(sentence, reworded(treeOf(sentence), 'figs', '*figs*'))], { losses });
  expect(losses.messages()).toEqual([expect.stringContaining('reads as something else: 1')]);
});

test.each([
  ['(S (NP (-NONE- *T*-1)) (SYM *) (CD 0) (NFP ***) (CD 1\\/2) (SYM \\))'],
  ['(S (NP the cat) (VP ate it))'],
  ['(assign (ID x) (E (E 1) * (E 2)) (ID y))'],
  ['(ROOT(S(NP(PRP$ my)($ $))(VP(VBZ is))))'],
  ['(S (JJ well-worn) (NN e-mail) (VBZ comes))'],
  ['(s (np) (vp (v rains)))\n(())\n(TOP ())'],
  ['# (ID 1)) (,) ($( -)\n( (S (NN note)))'],
])('%s is plain Penn', (text) => expect(detectDialect(text)).toBe('penn'));

test('random Penn trees are plain Penn', () => {
  const property = fc.property(fc.array(pennTree, { minLength: 1 }), (trees) => {
    expect(detectDialect(trees.map(writePenn).join('\n'))).toBe('penn');
  });
  fc.assert(property);
});

test('reads ids, lemmas and morphology', () => {
  expect(read(sample('historical')).sentences.map(({ id }) => id)).toEqual(['WALL,1.1', 'WALL,1.2']);
  const lemmasOf = (name: string) => first(sample(name)).tokens.map(({ lemma }) => lemma);
  expect(lemmasOf('historical+word-lemma')).toEqual(['sun-dry', 'fig', '-', 'keep', '.']);
  expect(lemmasOf('tag-word-lemma')).toEqual(['pick', '(', 'fig', '.']);
  expect(first(sample('spmrl')).tokens[0]).toEqual({ form: 'figs', lemma: 'fig', morphology: 'n=p' });
});

test('names what plain Penn cannot hold', () => {
  const lossesOf = (name: string) => {
    const losses = new Losses();
    write(read(sample(name)).sentences, { losses, layout: 'line' });
    return Object.fromEntries(losses.list().map(({ what, count }) => [what, count]));
  };
  expect(lossesOf('historical')).toEqual({
    'sentence ids': 2,
    'CODE and METADATA nodes': 3,
    'comments and other lines between trees': 1,
  });
  expect(lossesOf('spmrl')).toEqual({ lemmas: 3, 'morphological features': 3 });
});

test('each part of a split sentence has its own asides', () => {
  const sentence = first('( (IP (CODE <a>) (N figs) (CODE <b>) (N pears) (CODE <c>)) (ID X,1))\n');
  const parts = ['( (IP (N figs)))', '( (IP (N pears)))'].map((text, at) => ({
    ...sentenceOfTree(treeOf(first(text))),
    id: ['X,1', 'X,1b'][at],
    written: splitWritten(sentence.written)[at],
  }));
  expect(write(parts)).toBe(
    '( (IP (CODE <a>) (N figs)) (ID X,1))\n( (IP (CODE <b>) (N pears) (CODE <c>)) (ID X,1b))\n',
  );
});

describe('a sign late in a long file', () => {
  const text = `${'(S (N figs) (V fell))\n'.repeat(25_000)}(S (N figs) (,) (V fell))\n`;

  test('tells the dialect of the whole', () => expect(read(text).dialect).toBe('bare-punctuation'));

  test('is a warning in a stream', () => {
    const reader = new TreebankReader('t');
    reader.push(text);
    reader.end();
    expect(reader.diagnostics).toMatchObject([{ message: expect.stringContaining('"bare-punctuation"') }]);
  });
});

test('a named dialect is taken, and an unknown one refused', () => {
  expect(first('( (N figs) (ID a))', 'penn').tokens).toHaveLength(2);
  expect(() => read('(N figs)', 'pen')).toThrow('found "pen"');
  expect(() => read('(N figs)', 'spmrl+word-lemma')).toThrow('one way to write lemmas');
});

test('reading a document again keeps the reviews that fit, and counts the others', () => {
  const text = '(S (N figs) (V fell))\n(S (NP *T*-1) (V fell))\n(S (NP *T*-2) (V grew))\n';
  const old = readSentences({ name: 't', text, dialect: 'penn' }).sentences;
  for (const draft of old.slice(0, 2)) draft.review = { status: 'accepted' };
  const { sentences, stranded } = readInDialect('t', old, 'bare-empties');
  expect(sentences.map(({ text, review }) => `${text}: ${review.status}`)).toEqual([
    'figs fell: accepted',
    'fell: unreviewed',
    'grew: unreviewed',
  ]);
  expect(stranded).toBe(1);
});
