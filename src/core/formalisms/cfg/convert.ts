import { foldDerivation, type Rcg } from '../../rcg';
import { type Diagnostic, errorAt, hasErrors, type SourceFile, startOf, warningAt } from '../../text';
import type { TreeNode } from '../../tree';
import type { Grammar, GrammarReading, ReadOptions } from '../grammar';
import type { Interpret } from '../parse-set';
import { pivotGrammar } from '../pivot';
import { checkSymbols, startChosenBy } from '../symbols';
import type { GrammarTree } from '../trees';
import { type Cfg, type Production, showProduction } from './cfg';
import { hasRepeats, numberRules } from './clauses';
import { cfgGuesses } from './write';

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
  file: SourceFile,
  options: ReadOptions,
  diagnostics: Diagnostic[],
): GrammarReading {
  const whole = numberRules(cfg.productions);
  const productions = hasRepeats(whole.clauses) ? withoutRepeats(cfg.productions, diagnostics) : cfg.productions;
  const numbered = productions === cfg.productions ? whole : numberRules(productions);
  const rcg = checkAndConvert({ ...cfg, productions }, notation, file.name, options, diagnostics, numbered);
  const grammar = rcg && pivotGrammar(notation.formalism, rcg, interpreterOf(productions));
  return { grammar: grammar && withWrittenRules(grammar, cfg, file), diagnostics };
}

export function withWrittenRules(grammar: Grammar, { productions }: Cfg, file: SourceFile): Grammar {
  const written = { file, notation: grammar.formalism, start: grammar.axiom, productions };
  return { ...grammar, written, guesses: () => cfgGuesses(written) };
}

/** The grammar's RCG, unless there is an error among the diagnostics, those of its symbols included. */
export function checkAndConvert(
  cfg: Cfg,
  notation: Notation,
  file: string,
  { axiom }: ReadOptions,
  diagnostics: Diagnostic[],
  { predicates, terminals, clauses, firstUses } = numberRules(cfg.productions),
): Rcg | undefined {
  if (hasErrors(diagnostics)) return undefined;
  const [first] = cfg.productions;
  if (!first) {
    diagnostics.push(errorAt(startOf(file), `expected at least one rule, such as ${notation.example}`));
    return undefined;
  }
  const rcg: Rcg = {
    start: predicates.intern(axiom ?? cfg.start?.name ?? first.lhs),
    predicates: predicates.names,
    arities: predicates.names.map(() => 1),
    terminals: terminals.names,
    clauses,
    weighted: cfg.productions.some(({ probability }) => probability !== undefined),
  };
  const by = startChosenBy(axiom !== undefined, cfg.start !== undefined);
  const at = axiom !== undefined ? startOf(file) : (cfg.start ?? first).at;
  for (const found of checkSymbols(rcg, { by, at, declare: notation.declareStart }, firstUses)) diagnostics.push(found);
  return hasErrors(diagnostics) ? undefined : rcg;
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

export function interpreterOf(productions: Production[]): Interpret {
  return (root, tokens) => {
    const trees = foldDerivation<{ derived: GrammarTree; derivation: GrammarTree }>(root, (step, below) => {
      const production = productions[step.clause];
      const build = (label: string, kind: 'derived' | 'derivation'): GrammarTree => {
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
