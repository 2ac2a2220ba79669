import {
  isPreterminal,
  isWrapperLabel,
  leavesOf,
  type Phrase,
  phrasesOf,
  spanKey,
  spansCross,
  type Tree,
  type TreeNode,
  treeOfPhrases,
} from '../tree';
import { hasGap, type Place, placeKey, placeOfPosition, positionsOf, unionOf } from './places';
import { isScored, labelledKey, type Prepared, prepare, type Token, unmatched } from './prepare';
import { scoreSentence } from './sentence';
import { LABELLED_SETTINGS, type ScoreSettings } from './settings';
import { sentenceF1 } from './summary';

// Combining parsers (Clegg and Shepherd 2005, sections 5 and 7).

export const METHODS = ['fallback', 'vote', 'similarity', 'distance', 'levenshtein', 'oracle'] as const;
export type Method = (typeof METHODS)[number];

interface Combined {
  /** The combined tree, or undefined if every member failed. */
  tree?: Tree;
  /** From 0 to 1: how far the members agree with it. It needs no gold. */
  trust: number;
}

/** A phrase of one member. `key` leaves out the punctuation at its edges, and numbers the copies in a unary chain. */
interface Proposal extends Phrase {
  key: string;
  inner: Place;
}

interface Member {
  given: Tree;
  proposals: Proposal[];
}

/** One sentence's trees as one. The members stand in order of preference, which settles ties. */
export function combine(
  method: Method,
  trees: readonly (Tree | undefined)[],
  settings = LABELLED_SETTINGS,
  gold?: Tree,
): Combined {
  const parsed = trees
    .flatMap((given) =>
      given ? [{ given, ...prepare(given, { ...settings, keepRoot: false, deletePunctuationWords: false }) }] : [],
    )
    .filter(({ tokens }) => tokens.length > 0);
  if (parsed.length === 0) return { trust: 0 };
  const textOf = ({ tokens }: Prepared) => tokens.map(({ word }) => word).join('\n');
  // Trees of other words cannot be compared, so they count as failures.
  const text = commonest(parsed.map(textOf));
  const alike = parsed.filter((member) => textOf(member) === text);
  const tokens = alike[0].tokens.map((token, at) => ({
    ...token,
    tag: commonest(alike.map((member) => member.tokens[at].tag)),
  }));
  const members = alike.map(({ given, tree }): Member => ({ given, proposals: proposalsOf(tree, tokens, settings) }));
  if (method === 'vote') return vote(members, tokens, trees.length);

  const common = (a: Member, b: Member) =>
    a.proposals.length - unmatched(a.proposals, b.proposals, ({ key }) => key).length;
  const size = (a: Member, b: Member) => a.proposals.length + b.proposals.length;
  const lineages = (a: Member, b: Member) => scoreSentence(a.given, b.given, settings).leafAncestor;
  const overRivals = (member: Member, measure: (a: Member, b: Member) => number) =>
    members.reduce((sum, rival) => (rival === member ? sum : sum + measure(member, rival)), 0);
  const merit = (member: Member) => {
    if (method === 'similarity') return overRivals(member, common);
    if (method === 'distance') return overRivals(member, (a, b) => 2 * common(a, b) - size(a, b));
    return method === 'levenshtein' ? overRivals(member, lineages) : 0;
  };
  function choose(): Tree {
    if (method === 'oracle' && gold) return best(parsed, ({ given }) => oracleMerit(gold, given, settings)).given;
    return method === 'fallback' ? parsed[0].given : best(members, merit).given;
  }
  const tree = choose();
  const winner = members.find(({ given }) => given === tree);
  const overlap = (a: Member, b: Member) => (size(a, b) === 0 ? 1 : (2 * common(a, b)) / size(a, b));
  return {
    tree,
    trust: winner
      ? overRivals(winner, method === 'levenshtein' ? lineages : overlap) / Math.max(1, trees.length - 1)
      : 0,
  };
}

/** F1, with leaf-ancestor for ties. */
function oracleMerit(gold: Tree, tree: Tree, settings: ScoreSettings): number {
  const score = scoreSentence(gold, tree, settings);
  return sentenceF1(score) + 1e-7 * score.leafAncestor;
}

function best<T>(items: readonly T[], merit: (item: T) => number): T {
  const merits = items.map(merit);
  const highest = Math.max(...merits);
  return items[merits.findIndex((each) => each >= highest - 1e-12)];
}

