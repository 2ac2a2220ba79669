import {
  emptiesAsLeaves,
  foldTree,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  mapPhrases,
  sortedByPosition,
  type Tree,
  taggedWords,
} from '../../tree';
import { treeOf } from '../analysis';
import type { Losses } from '../losses';
import type { Sentence, Token } from '../sentence';
import { NO_VALUE, ROOT_LABEL } from './build';

export interface Listing {
  root: Tree;
  /** The tags, in the order of the sentence. An empty element is a word under its tag. */
  terminals: { tag: Tree; word: string }[];
  /** The phrases but for the root, each after those inside it. */
  phrases: Tree[];
  parents: Map<Tree, Tree>;
}

/** The nodes of a sentence, for the formats that list them. */
export function listNodes(sentence: Sentence, losses?: Losses): Listing {
  const root = emptiesAsLeaves(wrap(withTags(sentence, losses)));
  const listing: Listing = { root, terminals: [], phrases: [], parents: new Map() };
  const placed: { tag: Tree; word: string; position: number }[] = [];
  foldTree(
    root,
    () => {},
    (node) => {
      for (const child of node.children) if (!isLeaf(child)) listing.parents.set(child, node);
      if (isPreterminal(node))
        placed.push({ tag: node, word: node.children[0].word, position: node.children[0].position });
      else if (node !== root) listing.phrases.push(node);
    },
  );
  listing.terminals = sortedByPosition(placed);
  return listing;
}

const wrap = (tree: Tree): Tree =>
  isWrapperLabel(tree.label) && !isPreterminal(tree) ? tree : { label: ROOT_LABEL, children: [tree] };

/** Whether `withTags` has nothing to add. */
function isTagged(tree: Tree, tokens: Token[]): boolean {
  if (isPreterminal(tree) || tokens.some((token) => token.lemma !== undefined || token.morphology !== undefined))
    return false;
  return !taggedWords(tree).some(isLeaf);
}

/** Every word under a tag, which has its token's lemma and morphology. */
function withTags(sentence: Sentence, losses?: Losses): Tree {
  const tree = treeOf(sentence) ?? { label: ROOT_LABEL, children: [] };
  if (isTagged(tree, sentence.tokens)) return tree;
  const withColumns = (tag: Tree, position: number): Tree => {
    const { lemma = tag.lemma, morphology = tag.morphology } = sentence.tokens[position] ?? {};
    return { ...tag, lemma, morphology };
  };
  return mapPhrases(tree, (node, children) => {
    const isTag = isPreterminal(node) && !(node === tree && isWrapperLabel(node.label));
    if (isTag) return withColumns(node, node.children[0].position);
    losses?.add('words without a tag', children.filter(isLeaf).length, `tagged "${NO_VALUE}"`);
    const tagged = children.map((child) =>
      isLeaf(child) ? withColumns({ label: NO_VALUE, children: [child] }, child.position) : child,
    );
    return { ...node, children: tagged };
  });
}

/** Gives each node the name that it asks for, if no earlier node has that, and else the first free one of `nameAt`. */
export function nameNodes(
  nodes: readonly Tree[],
  wishOf: (node: Tree) => string | undefined,
  nameAt: (count: number) => string,
  taken = new Set<string>(),
): Map<Tree, string> {
  const names = new Map<Tree, string>();
  for (const node of nodes) {
    const wish = wishOf(node);
    if (wish === undefined || taken.has(wish)) continue;
    names.set(node, wish);
    taken.add(wish);
  }
  let count = 0;
  for (const node of nodes) {
    if (names.has(node)) continue;
    let name = nameAt(count++);
    while (taken.has(name)) name = nameAt(count++);
    names.set(node, name);
    taken.add(name);
  }
  return names;
}

/** The number that export gives a phrase, and that ends its id in TIGER-XML. */
export const phraseNumberOf = ({ id }: Tree) => (id ? /^(?:s[^_]*_)?([5-9]\d\d)$/.exec(id)?.[1] : undefined);

export const FIRST_PHRASE_NUMBER = 500;

/** A node's secondary edges, with the new names of their parents. */
export function secondaryEdgesIn(names: Map<Tree, string>, losses?: Losses) {
  let renamed: Map<string | undefined, string> | undefined;
  return ({ secondaryEdges = [] }: Tree) =>
    secondaryEdges.flatMap(({ label, parent }) => {
      renamed ??= new Map([...names].toReversed().map(([{ id }, name]) => [id, name]));
      const name = renamed.get(parent);
      if (name === undefined) losses?.add('secondary edges that lead to no phrase');
      return name === undefined ? [] : [{ label, parent: name }];
    });
}
