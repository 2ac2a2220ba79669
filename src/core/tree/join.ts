import { renumberApart } from './indices';
import { categoryOf } from './label';
import { isWrapperLabel } from './normalise';
import { foldTree, isLeaf, isPreterminal, leavesOf, type Tree, type TreeNode } from './tree';

const isWrapper = (tree: Tree) => isWrapperLabel(tree.label) && !isPreterminal(tree);

const topsOf = (tree: Tree): TreeNode[] => (isWrapper(tree) ? tree.children : [tree]);

/** The tree as it is when it follows another: its words come later, and its indices and ids are its own. */
function placeAfter(tree: Tree, first: Tree): Tree {
  const offset = leavesOf(first).length;
  return foldTree<TreeNode>(
    renumberApart(tree, first),
    (leaf) => ({ ...leaf, position: leaf.position + offset }),
    (node, children) => ({ ...node, children }),
  ) as Tree;
}

/** Two sentences as one. Two single roots get a guessed phrase over them, so that there is one root again. */
export function joinTrees(first: Tree, second: Tree): Tree {
  const tops = [...topsOf(first), ...topsOf(placeAfter(second, first))];
  const wrapper = [first, second].find(isWrapper);
  if (wrapper && tops.length !== 2) return { ...wrapper, children: tops };
  const model = tops.find((top): top is Tree => !isLeaf(top) && !isPreterminal(top));
  const root: Tree = { label: model ? categoryOf(model.label) : 'X', children: tops, provenance: 'guessed' };
  return wrapper ? { ...wrapper, children: [root] } : root;
}

/** Two sentences as one row of chunks, for when the parser failed on either. */
export function joinChunks(first: Tree, second: Tree): Tree {
  const wrapper = [first, second].find(isWrapper) ?? { label: 'ROOT' };
  return { ...wrapper, children: [...topsOf(first), ...topsOf(placeAfter(second, first))] };
}
