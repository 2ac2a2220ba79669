import { type Budget, cellOf, NONE, type Pruning, type SpanWeights } from '../../rcg';
import type { Backbone } from './backbone';
import { typicalMarks } from './marks';
import type { Advice } from './model';
import { labelOf } from './names';
import { type Question, roleOf } from './network/examples';
import { featuresOf, isWordFeature } from './network/features';
import { Judgement } from './network/judgement';
import { allSpans, type Network, softmax } from './network/network';
import { hashOf, type WordClasses } from './network/word-list';
import { wordsFor } from './signatures';

// The network and the grammar are a product of experts: each constituent's weight is multiplied by the network's odds
// on it, raised to a power.

/** The power of the odds on a phrase. Those on a tag count in full. */
const PHRASE_POWER = 0.55;
/** Is added to the probability of there being no phrase, which bounds the odds on one. */
const DOUBT = 0.05;
/** The lowest probability of anything that is not ruled out. */
const FLOOR = 1e-5;
/** A word stands for itself if its tags in the grammar have this much of the network's probability. */
const ENOUGH_SHARE = 0.7;

/** A tag or a span that is less likely is ruled out, as long as the sentence has a parse without it. */
const CUTOFFS: Partial<Record<Pruning, number>> = { narrow: 1e-2, normal: 1e-3 };
/** Over a span that stays open, one symbol needs only this share of the cutoff. */
const SHARE_OF_CUTOFF = 0.1;
/** The odds on a symbol that was too rare to learn, as a share of those on any symbol. */
const RARE_SHARE = 0.01;

/** A symbol of the grammar, and the network's answer that stands for it, or `NONE`. */
interface Link {
  symbol: number;
  answer: number;
}

/** Turns what the network thinks of a sentence into terms of the grammar. */
export class Adviser {
  /** For each symbol, the network's answer that stands for it as a tag. */
  private readonly tagAnswers: number[];
  private readonly links: Record<'span' | 'chain', Link[]> = { span: [], chain: [] };
  private readonly list: WordClasses;
  private readonly marks: Map<string, string>;
  private readonly mayRuleOut: boolean;

  /** The network is not asked about the symbols from `ownSymbolsFrom` on, which a user's rules have brought. */
  constructor(
    private readonly network: Network,
    list: WordClasses,
    private readonly backbone: Backbone,
    private readonly ownSymbolsFrom?: number,
  ) {
    const { symbols, words, fixedWords } = backbone.grammar;
    const { answers } = network;
    this.marks = typicalMarks(backbone.grammar);
    this.tagAnswers = symbols.map((name) => answers.tag.indexOf(name));
    for (const [symbol, name] of symbols.slice(0, ownSymbolsFrom).entries()) {
      const role = roleOf(name);
      if (role) this.links[role.task].push({ symbol, answer: answers[role.task].indexOf(role.answer) });
    }
    const classesOf = (word: string) => words.get(word)?.map(({ tag }) => labelOf(symbols[tag])) ?? [];
    const usersClasses = new Map([...(fixedWords ?? [])].map((word) => [hashOf(word), classesOf(word)]));
    this.list = { size: list.size, get: (hash) => usersClasses.get(hash) ?? list.get(hash) };
    this.mayRuleOut = ownSymbolsFrom === undefined && backbone.rcg.arities.every((arity) => arity === 1);
  }

  adviceOn(tokens: readonly string[], isTagged: boolean): Advice {
    const { words: known, fixedWords } = this.backbone.grammar;
    const candidates = tokens.map((_, position) => wordsFor(tokens, position).filter((word) => known.has(word)));
    const isUsers = candidates.map(([closest]) => fixedWords?.has(closest) ?? false);
    const features = tokens.map((token, position) =>
      featuresOf(this.marks.get(token) ?? token, this.list).filter(
        (feature) => !(isUsers[position] && isWordFeature(feature)),
      ),
    );
    const judgement = new Judgement(this.network, features);
    const count = this.network.answers.tag.length;
    const tagShares = tokens.map((token, position) => {
      if (isTagged || isUsers[position]) return undefined;
      if (this.marks.has(token)) return this.onlyTag(token);
      softmax(judgement.tagScores, position * count, count);
      return judgement.tagScores.subarray(position * count, (position + 1) * count);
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
        const cutoff = this.mayRuleOut ? CUTOFFS[pruning] : undefined;
        return cutoff ? [guide(cutoff), guide(0)] : [guide(0)];
      },
      withFunctions: (tree) => judgement.withFunctions(tree),
    };
  }

