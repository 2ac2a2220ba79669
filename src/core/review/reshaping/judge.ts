import type { PhraseLayouts } from '../../texttree';
import { contains, type Span, spanKey, type Tree, type TreeNode } from '../../tree';
import type { Rules } from '../rules';
import type { TextTreeChange } from './change';
import { type Part, sameSpan } from './parts';
import type { Support } from './support';

/** A phrase that the edited tree might have, or a part of the old tree that stays whole. */
export interface Candidate extends Span {
  symbol: string;
  node: TreeNode;
  /** The children of a new phrase. A part that stays whole has none. */
  children: Candidate[];
  /** The log probability of its rules, with the rewards and costs below. */
  score: number;
  /** How far its TextTree is known to be from the wanted one. */
  distance: number;
  /** The old phrase that it has been rewarded for continuing. */
  continues?: Part;
  unit?: Part;
}

// In the units of log probability. Each reward and cost is weighed against the treebank's rules.
const KEPT_REWARD = 6;
const STRETCHED_REWARD = 5;
const EXACT_REWARD = 0.5;
const SUPPORT_REWARD = 15;
const BRACKET_REWARD = 3;
const UNSUPPORTED_COST = 15;
/** Once some candidate fits the wanted TextTree, those that score this much less are not laid out. */
const CHECK_MARGIN = 12;
/** Besides those that the rules suggest, a phrase may have one of the commonest categories. */
const COMMON_CATEGORIES = 6;

/** Says which phrases an edit may make, and how well each keeps to the old tree and to the wanted TextTree. */
export class PhraseScorer {
  private readonly commonCategories: string[];

  constructor(
    private readonly change: TextTreeChange,
    /** The old phrases that the edit reaches. */
    private readonly reached: Part[],
    private readonly rules: Rules,
    private readonly layouts: PhraseLayouts,
    private readonly support: Support,
    /** The cost of each bracket in which a phrase's TextTree differs from the wanted one. */
    private readonly mismatchCost: number,
  ) {
    const common = rules.categories().slice(0, COMMON_CATEGORIES);
    this.commonCategories = [...new Set([...common, ...reached.map(({ symbol }) => symbol)])];
  }

  allows(span: Span): boolean {
    return !this.change.crossesWanted(span);
  }

  /** The categories of the phrases that might start with this child, each with the reward that it can hope for. */
  parentsOf(child: Candidate, { start }: Span): Map<string, number> {
    const parents = new Map<string, number>();
    for (const symbol of [...this.rules.parentsStartingWith(child.symbol), ...this.commonCategories]) {
      parents.set(symbol, this.rules.logPrior(symbol));
    }
    for (const [symbol, share] of this.support.get(String(start)) ?? []) {
      parents.set(symbol, this.rules.logPrior(symbol) + SUPPORT_REWARD * share);
    }
    for (const old of this.reached) {
      if (old.start === start) parents.set(old.symbol, this.rules.logPrior(old.symbol) + KEPT_REWARD);
    }
    return parents;
  }

  /** Scores a phrase over these children. Returns undefined if the edit gives no reason to make it. */
  phrase(symbol: string, children: Candidate[], ruleScore: number): Candidate | undefined {
    const span = { start: children[0].start, end: children[children.length - 1].end };
    const continues = this.predecessorOf(symbol, span, children);
    const isKept = continues !== undefined && sameSpan(continues, span);
    if (!isKept && !this.change.admits(span)) return undefined;
    const isRepeated = repeatsLabel(symbol, children);
    if (isRepeated && !(isKept && repeatsLabel(symbol, continues.children))) return undefined;
    let score = ruleScore;
    if (continues) score += this.rewardFor(continues, span);
    if (this.support.size > 0 && !isRepeated) {
      const share = this.support.get(spanKey(span))?.get(symbol) ?? 0;
      score += (SUPPORT_REWARD + UNSUPPORTED_COST) * share - UNSUPPORTED_COST;
    }
    const isFirstOverWords = !children.some((child) => this.change.sameWords(child, span));
    if (isFirstOverWords && this.change.isLikelyPhrase(span)) score += BRACKET_REWARD;
    const node: Tree = { label: symbol, children: children.map((child) => child.node) };
    let distance = children.reduce((sum, child) => sum + child.distance, 0);
    // This phrase will show as an unwanted bracket. Charging for it now keeps it from crowding better phrases out of
    // the beam.
    if (isFirstOverWords && this.change.isRunOfSisters(span)) {
      distance += 1;
      score -= this.mismatchCost;
    }
    return { start: span.start, end: span.end, symbol, node, children, score, distance, continues, unit: undefined };
  }

  /** Over a wanted bracket, candidates are laid out, and pay for each difference from what is wanted there. */
  checkLayouts(candidates: Candidate[], span: Span): Candidate[] {
    if (!this.change.isWanted(span) && !this.change.isSentence(span)) return candidates;
    const checked: Candidate[] = [];
    let bestScore = -Infinity;
    for (const candidate of candidates.sort((a, b) => b.score - a.score)) {
      if (candidate.score < bestScore - CHECK_MARGIN) break;
      const laidOut = this.scoreLayout(candidate);
      checked.push(laidOut);
      bestScore = Math.max(bestScore, laidOut.score);
    }
    return checked;
  }

  scoreLayout(candidate: Candidate): Candidate {
    const textTree = this.layouts.textTreeOf(candidate.node as Tree, this.change.isSentence(candidate));
    const distance = this.change.distanceOf(textTree, candidate);
    candidate.score -= this.mismatchCost * (distance - candidate.distance);
    candidate.distance = distance;
    return candidate;
  }

  private rewardFor(old: Part, span: Span): number {
    if (!sameSpan(old, span)) return STRETCHED_REWARD;
    return this.change.hasMovedEdge(span) ? STRETCHED_REWARD + EXACT_REWARD : KEPT_REWARD;
  }

  /** An old phrase of this category, over the same words or with one moved edge, that no child continues already. */
  private predecessorOf(symbol: string, span: Span, children: Candidate[]): Part | undefined {
    let stretched: Part | undefined;
    for (const old of this.reached) {
      if (old.symbol !== symbol || old.head < span.start || old.head >= span.end) continue;
      const keepsStart = old.start === span.start;
      const keepsEnd = old.end === span.end;
      if ((!keepsStart && !keepsEnd) || isContinued(old, children)) continue;
      if (keepsStart && keepsEnd) return old;
      if (this.change.isMovedEdge(keepsStart ? old.end : old.start)) stretched = old;
    }
    return stretched;
  }
}

function isContinued(old: Part, children: Candidate[]): boolean {
  const headWord = { start: old.head, end: old.head + 1 };
  let holder = children.find((child) => contains(child, headWord));
  while (holder && holder.continues !== old) holder = holder.children.find((child) => contains(child, headWord));
  return holder !== undefined;
}

/** Whether a chain of only children already has this category. */
export function repeatsLabel(symbol: string, children: (Candidate | Part)[]): boolean {
  let below: { symbol: string; children: typeof below; unit?: Part }[] = children;
  while (below.length === 1) {
    if (below[0].symbol === symbol) return true;
    below = below[0].unit?.children ?? below[0].children;
  }
  return false;
}
