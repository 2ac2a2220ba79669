import type { FeatureStore, Tracer } from '../../../features';
import {
  FrameCollector,
  FrameSolver,
  originOf,
  type ResolvedFrame,
  solveTraced,
  type TypeHierarchy,
} from '../../../semantics/frames';
import type { Clash } from '../../debugging';
import type { Instance } from '../instance';
import { framesOf } from './entries';

/** The frames of one derivation, or of one elementary tree. */
export class FrameReplay {
  private readonly collector: FrameCollector;
  private readonly solver: FrameSolver;

  constructor(
    private readonly store: FeatureStore,
    { constraints }: TypeHierarchy,
    private readonly tracer?: Tracer,
  ) {
    this.collector = new FrameCollector(store);
    this.solver = new FrameSolver(store, constraints);
  }

  /** To be called before the instance is attached. */
  add(instance: Instance, positions: readonly (number | undefined)[] = []): void {
    const words = positions.filter((position) => position !== undefined);
    this.collector.add(framesOf(instance), words);
  }

  /** Applies the constraints. Only with a tracer are clashes listed. */
  finish(): Clash[] {
    const { store, solver, tracer, collector } = this;
    if (!tracer) {
      const mark = store.mark();
      // An elementary tree is still shown, as it was written.
      if (solver.solve(collector.values, { isTolerant: true }).kind === 'endless') store.undo(mark);
      return [];
    }
    return solveTraced(solver, tracer, collector.values).map(({ clash, constraint, frame }) => {
      const attribute = store.vocabulary.features.intern(clash.feature.split('.')[0]);
      const nodes = [frame, store.valueAt(frame, attribute) ?? frame];
      return {
        ...clash,
        where: `frame that must meet ${originOf(constraint).description}`,
        positions: [...new Set(nodes.flatMap((node) => collector.positionsAt(node)))],
        source: constraint.source,
      };
    });
  }

  resolve(): ResolvedFrame {
    return this.collector.resolve();
  }
}
