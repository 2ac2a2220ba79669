import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { danglingIndices, emptiesOf, pennTree, treeFrom } from '../../../test/trees';
import {
  bracketSpans,
  generateTextTree,
  pennDirectives,
  readTextTree,
  shiftLines,
  textTreesAgree,
  withoutPunctuation,
  writeTextTree,
} from '../texttree';
import {
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  mapPhrases,
  nodesOf,
  packTree,
  phrasesOf,
  spanKey,
  taggedWords,
  unpackTree,
} from '../tree';
import { readTreebank, treeOf, writePenn } from '../treebank';
import { correctionFor } from './correcting';
import { reshape } from './reshape';
import { Rules } from './rules';

const directives = pennDirectives();
const plainRules = new Rules();

const textOf = (tree) => writeTextTree(generateTextTree(tree, directives));

/** Indents (1) or outdents (-1) the line that starts with these words. */
function shifted(brackets, words, direction, rules = plainRules) {
  const tree = typeof brackets === 'string' ? treeFrom(brackets) : brackets;
  const lines = textOf(tree).split('\n');
  const line = lines.findIndex((each) => each.trim().startsWith(words)) + 1;
  const { textTree } = readTextTree(shiftLines(textOf(tree), line, line, direction));
  return reshape(tree, textTree, { directives, rules });
}

describe('a moved line', () => {
  it.each([
    [
      'leaves a noun phrase, which keeps its function',
      '(S (NP-SBJ (PRP She)) (VP (VBD was) (NP-PRD (NP (DT a) (NN cook)) (PP-LOC (IN at) (NP (NN sea))))) (. .))',
      'at',
      -1,
      '(S (NP-SBJ (PRP She)) (VP (VBD was) (NP-PRD (DT a) (NN cook)) (PP-LOC (IN at) (NP (NN sea)))) (. .))',
    ],
    [
      'joins a noun phrase, whose function stays outermost',
      '(S (NP-SBJ (PRP She)) (VP (VBD was) (NP-PRD (DT a) (NN cook)) (PP-LOC (IN at) (NP (NN sea)))) (. .))',
      'at',
      1,
      '(S (NP-SBJ (PRP She)) (VP (VBD was) (NP-PRD (NP (DT a) (NN cook)) (PP-LOC (IN at) (NP (NN sea))))) (. .))',
    ],
    [
      'leaves the verb phrase for the clause, which stays the one root',
      '(S (NP-SBJ (PRP We)) (VP (VBD sang) (PP-TMP (IN at) (NP (NN dawn)))) (. .))',
      'at',
      -1,
      '(S (NP-SBJ (PRP We)) (VP (VBD sang)) (PP-TMP (IN at) (NP (NN dawn))) (. .))',
    ],
    [
      'leaves its verb, even where the treebank would never do that',
      '(S (NP-SBJ (PRP He)) (VP (VBZ tells) (NP (DT no) (NN tale))) (. .))',
      'no',
      -1,
      '(S (NP-SBJ (PRP He)) (VP (VBZ tells)) (NP (DT no) (NN tale)) (. .))',
    ],
    [
      'passes a trace by',
      '(S (NP-SBJ-1 (NNS Figs)) (VP (VBD were) (VP (VBN sold) (NP (-NONE- *-1)) (PP-TMP (IN at) (NP (NN noon))))) (. .))',
      'at',
      -1,
      '(S (NP-SBJ-1 (NNS Figs)) (VP (VBD were) (VP (VBN sold) (NP (-NONE- *-1)))) (PP-TMP (IN at) (NP (NN noon))) (. .))',
    ],
  ])('%s', (_, before, words, direction, after) => {
    const { tree, agrees } = shifted(before, words, direction);
    expect(writePenn(tree)).toBe(after);
    expect(agrees).toBe(true);
  });

  it('marks the phrase that it had to make, and no other', () => {
    const { tree } = shifted(
      '(S (NP (PRP I)) (VP (VBD ate) (NP (NNS figs)) (PP (IN from) (NP (NNP Crete)))) (. .))',
      'from',
      1,
    );
    const marked = nodesOf(tree).filter((node) => !isLeaf(node) && node.provenance);
    expect(marked).toMatchObject([{ label: 'NP', provenance: 'guessed' }]);
  });

  it('takes the label of a new phrase from the trees of its document', () => {
    const model = treeFrom('(S (NP (PRP I)) (VP (VBD ate) (NP (NML (NNS figs)) (PP (IN of) (NP (NNP Crete))))))');
    const before = '(S (NP (PRP I)) (VP (VBD ate) (NP (NNS nuts)) (PP (IN of) (NP (NNP Chios)))))';
    const { tree } = shifted(before, 'of', 1, new Rules(new Array(200).fill(model)));
    expect(writePenn(tree)).toContain('(NP (NML (NNS nuts)) (PP');
  });
});

