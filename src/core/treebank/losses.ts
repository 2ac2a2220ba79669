export interface Loss {
  /** A plural, such as `lemmas`. */
  what: string;
  count: number;
  /** What became of them, such as `raised`, if they were not left out. */
  outcome?: string;
}

/** What a format could not hold, over all the sentences that were written. */
export class Losses {
  private readonly losses = new Map<string, Loss>();

  add(what: string, count = 1, outcome?: string): void {
    if (count <= 0) return;
    const loss = this.losses.get(what);
    if (loss) loss.count += count;
    else this.losses.set(what, outcome ? { what, count, outcome } : { what, count });
  }

  list(): Loss[] {
    return Array.from(this.losses.values(), (loss) => ({ ...loss }));
  }

  /** One for each kind of loss. */
  messages(): string[] {
    return this.list().map(
      ({ what, count, outcome = 'left out' }) =>
        `this format cannot hold ${what}: ${count.toLocaleString('en')} ${outcome}`,
    );
  }
}
