import type { Budget } from '../budget';
import { NONE } from '../forest/forest';
import { intArray } from '../int-list';
import { type ParseRequest, UNKNOWN } from '../kernel';
import type { BinaryTables } from './binary';

/** Spans are numbered by their end, then by their start. */
export const cellOf = (start: number, end: number) => (end * (end - 1)) / 2 + start;

/** A word's best tag gets this score, so that the scores of long spans stay within the range of a double. */
export const WORD_SCORE = 24;

// A left child is paired with its partners alone, or with all the right children of a cell if those are fewer.
const WITH_PARTNERS = 1;
const WITH_ALL = 2;

/** Items of one kind, those of a cell together, from `starts[cell]` up to `ends[cell]`. */
class CellItems {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** A symbol or, for a child, its row or its column among the pairs. */
  keys = new Int32Array(4096);
  /** For a child: its index among all items. */
  items = new Int32Array(4096);
  inside = new Float64Array(4096);
  count = 0;

  constructor(
    cells: number,
    private readonly budget: Budget,
  ) {
    this.starts = intArray(cells, budget);
    this.ends = intArray(cells, budget);
  }

  add(key: number, item: number, score: number): void {
    if (this.count === this.keys.length) this.grow();
    this.keys[this.count] = key;
    this.items[this.count] = item;
    this.inside[this.count++] = score;
  }

  private grow(): void {
    const { keys, items, inside, count } = this;
    this.budget.allocate(3 * 24 * count);
    this.keys = new Int32Array(4 * count);
    this.items = new Int32Array(4 * count);
    this.inside = new Float64Array(4 * count);
    this.keys.set(keys);
    this.items.set(items);
    this.inside.set(inside);
  }
}

/**
 * Inside scores by CKY. A cell first sums each pair of children over all its split points, and only then applies the
 * rules, once (Dunlop, Bodenstab and Roark 2011). An item is also listed as a left child and as a right child, if it can be.
 */
export class InsideChart {
  readonly items: CellItems;
  readonly lefts: CellItems;
  readonly rights: CellItems;
  /** For each token, the factor on its rules' weights. */
  readonly wordScales: Float64Array;
  /** Scratch by symbol, zero between uses. */
  private readonly scores: Float64Array;
  /** For each symbol, how it has been paired as a left child in the cell in hand, or 0. */
  private readonly pairings: Uint8Array;
  /** For each start and column, the scores of the right children that end where the cell in hand does. */
  private readonly rightScoresByColumn: Float64Array;

  /** `pairScores` is scratch too, and belongs to the grammar, since it may be large. */
  constructor(
    private readonly tables: BinaryTables,
    private readonly request: ParseRequest,
    private readonly beam: number,
    private readonly pairScores: Float64Array,
  ) {
    const { length } = request.input;
    [this.items, this.lefts, this.rights] = [0, 1, 2].map(() => new CellItems(cellOf(0, length + 1), request.budget));
    this.scores = new Float64Array(tables.symbolCount);
    this.pairings = new Uint8Array(tables.symbolCount);
    request.budget.allocate(length * tables.columnCount * Float64Array.BYTES_PER_ELEMENT);
    this.rightScoresByColumn = new Float64Array(length * tables.columnCount);
    this.wordScales = new Float64Array(length);
    for (let end = 1; end <= length; end++) {
      this.rightScoresByColumn.fill(0, 0, end * tables.columnCount);
      for (let start = end - 1; start >= 0; start--) {
        if (request.guide && !request.guide[cellOf(start, end)]) continue;
        if (start + 1 === end) this.scan(start);
        else {
          this.sumPairs(start, end);
          this.applyRules();
        }
        this.close(start, end);
        request.budget.step(16 * (end - start));
      }
    }
  }

  private scan(position: number): void {
    const {
      lexical: { parent, weight, clause },
      lexicalStarts,
    } = this.tables;
    const terminal = this.request.input[position];
    if (terminal === UNKNOWN) return;
    const first = lexicalStarts[terminal];
    const last = lexicalStarts[terminal + 1];
    let best = 0;
    for (let rule = first; rule < last; rule++) if (clause[rule] !== NONE) best = Math.max(best, weight[rule]);
    this.wordScales[position] = WORD_SCORE / (best || 1);
    for (let rule = first; rule < last; rule++) this.scores[parent[rule]] += weight[rule] * this.wordScales[position];
  }

