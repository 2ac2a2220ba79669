import { isLeaf, nodesOf, type Tree } from './tree';

/**
 * A tree as one string, which is stored and sent many times faster than its objects, at any depth. It is a JSON list of
 * the nodes, each before its children: a label and its number of children, or a word and -1 - its position. An object
 * after a pair holds the node's other fields. This is a stored format.
 */
export type PackedTree = string;

export function packTree(tree: Tree): PackedTree {
  const items: unknown[] = [];
  for (const node of nodesOf(tree)) {
    if (isLeaf(node)) items.push(node.word, -1 - node.position);
    else if (Object.keys(node).length === 2) items.push(node.label, node.children.length);
    else {
      const { label, children, ...rest } = node;
      items.push(label, children.length);
      if (Object.values(rest).some((value) => value !== undefined)) items.push(rest);
    }
  }
  return JSON.stringify(items);
}

export function unpackTree(packed: PackedTree): Tree {
  const items: (string | number | object)[] = JSON.parse(packed);
  const holder: Tree = { label: '', children: [] };
  const open = [{ tree: holder, remaining: 1 }];
  let at = 0;
  while (at < items.length) {
    const text = String(items[at++]);
    const number = Number(items[at++]);
    const parent = open[open.length - 1];
    parent.remaining--;
    if (parent.remaining === 0) open.pop();
    if (number < 0) parent.tree.children.push({ word: text, position: -1 - number });
    else {
      const tree: Tree = { label: text, children: [] };
      if (typeof items[at] === 'object') Object.assign(tree, currentFields(items[at++] as object));
      parent.tree.children.push(tree);
      if (number > 0) open.push({ tree, remaining: number });
    }
  }
  return holder.children[0] as Tree;
}

/** The first release stored a guess as a caption. */
function currentFields(fields: { note?: string }): object {
  if (fields.note !== 'guessed') return fields;
  const { note: _, ...rest } = fields;
  return { ...rest, provenance: 'guessed' };
}
