import { Chart } from './context-free/chart';
import { contextFreeTables } from './context-free/tables';
import type { Forest } from './forest/forest';
import { Deduction } from './general/deduction';
import { Program } from './general/program';
import { type Kernel, type ParseRequest, UNKNOWN } from './kernel';
import type { Rcg } from './rcg';

/** The one parser. It compiles a grammar once, and picks its kernel by the shape of the clauses alone. */
export class Engine {
  private readonly kernel: Kernel;
  private readonly terminals = new Map<string, number>();

  constructor(readonly rcg: Rcg) {
    this.kernel = contextFreeKernel(rcg) ?? generalKernel(rcg);
    for (let terminal = 0; terminal < rcg.terminals.length; terminal++) {
      this.terminals.set(rcg.terminals[terminal], terminal);
    }
  }

  terminalOf(word: string): number {
    return this.terminals.get(word) ?? UNKNOWN;
  }

  encode(tokens: readonly string[]): Int32Array {
    return Int32Array.from(tokens, (token) => this.terminalOf(token));
  }

  parse(request: ParseRequest): Forest {
    return this.kernel.parse(request);
  }
}

function contextFreeKernel(rcg: Rcg): Kernel | undefined {
  const tables = contextFreeTables(rcg);
  return tables && { parse: (request) => new Chart(tables, request).fill() };
}

function generalKernel(rcg: Rcg): Kernel {
  const program = new Program(rcg);
  return { parse: (request) => new Deduction(program, request).run() };
}