const tagsOf = (tree) => taggedWords(tree).map((node) => (isLeaf(node) ? node.word : writePenn(node)));
const rootsOf = (tree) => (isWrapperLabel(tree.label) && !isPreterminal(tree) ? tree.children.length : 1);
const innerNodes = (tree) => nodesOf(tree).filter((node) => !isLeaf(node));
const labelsOfPersons = (tree) => innerNodes(tree).flatMap((node) => (node.provenance === 'person' ? node.label : []));
const indexedLabels = (tree) => innerNodes(tree).flatMap(({ label }) => /-\d+$/.exec(label)?.[0] ?? []);

/** The smallest bracket that two TextTrees share, and that holds all in which they differ. */
function placeOfChange(before, after) {
  const marksOf = (textTree) => [
    ...bracketSpans(textTree).map((span) => ({ ...span, key: spanKey(span) })),
    ...textTree.pairs.map((pair) => {
      const span = withoutPunctuation(pair, textTree.tokens);
      return { ...span, key: spanKey(span) + pair.bracket };
    }),
  ];
  const [old, now] = [before, after].map(marksOf);
  const isShared = ({ key }) => old.some((mark) => mark.key === key) && now.some((mark) => mark.key === key);
  const changed = [...old, ...now].filter((mark) => !isShared(mark));
  const around = old.filter(
    (mark) => isShared(mark) && changed.every(({ start, end }) => mark.start <= start && end <= mark.end),
  );
  return around.sort((a, b) => a.end - a.start - (b.end - b.start))[0] ?? { start: 0, end: before.tokens.length };
}

/** Moves one line of a tree's TextTree, and checks laws 2 and 3. Tells whether a tree was found, if the line could move. */
function checkMove(tree, pick, direction, rules) {
  const shown = generateTextTree(tree, directives);
  const line = 1 + (pick % shown.lines.length);
  const text = shiftLines(textOf(tree), line, line, direction);
  if (text === textOf(tree)) return undefined;
  const wanted = readTextTree(text, shown.tokens).textTree;
  const sentence = {
    text: '',
    parse: { status: 'parsed', tree: packTree(tree) },
    shown: { text: textOf(tree), tokens: shown.tokens, noParse: false },
    review: { status: 'unreviewed' },
  };
  const correction = correctionFor(sentence, text, { directives, rules });
  const edited = correction.tree === undefined ? tree : unpackTree(correction.tree);

  expect(correction.correction).toBe(text);
  expect(correction.fault).toBe(textTreesAgree(generateTextTree(edited, directives), wanted) ? undefined : 'unmatched');

  expect(tagsOf(edited)).toEqual(tagsOf(tree));
  expect(emptiesOf(edited).sort()).toEqual(emptiesOf(tree).sort());
  expect(danglingIndices(edited)).toEqual(danglingIndices(tree));
  expect(indexedLabels(edited).sort()).toEqual(indexedLabels(tree).sort());
  expect(labelsOfPersons(edited).sort()).toEqual(labelsOfPersons(tree).sort());
  if (rootsOf(tree) === 1) expect(rootsOf(edited)).toBe(1);
  const place = placeOfChange(shown, wanted);
  const apartFromChange = (whole) =>
    phrasesOf(whole)
      .filter((phrase) => {
        const { start, end } = withoutPunctuation(phrase, shown.tokens);
        return start < end && (end <= place.start || start >= place.end);
      })
      .map(({ node }) => packTree(node));
  expect(apartFromChange(edited)).toEqual(apartFromChange(tree));
  return correction.fault === undefined;
}

describe('an edit changes only what it must, and what is stored is what was typed', () => {
  it('on random trees with empty elements and labels set by a person', () => {
    const withPersons = (tree, every) => {
      let count = 0;
      return mapPhrases(tree, (node, children) =>
        ++count % every === 0 ? { ...node, children, provenance: 'person' } : { ...node, children },
      );
    };
    const outcomes = [];
    const moves = [pennTree, fc.integer({ min: 3, max: 20 }), fc.nat(40), fc.constantFrom(1, -1)];
    fc.assert(
      fc.property(...moves, (tree, every, pick, direction) => {
        outcomes.push(checkMove(withPersons(tree, every), pick, direction, plainRules));
      }),
      { numRuns: Number(process.env.ESPALIER_FUZZ ?? 150) },
    );
    expect(outcomes.filter(Boolean).length).toBeGreaterThan(15);
  });

  it.skipIf(!hasReference)('on a treebank', () => {
    const { sentences } = readTreebank({ name: 'dev.ptb', text: readReference('treebank', 'dev.ptb') });
    const trees = sentences.map(treeOf);
    const rules = new Rules(trees);
    const sample = trees.filter((_, at) => at % 4 === 0);
    const outcomes = sample.map((tree, at) => checkMove(tree, at * 7 + 1, at % 2 === 0 ? 1 : -1, rules));
    const found = outcomes.filter(Boolean).length;
    const moved = outcomes.filter((outcome) => outcome !== undefined).length;
    expect(moved).toBeGreaterThan(40);
    expect(found / moved).toBeGreaterThan(0.8);
  });
});
