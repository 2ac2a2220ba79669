import {
  categoryOf,
  isLeaf,
  parseLabel,
  partnersOf,
  type Tree,
  type TreeNode,
  withoutBrokenLinks,
  writeLabel,
} from '../../tree';
import { finishEdit, type Outcome, replaceChild, workingCopy } from './edit';
import type { Inventory } from './inventory';
import { isPhrase, nameOf, Outline } from './outline';

const isGuess = (node: TreeNode) => !isLeaf(node) && node.provenance === 'guessed';

/** Sets a node's label, or a word's tag. The node keeps its indices, unless the new label has its own. */
export function relabelNode(tree: Tree, at: number, typed: string): Outcome {
  const outline = workingCopy(tree);
  const node = outline.tagOrSelf(outline.nodes[at]);
  if (isLeaf(node)) return { reason: 'This word has no tag. Wrap it in a node to give it one.' };
  if (/\s/.test(typed)) return { reason: 'A label has no spaces.' };
  if (typed === '' && node !== outline.root) return { reason: 'Only the root can do without a label.' };
  const summary = `${nameOf(node)} is now ${typed || 'without a label'}`;
  const old = parseLabel(node.label);
  const label = parseLabel(typed);
  const hasIndices = isPhrase(node) || partnersOf(outline.root, node).length > 0;
  const keepsIndices = hasIndices && typed !== '' && (label.index ?? label.gapIndex) === undefined;
  const indices = writeLabel({ ...old, category: '', functions: [] });
  node.label = keepsIndices ? typed + indices : typed;
  node.provenance = 'person';
  return finishEdit(outline.root, outline.nodes[at], summary);
}

/** Sets the label just as it is typed, so that an index can be taken off too. */
export function rewriteLabel(tree: Tree, at: number, typed: string): Outcome {
  const outline = workingCopy(tree);
  const node = outline.tagOrSelf(outline.nodes[at]);
  if (!isLeaf(node)) node.label = writeLabel({ ...parseLabel(node.label), index: undefined, gapIndex: undefined });
  const outcome = relabelNode(outline.root, at, typed);
  return 'tree' in outcome ? { ...outcome, tree: withoutBrokenLinks(outcome.tree, tree) } : outcome;
}

/** Sets the label of the edge to a node's parent. An empty text takes it off. */
export function setEdgeLabel(tree: Tree, at: number, edge: string): Outcome {
  const outline = workingCopy(tree);
  const node = outline.tagOrSelf(outline.nodes[at]);
  if (isLeaf(node) || node === outline.root)
    return { reason: 'Only a node with a label and a parent has an edge label.' };
  if (/\s/.test(edge)) return { reason: 'An edge label has no spaces.' };
  node.edge = edge || undefined;
  node.provenance = 'person';
  return {
    tree: outline.root,
    selected: at,
    summary: `${nameOf(node)} now has ${edge ? `the edge label ${edge}` : 'no edge label'}`,
  };
}

/** The next guessed label after a node (1) or before it (-1), going round the tree. */
export function nextGuess(tree: Tree, from: number, step: 1 | -1): number | undefined {
  const guesses = new Outline(tree).nodes.flatMap((node, at) => (isGuess(node) ? at : []));
  if (step > 0) return guesses.find((at) => at > from) ?? guesses[0];
  return guesses.findLast((at) => at < from) ?? guesses.at(-1);
}

/** Makes a guess the person's own label, and goes on to the next guess. */
export function confirmGuess(tree: Tree, at: number): Outcome {
  const outline = workingCopy(tree);
  const node = outline.nodes[at];
  if (isLeaf(node) || !isGuess(node)) return { reason: 'This label is no guess.' };
  node.provenance = 'person';
  return { tree: outline.root, selected: nextGuess(outline.root, at, 1) ?? at, summary: `Confirmed ${nameOf(node)}` };
}

/** Gives its likeliest functions, as a guess, to each phrase that has none and that no person has labelled. */
export function guessFunctions(tree: Tree, at: number, inventory: Inventory): Outcome {
  const outline = workingCopy(tree);
  let count = 0;
  for (const node of outline.nodes) {
    if (!isPhrase(node) || node.provenance === 'person') continue;
    const label = parseLabel(node.label);
    if (label.functions.length > 0) continue;
    const [likeliest = node.label] = inventory.labelsFor(outline, node, categoryOf(node.label));
    const { functions } = parseLabel(likeliest);
    if (functions.length === 0) continue;
    node.label = writeLabel({ ...label, functions });
    node.provenance = 'guessed';
    count++;
  }
  if (count === 0) return { reason: 'No phrase here is likely to have a function that it lacks.' };
  return {
    tree: outline.root,
    selected: at,
    summary: `Guessed the functions of ${count} ${count > 1 ? 'phrases' : 'phrase'}`,
  };
}

export function replaceWord(tree: Tree, at: number, word: string): Outcome {
  const outline = workingCopy(tree);
  const leaf = outline.nodes[at];
  if (!isLeaf(leaf)) return { reason: `${nameOf(leaf)} is no word.` };
  if (word === '') return { reason: 'A word is taken out in the TextTree.' };
  if (/\s/.test(word) && !/\s/.test(leaf.word)) return { reason: 'A word has no spaces. Split it in the TextTree.' };
  replaceChild(outline.parentOf(leaf) ?? outline.root, leaf, [{ ...leaf, word }]);
  return { tree: outline.root, selected: at, summary: `“${leaf.word}” is now “${word}”` };
}
