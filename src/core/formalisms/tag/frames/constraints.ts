import type { FeatureStore, StateConstraints, Value } from '../../../features';
import { LimitError } from '../../../rcg';
import { type Constraint, FrameSolver, originOf, type TypeHierarchy } from '../../../semantics/frames';
import type { Explanation } from '../../debugging';

export const endlessMessage = (constraint: Constraint) =>
  `${originOf(constraint).description} never stops adding to a frame: what it demands sets it off again`;

/** Applies a hierarchy's constraints while the forest is unified, so that its count is that of the good derivations. */
export class FrameConstraints implements StateConstraints {
  private endless: Constraint | undefined;

  private constructor(
    private readonly store: FeatureStore,
    private readonly solver: FrameSolver,
  ) {}

  /** The constraints of a hierarchy. Returns undefined if unification leaves no work for them. */
  static of(store: FeatureStore, hierarchy: TypeHierarchy | undefined): FrameConstraints | undefined {
    const solver = hierarchy && new FrameSolver(store, hierarchy.constraints);
    return solver?.hasWork ? new FrameConstraints(store, solver) : undefined;
  }

  settle(visible: readonly Value[], hidden: readonly Value[], onClash?: () => void): Value[] | undefined {
    const { store, solver } = this;
    const all = [...visible, ...hidden];
    const outcome = solver.solve(
      all,
      onClash && {
        isTolerant: true,
        meet({ frame, value }) {
          const isMet = value !== undefined && store.unify(frame, value, () => {});
          if (!isMet) onClash();
          return isMet;
        },
      },
    );
    if (outcome.kind !== 'endless') return outcome.kind === 'solved' ? solver.watchers(all, visible) : undefined;
    this.endless = outcome.constraint;
    throw new LimitError('frame size');
  }

  /** If it was a constraint that ran into the limit. */
  explainLimit(): Explanation | undefined {
    const { endless } = this;
    if (!endless) return undefined;
    const findings = [{ message: endlessMessage(endless), positions: [], source: endless.source }];
    return { stage: 'limit', summary: 'Parsing was stopped at its limit on the size of a frame.', findings };
  }
}
