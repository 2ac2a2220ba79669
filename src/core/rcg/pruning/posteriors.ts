import type { Budget } from '../budget';
import type { IndexedGrammar, RuleIndex } from './projection';

/** Spans are numbered by their end, then by their start. */
export const cellOf = (start: number, end: number) => (end * (end - 1)) / 2 + start;

export const cellCount = (length: number) => cellOf(0, length + 1);

/** What a coarser pass has left: by cell and class, a posterior that must reach `threshold`. */
export interface Mask {
  posteriors: Float32Array;
  classes: Int32Array;
  classCount: number;
  threshold: number;
}

/** Longer chains of unary rules are not followed, which also ends cycles. */
const LONGEST_UNARY_CHAIN = 6;
/** A word's best tag gets this score, so that the scores of long spans stay within the range of a double. */
const WORD_SCORE = 8;
const BYTES_AN_ITEM = 20;

/** The inside-outside algorithm. The items of a cell lie together, from `firstItem[cell]` up to `lastItem[cell]`. */
export class Posteriors {
  private readonly firstItem: Int32Array;
  private readonly lastItem: Int32Array;
  private symbols = new Int32Array(1024);
  private inside = new Float64Array(1024);
  private outside = new Float64Array(0);
  private itemCount = 0;
  /** The rest is scratch by symbol, zero between uses. */
  private readonly scores: Float64Array;
  private readonly rightScores: Float64Array;
  private readonly leftItems: Int32Array;
  private readonly rightItems: Int32Array;
  private readonly allowed: Uint8Array;

  constructor(
    private readonly grammar: IndexedGrammar,
    private readonly input: Int32Array,
    private readonly budget: Budget,
    private readonly mask?: Mask,
  ) {
    budget.allocate(8 * cellCount(input.length));
    this.firstItem = new Int32Array(cellCount(input.length));
    this.lastItem = new Int32Array(cellCount(input.length));
    this.scores = new Float64Array(grammar.symbolCount);
    this.rightScores = new Float64Array(grammar.symbolCount);
    this.leftItems = new Int32Array(grammar.symbolCount);
    this.rightItems = new Int32Array(grammar.symbolCount);
    this.allowed = new Uint8Array(grammar.symbolCount).fill(1);
  }

  /** Reports each item whose posterior reaches `floor`; the others pass nothing down. False if there is no parse. */
  run(floor: number, report: (cell: number, symbol: number, posterior: number) => void): boolean {
    const { length } = this.input;
    // Item 0 stands for none.
    this.itemCount = 1;
    for (let end = 1; end <= length; end++) for (let start = end - 1; start >= 0; start--) this.fillInside(start, end);
    const top = cellOf(0, length);
    const root = this.symbols.subarray(0, this.lastItem[top]).indexOf(this.grammar.start, this.firstItem[top]);
    if (length === 0 || root < 0 || !Number.isFinite(this.inside[root])) return false;
    this.outside = new Float64Array(this.itemCount);
    this.outside[root] = 1 / this.inside[root];
    for (let end = length; end > 0; end--) {
      for (let start = 0; start < end; start++) {
        const cell = cellOf(start, end);
        const likely = this.likelyItems(cell, floor);
        for (const item of likely) report(cell, this.symbols[item], this.inside[item] * this.outside[item]);
        if (likely.length > 0)
          for (let split = start + 1; split < end; split++) this.passDown(likely, start, split, end);
      }
    }
    return true;
  }

  private fillInside(start: number, end: number): void {
    const cell = cellOf(start, end);
    const { scores } = this;
    if (!this.applyMask(cell)) return;
    if (end === start + 1) this.scan(this.input[start]);
    for (let split = start + 1; split < end; split++) {
      const rules = split + 1 < end ? this.grammar.wideByLeft : this.grammar.binaryByLeft;
      this.combine(cellOf(start, split), cellOf(split, end), rules);
    }
    this.closeUnder(this.grammar.unaryByChild, 'parent');
    if (end > start + 1 && end - start < this.input.length) this.applyBeam();
    this.reserve(scores.length);
    this.firstItem[cell] = this.itemCount;
    for (let symbol = 0; symbol < scores.length; symbol++) {
      if (scores[symbol] === 0) continue;
      this.symbols[this.itemCount] = symbol;
      this.inside[this.itemCount++] = scores[symbol];
      scores[symbol] = 0;
    }
    this.lastItem[cell] = this.itemCount;
  }

  private applyBeam(): void {
    const { scores } = this;
    const { priors, beam } = this.grammar;
    if (!priors) return;
    let best = 0;
    for (let symbol = 0; symbol < scores.length; symbol++) best = Math.max(best, scores[symbol] * priors[symbol]);
    for (let symbol = 0; symbol < scores.length; symbol++) {
      if (scores[symbol] * priors[symbol] < best * beam) scores[symbol] = 0;
    }
  }

  /** Whether anything may stand in the cell. */
  private applyMask(cell: number): boolean {
    if (!this.mask) return true;
    const { posteriors, classes, classCount, threshold } = this.mask;
    const row = cell * classCount;
    let first = 0;
    while (first < classCount && posteriors[row + first] < threshold) first++;
    if (first === classCount) return false;
    const { allowed } = this;
    for (let symbol = 0; symbol < allowed.length; symbol++) {
      allowed[symbol] = posteriors[row + classes[symbol]] < threshold ? 0 : 1;
    }
    return true;
  }

