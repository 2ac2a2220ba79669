import { type Arc, type FeatureStore, HIDDEN, NO_ATOMS, reachableCells, type Value } from '../../features';
import { type Implication, implicationsOf, isOwnType, ownTypesIn } from './lattice';
import type { Constraint, Literal, Path } from './model';

/** A constraint that holds at a frame, and is not met there yet. */
export interface Demand {
  constraint: Constraint;
  frame: Value;
  /** The value that the frame must unify with. It is absent if the constraint forbids the frame. */
  value?: Value;
  /** The frames that were made for that value. */
  parts: Value[];
}

export type Outcome =
  | { kind: 'solved' }
  /** The store is half changed, as after any failed unification. */
  | { kind: 'clash'; constraint: Constraint }
  /** The constraint was still adding to the frames at the limit. */
  | { kind: 'endless'; constraint: Constraint };

export interface SolveOptions {
  /** Meets a demand, and says whether it could. By default it unifies. */
  meet?(demand: Demand): boolean;
  /** Goes on past a demand that cannot be met, and marks the frame so that it is not tried there again. */
  isTolerant?: boolean;
}

/** How many demands may be met beyond one for each constraint at each frame that was given. */
const MAX_EXTRA_DEMANDS = 1000;

interface Rule extends Implication {
  /** The part of the antecedent that looks at attributes. The rest is in `types`. */
  tests: Literal[];
  types: string[];
  /** The feature that marks a frame at which the rule has clashed. */
  waiver: string;
}

function pathsOf(literal: Literal): Path[] {
  if (literal.kind === 'failure') return [];
  return literal.kind === 'identity' ? [literal.path, literal.other] : [literal.path];
}

/** Applies the constraints that speak of attributes. The store's vocabulary applies those between types alone. */
export class FrameSolver {
  private readonly rules: Rule[];
  private readonly rulesByTypeSet = new Map<number, Rule[]>();

  constructor(
    private readonly store: FeatureStore,
    constraints: readonly Constraint[],
  ) {
    this.rules = implicationsOf(constraints).flatMap((implication, index) => {
      const { antecedent, consequent } = implication;
      const tests = antecedent.filter((literal) => !isOwnType(literal));
      const isBetweenTypes =
        antecedent.length > 0 &&
        tests.length === 0 &&
        consequent.every((each) => isOwnType(each) || each.kind === 'failure');
      return isBetweenTypes ? [] : [{ ...implication, tests, types: ownTypesIn(antecedent), waiver: HIDDEN + index }];
    });
  }

  get hasWork(): boolean {
    return this.rules.length > 0;
  }

  /** Applies every constraint at every frame that the values reach, until nothing changes. */
  solve(values: readonly Value[], { meet, isTolerant }: SolveOptions = {}): Outcome {
    const { store } = this;
    let demandsLeft: number | undefined;
    let hasChanged = this.hasWork;
    while (hasChanged) {
      hasChanged = false;
      const frames = this.framesIn(values);
      demandsLeft ??= MAX_EXTRA_DEMANDS + frames.length * this.rules.length;
      for (const frame of frames) {
        for (const rule of this.rulesAt(frame)) {
          if (!this.allHold(frame, rule.tests) || this.isSettled(frame, rule)) continue;
          const { constraint } = rule;
          if (demandsLeft === 0) return { kind: 'endless', constraint };
          demandsLeft--;
          hasChanged = true;
          const demand = this.demandOf(frame, rule);
          const isMet = meet ? meet(demand) : demand.value !== undefined && store.unify(frame, demand.value);
          if (isMet) {
            // The new frames are visited in this same pass, so that a long chain of demands does not cost a pass for
            // each link.
            frames.push(...demand.parts);
            continue;
          }
          if (!isTolerant) return { kind: 'clash', constraint };
          store.unify(frame, store.structure([[store.vocabulary.features.intern(rule.waiver), store.variable()]]));
        }
      }
    }
    return { kind: 'solved' };
  }

