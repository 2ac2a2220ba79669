import { foldDerivation, type Rcg } from '../../rcg';
import { foldTree, isLeaf, type Tree, type TreeNode } from '../../tree';
import type { Interpret } from '../parse-set';
import type { Notation } from './names';

/** Splices out the steps of binarised rules, and drops all annotation. Children are in the order of their first words. */
export function interpreterOf({ predicates, clauses }: Rcg, { isHidden, labelOf }: Notation): Interpret {
  return (root, tokens) => {
    const [{ node }] = foldDerivation<{ start: number; node: TreeNode }[]>(root, (step, below) => {
      const { lhs, source } = clauses[step.clause];
      const leaves = step.tokens.map((position) => ({ start: position, node: { word: tokens[position], position } }));
      const parts = [...below.flat(), ...leaves].sort((a, b) => a.start - b.start);
      if (step !== root && isHidden(predicates[lhs.predicate])) return parts;
      const children = parts.map((part) => part.node);
      return [
        {
          start: step.ranges[0].start,
          node: { label: labelOf(predicates[lhs.predicate]), children, ...(source && { source }) },
        },
      ];
    });
    const derived = node as Tree;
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
