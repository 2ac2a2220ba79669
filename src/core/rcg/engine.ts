import { Chart } from './context-free/chart';
import { Lookahead } from './context-free/lookahead';
import { contextFreeTables } from './context-free/tables';
import type { Forest } from './forest/forest';
import { NONE } from './forest/forest';
import { Deduction } from './general/deduction';
import { Program } from './general/program';
import { type Kernel, type ParseRequest, type Pruning, UNKNOWN } from './kernel';
import { lcfrsKernel } from './lcfrs/kernel';
import { pruningKernel } from './pruning/kernel';
import type { Rcg } from './rcg';

/** The one parser. It compiles a grammar once, and picks its kernel by the shape of the clauses alone. */
export class Engine {
  private exact: Kernel | undefined;
  private pruning: { kernel?: Kernel } | undefined;
  private readonly terminals = new Map<string, number>();

  /** A grammar from a treebank is usually pruned, and is far too ambiguous for the general kernel. */
  constructor(
    readonly rcg: Rcg,
    private readonly isFromTreebank = rcg.treebank ?? false,
    prunedKernel?: Kernel,
  ) {
    if (prunedKernel) this.pruning = { kernel: prunedKernel };
    // The kernel that the grammar usually needs is compiled now, and the other when it is first asked for.
    this.kernelFor(isFromTreebank ? 'normal' : 'none');
    for (let terminal = 0; terminal < rcg.terminals.length; terminal++) {
      this.terminals.set(rcg.terminals[terminal], terminal);
    }
  }

  /**
   * For an engine whose grammar has no terminals: one for the same clauses, followed by some that each rewrite to one
   * word. It shares the tables for pruning, so it is cheap enough to make for each sentence.
   */
  withWords(rcg: Rcg): Engine {
    return new Engine(rcg, this.isFromTreebank, this.prunedKernel()?.withWords?.(rcg));
  }

  terminalOf(word: string): number {
    return this.terminals.get(word) ?? UNKNOWN;
  }

  encode(tokens: readonly string[]): Int32Array {
    return Int32Array.from(tokens, (token) => this.terminalOf(token));
  }

  parse(request: ParseRequest): Forest {
    const forest = this.kernelFor(request.pruning).parse(request);
    // Pruning follows no cycle, and very long sentences are beyond its arithmetic.
    const isLost = forest.root === NONE && this.kernelFor(request.pruning) !== this.exact && !this.isFromTreebank;
    return isLost ? this.kernelFor('none').parse(request) : forest;
  }

  private kernelFor(pruning: Pruning = 'none'): Kernel {
    const pruned = pruning === 'none' ? undefined : this.prunedKernel();
    if (pruned) return pruned;
    this.exact ??=
      contextFreeKernel(this.rcg) ?? (this.isFromTreebank ? this.prunedKernel() : undefined) ?? generalKernel(this.rcg);
    return this.exact;
  }

  private prunedKernel(): Kernel | undefined {
    const hasGaps = () => this.rcg.arities.some((arity) => arity > 1);
    this.pruning ??= { kernel: hasGaps() ? lcfrsKernel(this.rcg) : pruningKernel(this.rcg) };
    return this.pruning.kernel;
  }
}

function contextFreeKernel(rcg: Rcg): Kernel | undefined {
  const tables = contextFreeTables(rcg);
  if (!tables) return undefined;
  const lookahead = new Lookahead(tables);
  return { parse: (request) => new Chart(tables, lookahead, request).fill() };
}

function generalKernel(rcg: Rcg): Kernel {
  const program = new Program(rcg);
  return { parse: (request) => new Deduction(program, request).run() };
}
