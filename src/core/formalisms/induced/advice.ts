import { type Budget, cellOf, NONE, type Pruning, type SpanWeights } from '../../rcg';
import { isPunctuation } from '../../tree';
import type { Backbone } from './backbone';
import { labelOf } from './names';
import type { Ensemble, Judgement } from './network/ensemble';
import { type Question, roleOf } from './network/examples';
import { featuresOf, isWordFeature } from './network/features';
import { allSpans, softmax } from './network/network';
import { hashOf } from './network/word-list';
import type { Advice } from './parser';
import { wordsFor } from './signatures';

// The networks and the grammar are a product of experts: each constituent's weight is multiplied by the networks' odds
// on it, raised to a power.

export const T = { tag: 1, span: 0.7, chain: 0.7, doubt: 0.05, cover: 0.7, normal: 1e-3, floor: 1e-5 };

/** A tag or a symbol that is less likely is ruled out, as long as the sentence has a parse without it. */
const cutoffs = (): Partial<Record<Pruning, number>> => ({ narrow: 1e-2, normal: T.normal });
/** The odds on a symbol that was too rare to learn, as a share of those on any symbol. */
const RARE_SHARE = 0.01;

/** A symbol of the grammar, and the networks' answer that stands for it, or `NONE`. */
interface Link {
  symbol: number;
  answer: number;
}

/** Turns what the networks think of a sentence into terms of the grammar. */
export class Adviser {
  /** By symbol. */
  private readonly tagAnswers: number[];
  private readonly links: Record<'span' | 'chain', Link[]> = { span: [], chain: [] };
  private readonly tags = new Set<number>();
  private readonly mayRuleOut: boolean;

  /** The networks are not asked about the symbols from `ownSymbolsFrom` on, which a user's rules have brought. */
  constructor(
    private readonly networks: Ensemble,
    private readonly backbone: Backbone,
    ownSymbolsFrom?: number,
  ) {
    const { symbols, words, fixedWords } = backbone.grammar;
    const { answers, list } = networks;
    for (const tagged of words.values()) for (const { tag } of tagged) this.tags.add(tag);
    this.tagAnswers = symbols.map((name) => answers.tag.indexOf(name));
    for (const [symbol, name] of symbols.slice(0, ownSymbolsFrom).entries()) {
      const role = roleOf(name);
      if (role) this.links[role.task].push({ symbol, answer: answers[role.task].indexOf(role.answer) });
    }
    if (list.size > 0)
      for (const word of fixedWords ?? [])
        list.set(hashOf(word), words.get(word)?.map(({ tag }) => labelOf(symbols[tag])) ?? []);
    this.mayRuleOut = ownSymbolsFrom === undefined && backbone.rcg.arities.every((arity) => arity === 1);
  }

  adviceOn(tokens: readonly string[], isTagged: boolean): Advice {
    const { words: known, fixedWords } = this.backbone.grammar;
    const candidates = tokens.map((_, position) => wordsFor(tokens, position).filter((word) => known.has(word)));
    const isUsers = candidates.map(([closest]) => fixedWords?.has(closest) ?? false);
    const features = tokens.map((token, position) =>
      featuresOf(token, this.networks.list).filter((feature) => !(isUsers[position] && isWordFeature(feature))),
    );
    const judgement = this.networks.read(features);
    const count = this.networks.answers.tag.length;
    const tagShares = tokens.map((token, position) => {
      if (isTagged || isUsers[position]) return undefined;
      softmax(judgement.tagScores, position * count, count);
      return this.ownTagOf(token) ?? judgement.tagScores.subarray(position * count, (position + 1) * count);
    });
    const words = candidates.map((own, position) => this.closestWithTags(own, tagShares[position]));
    const guide = (cutoff: number) => (budget: Budget) => {
      const factors = this.phraseFactors(judgement, tokens.length, cutoff, budget);
      for (const [position, word] of words.entries())
        this.setTagFactors(factors[cellOf(position, position + 1)], word, tagShares[position], cutoff);
      return factors;
    };
    return {
      words,
      guidesFor: (pruning) => {
        const cutoff = this.mayRuleOut ? cutoffs()[pruning] : undefined;
        return cutoff ? [guide(cutoff), guide(0)] : [guide(0)];
      },
      withFunctions: (tree) => judgement.withFunctions(tree),
    };
  }

