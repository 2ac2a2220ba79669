import type { FlatFormula } from './formula';

type Literal = Extract<FlatFormula, { kind: 'literal' }>;

/** The literals of one label, with those of the labels that they take as arguments. */
export interface Fragment {
  label: string;
  text: string;
  holes: string[];
}

export interface DominanceGraph {
  fragments: Fragment[];
  /** Each edge leads from a hole, or from a fragment's own label, to the label of a fragment that must lie below it. */
  edges: { hole: string; label: string }[];
}

/** The graph of some formulas, and how to write a fragment with its holes filled. */
export function dominanceGraphOf(formulas: readonly FlatFormula[]) {
  const literals = new Map<string, Literal[]>();
  for (const formula of formulas) {
    if (formula.kind === 'literal') literals.set(formula.label, [...(literals.get(formula.label) ?? []), formula]);
  }
  const constraints = formulas.filter((formula) => formula.kind === 'dominance');
  const dominating = new Set(constraints.map(({ above }) => above));
  const argsOf = (label: string) => (literals.get(label) ?? []).flatMap(({ args }) => args);
  const embedded = new Set([...literals.keys()].flatMap((label) => argsOf(label).filter((arg) => arg !== label)));

  /** For each label and hole, the label of the fragment that it belongs to. */
  const owners = new Map<string, string>();
  const parents = new Map<string, string>();
  const collectFragment = (root: string): string[] => {
    const labels = [root];
    const holes: string[] = [];
    owners.set(root, root);
    for (const label of labels) {
      for (const arg of argsOf(label)) {
        if (owners.has(arg) || !(literals.has(arg) || dominating.has(arg))) continue;
        owners.set(arg, root);
        parents.set(arg, label);
        if (literals.has(arg)) labels.push(arg);
        else holes.push(arg);
      }
    }
    return holes;
  };
  const write = (label: string, fill: (hole: string) => string): string => {
    const writeArg = (arg: string) => {
      if (parents.get(arg) !== label) return arg;
      return literals.has(arg) ? write(arg, fill) : fill(arg);
    };
    const parts = (literals.get(label) ?? []).map(
      ({ predicate, args }) => `${predicate}(${args.map(writeArg).join(', ')})`,
    );
    return parts.join(' ∧ ');
  };

  const fragments: Fragment[] = [];
  // Labels that embed one another in a cycle have no root, and the first of them stands in.
  for (const label of [...literals.keys()].sort((a, b) => Number(embedded.has(a)) - Number(embedded.has(b)))) {
    if (!owners.has(label))
      fragments.push({ label, holes: collectFragment(label), text: write(label, (hole) => hole) });
  }
  const edges = constraints.flatMap(({ above, below }) => {
    const owner = owners.get(above);
    const label = owners.get(below);
    // A hole in no formula is the top of the whole meaning, and dominates everything.
    if (owner === undefined || label === undefined || above === below) return [];
    if (literals.has(above)) return owner === label ? [] : [{ hole: owner, label }];
    return [{ hole: above, label }];
  });
  return { graph: { fragments, edges } satisfies DominanceGraph, write };
}
