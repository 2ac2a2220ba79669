import { addToGroup } from '../../collections';
import type { Rule } from '../forest/forest';
import { type Call, isVariable, type Rcg } from '../rcg';
import { terminalsOf } from './boundaries';
import { type Pattern, type Plan, planOf } from './plan';

/** A predicate, called with certain boundaries known. */
export interface Mode {
  id: number;
  predicate: number;
  pattern: Pattern;
  /** Filled in at the first call. */
  rules?: RuleIndex;
  /** This mode has no rules of its own. Its calls only sort the answers of one call that knows nothing. */
  source?: Mode;
  /** The mode that has this one as its source. */
  sorted?: Mode;
}

/** Below this many calls in a predicate's clauses, working from the caller's boundaries is cheaper than sharing. */
const CALLS_WORTH_SHARING = 40;

export interface RuleIndex {
  /** The rules whose first argument begins with a terminal, if the mode knows where that argument starts. */
  byFirstWord: Map<number, PlannedRule[]> | undefined;
  others: PlannedRule[];
}

/** A clause with its plan for one mode. */
export interface PlannedRule extends Rule {
  id: number;
  predicate: number;
  plan: Plan;
  /** For each step of the plan: the terminal that it scans, or the mode that it calls. */
  operands: number[];
}

/** No call has more boundaries than this. */
function sizeOf({ args }: Call): number {
  let size = 0;
  for (let at = 0; at < args.length; at++) size += args[at].length + 2;
  return size;
}

/** Any RCG, compiled as it is used: only the modes that some sentence calls get their plans. */
export class Program {
  readonly modes: Mode[] = [];
  readonly rules: PlannedRule[] = [];
  /** The most boundaries that a planned clause has, or that one of its predicates has. */
  widest = 2;
  private readonly clausesOf: number[][];
  private readonly modesOf: Mode[][];

  constructor(readonly rcg: Rcg) {
    this.clausesOf = rcg.predicates.map(() => []);
    this.modesOf = rcg.predicates.map(() => []);
    for (let clause = 0; clause < rcg.clauses.length; clause++) {
      const { lhs, rhs } = rcg.clauses[clause];
      this.clausesOf[lhs.predicate].push(clause);
      let size = sizeOf(lhs);
      for (let call = 0; call < rhs.length; call++) size += sizeOf(rhs[call]);
      this.widest = Math.max(this.widest, size);
    }
  }

  mode(predicate: number, pattern: Pattern): Mode {
    let mode = this.modesOf[predicate].find((known) => known.pattern === pattern);
    if (!mode) {
      mode = { id: this.modes.length, predicate, pattern, rules: undefined, source: undefined, sorted: undefined };
      this.modes.push(mode);
      this.modesOf[predicate].push(mode);
      if (pattern === '0110' && this.isWorthSharing(predicate)) {
        mode.source = this.mode(predicate, '0000');
        mode.source.sorted = mode;
      } else if (pattern === '0000' && this.isWorthSharing(predicate)) this.mode(predicate, '0110');
    }
    return mode;
  }

  /** Long clauses that each hold a word are best built once, outwards from it, and not once for each gap. */
  private isWorthSharing(predicate: number): boolean {
    const clauses = this.clausesOf[predicate].map((clause) => this.rcg.clauses[clause]);
    const isAnchored = clauses.every((clause) => clause.rhs.length === 0 || terminalsOf(clause).length > 0);
    return isAnchored && clauses.reduce((calls, { rhs }) => calls + rhs.length, 0) >= CALLS_WORTH_SHARING;
  }

  rulesOf(mode: Mode): RuleIndex {
    if (mode.rules) return mode.rules;
    const index: RuleIndex = { byFirstWord: undefined, others: [] };
    for (const clause of this.clausesOf[mode.predicate]) {
      const rule = this.plan(clause, mode);
      const first = this.rcg.clauses[clause].lhs.args[0]?.[0];
      if (mode.pattern[0] !== '1' || first === undefined || isVariable(first)) index.others.push(rule);
      else {
        index.byFirstWord ??= new Map();
        addToGroup(index.byFirstWord, first, rule);
      }
    }
    mode.rules = index;
    return index;
  }

  private plan(number: number, { predicate, pattern }: Mode): PlannedRule {
    const clause = this.rcg.clauses[number];
    const plan = planOf(clause, pattern);
    const terminals = terminalsOf(clause);
    const operands = plan.steps.map(({ kind, index, pattern }) => {
      if (kind === 'guess') return 0;
      return kind === 'scan' ? terminals[index] : this.mode(clause.rhs[index].predicate, pattern).id;
    });
    const rule = { id: this.rules.length, clause: number, slots: plan.slots, predicate, plan, operands };
    this.rules.push(rule);
    return rule;
  }
}
