/** What a format could not hold, over all the sentences that were written. */
export class Losses {
  private readonly counts = new Map<string, number>();

  /** `what` is a plural, such as `lemmas`. */
  add(what: string, count = 1): void {
    if (count > 0) this.counts.set(what, (this.counts.get(what) ?? 0) + count);
  }

  list(): { what: string; count: number }[] {
    return [...this.counts].map(([what, count]) => ({ what, count }));
  }

  /** One for each kind of loss. */
  messages(): string[] {
    return this.list().map(
      ({ what, count }) => `this format cannot hold ${what}: ${count.toLocaleString('en')} left out`,
    );
  }
}
