import type { Span } from '../../tree';
import type { RuleState, Rules } from '../rules';
import type { Candidate, PhraseScorer } from './judge';

// A beam chart parser over the parts that an edit leaves whole. It tries only the spans that cross no wanted bracket,
// so its time grows with the cube of the number of sisters under one line, not of the sentence's length.

/** A phrase's first children, as a list from the last of them back. */
interface Prefix {
  state: RuleState;
  last: Candidate;
  earlier?: Prefix;
  score: number;
  /** The figure of merit that prefixes are ranked by: the score, plus what the category is likely to earn. */
  merit: number;
}

interface Cell {
  prefixes: Prefix[];
  candidates: Candidate[];
}

/** The phrase that stays as it is around the edit, and whose children are sought. */
export interface Frame {
  symbol: string;
  hasOneChild: boolean;
}

const MAX_UNARY_CHAIN = 3;
/** A prefix is pruned if it scores this much less than the best of its cell. */
const BEAM_MARGIN = 14;
/** Up to this many ways of splitting a span in two, the beams are at their widest. */
const EASY_SPLITS = 1500;
/** With more ways to split than this, nothing is tried. */
const MAX_SPLITS = 150_000;
const MAX_BEAM = { categories: 10, prefixes: 6, candidates: 3, frames: 40 };

export class Chart {
  private readonly cells: (Cell | undefined)[][];
  private beam = MAX_BEAM;

  constructor(
    private readonly units: Candidate[],
    private readonly rules: Rules,
    private readonly judge: PhraseScorer,
  ) {
    const isAllowed = (first: number, last: number) =>
      last === first || (last > first && judge.allows(this.spanOf(first, last)));
    this.cells = units.map((_, first) =>
      units.map((_, last) => (isAllowed(first, last) ? { prefixes: [], candidates: [] } : undefined)),
    );
  }

  /** The likeliest lists of children for the frame, best first. The result is empty if there are too many to try. */
  childrenFor(frame: Frame): { children: Candidate[]; score: number }[] {
    const splits = this.countSplits();
    if (splits > MAX_SPLITS) return [];
    if (splits > EASY_SPLITS) {
      const narrow = (width: number) => Math.ceil(width * (EASY_SPLITS / splits) ** 0.3);
      const { categories, prefixes, candidates, frames } = MAX_BEAM;
      this.beam = {
        categories: narrow(categories),
        prefixes: narrow(prefixes),
        candidates: narrow(candidates),
        frames,
      };
    }
    const size = this.units.length;
    for (let width = 1; width <= size; width++) {
      for (let first = 0; first + width <= size; first++) this.fill(first, first + width - 1);
    }
    return this.framePrefixes(frame).map((prefix) => ({
      children: childrenOf(prefix),
      score: prefix.score + this.rules.logProbabilityOfEnd(prefix.state),
    }));
  }

  private framePrefixes({ symbol, hasOneChild }: Frame): Prefix[] {
    const start = this.rules.start(symbol);
    const byEnd: Prefix[][] = [];
    for (let last = 0; last < this.units.length; last++) {
      const found = this.candidatesAt(0, last).map((candidate) => this.extend(start, undefined, candidate, 0));
      for (let first = 1; first <= last && !hasOneChild; first++) {
        for (const candidate of this.candidatesAt(first, last)) {
          for (const prefix of byEnd[first - 1]) found.push(this.extend(prefix.state, prefix, candidate, 0));
        }
      }
      byEnd.push(best(found, this.beam.frames));
    }
    return byEnd[byEnd.length - 1];
  }

  private fill(first: number, last: number): void {
    const cell = this.cells[first][last];
    if (!cell) return;
    const span = this.spanOf(first, last);
    const longer = this.longerPrefixes(first, last);
    let candidates = first === last ? [this.units[first]] : this.complete(longer, span);
    let newest = candidates;
    for (let chain = 0; chain < MAX_UNARY_CHAIN && newest.length > 0; chain++) {
      const above = this.complete(this.startPrefixes(newest, span), span);
      candidates = this.bestCandidates([...candidates, ...above]);
      newest = above.filter((candidate) => candidates.includes(candidate));
    }
    // A unit may always stand as it is.
    if (first === last && !candidates.includes(this.units[first])) candidates.push(this.units[first]);
    cell.candidates = candidates;
    cell.prefixes = [...longer, ...this.startPrefixes(candidates, span)];
  }

