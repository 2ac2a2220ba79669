import type { Diagnostic } from './diagnostic';

/** The most warnings of one kind that are still given one by one. */
const MAX_APART = 5;

/** Warnings are of a kind if they differ only in numbers and in what they quote. */
const kindOf = ({ file, message }: Diagnostic) => `${file} ${message.replace(/"[^"]*"|\d+/g, '')}`;

/** Gathers any number of warnings in little memory, and gives many of a kind as one. */
export class SimilarWarnings {
  private readonly kinds = new Map<string, { first: Diagnostic[]; count: number; lastLine: number }>();

  add(warning: Diagnostic): void {
    const key = kindOf(warning);
    const kind = this.kinds.get(key) ?? { first: [], count: 0, lastLine: 0 };
    this.kinds.set(key, kind);
    kind.count++;
    if (kind.count <= MAX_APART) kind.first.push(warning);
    kind.lastLine = warning.line;
  }

  list(): Diagnostic[] {
    const warnings = [...this.kinds.values()].flatMap(({ first, count, lastLine }) => {
      if (count <= MAX_APART) return first;
      const others = `${(count - 1).toLocaleString('en')} more like it, the last on line ${lastLine}`;
      return { ...first[0], message: `${first[0].message} (and ${others})` };
    });
    return warnings.sort(byLine);
  }
}

export const byLine = (a: Diagnostic, b: Diagnostic) => a.line - b.line;

/** The diagnostics of one file, in the order of its lines. */
export function groupSimilarWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const warnings = new SimilarWarnings();
  for (const each of diagnostics) if (each.severity === 'warning') warnings.add(each);
  return [...diagnostics.filter(({ severity }) => severity !== 'warning'), ...warnings.list()].sort(byLine);
}
