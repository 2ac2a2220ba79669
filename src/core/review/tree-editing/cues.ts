import { categoryOf, isLeaf, isPreterminal, type Tree, type TreeNode } from '../../tree';
import type { Outline } from './outline';

// The cues in a node's context that predict its label. No cue names a category, so they serve any treebank.

function symbolOf(node: TreeNode | undefined): string {
  if (node === undefined) return '';
  return isLeaf(node) ? '""' : categoryOf(node.label);
}

function edgeWordOf(node: TreeNode | undefined, edge: 0 | -1): string {
  let below = node;
  while (below && !isLeaf(below)) below = below.children.at(edge);
  return below?.word.toLowerCase() ?? '';
}

/** The first word that stands directly in a phrase: the verb of a verb phrase, the preposition of its phrase. */
const ownWordOf = (phrase: Tree | undefined) => edgeWordOf(phrase?.children.find(isPreterminal), 0);

export function tagCues(outline: Outline, tag: Tree): string[] {
  const word = edgeWordOf(tag, 0);
  const parent = symbolOf(outline.parentOf(tag));
  const [before, after] = [outline.sisterOf(tag, -1), outline.sisterOf(tag, 1)].map(symbolOf);
  const [leaf] = tag.children;
  const isCapitalised = isLeaf(leaf) && leaf.word !== word;
  return [word, `${word} ${parent}`, `${word.slice(-2)} ${isCapitalised}`, `${parent} ${before}`, `${parent} ${after}`];
}

export function categoryCues(outline: Outline, phrase: Tree): string[] {
  const children = phrase.children.map(symbolOf);
  const parent = symbolOf(outline.parentOf(phrase));
  const [before, after] = [outline.sisterOf(phrase, -1), outline.sisterOf(phrase, 1)].map(symbolOf);
  const rule = children.join(' ');
  return [
    rule,
    `${parent} ${rule}`,
    `${children[0]}`,
    `${children.at(-1)}`,
    `${edgeWordOf(phrase, 0)} ${children.length > 1}`,
    `${parent} ${before} ${after}`,
  ];
}

export function functionCues(outline: Outline, phrase: Tree): string[] {
  const above = outline.parentOf(phrase);
  const parent = symbolOf(above);
  const [before, after] = [outline.sisterOf(phrase, -1), outline.sisterOf(phrase, 1)].map(symbolOf);
  const first = edgeWordOf(phrase, 0);
  const last = edgeWordOf(phrase, -1);
  return [
    `${parent} ${before}`,
    `${parent} ${after}`,
    `${parent} ${first}`,
    `${parent} ${last}`,
    `${parent} ${ownWordOf(above)}`,
    `${ownWordOf(above)} ${before}`,
    `${ownWordOf(above)} ${first}`,
    `${parent} ${symbolOf(phrase.children[0])} ${symbolOf(phrase.children.at(-1))}`,
  ];
}

export function edgeCues(outline: Outline, node: Tree): string[] {
  const place = `${symbolOf(outline.parentOf(node))} ${symbolOf(node)}`;
  const [before, after] = [outline.sisterOf(node, -1), outline.sisterOf(node, 1)].map(symbolOf);
  return [place, `${place} ${before}`, `${place} ${after}`, `${place} ${edgeWordOf(node, 0)}`];
}
