let collator: Intl.Collator | undefined;

/** Orders `tree2` before `tree10`. The collator is slow to make, so that waits until it is needed. */
export function byName(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}
