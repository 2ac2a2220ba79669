import type { Grammar, ParseOptions } from '../formalisms';
import { withinLimits } from '../rcg';
import type { Directives, TextTree } from '../texttree';
import { foldTree, phrasesOf, type Span, spanKey, type Tree, type TreeNode } from '../tree';
import { guidedBy, nearestParse } from './agreeing';
import { carriedOver } from './carry-over';

interface Labelling {
  tree: Tree;
  /** Whether it is a parse of the grammar. If not, the nodes that no parser gave are marked as guessed. */
  source: 'forest' | 'carried';
}

/** From a correction to a labelled tree. `shown` is the TextTree of `tree`. */
export function labelledTree(
  { tree, shown, corrected }: { tree?: Tree; shown: TextTree; corrected: TextTree },
  directives: Directives,
  grammar?: Grammar,
  options: ParseOptions = {},
): Labelling {
  const parse = grammar?.parse(corrected.tokens, { ...options, ...guidedBy(corrected) });
  const nearest = parse && withinLimits(() => nearestParse(parse, corrected, directives));
  if (nearest?.distance === 0) return { tree: nearest.analysis.derived, source: 'forest' };
  // The nearest parse has fewer parts to guess than the one that was corrected.
  const carried = nearest
    ? carriedOver(nearest.analysis.derived, nearest.textTree, corrected)
    : carriedOver(tree, shown, corrected);
  return { tree: carried, source: 'carried' };
}

/** A label that a person has set, on the node over this span that had the label `was`. An empty one removes the node. */
export interface Relabelling extends Span {
  was: string;
  label: string;
}

export function relabelled(tree: Tree, changes: readonly Relabelling[] = []): Tree {
  return changes.reduce((current, { was, label, ...span }) => {
    const target = phrasesOf(current).findLast(
      (phrase) => spanKey(phrase) === spanKey(span) && phrase.node.label === was,
    )?.node;
    const [root] = foldTree<TreeNode[]>(
      current,
      (leaf) => [leaf],
      (node, parts) => {
        if (node !== target) return [{ ...node, children: parts.flat() }];
        return label === '' && node !== current
          ? parts.flat()
          : [{ ...node, label, provenance: undefined, children: parts.flat() }];
      },
    );
    return root as Tree;
  }, tree);
}
