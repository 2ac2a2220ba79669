import { foldDerivation, type Rcg } from '../../rcg';
import { foldTree, isLeaf, type Tree, type TreeNode } from '../../tree';
import type { Interpret } from '../parse-set';
import { isHidden, labelOf } from './names';

/** Splices out the steps of binarised rules, and drops all annotation. */
export function interpreterOf({ predicates, clauses }: Rcg): Interpret {
  return (root, tokens) => {
    const { nodes } = foldDerivation<{ start: number; nodes: TreeNode[] }>(root, (step, below) => {
      const { lhs, source } = clauses[step.clause];
      const name = predicates[lhs.predicate];
      const leaves = step.tokens.map((position) => ({
        start: position,
        nodes: [{ word: tokens[position], position }],
      }));
      const children = [...below, ...leaves]
        .sort((a, b) => a.start - b.start)
        .flatMap((part): TreeNode[] => part.nodes);
      const { start } = step.ranges[0];
      if (isHidden(name) && step !== root) return { start, nodes: children };
      return { start, nodes: [{ label: labelOf(name), children, ...(source && { source }) }] };
    });
    const derived = nodes[0] as Tree;
    return { derived, derivation: derivationTree(derived), semantics: [] };
  };
}

/** Each node is labelled with the treebank rule that it stands for. */
function derivationTree(derived: Tree): Tree {
  const nameOf = (node: TreeNode) => (isLeaf(node) ? `'${node.word}'` : node.label);
  return foldTree<TreeNode>(
    derived,
    (leaf) => leaf,
    (tree, children) => ({ ...tree, label: `${tree.label} -> ${tree.children.map(nameOf).join(' ')}`, children }),
  ) as Tree;
}
