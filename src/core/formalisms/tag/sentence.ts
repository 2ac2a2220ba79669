import { FeatureStore, PackedUnification } from '../../features';
import { type Budget, Engine } from '../../rcg';
import type { ParseOptions } from '../grammar';
import type { PivotJob } from '../pivot';
import { analysisOf, nearMissOf } from './analysis';
import { clauseFeatures } from './clause-features';
import { type Conversion, Converter } from './conversion';
import { tagDerivationOf } from './derivation';
import { FrameConstraints } from './frames/constraints';
import { partIdsOf } from './inventory';
import type { Lexicon } from './lexicon';
import { PolarityAutomaton } from './polarity';
import { type Candidate, selectCandidates } from './selection';

/** One sentence on its way to the engine: anchoring, then polarity filtering, then conversion. */
export class TagSentence {
  readonly candidates: Candidate[];
  readonly automaton: PolarityAutomaton | undefined;
  /** For each token, the candidates that the filter let through. */
  readonly kept: Set<Candidate>[] | undefined;
  readonly constraints: FrameConstraints | undefined;
  private readonly store: FeatureStore;

  constructor(
    readonly lexicon: Lexicon,
    readonly axiom: string,
    readonly tokens: readonly string[],
    private readonly options: ParseOptions,
    budget: Budget,
  ) {
    this.store = new FeatureStore(lexicon.vocabulary, budget);
    this.constraints = FrameConstraints.of(this.store, lexicon.hierarchy);
    this.candidates = selectCandidates(lexicon, tokens, this.store, budget);
    if (lexicon.isLexicalised && options.polarityFilter !== false) {
      this.automaton = new PolarityAutomaton(this.candidates, tokens, axiom, lexicon.vocabulary);
      this.kept = this.automaton.filter(budget);
    }
    if (options.log && lexicon.isLexicalised) this.logSelection(options.log);
  }

  /** For chunks, which need not balance, nothing is filtered. */
  convert(budget: Budget, forChunks = false): Conversion {
    const { axiom, tokens, options, lexicon, kept } = this;
    const candidates = this.candidates.filter(
      (candidate) => forChunks || (kept?.some((set) => set.has(candidate)) ?? true),
    );
    const settings = { axiom, pendingLimit: options.pendingLimit ?? Infinity, everyCategory: forChunks };
    const conversion = new Converter(candidates, tokens, settings, lexicon.vocabulary, budget).convert();
    const { clauses, predicates } = conversion.rcg;
    if (!forChunks)
      options.log?.(
        `conversion: ${candidates.length} tuples give ${clauses.length} clauses for ${predicates.length} predicates`,
      );
    return conversion;
  }

  job(budget: Budget, forChunks = false): PivotJob {
    const { tokens, lexicon, store } = this;
    const conversion = this.convert(budget, forChunks);
    const engine = new Engine(conversion.rcg);
    const featuresOf = clauseFeatures(store, conversion);
    return {
      engine,
      tokens,
      input: engine.encode(tokens),
      unknown: [...tokens.keys()].filter((position) => !this.isKnown(tokens[position])),
      vocabulary: lexicon.words,
      caveat: conversion.isLimited
        ? `The limit k = ${this.options.pendingLimit} on pending arguments may have cut off its parse; try a higher one.`
        : undefined,
      partIdsOf(clause) {
        const meaning = conversion.meanings[clause];
        return meaning ? partIdsOf(meaning.elementary.candidate) : [];
      },
      entriesOf(clause) {
        const reading = conversion.meanings[clause]?.elementary.candidate.reading;
        return reading ? [reading.morph.source, reading.lemma.source] : [];
      },
      labelOf: (predicate) => /^<(?:sub|adj),([^,>]*)/.exec(conversion.rcg.predicates[predicate])?.[1],
      isChunk: (predicate) => !conversion.rcg.predicates[predicate].startsWith('<sister,'),
      interpret: (derivation, _, detail) => analysisOf(tagDerivationOf(derivation, conversion), detail),
      features: {
        unification: (budget, tolerance) =>
          new PackedUnification(store, featuresOf, budget, tolerance, this.constraints),
        nearMiss: (derivation) => nearMissOf(tagDerivationOf(derivation, conversion)),
      },
    };
  }

  /** A fixed word may reach its node through the interface, and then only anchoring finds it. */
  private isKnown(word: string): boolean {
    return this.lexicon.words.has(word) || this.candidates.some(({ words }) => words.includes(word));
  }

  private logSelection(log: (line: string) => void): void {
    for (const [position, form] of this.tokens.entries()) {
      const anchored = this.candidates.filter(({ reading }) => reading?.morph.form === form);
      const kept = anchored.filter((candidate) => this.kept?.[position].has(candidate) ?? true);
      const names = kept.map(({ schema }) => schema.trees[0].entry.name).join(' ');
      log(`anchoring: "${form}" anchors ${anchored.length}, and keeps ${kept.length}${names && `: ${names}`}`);
    }
  }
}
