import { featureOf, type Graph, type Term } from '../../features';
import type { TypeHierarchy } from '../../semantics/frames';
import { type Diagnostic, warningAt } from '../../text';
import { type Entry, isAnchor, type TagNode, type Tuple } from './model';

/** A node of a tuple. The nodes of all its trees are numbered in one sequence, each tree in preorder. */
export interface Site {
  node: TagNode;
  tree: number;
  /** The Gorn address: `0` for the root, then `1`, `2`, `2.1`. */
  address: string;
  children: number[];
}

export interface SchemaTree {
  entry: Entry;
  root: number;
  /** One past its last site. */
  end: number;
  foot?: number;
}

/** A tuple that has been checked and laid out for parsing. Tree 0 is the head. */
export interface Schema {
  trees: SchemaTree[];
  sites: Site[];
  anchor?: number;
  /** The type hierarchy, which every tuple of a grammar with frames has. */
  hierarchy?: TypeHierarchy;
  /** The tuple's features, compiled when it is first used; null if they contradict themselves. */
  graph?: Graph | null;
}

export const headOf = (schema: Schema): Entry => schema.trees[0].entry;

/** A node's category as written: the plain `cat` or, without one, that of the top or the bottom. */
export const categoryTermOf = ({ features }: TagNode): Term | undefined =>
  featureOf(features, 'cat') ??
  featureOf(featureOf(features, 'top'), 'cat') ??
  featureOf(featureOf(features, 'bot'), 'cat');

/** A tree with a starred root adds the root's daughters to a node of its category. */
export const isSisterTree = ({ sites }: Schema): boolean => sites[0]?.node.mark === 'star';

/** Whether the head can be substituted, or begin a derivation. */
export const isInitial = (schema: Schema): boolean => schema.trees[0].foot === undefined && !isSisterTree(schema);

export function layOut(tuple: Tuple): Schema {
  const sites: Site[] = [];
  const trees = tuple.map((entry, tree): SchemaTree => {
    const root = sites.length;
    const pending = entry.root ? [{ node: entry.root, address: '0', siblings: [] as number[] }] : [];
    let foot: number | undefined;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, address, siblings } = next;
      const children: number[] = [];
      if (node.mark === 'foot') foot ??= sites.length;
      siblings.push(sites.length);
      sites.push({ node, tree, address, children });
      for (let i = node.children.length; i > 0; i--) {
        pending.push({
          node: node.children[i - 1],
          address: address === '0' ? `${i}` : `${address}.${i}`,
          siblings: children,
        });
      }
    }
    return { entry, root, end: sites.length, foot };
  });
  const anchor = sites.findIndex(({ node }) => isAnchor(node));
  return { trees, sites, anchor: anchor < 0 ? undefined : anchor };
}

/** Why the tuple cannot be parsed with, if it cannot. */
export function findProblem(schema: Schema): Diagnostic | undefined {
  const leftOut = ({ source }: { source: Entry['source'] }, problem: string) =>
    warningAt(source, `${headOf(schema).name} is left out: ${problem}`);
  for (const [index, { entry, foot }] of schema.trees.entries()) {
    if (!entry.root) return leftOut(entry, 'it has no nodes');
    if (index > 0 && foot === undefined) return leftOut(entry, `its argument ${entry.name} needs a foot node`);
  }
  for (const [index, { node, tree, address }] of schema.sites.entries()) {
    const { mark, children } = node;
    if (mark === 'star') {
      if (address !== '0') return leftOut(node, `only a root can have the mark star, and this node is at ${address}`);
      if (children.length === 0) return leftOut(node, 'its starred root has no daughters to add');
      if (schema.trees[tree].foot !== undefined) return leftOut(node, 'it has both a starred root and a foot');
    } else if (mark !== undefined && mark !== 'nadj' && children.length > 0) {
      return leftOut(node, `the ${mark} node at ${address} must be a leaf`);
    }
    if (mark === 'foot' && index !== schema.trees[tree].foot)
      return leftOut(node, `it has a second foot node, at ${address}`);
    if (isAnchor(node) && tree > 0) return leftOut(node, 'only the head of a tuple may have an anchor');
    if (isAnchor(node) && index !== schema.anchor) return leftOut(node, `it has a second anchor, at ${address}`);
  }
  return undefined;
}
