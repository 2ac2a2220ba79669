import type { ParseRequest, SpanFilter } from '../kernel';
import { type BinaryTables, binaryTables } from '../pruning/binary';
import { cellOf, InsideChart } from '../pruning/inside';
import { OutsidePass } from '../pruning/outside';
import { type Clause, type Rcg, variable } from '../rcg';
import type { LcfrsTables } from './tables';

/**
 * The context-free grammar in which each stretch of a predicate is a symbol of its own (Barthélemy et al. 2001; van
 * Cranenburgh 2012). It has every parse of the LCFRS, and more, since it does not check that the stretches belong together.
 */
function splitGrammar({ rcg, pieces, firstStretch }: LcfrsTables): Rcg {
  const clauses: Clause[] = [];
  const rules = new Map<string, Clause>();
  for (const [number, { lhs, rhs, probability }] of rcg.clauses.entries()) {
    const own = pieces[number];
    for (const [within, argument] of lhs.args.entries()) {
      const predicate = firstStretch[lhs.predicate] + within;
      if (!own) {
        clauses.push({ lhs: { predicate, args: [argument] }, rhs, probability });
        continue;
      }
      const symbols = own
        .filter((piece) => piece.within === within)
        .map(({ child, stretch }) => firstStretch[rhs[child].predicate] + stretch);
      const key = `${predicate} ${symbols}`;
      const rule = rules.get(key) ?? {
        lhs: { predicate, args: [symbols.map((_, at) => variable(at))] },
        rhs: symbols.map((symbol, at) => ({ predicate: symbol, args: [[variable(at)]] })),
        probability: 0,
      };
      rule.probability += probability;
      rules.set(key, rule);
    }
  }
  const predicates = rcg.predicates.flatMap((name, predicate) => new Array<string>(rcg.arities[predicate]).fill(name));
  return {
    predicates,
    arities: predicates.map(() => 1),
    terminals: rcg.terminals,
    clauses: [...clauses, ...rules.values()],
    start: firstStretch[rcg.start],
    weighted: true,
  };
}

/** Says how likely each item of the LCFRS is, by the context-free approximation. */
export class Guide {
  /** For each predicate, what turns the product of its stretches' posteriors into an estimate for the whole. */
  private readonly scales: Float64Array;
  private readonly stretchCount: number;

  /** `posteriors` is by cell, and then by stretch. */
  constructor(
    private readonly firstStretch: Int32Array,
    private readonly posteriors: Float32Array,
    totals: Float64Array,
    private readonly threshold: number,
  ) {
    this.stretchCount = totals.length;
    // Where a predicate occurs at all, the places of its stretches are taken to be independent.
    this.scales = new Float64Array(firstStretch.length - 1).fill(1);
    for (let predicate = 0; predicate < this.scales.length; predicate++) {
      for (let stretch = firstStretch[predicate] + 1; stretch < firstStretch[predicate + 1]; stretch++)
        this.scales[predicate] /= Math.min(1, totals[stretch]) || 1;
    }
  }

  allowsStretch(predicate: number, stretch: number, start: number, end: number): boolean {
    return (
      this.posteriors[cellOf(start, end) * this.stretchCount + this.firstStretch[predicate] + stretch] > this.threshold
    );
  }

  /** `key` holds the predicate, and then the boundaries. */
  allows(key: Int32Array, length: number): boolean {
    let estimate = this.scales[key[0]];
    for (let at = 1, stretch = this.firstStretch[key[0]]; at < length; at += 2, stretch++)
      estimate *= this.posteriors[cellOf(key[at], key[at + 1]) * this.stretchCount + stretch];
    return estimate > this.threshold;
  }
}

/** The least that single precision holds with certainty. A stretch that is possible at all is given this much. */
const MIN_POSTERIOR = 1e-37;

/** The coarse pass: inside-outside with the split grammar. */
export class Approximation {
  private readonly pairScores: Float64Array;
  /** For each stretch, its predicate. */
  private readonly owners: number[];

  private constructor(
    private readonly lcfrs: LcfrsTables,
    private readonly tables: BinaryTables,
  ) {
    this.pairScores = new Float64Array(tables.pairStarts.length);
    this.owners = lcfrs.rcg.arities.flatMap((arity, predicate) => new Array<number>(arity).fill(predicate));
  }

  /** Approximates a grammar. Returns undefined for one that is too large for the tables. */
  static of(lcfrs: LcfrsTables): Approximation | undefined {
    const tables = binaryTables(splitGrammar(lcfrs), { sumsCycles: true });
    return tables && new Approximation(lcfrs, tables);
  }

  /** A guide for one sentence. Returns undefined if the approximation has no parse within the beam. */
  guide(given: ParseRequest, beam: number, threshold: number): Guide | undefined {
    const { tables, pairScores } = this;
    const request = { ...given, filter: given.filter && this.overStretches(given.filter) };
    try {
      const chart = new InsideChart(tables, request, beam, pairScores);
      const outside = new OutsidePass(tables, request, chart, threshold, pairScores).scores();
      return outside && this.guideFrom(chart, outside, request, threshold);
    } catch (error) {
      // A limit can strike in the middle of a cell, and the next sentence needs clean scratch.
      pairScores.fill(0);
      throw error;
    }
  }

  private overStretches(filter: SpanFilter): SpanFilter {
    const { owners } = this;
    const { arities } = this.lcfrs.rcg;
    return {
      allows: (stretch, start, end) => arities[owners[stretch]] > 1 || filter.allows(owners[stretch], start, end),
    };
  }

  private guideFrom({ items }: InsideChart, outside: Float64Array, request: ParseRequest, threshold: number): Guide {
    const cellCount = items.starts.length;
    const stretchCount = this.owners.length;
    request.budget.allocate(cellCount * stretchCount * Float32Array.BYTES_PER_ELEMENT);
    const posteriors = new Float32Array(cellCount * stretchCount);
    const totals = new Float64Array(stretchCount);
    for (let cell = 0; cell < cellCount; cell++) {
      for (let item = items.starts[cell]; item < items.ends[cell]; item++) {
        const stretch = items.keys[item];
        if (stretch >= stretchCount || outside[item] === 0) continue;
        const posterior = Math.max(MIN_POSTERIOR, items.inside[item] * outside[item]);
        posteriors[cell * stretchCount + stretch] = posterior;
        totals[stretch] += posterior;
      }
    }
    return new Guide(this.lcfrs.firstStretch, posteriors, totals, threshold);
  }
}
