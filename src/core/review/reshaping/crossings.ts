import { type Directives, generateTextTree, projectionOf, textTreesAgree } from '../../texttree';
import { isLeaf, leavesOf, mapPhrases, nodesOf, type Tree, type TreeNode } from '../../tree';

/** Follows a node through an edit. A phrase's successor inherits these fields. */
interface TrackedTree extends Tree {
  serial?: number;
  /** A crossing branch starts or ends here, so the node must outlive the edit. */
  isPinned?: boolean;
}

export const isPinned = (node: TrackedTree) => node.isPinned === true;

/** A node's serial number. Words get negative ones, made from their positions. */
const serialOf = (node: TreeNode) => (isLeaf(node) ? -1 - node.position : (node as TrackedTree).serial);

function parentsIn(tree: Tree): Map<TreeNode, Tree> {
  const parents = new Map<TreeNode, Tree>();
  for (const node of nodesOf(tree)) if (!isLeaf(node)) for (const child of node.children) parents.set(child, node);
  return parents;
}

/** Takes the crossing branches out of a tree, so that it can be edited as its TextTree shows it, and puts them back. */
export class Crossings {
  readonly continuous: Tree;
  /**
   * The serial numbers of each displaced node, of the phrase that it belongs to, and of the one that it is shown in.
   */
  private readonly branches: { node?: number; home?: number; host?: number }[];

  constructor(
    tree: Tree,
    private readonly directives: Directives,
  ) {
    let serial = 0;
    const tracked = mapPhrases(tree, (node, children): TrackedTree => ({ ...node, children, serial: serial++ }));
    const { tree: continuous, displacements } = projectionOf(tracked, directives);
    const ends = displacements.flatMap(({ node, home, head }) => (head === undefined ? [] : [node, home]));
    const pinned = new Set(ends.map(serialOf));
    this.continuous = mapPhrases(
      continuous,
      (node, children): TrackedTree => ({ ...node, children, isPinned: pinned.has(serialOf(node)) }),
    );
    const hosts = new Map([...parentsIn(continuous)].map(([node, parent]) => [serialOf(node), serialOf(parent)]));
    this.branches = displacements.map(({ node, home }) => ({
      node: serialOf(node),
      home: serialOf(home),
      host: hosts.get(serialOf(node)),
    }));
  }

  /** A part that the edit has moved stays where it was put, unless going back would not show in the TextTree. */
  restore(edited: Tree): Tree {
    const hosts = new Map([...parentsIn(edited)].map(([node, parent]) => [serialOf(node), serialOf(parent)]));
    const stayed = this.branches.filter(({ node, host }) => hosts.get(node) === host);
    let tree = edited;
    for (const branch of stayed) tree = reattach(tree, branch);
    for (const branch of this.branches.filter((each) => !stayed.includes(each))) {
      const tried = reattach(tree, branch);
      if (textTreesAgree(generateTextTree(tried, this.directives), generateTextTree(tree, this.directives)))
        tree = tried;
    }
    return mapPhrases(tree, (node, children) => {
      const { serial: _, isPinned: __, ...plain } = node as TrackedTree;
      return { ...plain, children };
    });
  }
}

function reattach(given: Tree, branch: { node?: number; home?: number }): Tree {
  const tree = mapPhrases(given, (node, children) => ({ ...node, children }));
  const nodes = nodesOf(tree);
  const node = nodes.find((each) => serialOf(each) === branch.node);
  const home = nodes.find((each) => serialOf(each) === branch.home);
  const host = node && parentsIn(tree).get(node);
  if (!node || !host || !home || isLeaf(home) || host === home) return given;
  if (host.children.length === 1 || nodesOf(node).includes(home)) return given;
  host.children = host.children.filter((child) => child !== node);
  home.children.push(node);
  return mapPhrases(tree, (phrase, children) => ({ ...phrase, children: sortByFirstWord(children) }));
}

/** A child without words stays behind the one that it followed. */
function sortByFirstWord(children: TreeNode[]): TreeNode[] {
  let place = -1;
  const placed = children.map((child) => {
    place = leavesOf(child)[0]?.position ?? place;
    return { child, place };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ child }) => child);
}
