import {
  EMPTY_LABEL,
  indexOfEmpty,
  indicesOf,
  isEmptyElement,
  isLeaf,
  nodesOf,
  parseLabel,
  partnersOf,
  type Tree,
  type TreeNode,
  withoutBrokenLinks,
  writeLabel,
} from '../../tree';
import { finishEdit, isRefusal, type Outcome, workingCopy } from './edit';
import { isPhrase, nameOf, type Selection } from './outline';

/** Adds an empty element before (-1) or after (1) the selection. `NP-SBJ *` puts it under a phrase, and `*` does not. */
export function insertEmpty(tree: Tree, selection: Selection, side: 1 | -1, typed: string): Outcome {
  const outline = workingCopy(tree);
  const nodes = outline.selected(selection);
  const neighbour = nodes[side < 0 ? 0 : nodes.length - 1];
  const parent = outline.parentOf(neighbour);
  if (!parent) return { reason: 'Nothing can stand beside the root. Select a node under it.' };
  const [text, ...labels] = typed.trim().split(/\s+/).reverse();
  if (text === '') return { reason: 'An empty element needs a text, such as * or 0.' };
  const element: Tree = { label: EMPTY_LABEL, empty: text, children: [], provenance: 'person' };
  let added = element;
  for (const label of labels) added = { label, children: [added], provenance: 'person' };
  parent.children.splice(parent.children.indexOf(neighbour) + (side < 0 ? 0 : 1), 0, added);
  return finishEdit(outline.root, element, `Added ${typed.trim()}`);
}

export function setEmptyText(tree: Tree, at: number, text: string): Outcome {
  const outline = workingCopy(tree);
  const node = outline.nodes[at];
  if (!isEmptyElement(node)) return { reason: `${nameOf(node)} is no empty element.` };
  if (!/^\S+$/.test(text)) return { reason: 'An empty element needs a text without spaces, such as * or 0.' };
  const summary = `${node.empty} is now ${text}`;
  node.empty = text;
  return { tree: withoutBrokenLinks(outline.root, tree), selected: at, summary };
}

/** The empty element that a phrase consists of, if it is no more than that. */
function traceIn(node: TreeNode): (Tree & { empty: string }) | undefined {
  if (isEmptyElement(node)) return node;
  return !isLeaf(node) && node.children.length === 1 ? traceIn(node.children[0]) : undefined;
}

/**
 * Gives two nodes one index, or takes it off if they share it. A trace points to a phrase. Of two phrases with words,
 * the first is a remnant of gapping, and points to the second.
 */
export function toggleCoindex(tree: Tree, from: number, to: number): Outcome {
  const outline = workingCopy(tree);
  const { root } = outline;
  const first = outline.nodes[from];
  const second = outline.nodes[to];
  const isReversed = !traceIn(first) && traceIn(second) !== undefined;
  const [pointing, antecedent] = isReversed ? [second, first] : [first, second];
  const pointer = traceIn(pointing) ?? pointing;
  if (!isPhrase(antecedent) || isLeaf(pointer) || !(isPhrase(pointer) || isEmptyElement(pointer)))
    return { reason: 'An index ties a phrase to an empty element, or to another phrase.' };
  if (pointer === antecedent || traceIn(antecedent) === pointer) return { reason: 'A node cannot point to itself.' };

  const label = parseLabel(antecedent.label);
  const isTied = partnersOf(root, antecedent).includes(pointer) && referenceOf(pointer) === label.index;
  const summary = `${isTied ? 'Untied' : 'Tied'} ${nameOf(pointer)} and ${nameOf(antecedent)}`;
  const used = outline.nodes.flatMap((node) => (isLeaf(node) ? [] : indicesOf(node)));
  const index = isTied ? undefined : (label.index ?? Math.max(0, ...used) + 1);
  if (!isTied && label.index === undefined) antecedent.label = writeLabel({ ...label, index });
  if (pointer.empty === undefined) pointer.label = writeLabel({ ...parseLabel(pointer.label), gapIndex: index });
  else pointer.empty = withoutIndex(pointer.empty) + (index === undefined ? '' : `-${index}`);
  return { tree: withoutBrokenLinks(root, tree), selected: from, summary };
}

const referenceOf = ({ empty, label }: Tree) =>
  empty === undefined ? parseLabel(label).gapIndex : indexOfEmpty(empty);

export const withoutIndex = (empty: string) => (indexOfEmpty(empty) === undefined ? empty : empty.replace(/-\d+$/, ''));

/** The numbers of the nodes that this one can share an index with. */
export const targetsOfIndex = (tree: Tree, from: number): number[] =>
  nodesOf(tree).flatMap((node, at) => (!isLeaf(node) && !isRefusal(toggleCoindex(tree, from, at)) ? at : []));
