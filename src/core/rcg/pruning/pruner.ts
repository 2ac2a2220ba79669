import type { Budget } from '../budget';
import type { SpanFilter } from '../kernel';
import { type Rcg, SymbolTable } from '../rcg';
import { cellCount, cellOf, type Mask, Posteriors } from './posteriors';
import { binaryGrammar, indexGrammar, project, withoutRareRules } from './projection';

/** Filters for one sentence, ever wider. The caller stops at the first that lets a parse through. */
export type Pruner = (input: Int32Array, budget: Budget) => Iterable<SpanFilter>;

/** The posterior that a labelled span needs under the coarse grammar. */
const COARSE_THRESHOLDS = [5e-4, 1e-6, 1e-30];
/** The first coarse pass leaves out the rules that are used less often than this in a tree. */
const RARE_RULE = 2e-4;
/** It also drops the items that fall this far below the best of their cell. */
const CELL_BEAM = 3e-3;
/**
 * The posterior that it then needs under the full grammar, summed over its subcategories. A tight beam also makes the
 * best derivation a better tree, since it keeps out the brackets that few derivations share.
 */
const FINE_THRESHOLDS = [0.3, 0.15, 0.05, 1e-3, 0];
/** What a subcategory needs by itself, as a share of the coarse threshold. */
const FLOOR = 0.1;

/**
 * Coarse-to-fine pruning by posteriors (Charniak and Johnson 2005). `labelOf` names a predicate's coarse class.
 * There is none for a grammar with clauses other than those of a treebank grammar.
 */
export function prunerFor(rcg: Rcg, labelOf: (predicate: string) => string): Pruner | undefined {
  const binary = binaryGrammar(rcg);
  if (!binary) return undefined;
  const labels = new SymbolTable();
  const classes = Int32Array.from({ length: binary.symbolCount }, (_, symbol) =>
    labels.intern(symbol < rcg.predicates.length ? labelOf(rcg.predicates[symbol]) : ''),
  );
  const classCount = labels.names.length;
  const projected = project(binary, classes, classCount);
  const quick = indexGrammar(withoutRareRules(projected, RARE_RULE), CELL_BEAM);
  const complete = indexGrammar(projected);
  const fine = indexGrammar(binary);

  return function* (input, budget) {
    const size = cellCount(input.length) * classCount;
    budget.allocate(8 * size);
    const posteriors = new Float32Array(size);
    for (const threshold of COARSE_THRESHOLDS) {
      const coarse = threshold === COARSE_THRESHOLDS[0] ? quick : complete;
      const floor = threshold * FLOOR;
      const parses = new Posteriors(coarse, input, budget).run(floor, (cell, label, posterior) => {
        posteriors[cell * classCount + label] = posterior;
      });
      if (!parses && coarse === complete) return;
      if (!parses) continue;
      const mask: Mask = { posteriors, classes, classCount, threshold };
      const sums = new Float32Array(size);
      const items = new Set<number>();
      const survives = new Posteriors(fine, input, budget, mask).run(floor, (cell, symbol, posterior) => {
        sums[cell * classCount + classes[symbol]] += posterior;
        items.add(cell * fine.symbolCount + symbol);
      });
      if (!survives) continue;
      for (const least of FINE_THRESHOLDS) {
        yield {
          allows(predicate, start, end) {
            const cell = cellOf(start, end);
            return (
              sums[cell * classCount + classes[predicate]] > least && items.has(cell * fine.symbolCount + predicate)
            );
          },
        };
      }
    }
  };
}
