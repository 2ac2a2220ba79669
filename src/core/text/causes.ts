import type { Diagnostic, Location } from './diagnostic';

/** Gathers warnings, and gives those of one cause as one, at the first of their places. */
export class Causes {
  private readonly found = new Map<string, { first: Diagnostic; places: Set<string> }>();

  /** `warning` is asked only for the first of a cause, so it may take its time over a hint. */
  add(cause: string, { file, line, column }: Location, warning: () => Diagnostic): void {
    const known = this.found.get(cause) ?? { first: warning(), places: new Set() };
    this.found.set(cause, known);
    known.places.add(`${file}:${line}:${column}`);
  }

  /** For a warning whose message is its cause. */
  warn(at: Location, message: string): void {
    this.add(message, at, () => ({ ...at, severity: 'warning', message }));
  }

  get size(): number {
    return this.found.size;
  }

  list(): Diagnostic[] {
    return [...this.found.values()].map(({ first, places }) => {
      const others = places.size - 1;
      if (others === 0) return first;
      // The first number that is written for a locale costs as much as reading a small grammar.
      const more = `${others < 1000 ? others : others.toLocaleString('en')} more ${others === 1 ? 'place' : 'places'}`;
      return { ...first, message: `${first.message} (here and in ${more})` };
    });
  }
}
