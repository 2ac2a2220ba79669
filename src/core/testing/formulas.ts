const LITERAL = /(?:([^\s:()]+):)?([^\s:()]+)\(([^()]*)\)/g;

/**
 * Reads each literal as a list of its label (empty if missing), predicate and arguments. Returns undefined if there is
 * any other text.
 */
export function readFormulas(text: string): string[][] | undefined {
  if (/[^\s,;]/.test(text.replace(LITERAL, ''))) return undefined;
  const literals = [...text.matchAll(LITERAL)].map(([, label = '', predicate, args]) => [
    label,
    predicate,
    ...(args.match(/[^\s,]+/g) ?? []),
  ]);
  return literals.length > 0 ? literals : undefined;
}

/** Whether each wanted literal is among the formulas, with one value for each `?variable`. */
export function entails(
  semantics: readonly string[],
  wanted: readonly string[][],
  bound = new Map<string, string>(),
): boolean {
  const [first, ...rest] = wanted;
  if (!first) return true;
  return semantics.some((formula) => {
    const [terms = []] = readFormulas(formula) ?? [];
    const values = new Map(bound);
    const matches = (term: string, at: number) => {
      if (term[0] === '?' && !values.has(term)) values.set(term, terms[at]);
      return term === '' || (values.get(term) ?? term) === terms[at];
    };
    return terms.length === first.length && first.every(matches) && entails(semantics, rest, values);
  });
}
