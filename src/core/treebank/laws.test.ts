import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { pennTree } from '../../../test/trees';
import { decodeFile } from '../text';
import { emptiesAsLeaves, isLeaf, leavesAsEmpties, mapPhrases, searchFor, type Tree, type TreeNode } from '../tree';
import {
  Losses,
  readTreebank,
  type Sentence,
  sentenceOfTree,
  TreebankReader,
  treeOf,
  writePenn,
  writeSentence,
} from '.';

const read = (text: string) => readTreebank({ name: 't', ...decodeFile(Buffer.from(text)) }).sentences;
const treeIn = (text: string) => treeOf(read(text)[0]);
const write = (sentences: Sentence[], format = 'ptb', options = {}) =>
  sentences.map((sentence) => writeSentence(sentence, format, options)).join('');
const edited = (sentence: Sentence, tree: Tree): Sentence => ({ ...sentenceOfTree(tree), written: sentence.written });

const isPhrase = (node?: TreeNode) => node && !isLeaf(node) && node.children.some((child) => !isLeaf(child));

function indented(tree: Tree, unit: string, trailing: string, depth = 1): string {
  if (!isPhrase(tree)) return writePenn(tree);
  const parts = tree.children.map((child: Tree, at) => {
    const breaks = tree.label !== '' && (isPhrase(child) || isPhrase(tree.children[at - 1]));
    return (breaks ? `${trailing}\n${unit.repeat(depth)}` : ' ') + indented(child, unit, trailing, depth + 1);
  });
  return `(${tree.label}${parts.join('')}${isPhrase(tree.children.at(-1)) ? '' : trailing})`;
}

const layout = fc.constantFrom<(tree: Tree) => string>(
  writePenn,
  (tree) => writePenn(tree).replaceAll(' (', '('),
  (tree) => writePenn(tree).replaceAll('[', '-LSB-').normalize('NFD'),
  (tree) => indented(tree, '  ', ' '),
  (tree) => indented(tree, '    ', ''),
  (tree) => indented(tree, '\t', ''),
);
const between = fc.constantFrom(
  '\n',
  '\n\n',
  ' \n# a\u00a0note\n',
  '\n(())\n',
  '\nnull\n',
  '\n(S (N a)))\n',
  '\n-4.2\t',
);
const treebank = fc
  .tuple(
    fc.constantFrom('', '*x* header *x*\n\n'),
    fc.array(fc.tuple(pennTree, between), { minLength: 1, maxLength: 4 }),
    layout,
  )
  .map(([header, items, lay]) => header + items.map(([tree, gap]) => lay(tree) + gap).join(''));

test('an untouched file comes back as it was, and nothing is counted as lost', () => {
  fc.assert(
    fc.property(treebank, fc.boolean(), (whole, isCut) => {
      const text = isCut ? whole.trimEnd() : whole;
      const losses = new Losses();
      expect(write(read(text), 'ptb', { losses })).toBe(text);
      expect(losses.list()).toEqual([]);
    }),
  );
});

test('any tree can take the place of any other, also twice, as after a split', () => {
  fc.assert(
    fc.property(pennTree, pennTree, layout, (old, tree, lay) => {
      const [sentence] = read(lay(old));
      expect(treeOf(sentence)).toEqual(old);
      expect(read(write([edited(sentence, tree), edited(sentence, tree)])).map(treeOf)).toEqual([tree, tree]);
    }),
  );
});

test('a new label changes nothing but itself', () => {
  fc.assert(
    fc.property(pennTree, layout, (old, lay) => {
      const tree = mapPhrases(old, (node, children) => ({
        ...node,
        label: node.label === 'VP' ? 'XP' : node.label,
        children,
      }));
      expect(write([edited(read(`${lay(old)}\n`)[0], tree)])).toBe(`${lay(tree)}\n`);
    }),
  );
});

const LOW = `( (S 
    (NP-SBJ-1 (PRP She) )
    (VP (VBD saw) 
      (NP 
        (NP (-LRB- -LSB-) (CD 1\\/2) (-NONE- *U*) )
        (PP (IN with) 
          (NP (-NONE- *T*-1) ))))
    (. .) ))
`;
const HIGH = `( (S 
    (NP-SBJ-1 (PRP She) )
    (VP (VBD saw) 
      (NP (-LRB- -LSB-) (CD 1\\/2) (-NONE- *U*) )
      (PP (IN with) 
        (NP (-NONE- *T*-1) )))
    (. .) ))
`;
const ALIGNED_LOW =
  '( (IP (VB saw)\n      (NP-OB1 (N men)\n              (PP (P with)\n                  (N hats)))))\n';
const ALIGNED_HIGH = '( (IP (VB saw)\n      (NP-OB1 (N men))\n      (PP (P with)\n          (N hats))))\n';

test.each([
  [LOW, HIGH],
  [HIGH, LOW],
  [ALIGNED_LOW, ALIGNED_HIGH],
  [ALIGNED_HIGH, ALIGNED_LOW],
  [LOW, LOW.replace('She', 'He')],
])('a correction is written in the style of its file: %#', (before, after) => {
  expect(write([edited(read(before)[0], treeIn(after))])).toBe(after);
});

const CONLLU =
  '# sent_id = a\n# note\n1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No\n\n';
const XML = 'Report\n<parsetree><node cat="n">cafe\u0301</node>\n</parsetree> and\n';

