import { foldTree, isPreterminal, normalise, type Tree } from '../../tree';
import { escapeLabel, ROOT } from './names';

/** The tag, hidden in trees, of a word that a treebank leaves without one. */
const NO_TAG = '@word';

/** A node of a binarised tree. A tree is a list of them, children first. */
export interface BinaryNode {
  name: string;
  /** Indices into the list. */
  children: number[];
  word?: string;
}

/** Binarises to the left. A phrase over one phrase is marked with the length of that chain, so unary rules form no cycle. */
export function binarised(tree: Tree): BinaryNode[] {
  const steps: BinaryNode[] = [];
  const chains: number[] = [];
  const add = (step: BinaryNode, chain = 0) => {
    chains.push(chain);
    return steps.push(step) - 1;
  };
  const root = normalise(tree, { root: ROOT });
  foldTree<number[]>(
    root,
    ({ word }) => [add({ name: NO_TAG, children: [], word })],
    (node, below) => {
      const children = below.flat();
      const label = escapeLabel(node.label);
      if (children.length === 0 || label === '') return children;
      if (node !== root && isPreterminal(node)) steps[children[0]].name = label;
      else if (children.length > 1)
        return [
          children.reduce((left, right, at) =>
            add({
              name: at < children.length - 1 ? `@${label}` : node !== root && label === ROOT ? `${label}~inner` : label,
              children: [left, right],
            }),
          ),
        ];
      else {
        const [child] = children;
        const chain = steps[child].word === undefined || steps[child].name === label ? chains[child] + 1 : 0;
        return [
          add(
            {
              name:
                node === root ? label : chain > 0 || label === ROOT ? `${label}~unary${chain > 1 ? chain : ''}` : label,
              children,
            },
            chain,
          ),
        ];
      }
      return children;
    },
  );
  return steps;
}