  /**
   * The frames that are reachable from `all` but not from `visible`, and at which a constraint may still come to hold
   * because its antecedent looks at something that can change. Any other unreachable frame is final, and can be
   * forgotten.
   */
  watchers(all: readonly Value[], visible: readonly Value[]): Value[] {
    if (this.rules.every(({ tests }) => tests.length === 0)) return [];
    const frames = this.framesIn(all);
    const watchers: Value[] = [];
    for (;;) {
      const open = reachableCells(this.store, [...visible, ...watchers]);
      const found = frames.filter((frame) => !open.has(frame) && this.watches(frame, open));
      if (found.length === 0) return watchers;
      watchers.push(...found);
    }
  }

  private watches(frame: Value, open: ReadonlyMap<Value, number>): boolean {
    const isOpen = (path: Path) =>
      path.some((_, last) => open.has(this.follow(frame, path.slice(0, last + 1)) ?? frame));
    return this.rulesAt(frame).some((rule) => rule.tests.flatMap(pathsOf).some(isOpen) && !this.isSettled(frame, rule));
  }

  private framesIn(values: readonly Value[]): Value[] {
    return [...reachableCells(this.store, values).keys()].filter((cell) => this.store.typeSetOf(cell) !== NO_ATOMS);
  }

  private rulesAt(frame: Value): Rule[] {
    const set = this.store.typeSetOf(frame);
    let rules = this.rulesByTypeSet.get(set);
    if (!rules) {
      const own = this.store.vocabulary.atoms(set);
      rules = this.rules.filter(({ types }) => types.every((type) => own.includes(type)));
      this.rulesByTypeSet.set(set, rules);
    }
    return rules;
  }

  private isSettled(frame: Value, { consequent, waiver }: Rule): boolean {
    return this.allHold(frame, consequent) || this.follow(frame, [waiver]) !== undefined;
  }

  private allHold(frame: Value, literals: readonly Literal[]): boolean {
    return literals.every((literal) => this.holds(frame, literal));
  }

  private holds(frame: Value, literal: Literal): boolean {
    const { store } = this;
    if (literal.kind === 'failure') return false;
    const value = this.follow(frame, literal.path);
    if (value === undefined) return false;
    if (literal.kind === 'exists') return true;
    if (literal.kind === 'type') {
      const set = store.typeSetOf(value);
      return set !== NO_ATOMS && store.vocabulary.atoms(set).includes(literal.type);
    }
    const other = this.follow(frame, literal.other);
    if (other === undefined) return false;
    const set = store.atomSetOf(value);
    return value === other || (set !== NO_ATOMS && store.vocabulary.isAtom(set) && set === store.atomSetOf(other));
  }

  private follow(frame: Value, path: Path): Value | undefined {
    const { store } = this;
    let value: Value | undefined = store.resolve(frame);
    for (const name of path) {
      value = store.valueAt(value, store.vocabulary.features.intern(name));
      if (value === undefined) return undefined;
    }
    return value;
  }

  private demandOf(frame: Value, { consequent, constraint }: Rule): Demand {
    const { store } = this;
    const { vocabulary } = store;
    const demand: Demand = { constraint, frame, parts: [] };
    const frameOf = (set: number, arcs: Arc[]) => {
      const made = store.structure([[vocabulary.typeFeature, store.atoms(set)], ...arcs]);
      demand.parts.push(made);
      return made;
    };
    const value = store.variable();
    const put = (path: Path, end: Value) => {
      const wrap = (inner: Value, name: string) =>
        frameOf(vocabulary.typeSet([]), [[vocabulary.features.intern(name), inner]]);
      return store.unify(value, path.reduceRight(wrap, end));
    };
    const isPossible = consequent.every((literal) => {
      if (literal.kind === 'failure') return false;
      if (literal.kind !== 'type') {
        const end = store.variable();
        return pathsOf(literal).every((path) => put(path, end));
      }
      const set = vocabulary.typeSet([literal.type]);
      if (set === NO_ATOMS) return false;
      return put(literal.path, frameOf(set, []));
    });
    return isPossible ? { ...demand, value } : demand;
  }
}