test.each([
  ['ptb', `# note\n${LOW}\n(S (N a)\n${HIGH}(S\n(N a)\n(V b))\n`, 4],
  ['conllu', CONLLU, 1],
  ['parsetree', XML, 1],
])(
  'a long %s file is read in parts, and written back',
  (format, unit, count) => {
    const copies = Math.ceil(450_000 / unit.length);
    const text = unit.repeat(copies);
    const reader = new TreebankReader('t');
    const early = text.split(/(?<=\n)/).flatMap((line) => reader.push(line));
    const sentences = [...early, ...reader.end()];
    expect(early.length).toBeGreaterThan(0);
    expect(sentences).toHaveLength(copies * count);
    expect(sentences.at(-1).location.line - sentences[count - 1].location.line).toBe(
      (copies - 1) * (unit.split('\n').length - 1),
    );
    expect(write(sentences, format) === text).toBe(true);
  },
  60_000,
);

function lost(sentences: Sentence[], format: string, options = {}) {
  const losses = new Losses();
  write(sentences, format, { ...options, losses });
  return Object.fromEntries(losses.list().map(({ what, count }) => [what, count]));
}

test('what a format cannot hold is named and counted', () => {
  const sentences = read(CONLLU.repeat(2));
  expect(lost(sentences, 'ptb')).toEqual({
    'sentence ids': 2,
    'comments and other lines between trees': 2,
    lemmas: 4,
    'marks of spacing': 2,
    'dependency relations': 4,
  });
  expect(lost([edited(sentences[0], treeIn(LOW)), sentences[1]], 'conllu')).toEqual({
    'sentences that have only phrases': 1,
  });
  const [a, b, c] = ['a', 'b', 'c'].map((word, position) => ({ word, position }));
  const crossing = { label: 'S', children: [{ label: 'VP', edge: 'OC', children: [a, c] }, b] };
  expect(lost([sentenceOfTree(crossing)], 'ptb')).toEqual({ 'crossing branches': 1, 'edge labels': 1 });
});

test('brackets keep all of a sentence but what they name, and each kind is named once', () => {
  const picks = fc.array(fc.boolean(), { minLength: 1, maxLength: 7 });
  fc.assert(
    fc.property(fc.array(pennTree, { minLength: 1, maxLength: 3 }), picks, (trees, choices) => {
      const added: Record<string, number> = {};
      let next = 0;
      function maybe(what: string, fields: object) {
        if (!choices[next++ % choices.length]) return {};
        added[what] = (added[what] ?? 0) + 1;
        return fields;
      }
      const sentences = trees.map((tree) => {
        const withEdges = mapPhrases(tree, (node, children) => ({
          ...node,
          children,
          ...maybe('edge labels', { edge: 'HD' }),
        }));
        const sentence = sentenceOfTree(withEdges);
        const tokens = sentence.tokens.map((token) => ({
          ...token,
          ...maybe('lemmas', { lemma: 'be' }),
          ...maybe('morphological features', { morphology: 'Case=Nom' }),
        }));
        return { ...sentence, tokens, ...maybe('sentence ids', { id: 's1' }) };
      });
      const losses = new Losses();
      expect(read(write(sentences, 'ptb', { losses })).map(treeOf)).toEqual(trees);
      expect(lost(sentences, 'ptb')).toEqual(added);
      expect(losses.messages()).toHaveLength(Object.keys(added).length);
    }),
    { numRuns: 60 },
  );
});

test('a tree a line keeps every tree, and counts the comments that it drops', () => {
  fc.assert(
    fc.property(fc.array(pennTree, { minLength: 1, maxLength: 3 }), layout, (trees, lay) => {
      const sentences = read(trees.map((tree) => `# note\n${lay(tree)}\n`).join(''));
      expect(write(sentences, 'ptb', { layout: 'line' }).trimEnd().split('\n').map(treeIn)).toEqual(trees);
      expect(lost(sentences, 'ptb', { layout: 'line' })).toEqual({
        'comments and other lines between trees': trees.length,
      });
    }),
    { numRuns: 40 },
  );
});

test('empty elements become leaves, and come back', () => {
  fc.assert(fc.property(pennTree, (tree) => void expect(leavesAsEmpties(emptiesAsLeaves(tree))).toEqual(tree)));
});

test.each([
  ['tregex', '-NONE-', [4, 5]],
  ['tregex', 'NP < (-NONE- < /\\*T\\*/)', [5]],
  ['tregex', 'CD . -NONE-', [3]],
  ['tregex', 'NP-SBJ-1', [0]],
  ['word', '*T*-1', [5]],
  ['word', '1\\/2 with', [3, 4]],
  ['regex', '\\*U', [4]],
] as const)('a %s search for %s sees empty elements', (mode, query, positions) => {
  const [sentence] = read(LOW);
  expect(
    searchFor(query, mode)(
      sentence.tokens.map(({ form }) => form),
      () => treeOf(sentence),
    ),
  ).toEqual(positions);
});

const REFERENCE_FILES = ['dev.ptb', 'dev-more.ptb', 'train.ptb.gz', 'dev.conllu', 'docs/GUM_news_iodine.ptb'];

test.skipIf(!hasReference).each(REFERENCE_FILES)(
  '%s comes back as it was',
  (name) => {
    const text = readReference('treebank', name);
    expect(write(read(text), name.split('.')[1]) === text).toBe(true);
  },
  60_000,
);

test.skipIf(!hasReference)('what brackets drop of the reference dependencies is counted as the file has it', () => {
  const text = readReference('treebank', 'dev.conllu');
  const rows = text.split('\n').map((line) => line.split('\t'));
  const words = rows.filter(([id]) => /^\d+$/.test(id));
  expect(lost(read(text), 'ptb')).toMatchObject({
    'sentence ids': text.match(/^# sent_id/gm).length,
    'dependency relations': words.length,
    'morphological features': words.filter((columns) => columns[5] !== '_').length,
    'multiword tokens': rows.filter(([id]) => /^\d+-\d+$/.test(id)).length,
    'empty nodes': rows.filter(([id]) => /^\d+\.\d+$/.test(id)).length,
  });
});
