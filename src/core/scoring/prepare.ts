import { withoutGaps } from '../collections';
import { isPunctuation } from '../texttree';
import {
  emptiesAsLeaves,
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  nodesOf,
  normalise,
  sortedByPosition,
  type Tree,
  type TreeNode,
} from '../tree';
import { isSamePlace, type Place, placeKey, placeOfPosition, unionOf } from './places';
import { representative, type ScoreSettings } from './settings';

export interface Token extends Leaf {
  /** A bare word under a phrase has none. */
  tag?: string;
}

/** A phrase over the scored words, which it numbers from 0. With its daughters, it is a production. */
export interface LabelledSpan extends Place {
  label: string;
  /** The labels and tags beneath it, in order. */
  daughters: string[];
}

export interface Prepared {
  tree: Tree;
  /** The tokens on which both sides must agree. */
  tokens: Token[];
}

export function prepare(given: Tree, settings: ScoreSettings): Prepared {
  const plain = normalise(settings.keepTraces ? emptiesAsLeaves(given) : given, {
    functionTags: settings.keepFunctionTags ? 'keep' : 'remove',
    traces: settings.keepTraces ? 'keep' : 'remove',
    root: settings.keepRoot ? undefined : '',
  });
  const tree = settings.keepRoot && plain.children.length > 0 ? { label: '', children: [plain] } : plain;
  const tokens: Token[] = [];
  let before: TreeNode = tree;
  for (const node of nodesOf(tree)) {
    if (isLeaf(node) && !(settings.deletePunctuationWords && isPunctuation(node.word))) {
      const tag = before !== tree && isPreterminal(before) && before.children[0] === node ? before.label : undefined;
      tokens.push({ word: node.word, position: node.position, tag });
    }
    before = node;
  }
  return { tree, tokens: sortedByPosition(tokens) };
}

export const isScored = ({ tag, word }: Token, { deletedLabels, deletedWords }: ScoreSettings) =>
  (tag === undefined || !deletedLabels.includes(tag)) && !deletedWords?.includes(word);

/** Of a parse that has the gold's words. */
export const scoredTestWords = (gold: Prepared, test: Prepared, settings: ScoreSettings): Token[] =>
  test.tokens.filter((token, at) => isScored(settings.deletesByOwnTags ? token : gold.tokens[at], settings));

/** The scored words of a gold tree, and the same words in its parse. */
export function pairedWords(goldTree: Tree, testTree: Tree, settings: ScoreSettings): Record<'gold' | 'test', Token[]> {
  const [gold, test] = [prepare(goldTree, settings), prepare(testTree, settings)];
  return {
    gold: gold.tokens.filter((token) => isScored(token, settings)),
    test: scoredTestWords(gold, test, settings),
  };
}

/** Of a node that has scored words: their place, and what it shows to its parent as daughters. */
interface Scored {
  place: Place;
  labels: string[];
}

/** The phrases over the scored words. A phrase comes after those inside it. */
export function bracketsOf(tree: Tree, scored: readonly Token[], settings: ScoreSettings): LabelledSpan[] {
  const ranks: (number | undefined)[] = [];
  scored.forEach(({ position }, rank) => {
    ranks[position] = rank;
  });
  const brackets: LabelledSpan[] = [];
  foldTree<Scored | undefined>(
    tree,
    (leaf) => {
      const rank = ranks[leaf.position];
      return rank === undefined ? undefined : { place: placeOfPosition(rank), labels: [`"${leaf.word}"`] };
    },
    (node, children) => {
      const parts = withoutGaps(children);
      if (node === tree || parts.length === 0) return undefined;
      const place = parts.length === 1 ? parts[0].place : (unionOf(parts.map((part) => part.place)) as Place);
      const label = representative(settings.equalLabels, node.label);
      if (isPreterminal(node)) return { place, labels: [label] };
      const daughters = parts.every(({ labels }) => labels.length === 1)
        ? parts.map(({ labels }) => labels[0])
        : parts.flatMap(({ labels }) => labels);
      const isRepeat =
        settings.mergeUnaries &&
        daughters.length === 1 &&
        daughters[0] === label &&
        brackets.at(-1)?.start === place.start;
      if (isRepeat || settings.deletedLabels.includes(node.label)) return { place, labels: daughters };
      const { start, end, gaps } = place;
      brackets.push(gaps ? { label, start, end, gaps, daughters } : { label, start, end, daughters });
      return { place, labels: [label] };
    },
  );
  return brackets;
}

/** Brackets are a multiset: each is matched at most once. Gives those of `own` that find no partner. */
export function unmatched<T>(own: readonly T[], others: readonly T[], keyOf: (bracket: T) => string): T[] {
  const free = new Map<string, number>();
  for (const key of others.map(keyOf)) free.set(key, (free.get(key) ?? 0) + 1);
  return own.filter((bracket) => {
    const key = keyOf(bracket);
    const left = free.get(key) ?? 0;
    free.set(key, left - 1);
    return left <= 0;
  });
}

/** How many brackets find a partner, each at most once. A sentence has so few that keys would cost more than a search. */
export function countMatched(
  own: readonly LabelledSpan[],
  others: readonly LabelledSpan[],
  isLabelled: boolean,
): number {
  const free: (LabelledSpan | undefined)[] = [...others];
  let count = 0;
  for (const bracket of own) {
    const at = free.findIndex(
      (other) => other !== undefined && isSamePlace(bracket, other) && (!isLabelled || bracket.label === other.label),
    );
    if (at < 0) continue;
    free[at] = undefined;
    count++;
  }
  return count;
}

export const labelledKey = (bracket: Place & { label: string }) => `${placeKey(bracket)} ${bracket.label}`;
