import { categoryOf, isContinuous, isLeaf, nodesOf, type Tree, type TreeNode, withoutBrokenLinks } from '../../tree';
import { detach, finishEdit, isRefusal, type Outcome, replaceChild, type TreeEdit, workingCopy } from './edit';
import type { Inventory } from './inventory';
import { isPhrase, nameOf, Outline, type Selection } from './outline';

/** Puts a new node over the selection. Its label is the likeliest one, and is marked as a guess. */
export function wrapSelection(
  tree: Tree,
  selection: Selection,
  inventory: Inventory,
  options: MoveOptions = {},
): Outcome {
  const outline = workingCopy(tree);
  const nodes = outline.selected(selection);
  const parents = nodes.map((node) => outline.parentOf(node));
  const isApart = new Set(parents).size > 1;
  if (isApart && !options.allowsCrossing) {
    const depths = nodes.map((node) => outline.lineageOf(node).length);
    const crossed = parents[depths.indexOf(Math.max(...depths))] as Tree;
    return { reason: `A node over these words would cross ${nameOf(crossed)}. Move them out of it first.` };
  }
  const placeOf = placesIn(outline);
  const lineages = nodes.map((node) => outline.lineageOf(node).slice(1));
  const parent = lineages[0].find((above) => lineages.every((lineage) => lineage.includes(above))) as Tree | undefined;
  const wrapper: Tree = { label: '', children: nodes, provenance: 'guessed' };
  if (parent && isApart) {
    for (const node of nodes) detach(outline, node, [parent]);
    parent.children.push(wrapper);
    sortChildren(parent, placeOf);
  } else parent?.children.splice(parent.children.indexOf(nodes[0]), nodes.length, wrapper);
  const root = parent ? outline.root : wrapper;
  wrapper.label = inventory.labelsFor(new Outline(root), wrapper)[0] ?? 'X';
  if (parent) wrapper.edge = inventory.edgesFor(new Outline(root), wrapper)[0];
  return finishEdit(root, wrapper, `Made ${nameOf(wrapper)}`);
}

/**
 * Removes a node. A phrase leaves its children to its parent, and an empty element takes with it the phrases that hold
 * nothing else.
 */
export function deleteNode(tree: Tree, at: number): Outcome {
  const outline = workingCopy(tree);
  const node = outline.nodes[at];
  if (isLeaf(node)) return { reason: 'A word is taken out in the TextTree. Enter changes it here.' };
  const parent = outline.parentOf(node);
  const summary = `Removed ${nameOf(node)}`;
  const [firstChild] = node.children;
  let edit: TreeEdit;
  if (!parent) {
    if (node.children.length !== 1 || isLeaf(firstChild))
      return { reason: 'The root holds the sentence together. Only a root with one phrase under it can be removed.' };
    edit = finishEdit(firstChild, firstChild, summary);
  } else if (firstChild === undefined) edit = finishEdit(outline.root, detach(outline, node), summary);
  else {
    replaceChild(parent, node, node.children);
    edit = finishEdit(outline.root, firstChild, summary);
  }
  return { ...edit, tree: withoutBrokenLinks(edit.tree, tree) };
}

export interface MoveOptions {
  /** The selection and the target become sisters, under a new node of the target's category. */
  adjoins?: boolean;
  /** For a treebank that has discontinuous phrases. */
  allowsCrossing?: boolean;
}

