import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scoreSentence, summarise, TEXTTREE_SETTINGS } from '../scoring';
import { leavesOf, wordsOf } from '../tree';
import {
  bracketTree,
  generateTextTree,
  pennDirectives,
  readDirectives,
  readTextTree,
  readTextTreeFile,
  scoredTree,
  shiftLines,
  writeTextTree,
  writeTextTreeFile,
} from '.';

const PHRASES = ['S', 'NP', 'VP', 'PP', 'SBAR', 'UCP', 'MWE', 'np', 'Odd', ''];
const TAGS = ['NN', 'NNP', 'VB', 'IN', 'CC', 'CC', 'RP', 'HYPH', ',', '-NONE-'];
const ORDINARY = ['the', 'owl', 'and', 'Ida', 'notwithstanding', "n't", "'s", 'Mr.', '3.5', 'cannot'];
const MARKS = [...'[]{}|\\#().,-"\'“”&$%', '...', '``'];
const AWKWARD = [
  'a b',
  ' a',
  'b ',
  'a  b',
  ' ',
  '\t',
  'a\nb',
  '\u00a0',
  '#1',
  'a|b',
  '\\u0041',
  '<pre>',
  '</pre>',
  '🌳',
  '木',
];

const word = fc.oneof(
  { arbitrary: fc.constantFrom(...ORDINARY), weight: 5 },
  { arbitrary: fc.constantFrom(...MARKS), weight: 2 },
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

const leaf = word.map((text) => ({ word: text, position: 0 }));
const tagged = fc.record({ label: fc.constantFrom(...TAGS), children: fc.tuple(leaf) });
const phrase = (depth) =>
  fc.record({
    label: fc.constantFrom(...PHRASES),
    children: fc.array(depth === 0 ? tagged : fc.oneof(tagged, leaf, phrase(depth - 1), phrase(depth - 1)), {
      maxLength: 4,
    }),
  });

/** Swapping two positions makes some trees discontinuous. */
const trees = fc.tuple(phrase(3), fc.nat(60), fc.nat(60)).map(([shape, a, b]) => {
  const tree = structuredClone(shape);
  const leaves = leavesOf(tree);
  for (const [position, found] of leaves.entries()) found.position = position;
  if (leaves[a] && leaves[b]) [leaves[a].position, leaves[b].position] = [b, a];
  return tree;
});

const rule = fc.oneof(
  fc.tuple(
    fc.constantFrom(...PHRASES),
    fc.constantFrom('Align', 'ConcatHead', 'ConcatCompHead', 'ConcatSimpleComp', 'ConcatPreHead'),
  ),
  fc.tuple(fc.constant('head'), fc.constantFrom(...PHRASES), fc.constantFrom('first *', 'last *', 'last N*', 'none')),
  fc.tuple(
    fc.constantFrom('conjunction', 'coordination', 'multiword', 'join', 'hyphen'),
    fc.constantFrom(...TAGS, ...PHRASES),
  ),
  fc.tuple(fc.constantFrom('coordination-width', 'line-width'), fc.nat(60)),
);
const directives = fc
  .array(rule)
  .map((rules) => readDirectives({ name: 'd', text: rules.map((fields) => fields.join(' ')).join('\n') }).directives);

const textTrees = fc.tuple(trees, directives).map(([tree, rules]) => generateTextTree(tree, rules));
const fileOf = (list) => writeTextTreeFile(list.map((textTree) => ({ textTree, metadata: {} })));
const read = (text) => readTextTreeFile({ name: 'a.tt', text });
const RUNS = { numRuns: 300 };

const overtLeaves = (node) =>
  'word' in node ? [node] : node.label === '-NONE-' ? [] : node.children.flatMap(overtLeaves);

describe('the TextTree laws', () => {
  it('keeps every overt token, in order', () => {
    const law = fc.property(trees, directives, (tree, rules) => {
      const words = wordsOf({ label: '', children: overtLeaves(tree) }).filter(Boolean);
      const textTree = generateTextTree(tree, rules);
      expect(textTree.lines.flatMap(({ start, end }) => textTree.tokens.slice(start, end))).toEqual(words);
      expect(wordsOf(bracketTree(textTree))).toEqual(words);
    });
    fc.assert(law, RUNS);
  });

  it('reads back the structure that was written, and writes the same text again', () => {
    const law = fc.property(fc.array(textTrees, { maxLength: 3 }), (list) => {
      const text = fileOf(list);
      const { entries, diagnostics } = read(text);
      expect(diagnostics).toEqual([]);
      expect(entries.map(({ textTree }) => textTree)).toEqual(list);
      expect(writeTextTreeFile(entries)).toBe(text);
    });
    fc.assert(law, RUNS);
  });

  it('keeps the bracketing when one line moves by one or two columns', () => {
    const law = fc.property(textTrees, fc.nat(), fc.constantFrom(-2, -1, 1, 2), (textTree, pick, columns) => {
      fc.pre(textTree.lines.length > 0);
      const lines = fileOf([textTree]).trimEnd().split('\n');
      const at = lines.length - 1 - (pick % textTree.lines.length);
      lines[at] = ' '.repeat(Math.max(0, lines[at].search(/\S/) + columns)) + lines[at].trimStart();
      const { entries } = read(`${lines.join('\n')}\n\nowls\n     at night\n`);
      expect(bracketTree(entries[0].textTree)).toEqual(bracketTree(textTree));
    });
    fc.assert(law, RUNS);
  });

  it('scores a file against itself as perfect', () => {
    const law = fc.property(fc.array(textTrees, { maxLength: 3 }), (list) => {
      const text = `${fileOf(list)}\nowls\n`;
      const [gold, test] = [read(text), read(text)].map(({ entries }) => entries.map(scoredTree));
      const scores = gold.map((tree, index) => scoreSentence(tree, test[index], TEXTTREE_SETTINGS));
      expect(summarise(scores)).toMatchObject({ precision: 1, recall: 1, leafAncestor: 1 });
    });
    fc.assert(law, RUNS);
  });
});

describe('any TextTree', () => {
  it('keeps its words and its balance under Tab and Shift+Tab', () => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(1, -1)), { maxLength: 5 });
    const property = fc.property(textTrees, moves, (textTree, steps) => {
      let text = writeTextTree(textTree);
      for (const [pick, more, direction] of steps) {
        const line = 1 + (pick % Math.max(1, textTree.lines.length));
        text = shiftLines(text, line, line + more, direction);
      }
      const reading = readTextTree(text, textTree.tokens);
      expect(reading.textTree.tokens).toEqual(textTree.tokens);
      expect(reading.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  it('brackets whatever is typed, losing no word', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'[]{}|\\.a\t\n', ' ', '     ', 'owl '), size: 'medium' });
    const property = fc.property(typed, (text) => {
      const { textTree, places } = readTextTree(text);
      expect(wordsOf(bracketTree(textTree))).toEqual(textTree.tokens);
      expect(places).toHaveLength(textTree.tokens.length);
      expect(textTree.tokens.join('').replace(/[^a-z]/g, '')).toBe(text.replace(/[^a-z]/g, ''));
    });
    fc.assert(property, RUNS);
  });

  it('may be very deep', () => {
    let tree = { label: 'NN', children: [{ word: 'end', position: 10_000 }] };
    for (let position = 9_999; position >= 0; position--) {
      tree = {
        label: position % 2 ? 'A' : 'B',
        children: [
          { word: 'w', position },
          { label: 'C', children: [tree] },
        ],
      };
    }
    const textTree = generateTextTree(tree, pennDirectives());
    expect(textTree.lines.at(-1).level).toBeGreaterThan(9_000);
    expect(wordsOf(bracketTree(textTree))).toHaveLength(10_001);
  });
});