const commonest = <T>(items: readonly T[]) => best(items, (item) => items.filter((other) => other === item).length);

/** The place of these positions, in which a gap of nothing but punctuation is no gap. */
function placeOver(positions: number[], isMark: (position: number) => boolean): Place {
  const { start, end, gaps: all = [] } = unionOf(positions.map(placeOfPosition)) ?? { start: 0, end: 0 };
  const gaps = all.filter((gap) => !positionsOf(gap).every(isMark));
  return gaps.length > 0 ? { start, end, gaps } : { start, end };
}

function proposalsOf(tree: Tree, tokens: Token[], settings: ScoreSettings): Proposal[] {
  const copies = new Map<string, number>();
  return phrasesOf(tree)
    .filter(({ node }) => node !== tree && !isPreterminal(node))
    .map((phrase) => {
      const positions = leavesOf(phrase.node).map(({ position }) => position);
      const words = positions.filter((position) => isScored(tokens[position], settings));
      const inner = placeOver(
        words.length > 0 ? words : positions,
        (position) => !isScored(tokens[position], settings),
      );
      const place = labelledKey({ ...inner, label: phrase.node.label });
      copies.set(place, (copies.get(place) ?? 0) + 1);
      return { ...phrase, inner, key: `${place} ${copies.get(place)}` };
    });
}

/** Any two phrases with a majority share a member, so they cannot cross (Henderson and Brill 1999). */
function vote(members: Member[], tokens: Token[], memberCount: number): Combined {
  const votes = new Map<string, (Proposal & { height: number })[]>();
  for (const { proposals } of members) {
    for (const [at, proposal] of proposals.entries()) {
      const height = proposals.slice(0, at).filter(({ inner }) => placeKey(inner) === placeKey(proposal.inner)).length;
      votes.set(proposal.key, [...(votes.get(proposal.key) ?? []), { ...proposal, height }]);
    }
  }
  const meanHeight = (cast: { height: number }[]) => cast.reduce((sum, { height }) => sum + height, 0) / cast.length;
  const winners = [...votes.values()]
    .filter((cast) => cast.length * 2 > members.length)
    .sort((a, b) => meanHeight(a) - meanHeight(b));
  const words = tokens.map(({ word, position, tag }) =>
    tag === undefined ? { word, position } : { label: tag, children: [{ word, position }] },
  );
  const root = members[0].given.label;
  const consensus = votes.size === 0 ? 1 : winners.length / votes.size;
  const label = isWrapperLabel(root) ? root : 'ROOT';
  const elected = winners.map(([proposal]) => proposal);
  return {
    tree: elected.some(({ inner }) => hasGap(inner))
      ? treeWithGaps(label, elected, words)
      : treeOfPhrases(label, withPunctuation(winners), words),
    trust: (consensus * members.length) / memberCount,
  };
}

/** The phrase of each winner's votes. */
function withPunctuation(winners: Proposal[][]): Phrase[] {
  const phrases: Phrase[] = winners.map(([{ inner, node }]) => ({ start: inner.start, end: inner.end, node }));
  // Each then takes back the punctuation that most of its voters give it, as far as that crosses nothing.
  const widestFirst = [...phrases.keys()]
    .reverse()
    .sort((a, b) => phrases[b].end - phrases[b].start - (phrases[a].end - phrases[a].start));
  for (const at of widestFirst) {
    const { start, end } = best(
      winners[at],
      (one) => winners[at].filter((other) => spanKey(other) === spanKey(one)).length,
    );
    if (!phrases.some((other) => spansCross(other, { start, end }))) phrases[at] = { ...phrases[at], start, end };
  }
  return phrases;
}

/**
 * Builds a tree of phrases that may have gaps. Of two with one place, the earlier is inside. Punctuation at their edges
 * is left to the phrase above.
 */
function treeWithGaps(label: string, phrases: Proposal[], words: TreeNode[]): Tree {
  const tops = [...words];
  const sized = phrases.map(({ node, inner }) => ({ node, positions: positionsOf(inner) }));
  for (const { node, positions } of sized.sort((a, b) => a.positions.length - b.positions.length)) {
    const children = new Set(positions.map((position) => tops[position]));
    const phrase = { ...node, children: [...children] };
    for (const [position, top] of tops.entries()) if (children.has(top)) tops[position] = phrase;
  }
  return { label, children: [...new Set(tops)] };
}
