/** A formula of flat semantics under its final bindings. A variable is written `?n`; all else is a constant. */
export type FlatFormula =
  | { kind: 'literal'; label: string; predicate: string; args: string[] }
  | { kind: 'dominance'; above: string; below: string };

export function showFormula(formula: FlatFormula): string {
  if (formula.kind === 'dominance') return `scope_over(${formula.above},${formula.below})`;
  return `${formula.label}:${formula.predicate}(${formula.args.join(',')})`;
}