  private onlyTag(name: string): Float32Array {
    return Float32Array.from(this.network.answers.tag, (tag) => Number(tag === name));
  }

  /** A word that lacks the tags which its context calls for gives way to its class of unknown words. */
  private closestWithTags(candidates: string[], shares?: Float32Array): string {
    if (!shares) return candidates[0];
    let best = candidates[0];
    let bestShare = 0;
    for (const word of candidates) {
      let share = 0;
      for (const { tag } of this.backbone.grammar.words.get(word) ?? []) share += shares[this.tagAnswers[tag]] ?? 0;
      if (share >= ENOUGH_SHARE) return word;
      if (share > 2 * bestShare) {
        best = word;
        bestShare = share;
      }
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
    const scale = (2 * DOUBT) ** PHRASE_POWER;
    for (const tag of this.backbone.grammar.tags) factors[tag] = scale;
    if (!shares) return;
    const tagged = this.backbone.grammar.words.get(word) ?? [];
    const shareOf = (tag: number) => (shares[this.tagAnswers[tag]] ?? 1) + FLOOR;
    const best = Math.max(...tagged.map(({ tag }) => shareOf(tag)));
    for (const { tag } of tagged) {
      const relative = shareOf(tag) / best;
      factors[tag] = relative < cutoff ? 0 : scale * relative;
    }
  }

  private phraseFactors(judgement: Judgement, length: number, cutoff: number, budget: Budget): SpanWeights {
    const { answers } = this.network;
    const size = this.backbone.grammar.symbols.length;
    const spans = allSpans(length);
    budget.allocate(spans.length * answers.span.length * Float32Array.BYTES_PER_ELEMENT);
    const scores = judgement.scores('span', spans);
    const open: Question[] = [];
    const minLead = Math.log(cutoff);
    const guide = spans.map((span, cell) => {
      const first = cell * answers.span.length;
      const width = span.end - span.start;
      if (width > 1 && width < length && leadOverNothing(scores, first, answers.span.length) < minLead)
        return undefined;
      budget.allocate(size * Float32Array.BYTES_PER_ELEMENT);
      budget.step(size);
      const factors = new Float32Array(size).fill(1);
      setOdds(factors, this.links.span, scores.subarray(first, first + answers.span.length), cutoff);
      // A user's own phrase is as good as the best that the network knows.
      if (this.ownSymbolsFrom !== undefined) factors.fill(Math.max(1, ...factors), this.ownSymbolsFrom);
      open.push(span);
      return factors;
    });
    const chains = judgement.scores('chain', open);
    for (const [row, { start, end }] of open.entries()) {
      const own = chains.subarray(row * answers.chain.length, (row + 1) * answers.chain.length);
      const factors = guide[cellOf(start, end)];
      if (factors) setOdds(factors, this.links.chain, own, 0);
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

/** Sets the factors from the scores of a task's answers, which it overwrites. */
function setOdds(factors: Float32Array, links: Link[], scores: Float32Array, cutoff: number): void {
  softmax(scores, 0, scores.length);
  const nothing = scores[0];
  const minFactor = (FLOOR / (nothing + DOUBT)) ** PHRASE_POWER;
  const factorOf = (share: number) => {
    if (share < cutoff * SHARE_OF_CUTOFF) return 0;
    return share < FLOOR ? minFactor : (share / (nothing + DOUBT)) ** PHRASE_POWER;
  };
  for (let at = 1; at < scores.length; at++) scores[at] = factorOf(scores[at]);
  const ofRare = factorOf(RARE_SHARE * (1 - nothing));
  for (const { symbol, answer } of links) factors[symbol] = answer === NONE ? ofRare : scores[answer];
}
