import { countRaised, isContinuous, makeContinuous, type Tree, withPunctuationLowered } from '../tree';
import type { Losses } from './losses';

/** For a format whose words stand in the order of the tree. Punctuation moves first, so that no comma tears a phrase apart. */
export function withoutCrossings(tree: Tree, losses?: Losses): Tree {
  if (isContinuous(tree)) return tree;
  const lowered = withPunctuationLowered(tree);
  const moved = tree.children.length - lowered.children.length;
  losses?.add('punctuation that hangs from the root amid a phrase', moved, 'moved into the phrase');
  losses?.add('crossing branches', countRaised(lowered), 'raised to a higher phrase');
  return makeContinuous(lowered);
}
