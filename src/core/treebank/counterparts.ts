import { diffArrays } from 'diff';
import { isLeaf, isPreterminal, nodesOf, type Tree, type TreeNode } from '../tree';

const MAX_EDITS = 1000;

/** A word, an empty element's text, or the label of a node with nothing in it, as some dialects write their words. */
function textOf(node: TreeNode): string | undefined {
  if (isLeaf(node)) return node.word;
  return node.children.length === 0 ? (node.empty ?? node.label) : undefined;
}

const terminalsOf = (nodes: TreeNode[]) => nodes.filter((node) => textOf(node) !== undefined);

/** For the nodes of an edited tree, the nodes of the original that they most likely were. */
export function counterpartsOf(edited: Tree, original: Tree): Map<TreeNode, TreeNode> {
  const nodes = nodesOf(edited);
  const oldNodes = nodesOf(original);
  const oldTerminals = terminalsOf(oldNodes);
  const counterparts = pairTerminals(terminalsOf(nodes), oldTerminals);
  const numbers = new Map(oldTerminals.map((node, at) => [node, at]));
  const kept = new Set(counterparts.values());
  const oldSpans = spansOf(oldNodes, (node) => (kept.has(node) ? numbers.get(node) : undefined));
  const spans = spansOf(nodes, (node) => numbers.get(counterparts.get(node) ?? node));
  const keys: ((tree: Tree, span: number[]) => string)[] = [
    ({ label }, span) => `${label} ${span}`,
    ({ label }, [first]) => `${label} ${first}`,
    ({ label }, [, last]) => `${label} ${last}`,
    (tree, span) => `${isPreterminal(tree)} ${span}`,
  ];
  for (const keyOf of keys) {
    const free = new Map<string, TreeNode[]>();
    for (const [node, span] of oldSpans) {
      if (isLeaf(node) || kept.has(node)) continue;
      const key = keyOf(node, span);
      if (!free.has(key)) free.set(key, []);
      free.get(key)?.push(node);
    }
    for (const [node, span] of spans) {
      const old = isLeaf(node) || counterparts.has(node) ? undefined : free.get(keyOf(node, span))?.shift();
      if (!old) continue;
      counterparts.set(node, old);
      kept.add(old);
    }
  }
  return counterparts;
}

function pairTerminals(terminals: TreeNode[], old: TreeNode[]): Map<TreeNode, TreeNode> {
  const keyOf = (node: TreeNode) => `${isLeaf(node)} ${textOf(node)}`;
  const changes = diffArrays(old.map(keyOf), terminals.map(keyOf), { maxEditLength: MAX_EDITS }) ?? [];
  const pairs = new Map<TreeNode, TreeNode>();
  let at = 0;
  let oldAt = 0;
  for (const [index, { added, removed, count }] of changes.entries()) {
    // Words that take the place of others are those words, mended.
    const replaced = added && changes[index - 1]?.removed ? changes[index - 1].count : 0;
    const paired = added || removed ? Math.min(count, replaced) : count;
    for (let step = 0; step < paired; step++) {
      const node = terminals[at + step];
      const partner = old[oldAt - replaced + step];
      if (isLeaf(node) === isLeaf(partner)) pairs.set(node, partner);
    }
    if (!removed) at += count;
    if (!added) oldAt += count;
  }
  return pairs;
}

/** The numbers of the first and last terminal under each node, of those that have one. Inner nodes come first. */
function spansOf(nodes: TreeNode[], numberOf: (terminal: TreeNode) => number | undefined): Map<TreeNode, number[]> {
  const spans = new Map<TreeNode, number[]>();
  for (const node of nodes.toReversed()) {
    const own = numberOf(node);
    const parts = isLeaf(node) ? [] : node.children.flatMap((child) => spans.get(child) ?? []);
    if (own !== undefined) spans.set(node, [own, own]);
    else if (parts.length > 0) spans.set(node, [parts[0], parts[parts.length - 1]]);
  }
  return spans;
}

export function haveSameBrackets(a: Tree, b: Tree): boolean {
  const left = nodesOf(a);
  const right = nodesOf(b);
  return left.length === right.length && left.every((node, at) => isSameNode(node, right[at]));
}

function isSameNode(a: TreeNode, b: TreeNode): boolean {
  if (isLeaf(a) || isLeaf(b)) return isLeaf(a) && isLeaf(b) && a.word === b.word;
  return a.label === b.label && a.empty === b.empty && a.children.length === b.children.length;
}
