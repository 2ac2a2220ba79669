import type { Call, Clause, Rcg } from '../rcg';
import { type Diagnostic, didYouMean, errorAt, type Location, warningAt } from '../text';

/** The engine compiles a clause in time that grows with the square of its length. */
const MAX_RULE_LENGTH = 1000;

function sizeOf({ args }: Call): number {
  let size = 0;
  for (let at = 0; at < args.length; at++) size += args[at].length || 1;
  return size;
}

function isOverlong({ lhs, rhs }: Clause): boolean {
  let size = 0;
  for (let at = 0; at < rhs.length; at++) size += sizeOf(rhs[at]);
  return size > MAX_RULE_LENGTH || sizeOf(lhs) > MAX_RULE_LENGTH;
}

/** How the start symbol came to be what it is. */
export interface StartChoice {
  by: 'axiom' | 'declaration' | 'default';
  at: Location;
  /** The line that would declare another. */
  declare(name: string): string;
}

export function startChosenBy(hasAxiom: boolean, isDeclared: boolean): StartChoice['by'] {
  if (hasAxiom) return 'axiom';
  return isDeclared ? 'declaration' : 'default';
}

/**
 * Finds the undefined, unreachable and unproductive symbols of any grammar, through its RCG.
 * `firstUses` tells where each predicate first stands on a right-hand side.
 */
export function checkSymbols(rcg: Rcg, start: StartChoice, firstUses: (Location | undefined)[]): Diagnostic[] {
  const overlong = rcg.clauses.find(isOverlong);
  if (overlong)
    return [
      errorAt(
        overlong.source ?? start.at,
        `expected no more than ${MAX_RULE_LENGTH} symbols in a rule; split it into several`,
      ),
    ];
  const { predicates } = rcg;
  const definitions = predicates.map((): Location | undefined => undefined);
  const callees = predicates.map((): number[] => []);
  rcg.clauses.forEach(({ lhs, rhs, source = start.at }) => {
    definitions[lhs.predicate] ??= source;
    for (let at = 0; at < rhs.length; at++) callees[lhs.predicate].push(rhs[at].predicate);
  });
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
  for (let predicate = 0; predicate < predicates.length; predicate++) {
    const name = predicates[predicate];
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

/** A set's `forEach` also visits what is added meanwhile. */
function reach(callees: number[][], from: number): Set<number> {
  const reached = new Set([from]);
  reached.forEach((predicate) => {
    const own = callees[predicate];
    for (let at = 0; at < own.length; at++) reached.add(own[at]);
  });
  return reached;
}

function productivePredicates({ clauses, predicates }: Rcg): Set<number> {
  const productive = new Set<number>();
  /**
   * For each predicate, the clauses that wait for it. A clause waits only for the first of its calls that is in doubt.
   */
  const waiting = predicates.map((): Clause[] => []);
  const examine = (clause: Clause) => {
    const { lhs, rhs } = clause;
    if (productive.has(lhs.predicate)) return;
    const doubtful = rhs.find(({ predicate }) => !productive.has(predicate));
    if (doubtful) waiting[doubtful.predicate].push(clause);
    else productive.add(lhs.predicate);
  };
  clauses.forEach(examine);
  for (const predicate of productive) waiting[predicate].forEach(examine);
  return productive;
}

/** An unreachable symbol from which more of the grammar can be reached than from the start symbol. */
function likelierStart({ predicates, arities }: Rcg, callees: number[][], reachable: Set<number>): string | undefined {
  const seen = new Set(reachable);
  let best = { name: undefined as string | undefined, size: reachable.size };
  for (let predicate = 0; predicate < predicates.length; predicate++) {
    if (seen.has(predicate) || arities[predicate] !== 1) continue;
    const reached = reach(callees, predicate);
    for (const each of reached) seen.add(each);
    if (reached.size > best.size) best = { name: predicates[predicate], size: reached.size };
  }
  return best.name;
}