  private sumPairs(start: number, end: number): void {
    const { pairScores, pairings, rightScoresByColumn } = this;
    const { starts: leftStarts, ends: leftEnds, keys: rows, items, inside: leftScores } = this.lefts;
    const symbols = this.items.keys;
    const { starts: rightStarts, ends: rightEnds, keys: columns, inside: rightScores } = this.rights;
    const { starts: partnerStarts, values: partners } = this.tables.partners;
    for (let split = start + 1; split < end; split++) {
      const leftCell = cellOf(start, split);
      const firstRight = rightStarts[cellOf(split, end)];
      const lastRight = rightEnds[cellOf(split, end)];
      if (firstRight === lastRight) continue;
      const firstColumn = split * this.tables.columnCount;
      for (let left = leftStarts[leftCell], last = leftEnds[leftCell]; left < last; left++) {
        const row = rows[left];
        const score = leftScores[left];
        const symbol = symbols[items[left]];
        const firstPartner = partnerStarts[symbol];
        const lastPartner = partnerStarts[symbol + 1];
        if (lastPartner - firstPartner <= lastRight - firstRight) {
          pairings[symbol] |= WITH_PARTNERS;
          for (let at = firstPartner; at < lastPartner; at++)
            pairScores[row + partners[at]] += score * rightScoresByColumn[firstColumn + partners[at]];
        } else {
          pairings[symbol] |= WITH_ALL;
          for (let right = firstRight; right < lastRight; right++)
            pairScores[row + columns[right]] += score * rightScores[right];
        }
      }
    }
  }

  /** Leaves the pairs' scores at zero again. */
  private applyRules(): void {
    const { pairScores, scores, pairings } = this;
    const { binaryStarts, pairs, rows, columnCount } = this.tables;
    const { parent, weight } = this.tables.binary;
    for (let symbol = 0; symbol < pairings.length; symbol++) {
      if (pairings[symbol] === 0) continue;
      const first = binaryStarts[symbol];
      const last = binaryStarts[symbol + 1];
      for (let rule = first; rule < last; rule++) scores[parent[rule]] += pairScores[pairs[rule]] * weight[rule];
      if (pairings[symbol] & WITH_ALL) pairScores.fill(0, rows[symbol], rows[symbol] + columnCount);
      else for (let rule = first; rule < last; rule++) pairScores[pairs[rule]] = 0;
      pairings[symbol] = 0;
    }
  }

  /** Applies the unary rules, and keeps the items that come near enough to the best. */
  private close(start: number, end: number): void {
    const { scores, items, lefts, rights } = this;
    const {
      unary: { parent, left, weight },
      priors,
      rows,
      columns,
      columnCount,
      rcg,
    } = this.tables;
    const { filter, input, guide } = this.request;
    const cell = cellOf(start, end);
    const factors = guide?.[cell];
    if (factors) for (let symbol = 0; symbol < factors.length; symbol++) scores[symbol] *= factors[symbol];
    const allows = (symbol: number) => symbol >= rcg.predicates.length || filter?.allows(symbol, start, end);
    if (filter)
      for (let symbol = 0; symbol < scores.length; symbol++)
        if (scores[symbol] > 0 && !allows(symbol)) scores[symbol] = 0;
    for (let rule = 0; rule < parent.length; rule++) {
      if (scores[left[rule]] > 0 && (!filter || allows(parent[rule])))
        scores[parent[rule]] += scores[left[rule]] * weight[rule] * (factors ? factors[parent[rule]] : 1);
    }
    let best = 0;
    if (end - start > 1 && end - start < input.length) {
      for (let symbol = 0; symbol < scores.length; symbol++)
        if (scores[symbol] * priors[symbol] > best) best = scores[symbol] * priors[symbol];
    }
    const threshold = best * this.beam;
    items.starts[cell] = items.count;
    lefts.starts[cell] = lefts.count;
    rights.starts[cell] = rights.count;
    for (let symbol = 0; symbol < scores.length; symbol++) {
      const score = scores[symbol];
      if (score === 0) continue;
      scores[symbol] = 0;
      // What falls short can still be the only child of something in this cell.
      items.add(symbol, NONE, score);
      if (score * priors[symbol] < threshold) continue;
      if (rows[symbol] !== NONE && end < input.length) lefts.add(rows[symbol], items.count - 1, score);
      if (columns[symbol] === NONE || start === 0) continue;
      rights.add(columns[symbol], items.count - 1, score);
      this.rightScoresByColumn[start * columnCount + columns[symbol]] = score;
    }
    items.ends[cell] = items.count;
    lefts.ends[cell] = lefts.count;
    rights.ends[cell] = rights.count;
  }
}
