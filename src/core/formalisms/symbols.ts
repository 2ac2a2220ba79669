import type { Call, Rcg } from '../rcg';
import { type Diagnostic, didYouMean, errorAt, type Location, warningAt } from '../text';

/** The engine compiles a clause in time that grows with the square of its length. */
const MAX_RULE_LENGTH = 1000;
const sizeOf = ({ args }: Call) => args.reduce((sum, { length }) => sum + Math.max(1, length), 0);

/** How the start symbol came to be what it is. */
export interface StartChoice {
  by: 'axiom' | 'declaration' | 'default';
  at: Location;
  /** The line that would declare another. */
  declare(name: string): string;
}

/**
 * Finds the undefined, unreachable and unproductive symbols of any grammar, through its RCG.
 * `firstUses` tells where each predicate first stands on a right-hand side.
 */
export function checkSymbols(rcg: Rcg, start: StartChoice, firstUses: (Location | undefined)[]): Diagnostic[] {
  const overlong = rcg.clauses.find(
    ({ lhs, rhs }) =>
      Math.max(
        sizeOf(lhs),
        rhs.reduce((sum, call) => sum + sizeOf(call), 0),
      ) > MAX_RULE_LENGTH,
  );
  if (overlong)
    return [
      errorAt(
        overlong.source ?? start.at,
        `expected no more than ${MAX_RULE_LENGTH} symbols in a rule; split it into several`,
      ),
    ];
  const { predicates } = rcg;
  const definitions: (Location | undefined)[] = [];
  const callees = predicates.map((): number[] => []);
  for (const { lhs, rhs, source = start.at } of rcg.clauses) {
    definitions[lhs.predicate] ??= source;
    for (const { predicate } of rhs) callees[lhs.predicate].push(predicate);
  }
  const defined = predicates.filter((_, predicate) => definitions[predicate]);
  const startName = predicates[rcg.start];
  if (!definitions[rcg.start]) {
    return [errorAt(start.at, `the start symbol ${startName} has no rule${didYouMean(startName, defined)}`)];
  }
  if (rcg.arities[rcg.start] !== 1) {
    const message = `the start symbol must have one argument, but ${startName} has ${rcg.arities[rcg.start]}`;
    return [errorAt(start.at, message)];
  }

  const reachable = reach(callees, rcg.start);
  const productive = productivePredicates(rcg);
  const diagnostics: Diagnostic[] = [];
  const better = start.by === 'default' ? likelierStart(rcg, callees, reachable) : undefined;
  if (better !== undefined) {
    const message = `${startName} is the start symbol only by default, and ${better} looks more like one`;
    diagnostics.push(warningAt(start.at, `${message}; to choose it, ${start.declare(better)}`));
  }
  for (const [predicate, name] of predicates.entries()) {
    const at = definitions[predicate];
    if (!at) {
      const hint = diagnostics.length < MAX_HINTS ? didYouMean(name, defined) : '';
      diagnostics.push(warningAt(firstUses[predicate] ?? start.at, `${name} is used, but has no rule${hint}`));
    } else if (!productive.has(predicate)) {
      diagnostics.push(warningAt(at, `${name} is unproductive: none of its rules can end in words alone`));
    } else if (!reachable.has(predicate) && start.by !== 'axiom' && better === undefined) {
      diagnostics.push(warningAt(at, `${name} is unreachable from the start symbol ${startName}`));
    }
  }
  return diagnostics;
}

/** Each hint compares a name with all the others. */
const MAX_HINTS = 50;

function reach(callees: number[][], from: number): Set<number> {
  const reached = new Set([from]);
  for (const predicate of reached) for (const callee of callees[predicate]) reached.add(callee);
  return reached;
}

function productivePredicates({ clauses, predicates }: Rcg): Set<number> {
  const productive = new Set<number>();
  const uses = predicates.map((): number[] => []);
  const missing = clauses.map(({ lhs, rhs }, clause) => {
    if (rhs.length === 0) productive.add(lhs.predicate);
    for (const { predicate } of rhs) uses[predicate].push(clause);
    return rhs.length;
  });
  for (const predicate of productive) {
    for (const clause of uses[predicate]) if (--missing[clause] === 0) productive.add(clauses[clause].lhs.predicate);
  }
  return productive;
}

/** An unreachable symbol from which more of the grammar can be reached than from the start symbol. */
function likelierStart({ predicates, arities }: Rcg, callees: number[][], reachable: Set<number>): string | undefined {
  const seen = new Set(reachable);
  let best = { name: undefined as string | undefined, size: reachable.size };
  for (const [predicate, name] of predicates.entries()) {
    if (seen.has(predicate) || arities[predicate] !== 1) continue;
    const reached = reach(callees, predicate);
    for (const each of reached) seen.add(each);
    if (reached.size > best.size) best = { name, size: reached.size };
  }
  return best.name;
}
