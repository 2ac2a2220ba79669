import { expect, it } from 'vitest';
import { grammarFrom } from '../../../test/grammars';
import { analysesOf } from '../../../test/tag';
import { wordsOf } from '../../core/tree';
import { contrastTrees } from './contrast';

it('folds what all the parses share, and marks what the one in view lacks', () => {
  const { parse } = grammarFrom('a.cfg', "S -> L C | A R\nL -> A B\nR -> B C\nA -> 'a' 'a'\nB -> 'b'\nC -> 'c' 'c'");
  const trees = analysesOf(parse('a a b c c')).map(({ derived }) => derived);
  const [left, right] = ['L', 'A'].map((label) => trees.find(({ children }) => children[0].label === label));
  const named = (nodes) => [...nodes].map((node) => `${node.label} ${wordsOf(node).join('')}`);
  const [own, other] = contrastTrees([left, right], left);
  expect(named(other.folded)).toEqual(['A aa', 'C cc']);
  expect([own, other].map(({ marked }) => named(marked))).toEqual([[], ['R bcc']]);
});
