import type { ClassLink, ClassNeighbours } from '../../../core/metagrammar';
import type { TreeNode } from '../../../core/tree';
import type { DrawnTree } from '../../trees/drawn-tree';

type Direction = 'uses' | 'usedBy';

const TITLES: Record<Direction, string> = { uses: 'uses', usedBy: 'used by' };
/** A longer list of neighbours is cut, until it is unfolded. */
const MAX_NEIGHBOURS = 5;
/** The neighbours' own neighbours are shown if there are no more lines than this in all. */
const MAX_LINES = 12;

export interface ClassTree {
  tree: DrawnTree;
  /** For each node, the path to it from the root, and whether toggling its fold would open it. */
  folds: Map<TreeNode, { path: string; opens: boolean }>;
  /** The nodes that stand for classes which are folded away. */
  stubs: Set<TreeNode>;
}

/**
 * A class with those that it uses and those that use it, as a tree, in which a class may stand many times. `opened` has
 * the paths that the user has unfolded (true) or folded (false).
 */
export function classTreeOf(
  graph: Map<string, ClassNeighbours>,
  name: string,
  opened: ReadonlyMap<string, boolean>,
): ClassTree {
  const linksOf = (of: string, direction: Direction) => graph.get(of)?.[direction] ?? [];
  const directions = (['uses', 'usedBy'] as const).filter((direction) => linksOf(name, direction).length > 0);
  const linesOf = (direction: Direction) =>
    linksOf(name, direction).reduce((sum, link) => sum + Math.max(1, linksOf(link.name, direction).length), 0);
  const depth = directions.reduce((sum, direction) => sum + linesOf(direction), 0) <= MAX_LINES ? 2 : 1;
  const folds: ClassTree['folds'] = new Map();
  const stubs: ClassTree['stubs'] = new Set();

  const withBranches = (node: DrawnTree, links: ClassLink[], direction: Direction, above: string[]): DrawnTree => {
    const path = above.join(' ');
    const isOpen = opened.get(path) ?? above.length <= depth;
    const isCut = !opened.has(path) && links.length > MAX_NEIGHBOURS + 1;
    const listed = isCut ? links.slice(0, MAX_NEIGHBOURS) : links;
    const shown = isOpen ? listed : [];
    node.children = shown.map((link) => {
      const child = { label: link.name, source: graph.get(link.name)?.at, children: [] };
      const marked = link.isImport ? { ...child, edge: 'import' } : child;
      return withBranches(marked, linksOf(link.name, direction), direction, [...above, link.name]);
    });
    if (links.length > 0) folds.set(node, { path, opens: !isOpen });
    if (shown.length < links.length) {
      const stub: DrawnTree = { label: `+${links.length - shown.length}`, children: [] };
      node.children.push(stub);
      stubs.add(stub);
      folds.set(stub, { path, opens: true });
    }
    return node;
  };

  const children = directions.map((direction) =>
    withBranches({ label: TITLES[direction], mark: 'lex', children: [] }, linksOf(name, direction), direction, [
      direction,
    ]),
  );
  return { tree: { label: name, emphasis: 'new', source: graph.get(name)?.at, children }, folds, stubs };
}
