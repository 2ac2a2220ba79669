import { type Call, type Clause, foldDerivation, type Rcg, SymbolTable, variable } from '../../rcg';
import { type Diagnostic, errorAt, hasErrors, type Location, startOf, warningAt } from '../../text';
import type { Tree, TreeNode } from '../../tree';
import type { GrammarReading, ReadOptions } from '../grammar';
import { type Interpret, pivotGrammar } from '../pivot';
import { checkSymbols } from '../symbols';
import { type Cfg, type Production, showProduction } from './cfg';

/** A notation for context-free grammars. */
export interface Notation {
  formalism: string;
  example: string;
  declareStart(name: string): string;
}

/** Checks a grammar that has been read, and makes it ready to parse with. */
export function compileCfg(
  cfg: Cfg,
  notation: Notation,
  file: string,
  { axiom }: ReadOptions,
  diagnostics: Diagnostic[],
): GrammarReading {
  if (hasErrors(diagnostics)) return { diagnostics };
  const [first] = cfg.productions;
  if (!first)
    return { diagnostics: [errorAt(startOf(file), `expected at least one rule, such as ${notation.example}`)] };
  const productions = withoutRepeats(cfg.productions, diagnostics);
  const { rcg, firstUses } = cfgToRcg(productions, axiom ?? cfg.start?.name ?? first.lhs);
  const by = axiom !== undefined ? 'axiom' : cfg.start ? 'declaration' : 'default';
  const at = axiom !== undefined ? startOf(file) : (cfg.start ?? first).at;
  const all = diagnostics.concat(checkSymbols(rcg, { by, at, declare: notation.declareStart }, firstUses));
  if (hasErrors(all)) return { diagnostics: all };
  return { grammar: pivotGrammar(notation.formalism, rcg, interpreterOf(productions)), diagnostics: all };
}

/** A rule that is written twice gives no new trees, so it counts once, with its highest probability. */
function withoutRepeats(productions: Production[], diagnostics: Diagnostic[]): Production[] {
  const distinct = new Map<string, Production>();
  for (const production of productions) {
    const key = showProduction(production);
    const earlier = distinct.get(key);
    if (earlier) {
      diagnostics.push(warningAt(production.at, `${key} repeats a rule of line ${earlier.at.line}, and counts once`));
    }
    if (!earlier || (production.probability ?? 1) > (earlier.probability ?? 1)) distinct.set(key, production);
  }
  return [...distinct.values()];
}

/** `A → B 'c' D` becomes `A(X1 c X2) → B(X1) D(X2)`. Clause `i` is production `i`. */
export function cfgToRcg(productions: Production[], start: string): { rcg: Rcg; firstUses: Location[] } {
  const predicates = new SymbolTable();
  const terminals = new SymbolTable();
  const firstUses: Location[] = [];
  const clauses = productions.map(({ lhs, rhs, probability = 1, at }): Clause => {
    const head = predicates.intern(lhs);
    const calls: Call[] = [];
    const argument = rhs.map(({ name, isTerminal, at }) => {
      if (isTerminal) return terminals.intern(name);
      const predicate = predicates.intern(name);
      const symbol = variable(calls.length);
      firstUses[predicate] ??= at;
      calls.push({ predicate, args: [[symbol]] });
      return symbol;
    });
    return { lhs: { predicate: head, args: [argument] }, rhs: calls, probability, source: at };
  });
  const rcg = {
    start: predicates.intern(start),
    predicates: predicates.names,
    arities: predicates.names.map(() => 1),
    terminals: terminals.names,
    clauses,
    weighted: productions.some(({ probability }) => probability !== undefined),
  };
  return { rcg, firstUses };
}

function interpreterOf(productions: Production[]): Interpret {
  return (root, tokens) => {
    const trees = foldDerivation<{ derived: Tree; derivation: Tree }>(root, (step, below) => {
      const production = productions[step.clause];
      const build = (label: string, kind: 'derived' | 'derivation'): Tree => {
        const next = { token: 0, child: 0 };
        const children = production.rhs.map(({ isTerminal }): TreeNode => {
          if (!isTerminal) return below[next.child++][kind];
          const position = step.tokens[next.token++];
          return { word: tokens[position], position };
        });
        return { label, children, source: production.at };
      };
      return { derived: build(production.lhs, 'derived'), derivation: build(showProduction(production), 'derivation') };
    });
    return { ...trees, semantics: [] };
  };
}
