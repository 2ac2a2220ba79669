import { fanOutsOf, type YieldFunction } from '../../rcg';
import { type Diagnostic, errorAt, type Location } from '../../text';

const stretches = (count: number) => (count === 1 ? 'one stretch' : `${count} stretches`);

/** Sees to it that each symbol covers the same number of stretches wherever it stands. */
export class FanOuts {
  private readonly first = new Map<string, { fanOut: number; at: Location }>();

  constructor(private readonly diagnostics: Diagnostic[]) {}

  /** `symbols` has the parent first. Without a yield function, none has a gap. */
  check(symbols: readonly string[], at: Location, yieldFunction?: YieldFunction): void {
    const fanOuts = yieldFunction === undefined ? [] : fanOutsOf(yieldFunction);
    for (const [index, symbol] of symbols.entries()) {
      const fanOut = fanOuts[index] ?? 1;
      const first = this.first.get(symbol);
      if (!first) this.first.set(symbol, { fanOut, at });
      else if (first.fanOut !== fanOut) {
        const place = first.at.file === at.file ? `line ${first.at.line}` : `${first.at.file}:${first.at.line}`;
        const message = `${symbol} covers ${stretches(fanOut)} here, but ${stretches(first.fanOut)} at ${place}`;
        this.diagnostics.push(errorAt(at, `${message}; give each its own name`));
      }
    }
  }
}
