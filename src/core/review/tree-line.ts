import * as v from 'valibot';
import {
  EMPTY_LABEL,
  isLeaf,
  leavesOf,
  mapPhrases,
  nodesOf,
  type Provenance,
  packTree,
  someNode,
  type Tree,
  type TreeNode,
  taggedWords,
  unpackTree,
} from '../tree';
import { readView, unescapeWord, writePenn } from '../treebank';

// A tree on a `#` line of a `.tt` file. This is a stored format, so it is read by a fixed rule, whatever the dialect.

const PROVENANCES: Provenance[] = ['person', 'grammar', 'guessed'];

/** JSON that the normalising of a file's text leaves as it is. */
export const stableJson = (json: string) =>
  json.replace(/[\u00a0\u2028\u2029\ufeff\p{M}]/gu, (found) =>
    found.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

/** With only what a treebank holds, and its fields in a fixed order. */
export const plainTree = (tree: Tree): Tree =>
  mapPhrases(
    tree,
    ({ label, empty, edge, id, secondaryEdges, format, lemma, morphology, attributes, dependencies }, children) => ({
      label,
      children,
      empty,
      edge,
      id,
      secondaryEdges,
      format,
      lemma,
      morphology,
      attributes,
      dependencies,
    }),
  );

const DEPENDENCIES = 'dependencies ';

/** Of dependencies, those alone. Otherwise Penn brackets or, where those would lose something, the packed tree. Provenance is left out. */
export function writeTreeLine(tree: Tree): string {
  if (tree.dependencies !== undefined) return DEPENDENCIES + stableJson(tree.dependencies);
  const brackets = writePenn(tree);
  const again = readBrackets(brackets);
  const isStable = brackets === brackets.normalize('NFC');
  return again && isStable && haveSameAnalysis(again, tree) ? brackets : stableJson(packTree(plainTree(tree)));
}

/** Undefined if the line is not one whole tree. */
export function readTreeLine(line: string): Tree | undefined {
  if (line.startsWith(DEPENDENCIES)) return readView(line.slice(DEPENDENCIES.length));
  return line.startsWith('[') ? readPacked(line) : readBrackets(line);
}

function readBrackets(line: string): Tree | undefined {
  const holder: Tree = { label: '', children: [] };
  const open = [holder];
  let position = 0;
  for (const token of line.match(/\([^ ()]*|\)|[^ ()]+/g) ?? []) {
    const parent = open[open.length - 1];
    if (token[0] === '(') {
      const node: Tree = { label: token.slice(1), children: [] };
      parent.children.push(node);
      open.push(node);
    } else if (parent === holder) return undefined;
    else if (token === ')') open.pop();
    else if (parent.label !== EMPTY_LABEL) parent.children.push({ word: unescapeWord(token), position: position++ });
    else if (parent.empty === undefined) parent.empty = unescapeWord(token);
    else return undefined;
  }
  return open.length === 1 && holder.children.length === 1 ? (holder.children[0] as Tree) : undefined;
}

const text = v.optional(v.string());
const nodeFields = v.looseObject({
  label: v.string(),
  children: v.array(v.looseObject({})),
  dependencies: v.optional(v.never()),
  unspaced: v.optional(v.never()),
  empty: text,
  edge: text,
  id: text,
  lemma: text,
  morphology: text,
  attributes: v.optional(v.record(v.string(), v.string())),
  secondaryEdges: v.optional(v.array(v.object({ parent: v.string(), label: v.string() }))),
});

function readPacked(line: string): Tree | undefined {
  try {
    const tree = unpackTree(line);
    const isWhole = packTree(tree) === JSON.stringify(JSON.parse(line));
    const isSound = nodesOf(tree).every((node) => isLeaf(node) || v.is(nodeFields, node));
    const hasEveryWord = leavesOf(tree).every(({ position }, at) => position === at);
    return isWhole && isSound && hasEveryWord && !isLeaf(tree) ? tree : undefined;
  } catch {
    return undefined;
  }
}

const bracketsOf = (tree: Tree) =>
  (tree.dependencies === undefined ? nodesOf(tree) : taggedWords(tree)).filter((node): node is Tree => !isLeaf(node));

/** Such as `person 3 7; guessed 5`. Nodes are counted by their opening brackets, and arcs by their words, from 1. */
export function writeProvenance(tree: Tree): string {
  if (!someNode(tree, (node) => !isLeaf(node) && node.provenance !== undefined)) return '';
  const nodes = bracketsOf(tree);
  const groups = PROVENANCES.flatMap((provenance) => {
    const numbers = nodes.flatMap((node, at) => (node.provenance === provenance ? at + 1 : []));
    return numbers.length > 0 ? `${provenance} ${numbers.join(' ')}` : [];
  });
  return groups.join('; ');
}

/** Marks the nodes of a tree that has just been read. Returns whether the line could be understood. */
export function markProvenance(tree: Tree, line: string): boolean {
  const nodes = bracketsOf(tree);
  for (const group of line.split(';')) {
    const [name, ...numbers] = group.trim().split(/\s+/);
    const provenance = PROVENANCES.find((known) => known === name);
    for (const number of numbers) {
      const node = nodes[Number(number) - 1];
      if (!node || !provenance) return false;
      node.provenance = provenance;
    }
  }
  return true;
}

export const hasGuesses = (tree: Tree) => bracketsOf(tree).some(({ provenance }) => provenance === 'guessed');

/** Whether the two are the same in all that a treebank holds. */
export function haveSameAnalysis(a: Tree | undefined, b: Tree | undefined): boolean {
  if (a?.dependencies !== undefined) return a.dependencies === b?.dependencies;
  if (a === b) return true;
  if (!a || !b) return false;
  const [own, others] = [nodesOf(a), nodesOf(b)];
  return own.length === others.length && own.every((node, at) => isSameNode(node, others[at]));
}

/** In the fields of `plainTree`. */
function isSameNode(a: TreeNode, b: TreeNode): boolean {
  if (isLeaf(a) || isLeaf(b)) return isLeaf(a) && isLeaf(b) && a.word === b.word && a.position === b.position;
  return (
    a.label === b.label &&
    a.children.length === b.children.length &&
    a.empty === b.empty &&
    a.edge === b.edge &&
    a.id === b.id &&
    a.lemma === b.lemma &&
    a.morphology === b.morphology &&
    a.dependencies === b.dependencies &&
    isSameData(a.secondaryEdges, b.secondaryEdges) &&
    isSameData(a.format, b.format) &&
    isSameData(a.attributes, b.attributes)
  );
}

const isSameData = (a?: object, b?: object) => a === b || JSON.stringify(a) === JSON.stringify(b);
