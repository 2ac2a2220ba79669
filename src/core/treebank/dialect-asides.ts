import { isEmptyElement, isLeaf, isPreterminal, nodesOf, type Tree, type TreeNode, wordsOf } from '../tree';
import { ID_LABEL, type Meaning } from './dialect-read';

/** The literal nodes to be written before a node of the edited tree, and after it. */
export interface Placed {
  before: Map<TreeNode, Tree[]>;
  after: Map<TreeNode, Tree[]>;
}

const isTerminal = (node: TreeNode) => isLeaf(node) || isEmptyElement(node);

/** Both parts of a split sentence have the text of the whole as their original. */
function isPartOf(tree: Tree, original: Tree): boolean {
  const [letters, whole] = [tree, original].map((each) => wordsOf(each).join(''));
  return letters.length < whole.length && whole.includes(letters);
}

/**
 * Puts each aside of the original back between the same words, and in the same phrase if that still starts or ends a
 * child there. `counterparts` leads from the edited tree to the original.
 */
export function placeAsides(tree: Tree, original: Meaning, counterparts: Map<TreeNode, TreeNode>): Placed {
  const placed: Placed = { before: new Map(), after: new Map() };
  if (!original.tree || original.asides.length === 0) return placed;
  const successors = new Map([...counterparts].map(([node, old]) => [old, node]));
  successors.set(original.tree, tree);
  const parents = new Map<TreeNode, Tree>();
  for (const node of nodesOf(tree)) if (!isLeaf(node)) for (const child of node.children) parents.set(child, node);
  const oldNodes = nodesOf(original.tree);
  const isPart = isPartOf(tree, original.tree);

  function add(side: keyof Placed, node: TreeNode, literal: Tree): void {
    placed[side].set(node, [...(placed[side].get(node) ?? []), literal]);
  }

  /** The child of `parent` that has the terminal at its edge or, failing that, the terminal with its tag. */
  function neighbourOf(terminal: TreeNode, side: keyof Placed, parent: TreeNode | undefined): TreeNode {
    let node = terminal;
    for (let above = parents.get(node); above; above = parents.get(node)) {
      if (above === parent) return node;
      if (above.children.at(side === 'before' ? 0 : -1) !== node) break;
      node = above;
    }
    const tag = parents.get(terminal);
    return tag && tag !== tree && (isPreterminal(tag) || tag.children.length === 1) ? tag : terminal;
  }

  const ids = original.asides.filter(({ literal }) => literal.label === ID_LABEL);
  for (const { literal, parent, index } of original.asides) {
    if (literal.label === ID_LABEL) continue;
    const isLast = index === parent.children.length;
    const place = isLast ? oldNodes.indexOf(parent) + nodesOf(parent).length : oldNodes.indexOf(parent.children[index]);
    const following = oldNodes.slice(place).filter(isTerminal);
    const preceding = oldNodes.slice(0, place).filter(isTerminal).reverse();
    const sides = [['before', following] as const, ['after', preceding] as const];
    if (isLast) sides.reverse();
    // Of a split sentence, only the part with the aside's own neighbour gets it.
    if (isPart && !successors.has(sides[0][1][0])) continue;
    const found = sides.flatMap(([side, terminals]) => {
      const terminal = terminals.map((each) => successors.get(each)).find((each) => each !== undefined);
      return terminal ? [{ side, node: neighbourOf(terminal, side, successors.get(parent)) }] : [];
    });
    const { side, node } = found[0] ?? { side: 'before', node: tree.children[0] };
    add(side, node, literal);
  }
  const [id] = ids;
  if (id?.index === 0) add('before', tree.children[0], id.literal);
  else if (id) add('after', tree.children[tree.children.length - 1], id.literal);
  return placed;
}
