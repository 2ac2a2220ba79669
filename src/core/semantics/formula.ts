/** A formula of flat semantics under its final bindings. A variable is written `?n`; all else is a constant. */
export type FlatFormula =
  | { kind: 'literal'; label: string; predicate: string; args: string[] }
  | { kind: 'dominance'; above: string; below: string };

export function showFormula(formula: FlatFormula): string {
  if (formula.kind === 'dominance') return `scope_over(${formula.above},${formula.below})`;
  return `${formula.label}:${formula.predicate}(${formula.args.join(',')})`;
}

/** A formula as the views show it: its variables are named by sort, and it has the positions of the words that bring it. */
export type AnchoredFormula = FlatFormula & { anchors: number[] };

/** Writes a formula for the screen. Text outputs use `showFormula`. */
export function typesetFormula(formula: FlatFormula): string {
  if (formula.kind === 'dominance') return `${formula.above} ≥ ${formula.below}`;
  return `${formula.label}: ${formula.predicate}(${formula.args.join(', ')})`;
}
