import { type Diagnostic, errorAt, startOf } from '../../text';
import {
  isLeaf,
  isPreterminal,
  mapPhrases,
  nodesOf,
  type Phrase,
  phrasesOf,
  type Tree,
  type TreeNode,
  wordsOf,
} from '../../tree';
import { readPenn, writePenn } from '../../treebank';
import { rewordTree } from '../rewording';

const INDENT = '  ';

/** A phrase of words alone takes one line. In any other, each phrase and each run of words starts a line. */
export function writeIndentedBrackets(tree: Tree): string {
  const isWord = (node: TreeNode) => isLeaf(node) || isPreterminal(node) || node.children.length === 0;
  // The writer of Penn files knows how to escape, so each piece is written by it.
  const inside = (nodes: TreeNode[]) => writePenn({ label: 'X', children: nodes }).slice('(X '.length, -1);
  const lines: string[] = [];
  const stack: { node: TreeNode; depth: number; followsWord: boolean; closers: number }[] = [
    { node: tree, depth: 0, followsWord: false, closers: 0 },
  ];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, depth, followsWord, closers } = next;
    if (isLeaf(node) || node.children.every(isWord)) {
      const text = inside([node]) + ')'.repeat(closers);
      if (followsWord && isWord(node)) lines[lines.length - 1] += ` ${text}`;
      else lines.push(INDENT.repeat(depth) + text);
      continue;
    }
    const opening = writePenn({ label: node.label, children: [] }).slice(0, -1);
    lines.push(INDENT.repeat(depth) + opening);
    for (const [at, child] of [...node.children.entries()].reverse()) {
      const isLast = at === node.children.length - 1;
      const isAfterWord = at === 0 || isWord(node.children[at - 1]);
      stack.push({ node: child, depth: depth + 1, followsWord: isAfterWord, closers: isLast ? closers + 1 : 0 });
    }
  }
  return lines.join('\n');
}

/** Reads brackets that were typed over those of `before`. Nodes that are as they were keep what brackets cannot show. */
export function readTypedBrackets(text: string, before: Tree): { tree?: Tree; diagnostics: Diagnostic[] } {
  // In a file, a bracket at the margin starts a new tree. Here all is one tree, however it is indented.
  const { entries, diagnostics } = readPenn({ name: '', text: text.replace(/\n/g, '\n ') });
  const problems = diagnostics.map((problem): Diagnostic => ({ ...problem, severity: 'error' }));
  const [first, second] = entries;
  if (second && problems.length === 0)
    problems.push(errorAt(second.location, 'expected one tree, but the first has ended before this bracket'));
  if (!first?.tree && problems.length === 0) problems.push(errorAt(startOf(''), 'expected a tree with words'));
  if (!first?.tree || problems.length > 0) {
    const unshifted = (problem: Diagnostic) => Math.max(1, problem.column - Number(problem.line > 1));
    return { diagnostics: problems.map((problem) => ({ ...problem, column: unshifted(problem) })) };
  }
  return { tree: withFieldsOf(before, first.tree), diagnostics: [] };
}

/** Tests of whether two phrases correspond, from the strictest to the loosest. */
const MATCHERS: ((a: Phrase, b: Phrase) => boolean)[] = [
  (a, b) => a.node.label === b.node.label && a.start === b.start && a.end === b.end,
  (a, b) => a.node.label === b.node.label && (a.start === b.start || a.end === b.end),
  (a, b) => a.start === b.start && a.end === b.end && isPreterminal(a.node) === isPreterminal(b.node),
];

/** The tree, in which each node has the edge, lemma and other fields of the node that it most likely was. */
export function withFieldsOf(earlier: Tree, typed: Tree): Tree {
  const words = wordsOf(typed);
  const before = words.length === wordsOf(earlier).length ? earlier : rewordTree(earlier, words);
  const unpaired = new Set(phrasesOf(before));
  const phrases = phrasesOf(typed);
  const predecessors = new Map<Tree, Tree>();
  for (const isLike of MATCHERS) {
    for (const phrase of phrases.filter(({ node }) => !predecessors.has(node))) {
      const old = [...unpaired].find((each) => isLike(each, phrase));
      if (!old) continue;
      unpaired.delete(old);
      predecessors.set(phrase.node, old.node);
    }
  }
  const oldEmpties = wordlessNodesOf(before);
  for (const node of wordlessNodesOf(typed)) {
    const at = oldEmpties.findIndex(({ label, empty }) => label === node.label && empty === node.empty);
    if (at >= 0) predecessors.set(node, oldEmpties.splice(at, 1)[0]);
  }
  return mapPhrases(typed, (node, children) => {
    const old = predecessors.get(node);
    return { ...old, ...node, children, provenance: old?.label === node.label ? old.provenance : 'person' };
  });
}

function wordlessNodesOf(tree: Tree): Tree[] {
  const withWords = new Set<TreeNode>(phrasesOf(tree).map(({ node }) => node));
  return nodesOf(tree).filter((node): node is Tree => !isLeaf(node) && !withWords.has(node));
}
