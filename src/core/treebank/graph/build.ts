import { foldTree, leavesAsEmpties, nodesOf, type Tree, type TreeNode } from '../../tree';
import { sentenceOfTree } from '../analysis';
import type { Sentence } from '../sentence';
import { Fault } from './fault';

// The formats that list their nodes, and name each one's parent, are read through this.

/** The label of every root. The graph formats give their roots many names, or none. */
export const ROOT_LABEL = 'ROOT';

/** What the graph formats write for a field without a value. */
export const NO_VALUE = '--';

export const optionalField = (field: string | undefined) => (field === NO_VALUE || field === '' ? undefined : field);

export type NodeFields = Omit<Tree, 'children'>;

export interface ListedNode {
  fields: NodeFields;
  /** A terminal's word. Terminals are listed in the order of the sentence. */
  word?: string;
  /** The id of its parent. None for a child of the root. */
  parent?: string;
  /** The node's offset in the sentence's text. */
  at: number;
}

function nodeWith(fields: NodeFields): Tree {
  const node: Tree & Record<string, unknown> = { label: fields.label, children: [] };
  for (const name of Object.keys(fields) as (keyof NodeFields)[])
    if (fields[name] !== undefined) node[name as string] = fields[name];
  return node;
}

/** Throws a `Fault` if the nodes are no tree. */
export function treeOfNodes(listed: readonly ListedNode[], rootFields: NodeFields = { label: ROOT_LABEL }): Tree {
  const root = nodeWith(rootFields);
  const named = new Map([[root.id, root]]);
  const phrases = new Map([[root.id, root]]).set(undefined, root);
  let position = 0;
  const nodes = listed.map(({ fields, word, at }) => {
    const node = nodeWith(fields);
    if (word !== undefined) node.children.push({ word, position: position++ });
    if (node.id === undefined) return node;
    if (named.has(node.id)) throw new Fault(at, `expected each node once, but "${node.id}" is there already`);
    named.set(node.id, node);
    if (word === undefined) phrases.set(node.id, node);
    return node;
  });
  for (const [index, { fields, parent, at }] of listed.entries()) {
    const phrase = phrases.get(parent);
    if (!phrase) throw new Fault(at, `expected a phrase of this sentence as the parent, but there is no "${parent}"`);
    phrase.children.push(nodes[index]);
    const loose = fields.secondaryEdges?.find((edge) => !named.has(edge.parent));
    if (loose) throw new Fault(at, `expected a secondary edge within this sentence, but there is no "${loose.parent}"`);
  }
  const rooted = new Set(nodesOf(root));
  const stray = listed.findLast((_, index) => !rooted.has(nodes[index]));
  if (stray) throw new Fault(stray.at, 'expected parents that lead to the root, but they run in a circle');
  return root;
}

/** The tree with each node's children in the order of their first words. Those without words come last. */
function inWordOrder(tree: Tree): Tree {
  return foldTree<{ node: TreeNode; first: number }>(
    tree,
    (leaf) => ({ node: leaf, first: leaf.position }),
    (node, parts) => {
      parts.sort((a, b) => a.first - b.first);
      const first = parts[0]?.first ?? Number.MAX_SAFE_INTEGER;
      return { node: { ...node, children: parts.map((part) => part.node) }, first };
    },
  ).node as Tree;
}

/** A root over nothing is a failed parse. */
export const sentenceOfGraph = (tree: Tree): Sentence =>
  sentenceOfTree(tree.children.length > 0 ? leavesAsEmpties(inWordOrder(tree)) : undefined);
