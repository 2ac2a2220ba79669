import { Forest, NONE } from '../forest/forest';
import type { ParseRequest } from '../kernel';
import { type Kernel, PRUNINGS } from '../kernel';
import type { Rcg } from '../rcg';
import { type BinaryTables, binaryTables, withWords } from './binary';
import { InsideChart } from './inside';
import { OutsidePass } from './outside';

/**
 * A cell keeps the items whose inside score times prior is at least `beam` times its best. The forest then keeps the
 * edges whose posterior is above `threshold`. Each width is tried in turn, from the one that was asked for.
 */
const WIDTHS = [
  { beam: 3e-2, threshold: 2e-3 },
  { beam: 1e-2, threshold: 5e-5 },
  { beam: 1e-5, threshold: 1e-5 },
  { beam: 0, threshold: 1e-8 },
  { beam: 0, threshold: 0 },
];

/**
 * Parses a weighted context-free grammar with pruning by its own probabilities. Returns undefined for a grammar of
 * another shape.
 */
export function pruningKernel(rcg: Rcg): Kernel | undefined {
  const tables = binaryTables(rcg);
  return tables && kernelOf(tables, new Float64Array(tables.pairStarts.length));
}

function kernelOf(tables: BinaryTables, pairScores: Float64Array): Kernel {
  const parse = (request: ParseRequest) => {
    const asked = PRUNINGS.indexOf(request.pruning ?? 'normal');
    // A guide closes most cells, which leaves time to keep more of the others.
    const first = request.guide ? Math.min(asked + 1, PRUNINGS.indexOf('wide')) : asked;
    let chart: InsideChart | undefined;
    for (const [at, { beam, threshold }] of WIDTHS.entries()) {
      if (at < first) continue;
      if (!chart || beam !== WIDTHS[at - 1].beam) chart = new InsideChart(tables, request, beam, pairScores);
      const forest = new OutsidePass(tables, request, chart, threshold, pairScores).run();
      if (forest && forest.root !== NONE) return Object.assign(forest, { isPruned: true });
      if (!forest && beam === 0) break;
    }
    return new Forest(tables.rcg, tables.rules, request.input.length, request.budget);
  };
  return {
    withWords: (rcg) => kernelOf(withWords(tables, rcg), pairScores),
    parse(request) {
      try {
        return parse(request);
      } catch (error) {
        // A limit can strike in the middle of a cell, and the next sentence needs clean scratch.
        pairScores.fill(0);
        throw error;
      }
    },
  };
}
