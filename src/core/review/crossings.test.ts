import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { pennTree } from '../../../test/trees';
import {
  directivesOfText,
  displacementTints,
  generateTextTree,
  inferDirectives,
  pennDirectives,
  projectionOf,
  readTextTree,
  shiftLines,
  textTreesAgree,
  writeTextTree,
} from '../texttree';
import { isContinuous, isLeaf, leavesOf, mapPhrases, nodesOf, packTree, wordsOf } from '../tree';
import { readTreeEntries } from '../treebank';
import { reshape } from './reshape';
import { Rules } from './rules';

const treesOf = (text) => readTreeEntries({ name: 'trees', text }).entries.map(({ tree }) => tree);
const brackets = (node) =>
  isLeaf(node) ? `${node.position}=${node.word}` : `(${[node.label, ...node.children.map(brackets)].join(' ')})`;

function moved(tree, line, direction, directives = pennDirectives(), rules = new Rules()) {
  const shown = generateTextTree(tree, directives);
  const wanted = readTextTree(shiftLines(writeTextTree(shown), line, line, direction), shown.tokens).textTree;
  return { ...reshape(tree, wanted, { directives, rules }), wanted, isMoved: !textTreesAgree(shown, wanted) };
}

describe('a relative clause that stands apart from its noun', () => {
  const RELATIVE = '(SBAR (WHNP (WP 8=who)) (S (VP (VBD 9=sang))))';
  const sentence = (object) =>
    `(ROOT (S (NP (NP (DT 0=A) (NN 1=man)) ${RELATIVE}) (VP (VBD 2=sold) ${object})) (, 7=,) (. 10=.))`;
  const FROM_CRETE = '(PP (IN 5=from) (NP (NNP 6=Crete)))';
  const HIGH = sentence(`(NP (JJ 3=ripe) (NNS 4=figs)) ${FROM_CRETE}`);
  const [tree] = treesOf(HIGH);

  it('stays where it is spoken, and is marked with its head', () => {
    expect(writeTextTree(generateTextTree(tree, pennDirectives()))).toBe(
      'A man\nsold\n     ripe figs\n     from Crete,\nwho\n     sang.',
    );
    expect(displacementTints(tree, pennDirectives())).toMatchObject([{ start: 8, end: 10, head: 1 }]);
  });

  it('keeps its crossing, and the punctuation its place, when another line is moved', () => {
    const edited = moved(tree, 4, 1);
    expect(brackets(edited.tree)).toBe(sentence(`(NP (NP (JJ 3=ripe) (NNS 4=figs)) ${FROM_CRETE})`));
    expect(edited.agrees).toBe(true);
  });

  it('gets a new parent when its own line is moved', () => {
    const edited = moved(tree, 5, 1);
    expect(displacementTints(edited.tree, pennDirectives())).toEqual([]);
    expect(edited.agrees).toBe(true);
  });
});

it('any tree is projected with all its nodes, and its words in order', () => {
  fc.assert(
    fc.property(pennTree, fc.array(fc.nat(), { minLength: 3, maxLength: 9 }), (given, keys) => {
      const order = leavesOf(given).sort(
        (a, b) => (keys[a.position % keys.length] % 5) - (keys[b.position % keys.length] % 5),
      );
      const tree = mapPhrases(given, (node, children) => ({
        ...node,
        children: children.map((child) => (isLeaf(child) ? { ...child, position: order.indexOf(child) } : child)),
      }));
      const projected = projectionOf(tree, pennDirectives()).tree;
      expect(isContinuous(projected)).toBe(true);
      expect(nodesOf(projected).length).toBe(nodesOf(tree).length);
      expect(generateTextTree(tree, pennDirectives()).tokens).toEqual(wordsOf(tree));
    }),
  );
});

it.skipIf(!hasReference)(
  'a move in a Dutch treebank keeps the words, their tags and the edge labels, and leaves no mark of its own',
  () => {
    const trees = treesOf(readReference('discontinuous', 'dev.export'));
    const directives = directivesOfText(inferDirectives(trees), pennDirectives());
    const rules = new Rules(trees);
    const tagsOf = (tree) =>
      nodesOf(tree)
        .filter((node) => node.children?.some(isLeaf))
        .map(packTree)
        .sort();
    const outcomes = trees.slice(0, Number(process.env.ESPALIER_FUZZ ?? 60)).flatMap((tree, at) => {
      const edited = moved(tree, 2 + (at % 5), at % 2 === 0 ? 1 : -1, directives, rules);
      expect(tagsOf(edited.tree)).toEqual(tagsOf(tree));
      expect(packTree(edited.tree)).not.toMatch(/"serial"|"isPinned"/);
      expect(edited.agrees).toBe(textTreesAgree(generateTextTree(edited.tree, directives), edited.wanted));
      return edited.isMoved ? edited.agrees : [];
    });
    expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThan(0.5);
  },
);