/** Gives the selection a new parent, in which it stands by the order of the words. */
export function moveSelection(tree: Tree, selection: Selection, to: number, options: MoveOptions = {}): Outcome {
  const outline = workingCopy(tree);
  const { root } = outline;
  const nodes = outline.selected(selection);
  const target = outline.nodes[to];
  const name = nodes.length > 1 ? 'the selection' : nameOf(nodes[0]);
  const lineage = outline.lineageOf(target);
  if (nodes.includes(root)) return { reason: 'The root has nowhere to go.' };
  if (nodes.some((node) => lineage.includes(node))) return { reason: 'A node cannot go inside itself.' };
  if (!isPhrase(target)) return { reason: `${nameOf(target)} is no phrase, so it takes no children.` };
  if (!options.adjoins && nodes.every((node) => target.children.includes(node)))
    return { reason: `${nameOf(target)} is the parent already.` };

  const summary = `${options.adjoins ? 'Adjoined' : 'Moved'} ${name} to ${nameOf(target)}`;
  const placeOf = placesIn(outline);
  const mayCross = options.allowsCrossing || !isContinuous(root);
  const leftBehind = nodes.map((node) => detach(outline, node, lineage));
  if (options.adjoins) {
    if (target.children.length === 0) return { reason: `Nothing would be left of ${nameOf(target)} to adjoin to.` };
    // The outer layer keeps the functions and the index, as in the Penn Treebank.
    const inner: Tree = { label: categoryOf(target.label), children: target.children, provenance: 'person' };
    target.children = [inner];
    leftBehind.push(inner);
  }
  for (const node of nodes) {
    const following = target.children.findIndex((child) => placeOf(child) > placeOf(node));
    target.children.splice(following < 0 ? target.children.length : following, 0, node);
  }
  if (!mayCross && !isContinuous(root))
    return { reason: `Branches would cross: other words stand between ${name} and its new place.` };
  for (const phrase of new Set(leftBehind)) if (phrase !== target) dropRepeatedLayer(phrase);
  if (mayCross) sortChildren(root, placeOf);
  const edit = finishEdit(root, nodes[0], summary);
  return { ...edit, tree: withoutBrokenLinks(root, tree) };
}

/** Moves the selection into the sister before it (-1) or after it (1). */
export function moveIntoSister(tree: Tree, selection: Selection, step: 1 | -1): Outcome {
  const outline = new Outline(tree);
  const nodes = outline.selected(selection);
  const sister = outline.sisterOf(nodes[step < 0 ? 0 : nodes.length - 1], step);
  if (!sister) return { reason: `No sister stands ${step < 0 ? 'before' : 'after'} it.` };
  return moveSelection(tree, selection, outline.numberOf(sister));
}

/** Makes the selection a sister of its parent. */
export function raiseSelection(tree: Tree, selection: Selection, options?: MoveOptions): Outcome {
  const outline = new Outline(tree);
  const [first] = outline.selected(selection);
  const grandparent = outline.lineageOf(first)[2];
  if (!grandparent) return { reason: 'It can go no higher.' };
  return moveSelection(tree, selection, outline.numberOf(grandparent), options);
}

/** The numbers of the nodes that the selection can be moved to. */
export function targetsOfMove(tree: Tree, selection: Selection, options?: MoveOptions): number[] {
  const isTarget = (node: TreeNode, at: number) =>
    isPhrase(node) && !isRefusal(moveSelection(tree, selection, at, options));
  return nodesOf(tree).flatMap((node, at) => (isTarget(node, at) ? at : []));
}

/** Where a node stands: at its first word or, without words, just after the word that it followed. */
function placesIn({ nodes }: Outline): (node: TreeNode) => number {
  const emptyPlaces = new Map<TreeNode, number>();
  let previous = -1;
  for (const [at, node] of nodes.entries()) {
    if (isLeaf(node)) previous = node.position;
    else emptyPlaces.set(node, previous + (at + 1) / (nodes.length + 1));
  }
  return (node) => {
    const positions = nodesOf(node).flatMap((each) => (isLeaf(each) ? each.position : []));
    return positions.length > 0 ? Math.min(...positions) : (emptyPlaces.get(nodesOf(node).at(-1) ?? node) ?? 0);
  };
}

function sortChildren(root: Tree, placeOf: (node: TreeNode) => number): void {
  for (const node of nodesOf(root)) if (!isLeaf(node)) node.children.sort((a, b) => placeOf(a) - placeOf(b));
}

/** When a modifier has left `(NP-SBJ (NP …) modifier)`, the inner layer says nothing any more. */
function dropRepeatedLayer(phrase: Tree): void {
  const [only, ...others] = phrase.children;
  if (only === undefined || others.length > 0 || !isPhrase(only)) return;
  if (only.label === categoryOf(phrase.label) && only.id === undefined) phrase.children = only.children;
}
