import { withoutUndefined } from '../collections';
import { isPunctuation } from '../texttree';
import {
  emptiesAsLeaves,
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  normalise,
  pushChildren,
  sortedByPosition,
  type Tree,
  type TreeNode,
} from '../tree';
import { isSamePlace, type Place, placeKey, unionOf } from './places';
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
  const stack: TreeNode[] = tree.children.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) tokens.push(tokenOf(node));
    else if (isPreterminal(node)) tokens.push(tokenOf(node.children[0], node.label));
    else pushChildren(stack, node);
  }
  const kept = settings.deletePunctuationWords ? tokens.filter(({ word }) => !isPunctuation(word)) : tokens;
  return { tree, tokens: sortedByPosition(kept) };
}

const tokenOf = ({ word, position }: Leaf, tag?: string): Token => ({ word, position, tag });

export const isScored = ({ tag, word }: Token, { deletedLabels, deletedWords }: ScoreSettings) =>
  (tag === undefined || !deletedLabels.includes(tag)) && !deletedWords?.includes(word);

/** The words that are scored in a parse that has the gold's words. */
export const scoredTestWords = (gold: Prepared, test: Prepared, settings: ScoreSettings): Token[] =>
  test.tokens.filter((token, at) => isScored(settings.deletesByOwnTags ? token : gold.tokens[at], settings));

/** The scored words of a gold tree, and the same words in its parse. */
export function pairedWords(goldTree: Tree, testTree: Tree, settings: ScoreSettings): Record<'gold' | 'test', Token[]> {
  const gold = prepare(goldTree, settings);
  const test = prepare(testTree, settings);
  return {
    gold: gold.tokens.filter((token) => isScored(token, settings)),
    test: scoredTestWords(gold, test, settings),
  };
}

/** A node that has scored words, as its parent sees it. A phrase that is no bracket shows its daughters in its place. */
interface Part extends Place {
  shown: string | string[];
}

/** The phrases over the scored words. A phrase comes after those inside it. */
export function bracketsOf(tree: Tree, scored: readonly Token[], settings: ScoreSettings): LabelledSpan[] {
  const ranks = new Array<number | undefined>((scored.at(-1)?.position ?? 0) + 1);
  for (let rank = 0; rank < scored.length; rank++) ranks[scored[rank].position] = rank;
  const brackets: LabelledSpan[] = [];
  foldTree<Part | undefined>(
    tree,
    (leaf) => {
      const rank = ranks[leaf.position];
      return rank === undefined ? undefined : { start: rank, end: rank + 1, gaps: undefined, shown: '' };
    },
    (node, children) => {
      const label = representative(settings.equalLabels, node.label);
      if (isPreterminal(node)) {
        if (children[0]) children[0].shown = label;
        return children[0];
      }
      const place = node === tree ? undefined : unionOf(withoutUndefined(children));
      if (!place) return undefined;
      const { start, end, gaps } = place;
      const daughters = daughtersOf(node, children);
      const isRepeat =
        settings.mergeUnaries && daughters.length === 1 && daughters[0] === label && brackets.at(-1)?.start === start;
      if (isRepeat || settings.deletedLabels.includes(node.label)) return { start, end, gaps, shown: daughters };
      brackets.push(gaps ? { label, start, end, gaps, daughters } : { label, start, end, daughters });
      return { start, end, gaps, shown: label };
    },
  );
  return brackets;
}

/** `parts` has an item for each of the phrase's children. A word without a tag stands in quotes. */
function daughtersOf({ children }: Tree, parts: (Part | undefined)[]): string[] {
  const daughters = new Array<string>(children.length);
  let count = 0;
  for (let at = 0; at < children.length; at++) {
    const child = children[at];
    const shown = parts[at]?.shown;
    if (shown === undefined) continue;
    if (isLeaf(child)) daughters[count++] = `"${child.word}"`;
    else if (typeof shown === 'string') daughters[count++] = shown;
    else for (const label of shown) daughters[count++] = label;
  }
  return count === daughters.length ? daughters : daughters.slice(0, count);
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
    const at = indexOfPartner(bracket, free, isLabelled);
    if (at < 0) continue;
    free[at] = undefined;
    count++;
  }
  return count;
}

function indexOfPartner(bracket: LabelledSpan, others: (LabelledSpan | undefined)[], isLabelled: boolean): number {
  for (let at = 0; at < others.length; at++) {
    const other = others[at];
    if (other && isSamePlace(bracket, other) && (!isLabelled || bracket.label === other.label)) return at;
  }
  return -1;
}

export const labelledKey = (bracket: Place & { label: string }) => `${placeKey(bracket)} ${bracket.label}`;