  /** A mark that the treebank has only as a tag, such as Penn's `` for a quotation mark, has that tag. */
  private ownTagOf(token: string): Float32Array | undefined {
    const { tag: tags } = this.networks.answers;
    if (!isPunctuation(token) || this.backbone.grammar.words.has(token) || !tags.includes(token)) return undefined;
    return Float32Array.from(tags, (tag) => Number(tag === token));
  }

  /** A word that lacks the tags which its context calls for gives way to its class of unknown words. */
  private closestWithTags(candidates: string[], shares?: Float32Array): string {
    if (!shares) return candidates[0];
    let [best, bestShare] = [candidates[0], 0];
    for (const word of candidates) {
      let share = 0;
      for (const { tag } of this.backbone.grammar.words.get(word) ?? []) share += shares[this.tagAnswers[tag]] ?? 0;
      if (share >= T.cover) return word;
      if (share > 2 * bestShare) [best, bestShare] = [word, share];
    }
    return best;
  }

  private setTagFactors(
    factors: Float32Array | undefined,
    word: string,
    shares: Float32Array | undefined,
    cutoff: number,
  ) {
    if (!factors) return;
    // Each word brings one phrase, whose odds are high. This keeps a long sentence's product near 1.
    const scale = T.doubt ** (0.8 * T.span);
    for (const tag of this.tags) factors[tag] = scale;
    if (!shares) return;
    const tagged = this.backbone.grammar.words.get(word) ?? [];
    const shareOf = (tag: number) => (shares[this.tagAnswers[tag]] ?? 1) + T.floor;
    const best = Math.max(...tagged.map(({ tag }) => shareOf(tag)));
    for (const { tag } of tagged) {
      const relative = shareOf(tag) / best;
      factors[tag] = relative < cutoff ? 0 : scale * relative ** T.tag;
    }
  }

  private phraseFactors(judgement: Judgement, length: number, cutoff: number, budget: Budget): SpanWeights {
    const { answers } = this.networks;
    const size = this.backbone.grammar.symbols.length;
    const spans = allSpans(length);
    budget.allocate(spans.length * answers.span.length * Float32Array.BYTES_PER_ELEMENT);
    const scores = judgement.scores('span', spans);
    const open: Question[] = [];
    const leastLead = Math.log(cutoff);
    const guide = spans.map((span, cell) => {
      const first = cell * answers.span.length;
      const width = span.end - span.start;
      if (width > 1 && width < length && leadOverNothing(scores, first, answers.span.length) < leastLead)
        return undefined;
      budget.allocate(size * Float32Array.BYTES_PER_ELEMENT);
      budget.step(size);
      const factors = new Float32Array(size).fill(1);
      setOdds(factors, this.links.span, scores.subarray(first, first + answers.span.length), T.span, cutoff);
      open.push(span);
      return factors;
    });
    const chains = judgement.scores('chain', open);
    for (const [row, { start, end }] of open.entries()) {
      const own = chains.subarray(row * answers.chain.length, (row + 1) * answers.chain.length);
      const factors = guide[cellOf(start, end)];
      if (factors) setOdds(factors, this.links.chain, own, T.chain, 0);
    }
    return guide;
  }
}

/** The first answer is that there is no symbol. */
function leadOverNothing(scores: Float32Array, first: number, count: number): number {
  let best = -Infinity;
  for (let at = first + 1; at < first + count; at++) if (scores[at] > best) best = scores[at];
  return best - scores[first];
}

/** From the scores of a task's answers, which it overwrites. */
function setOdds(factors: Float32Array, links: Link[], scores: Float32Array, power: number, cutoff: number): void {
  softmax(scores, 0, scores.length);
  const nothing = scores[0];
  const least = (T.floor / (nothing + T.doubt)) ** power;
  const factorOf = (share: number) => {
    if (share < cutoff / 10) return 0;
    return share < T.floor ? least : (share / (nothing + T.doubt)) ** power;
  };
  for (let at = 1; at < scores.length; at++) scores[at] = factorOf(scores[at]);
  const ofRare = factorOf(RARE_SHARE * (1 - nothing));
  for (const { symbol, answer } of links) factors[symbol] = answer === NONE ? ofRare : scores[answer];
}
