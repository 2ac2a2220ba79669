import { foldTree, isLeaf, isPreterminal, nodesOf, type Tree, type TreeNode } from '../../core/tree';

/** What to fold in a tree, and what to outline, so that it shows how it differs from some others. */
export interface Contrast {
  tree: Tree;
  folded: Set<TreeNode>;
  marked: Set<TreeNode>;
}

/** For trees of one sentence: folds the phrases that all have alike, and marks those that `reference` lacks. */
export function contrastTrees(trees: Tree[], reference?: Tree): Contrast[] {
  const numbers = new Map<string, number>();
  const numberOf = (shape: string) => numbers.get(shape) ?? numbers.set(shape, numbers.size).size - 1;
  const describe = (tree: Tree) => {
    const phrases = new Map<TreeNode, { shape: number; bracket: string }>();
    foldTree<{ shape: number; positions: number[] }>(
      tree,
      ({ position }) => ({ shape: -1 - position, positions: [position] }),
      (node, children) => {
        const shape = numberOf(`${node.label} ${children.map((child) => child.shape)}`);
        const positions = children.flatMap((child) => child.positions);
        phrases.set(node, { shape, bracket: `${node.label} ${positions}` });
        return { shape, positions };
      },
    );
    return phrases;
  };
  const described = trees.map(describe);
  const ofReference = reference && describe(reference);
  const shapes = [...described, ...(ofReference ? [ofReference] : [])].map(
    (phrases) => new Set([...phrases.values()].map(({ shape }) => shape)),
  );
  const known = new Set([...(ofReference?.values() ?? [])].map(({ bracket }) => bracket));
  return trees.map((tree, at) => {
    const contrast: Contrast = { tree, folded: new Set(), marked: new Set() };
    for (const [node, { shape, bracket }] of described[at]) {
      const canFold = node !== tree && !isLeaf(node) && !isPreterminal(node) && nodesOf(node).some(isLeaf);
      if (canFold && shapes.every((own) => own.has(shape))) contrast.folded.add(node);
      if (ofReference && !known.has(bracket)) contrast.marked.add(node);
    }
    return contrast;
  });
}
