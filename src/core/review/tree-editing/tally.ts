/** How many observations of a cue count for as much as the outcome's share overall. */
const SMOOTHING = 1.5;
/** Cues overlap, so each is believed only in part. */
const CUE_WEIGHT = 0.45;

/** The outcomes in order of their scores, the highest first. */
export const rankOutcomes = (scores: Iterable<[outcome: string, score: number]>): string[] =>
  [...scores].sort((a, b) => b[1] - a[1]).map(([outcome]) => outcome);

class Counts {
  total = 0;
  readonly byOutcome = new Map<string, number>();

  add(outcome: string, weight: number): void {
    const count = (this.byOutcome.get(outcome) ?? 0) + weight;
    if (count > 0) this.byOutcome.set(outcome, count);
    else this.byOutcome.delete(outcome);
    this.total += weight;
  }
}

/** Counts outcomes by the cues that came with them, and ranks them for new cues, as naive Bayes does. */
export class CueCounts {
  private readonly overall = new Counts();
  private readonly byCue = new Map<string, Counts>();

  /** Cues at different places in the list are counted apart. */
  add(outcome: string, cues: readonly string[], weight: number): void {
    this.overall.add(outcome, weight);
    for (const [at, cue] of cues.entries()) {
      const counts = this.byCue.get(`${at} ${cue}`) ?? new Counts();
      counts.add(outcome, weight);
      this.byCue.set(`${at} ${cue}`, counts);
    }
  }

  /** The log probability of each outcome. */
  scores(cues: readonly string[]): Map<string, number> {
    const known = cues.flatMap((cue, at) => this.byCue.get(`${at} ${cue}`) ?? []);
    const scores = new Map<string, number>();
    for (const [outcome, count] of this.overall.byOutcome) {
      const prior = count / this.overall.total;
      let score = Math.log(prior);
      for (const { byOutcome, total } of known) {
        const share = ((byOutcome.get(outcome) ?? 0) + SMOOTHING * prior) / (total + SMOOTHING);
        score += CUE_WEIGHT * Math.log(share / prior);
      }
      scores.set(outcome, score);
    }
    const logTotal = Math.log([...scores.values()].reduce((sum, score) => sum + Math.exp(score), 0));
    return new Map([...scores].map(([outcome, score]) => [outcome, score - logTotal]));
  }
}
