import { writeDerived } from '../formalisms';
import { unpackTree } from '../tree';
import type { Outcome } from './run';

export type Change = 'fixed' | 'broken' | 'changed';

/** Trees carry the lines of their rules, which move without the tree changing. */
const shapeOf = ({ tree }: Outcome) => tree && writeDerived(unpackTree(tree));

/** A case has `changed` if its verdict is the same, but the number of parses or the best parse differs. */
export function changeBetween(before: Outcome | undefined, after: Outcome | undefined): Change | undefined {
  if (!before || !after) return undefined;
  if ((before.verdict === 'pass') !== (after.verdict === 'pass')) return after.verdict === 'pass' ? 'fixed' : 'broken';
  if (before.count !== after.count) return 'changed';
  const hasSameTree = before.tree === after.tree || shapeOf(before) === shapeOf(after);
  return hasSameTree ? undefined : 'changed';
}
