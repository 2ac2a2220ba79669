import * as v from 'valibot';
import {
  EMPTY_LABEL,
  hasOnlyAsciiLetters,
  isLeaf,
  leavesOf,
  mapPhrases,
  nodesOf,
  type Provenance,
  packTree,
  pushChildren,
  someInnerNode,
  type Tree,
  type TreeNode,
  taggedWords,
  unpackTree,
} from '../tree';
import { escapeLabel, escapeWord, readView, sharedLabel, unescapeWord, writePenn } from '../treebank';

// A tree on a `#` line of a `.tt` file. This is a stored format, so it is read by a fixed rule, whatever the dialect.

const PROVENANCES: Provenance[] = ['person', 'grammar', 'guessed'];

/** JSON that the normalising of a file's text leaves as it is. */
export const stableJson = (json: string) =>
  json.replace(/[\u00a0\u2028\u2029\ufeff\p{M}]/gu, (found) =>
    found.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );

/** A tree with only what a treebank holds, and its fields in a fixed order. */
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

/**
 * Writes a tree on one line, without provenance: as its dependencies if it has any, or else as Penn brackets or, where
 * those would lose something, packed.
 */
export function writeTreeLine(tree: Tree): string {
  if (tree.dependencies !== undefined) return DEPENDENCIES + stableJson(tree.dependencies);
  const brackets = fitsBrackets(tree) ? writePenn(tree) : undefined;
  const isStable = brackets !== undefined && brackets === brackets.normalize('NFC');
  return isStable ? brackets : stableJson(packTree(plainTree(tree)));
}

/** Whether `readBrackets` gives the same analysis back from the tree's Penn brackets. */
function fitsBrackets(tree: Tree): boolean {
  let position = 0;
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) {
      if (node.position !== position || !survivesEscaping(node.word)) return false;
      position++;
      continue;
    }
    if (!nodeFitsBrackets(node)) return false;
    pushChildren(stack, node);
  }
  return true;
}

function nodeFitsBrackets(node: Tree): boolean {
  const { label, children, empty } = node;
  const { edge, id, secondaryEdges, format, lemma, morphology, attributes, dependencies } = node;
  const other = edge ?? id ?? secondaryEdges ?? format ?? lemma ?? morphology ?? attributes ?? dependencies;
  if (other !== undefined || escapeLabel(node) !== label) return false;
  if (label !== EMPTY_LABEL) return empty === undefined;
  return empty === undefined ? !children.some(isLeaf) : children.length === 0 && survivesEscaping(empty);
}

const survivesEscaping = (word: string) => hasOnlyAsciiLetters(word) || unescapeWord(escapeWord(word)) === word;

/** Undefined if the line is not one whole tree. */
export function readTreeLine(line: string): Tree | undefined {
  if (line.startsWith(DEPENDENCIES)) return readView(line.slice(DEPENDENCIES.length));
  return line.startsWith('[') ? readPacked(line) : readBrackets(line);
}

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;

/** A label or a word ends at a space or a bracket, and at nothing else. */
function endOfName(line: string, start: number): number {
  let at = start;
  for (; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === SPACE || code === OPEN || code === CLOSE) break;
  }
  return at;
}

function readBrackets(line: string): Tree | undefined {
  const holder: Tree = { label: '', children: [] };
  const open: Tree[] = [];
  const hasEscapes = line.includes('B-') || line.includes('\\');
  let parent = holder;
  let position = 0;
  let at = 0;
  while (at < line.length) {
    const code = line.charCodeAt(at);
    const start = at++;
    if (code === SPACE) continue;
    if (code === OPEN) {
      at = endOfName(line, at);
      const node: Tree = { label: sharedLabel(line, start + 1, at), children: [] };
      addChild(parent, node);
      open.push(parent);
      parent = node;
    } else if (parent === holder) return undefined;
    else if (code === CLOSE) parent = open.pop() ?? holder;
    else {
      at = endOfName(line, at);
      const word = hasEscapes ? unescapeWord(line.slice(start, at)) : line.slice(start, at);
      if (parent.label !== EMPTY_LABEL) addChild(parent, { word, position: position++ });
      else if (parent.empty === undefined) parent.empty = word;
      else return undefined;
    }
  }
  return parent === holder && holder.children.length === 1 ? (holder.children[0] as Tree) : undefined;
}

/** Most nodes have one child, and a list that is pushed to takes room for seventeen. */
function addChild(parent: Tree, child: TreeNode): void {
  if (parent.children.length === 0) parent.children = [child];
  else parent.children.push(child);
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

/**
 * Writes provenance, as in `person 3 7; guessed 5`. Nodes are counted by their opening brackets, and arcs by their
 * words, from 1.
 */
export function writeProvenance(tree: Tree): string {
  if (!someInnerNode(tree, ({ provenance }) => provenance !== undefined)) return '';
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

const isGuessed = (node: TreeNode) => !isLeaf(node) && node.provenance === 'guessed';

export const hasGuesses = (tree: Tree): boolean =>
  tree.dependencies === undefined ? someInnerNode(tree, isGuessed) : taggedWords(tree).some(isGuessed);

/** Whether the two are the same in all that a treebank holds. */
export function haveSameAnalysis(a: Tree | undefined, b: Tree | undefined): boolean {
  if (a?.dependencies !== undefined) return a.dependencies === b?.dependencies;
  if (a === b) return true;
  if (!a || !b) return false;
  const own = nodesOf(a);
  const others = nodesOf(b);
  return own.length === others.length && own.every((node, at) => isSameNode(node, others[at]));
}

/** Whether two nodes are equal in the fields that `plainTree` keeps. */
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