  private longerPrefixes(first: number, last: number): Prefix[] {
    const beams = new Beams(this.beam.prefixes);
    for (let middle = first; middle < last; middle++) {
      const candidates = this.candidatesAt(middle + 1, last);
      for (const prefix of this.cells[first][middle]?.prefixes ?? []) {
        for (const candidate of candidates) {
          if (beams.isHopeless(prefix.merit + candidate.score)) continue;
          beams.add(this.extend(prefix.state, prefix, candidate, prefix.merit - prefix.score));
        }
      }
    }
    return beams.best(this.beam.categories);
  }

  private startPrefixes(candidates: Candidate[], span: Span): Prefix[] {
    const beams = new Beams(this.beam.prefixes);
    for (const candidate of candidates) {
      for (const [parent, estimate] of this.judge.parentsOf(candidate, span)) {
        if (beams.isHopeless(estimate + candidate.score)) continue;
        beams.add(this.extend(this.rules.start(parent), undefined, candidate, estimate));
      }
    }
    return beams.best(this.beam.categories);
  }

  private extend(state: RuleState, earlier: Prefix | undefined, last: Candidate, estimate: number): Prefix {
    const step = this.rules.step(state, last.symbol);
    const score = (earlier?.score ?? 0) + last.score + step.logProbability;
    return { state: step.state, last, earlier, score, merit: score + estimate };
  }

  private complete(prefixes: Prefix[], span: Span): Candidate[] {
    const candidates = prefixes.flatMap((prefix) => {
      const score = prefix.score + this.rules.logProbabilityOfEnd(prefix.state);
      return this.judge.phrase(prefix.state.parent, childrenOf(prefix), score) ?? [];
    });
    return this.bestCandidates(this.judge.checkLayouts(candidates, span));
  }

  private bestCandidates(candidates: Candidate[]): Candidate[] {
    const counts = new Map<string, number>();
    const meritOf = ({ score, symbol }: Candidate) => score + this.rules.logPrior(symbol);
    const ranked = candidates.map((candidate) => ({ candidate, merit: meritOf(candidate) }));
    return best(ranked, Infinity)
      .map(({ candidate }) => candidate)
      .filter(({ symbol }) => {
        const count = counts.get(symbol) ?? 0;
        if (count === 0 && counts.size >= this.beam.categories) return false;
        counts.set(symbol, count + 1);
        return count < this.beam.candidates;
      });
  }

  private candidatesAt(first: number, last: number): Candidate[] {
    return this.cells[first][last]?.candidates ?? [];
  }

  private spanOf(first: number, last: number): Span {
    return { start: this.units[first].start, end: this.units[last].end };
  }

  private countSplits(): number {
    let splits = 0;
    for (const [first, row] of this.cells.entries()) {
      for (const [last, cell] of row.entries()) {
        if (!cell) continue;
        for (let middle = first; middle < last; middle++) if (row[middle] && this.cells[middle + 1][last]) splits++;
      }
    }
    return splits;
  }
}

/** The best few prefixes of each category. */
class Beams {
  private readonly byParent = new Map<string, Prefix[]>();
  private bestMerit = -Infinity;

  constructor(private readonly width: number) {}

  isHopeless(merit: number): boolean {
    return merit < this.bestMerit - BEAM_MARGIN;
  }

  add(prefix: Prefix): void {
    if (this.isHopeless(prefix.merit)) return;
    this.bestMerit = Math.max(this.bestMerit, prefix.merit);
    const beam = this.byParent.get(prefix.state.parent);
    if (!beam) {
      this.byParent.set(prefix.state.parent, [prefix]);
      return;
    }
    let place = beam.length;
    while (place > 0 && beam[place - 1].merit < prefix.merit) place--;
    if (place >= this.width) return;
    beam.splice(place, 0, prefix);
    if (beam.length > this.width) beam.pop();
  }

  best(categories: number): Prefix[] {
    const beams = [...this.byParent.values()].sort((a, b) => b[0].merit - a[0].merit);
    return beams.slice(0, categories).flatMap((beam) => beam.filter(({ merit }) => !this.isHopeless(merit)));
  }
}

const best = <T extends { merit: number }>(items: T[], limit: number) =>
  items.sort((a, b) => b.merit - a.merit).slice(0, limit);

function childrenOf(last: Prefix): Candidate[] {
  const children: Candidate[] = [];
  for (let prefix: Prefix | undefined = last; prefix; prefix = prefix.earlier) children.push(prefix.last);
  return children.reverse();
}
