import type { Grammar, ParseOptions, ParseSet } from '../../formalisms';
import { withinLimits } from '../../rcg';
import {
  bracketSpans,
  type Directives,
  generateTextTree,
  projectionOf,
  type TextTree,
  withCitationsAsMarks,
} from '../../texttree';
import { categoryOf, isPreterminal, isWrapperLabel, phrasesOf, spanKey, type Tree } from '../../tree';
import { bracketDistance, nearestParse, optionsGuidedBy } from '../agreeing';
import { strictlyGuidedBy } from './guidance';

/**
 * A grammar's support for each phrase, from 0 to 1, keyed by the phrase's span and then by its category. A key that is
 * only a start position holds the greatest support of any phrase that starts there.
 */
export type Support = Map<string, Map<string, number>>;

interface Vote {
  tree: Tree;
  logWeight: number;
}

const MAX_VOTES = 150;
/** A grammar is surer of its best parse than it should be, so its log probabilities are scaled down. */
const PROBABILITY_SCALE = 0.7;
/** What a parse's vote loses for each bracket in which its TextTree differs from the wanted one. */
const DISTANCE_COST = 3;

/** The best parses that keep to the TextTree vote on the phrases. Empty if the grammar has no parse. */
export function supportFor(wanted: TextTree, directives: Directives, grammar: Grammar, given?: ParseOptions): Support {
  // Only categories vote.
  const options = { ...given, functions: false };
  const guide = withCitationsAsMarks(wanted);
  const strict = grammar.parse(wanted.tokens, { ...options, ...strictlyGuidedBy(guide) });
  const parse =
    strict.status === 'no-parse' ? grammar.parse(wanted.tokens, { ...options, ...optionsGuidedBy(guide) }) : strict;
  return tally(withinLimits(() => votesOf(parse, wanted, directives)) ?? [], directives);
}

function votesOf(parses: ParseSet, wanted: TextTree, directives: Directives): Vote[] {
  // Without weights the first parses are no better than the rest, so the whole forest is searched.
  if (parses.analysis(0)?.logProbability === undefined) {
    const nearest = nearestParse(parses, wanted, directives);
    return nearest ? [{ tree: nearest.analysis.derived, logWeight: 0 }] : [];
  }
  const keys = new Set(bracketSpans(withCitationsAsMarks(wanted)).map(spanKey));
  const votes: Vote[] = [];
  for (let rank = 0; rank < MAX_VOTES; rank++) {
    const analysis = parses.analysis(rank);
    if (!analysis) break;
    const found = bracketSpans(withCitationsAsMarks(generateTextTree(analysis.derived, directives)));
    const distance = bracketDistance(keys, found);
    const logWeight = PROBABILITY_SCALE * (analysis.logProbability ?? 0) - DISTANCE_COST * distance;
    votes.push({ tree: analysis.derived, logWeight });
  }
  return votes;
}

function tally(votes: Vote[], directives: Directives): Support {
  const best = Math.max(...votes.map(({ logWeight }) => logWeight));
  const weights = votes.map(({ logWeight }) => Math.exp(logWeight - best));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const support: Support = new Map();
  const sharesAt = (key: string) => {
    const shares = support.get(key) ?? new Map<string, number>();
    support.set(key, shares);
    return shares;
  };
  for (const [at, { tree }] of votes.entries()) {
    for (const phrase of phrasesOf(projectionOf(tree, directives).tree)) {
      if (isPreterminal(phrase.node) || isWrapperLabel(phrase.node.label)) continue;
      const category = categoryOf(phrase.node.label);
      const bySpan = sharesAt(spanKey(phrase));
      const share = Math.min(1, (bySpan.get(category) ?? 0) + weights[at] / total);
      bySpan.set(category, share);
      const byStart = sharesAt(String(phrase.start));
      byStart.set(category, Math.max(share, byStart.get(category) ?? 0));
    }
  }
  return support;
}