  private scan(terminal: number): void {
    if (terminal < 0) return;
    const { starts, parent, weight } = this.grammar.byTerminal;
    let best = Number.MIN_VALUE;
    for (let rule = starts[terminal]; rule < starts[terminal + 1]; rule++) best = Math.max(best, weight[rule]);
    for (let rule = starts[terminal]; rule < starts[terminal + 1]; rule++) {
      this.scores[parent[rule]] += this.allowed[parent[rule]] * WORD_SCORE * (weight[rule] / best);
    }
  }

  private combine(leftCell: number, rightCell: number, rules: RuleIndex): void {
    const { firstItem, lastItem, symbols, inside, scores, rightScores, allowed } = this;
    if (firstItem[leftCell] === lastItem[leftCell] || firstItem[rightCell] === lastItem[rightCell]) return;
    const { starts, parent, right, weight } = rules;
    for (let item = firstItem[rightCell]; item < lastItem[rightCell]; item++) rightScores[symbols[item]] = inside[item];
    for (let item = firstItem[leftCell]; item < lastItem[leftCell]; item++) {
      const leftScore = inside[item];
      for (let rule = starts[symbols[item]], last = starts[symbols[item] + 1]; rule < last; rule++) {
        const rightScore = rightScores[right[rule]];
        if (rightScore !== 0 && allowed[parent[rule]] === 1)
          scores[parent[rule]] += leftScore * rightScore * weight[rule];
      }
    }
    for (let item = firstItem[rightCell]; item < lastItem[rightCell]; item++) rightScores[symbols[item]] = 0;
    this.budget.step(lastItem[leftCell] - firstItem[leftCell]);
  }

  /** Spreads `scores` along unary rules to the allowed symbols. `rightScores` holds what has yet to be passed on. */
  private closeUnder(rules: RuleIndex, towards: 'parent' | 'left'): void {
    const { scores, rightScores: fresh, allowed } = this;
    const { starts, weight, [towards]: targets } = rules;
    let frontier: number[] = [];
    for (let symbol = 0; symbol < scores.length; symbol++) {
      if (scores[symbol] === 0) continue;
      fresh[symbol] = scores[symbol];
      frontier.push(symbol);
    }
    for (let step = 0; step < LONGEST_UNARY_CHAIN && frontier.length > 0; step++) {
      const next: number[] = [];
      for (const symbol of frontier) {
        const score = fresh[symbol];
        fresh[symbol] = 0;
        for (let rule = starts[symbol]; rule < starts[symbol + 1]; rule++) {
          const target = targets[rule];
          if (allowed[target] === 0) continue;
          if (fresh[target] === 0) next.push(target);
          fresh[target] += score * weight[rule];
          scores[target] += score * weight[rule];
        }
      }
      frontier = next;
    }
    for (const symbol of frontier) fresh[symbol] = 0;
    this.budget.step(scores.length);
  }

  /** Completes the cell's outside scores, once all larger spans have passed theirs down. */
  private likelyItems(cell: number, floor: number): number[] {
    const { symbols, inside, outside, scores, allowed } = this;
    const first = this.firstItem[cell];
    const last = this.lastItem[cell];
    const likely: number[] = [];
    let total = 0;
    for (let item = first; item < last; item++) total += inside[item] * outside[item];
    if (total < floor) return likely;
    allowed.fill(0);
    for (let item = first; item < last; item++) {
      scores[symbols[item]] = outside[item];
      allowed[symbols[item]] = 1;
    }
    this.closeUnder(this.grammar.unaryByParent, 'left');
    for (let item = first; item < last; item++) {
      outside[item] = scores[symbols[item]];
      scores[symbols[item]] = 0;
      if (inside[item] * outside[item] >= floor) likely.push(item);
    }
    return likely;
  }

  private passDown(parents: number[], start: number, split: number, end: number): void {
    const { firstItem, lastItem, symbols, inside, outside, leftItems, rightItems } = this;
    const leftCell = cellOf(start, split);
    const rightCell = cellOf(split, end);
    if (firstItem[leftCell] === lastItem[leftCell] || firstItem[rightCell] === lastItem[rightCell]) return;
    const { starts, left, right, weight } = this.grammar.binaryByParent;
    for (let item = firstItem[leftCell]; item < lastItem[leftCell]; item++) leftItems[symbols[item]] = item;
    for (let item = firstItem[rightCell]; item < lastItem[rightCell]; item++) rightItems[symbols[item]] = item;
    for (const item of parents) {
      for (let rule = starts[symbols[item]], last = starts[symbols[item] + 1]; rule < last; rule++) {
        const leftItem = leftItems[left[rule]];
        if (leftItem === 0) continue;
        const rightItem = rightItems[right[rule]];
        if (rightItem === 0) continue;
        const score = outside[item] * weight[rule];
        outside[leftItem] += score * inside[rightItem];
        outside[rightItem] += score * inside[leftItem];
      }
    }
    for (let item = firstItem[leftCell]; item < lastItem[leftCell]; item++) leftItems[symbols[item]] = 0;
    for (let item = firstItem[rightCell]; item < lastItem[rightCell]; item++) rightItems[symbols[item]] = 0;
    this.budget.step(parents.length);
  }

  private reserve(items: number): void {
    if (this.itemCount + items <= this.symbols.length) return;
    const { symbols, inside } = this;
    const size = 2 * (this.itemCount + items);
    this.budget.allocate(BYTES_AN_ITEM * (size - symbols.length));
    this.symbols = new Int32Array(size);
    this.symbols.set(symbols);
    this.inside = new Float64Array(size);
    this.inside.set(inside);
  }
}
