import { type AnchoredFormula, readingTree, solveScope, typesetFormula } from '../semantics';
import { packTree } from '../tree';
import { type CurrentParse, chooseParse, type PreviewRequest } from './preview';

/** The scope readings of some formulas. Returns undefined if they have no dominance constraints. */
function scopeOf(formulas: AnchoredFormula[], wanted: bigint) {
  const scope = solveScope(formulas);
  if (!scope) return undefined;
  const { graph, count, problem } = scope;
  const rank = wanted < count ? wanted : 0n;
  const reading = scope.reading(rank);
  const roots = graph.fragments.map(({ label }) => label);
  const anchorsOf = (label: string) =>
    formulas.flatMap((formula) => (formula.kind === 'literal' && formula.label === label ? formula.anchors : []));
  return {
    fragments: graph.fragments.map((fragment) => ({ ...fragment, anchors: anchorsOf(fragment.label) })),
    edges: graph.edges,
    count,
    problem,
    rank,
    reading: reading && { ...reading, tree: packTree(readingTree(formulas, roots, reading.plugging)) },
  };
}

export type ScopePreview = NonNullable<ReturnType<typeof scopeOf>>;

/** The flat semantics of a parse, with one of its scope readings. */
export function previewMeaning(current: CurrentParse, request: PreviewRequest, reading: bigint) {
  const formulas = chooseParse(current, request).analysis?.meaning?.() ?? [];
  return {
    formulas: formulas.map((formula) => ({ text: typesetFormula(formula), anchors: formula.anchors })),
    scope: scopeOf(formulas, reading),
  };
}
