import type { Tracer, Value, ValueClash } from '../../features';
import { originOf } from './lattice';
import type { Constraint } from './model';
import type { Demand, FrameSolver } from './solver';

/** A clash that a constraint brought about, at the frame where it holds. */
export interface ConstraintClash {
  clash: ValueClash;
  constraint: Constraint;
  frame: Value;
}

/** Applies the constraints with tracing, which is slower. It goes on past clashes, and returns them. */
export function solveTraced(solver: FrameSolver, tracer: Tracer, values: readonly Value[]): ConstraintClash[] {
  const clashes: ConstraintClash[] = [];
  const meet = ({ constraint, frame, value, parts }: Demand) => {
    const origin = originOf(constraint);
    for (const part of parts) tracer.noteFrame(part, origin);
    const forbidden = (): ValueClash => ({
      feature: '',
      values: [tracer.describe(frame), { value: 'forbidden', origin }],
    });
    const found = value === undefined ? [forbidden()] : tracer.unify(frame, value);
    clashes.push(...found.map((clash) => ({ clash, constraint, frame })));
    return found.length === 0;
  };
  solver.solve(values, { meet, isTolerant: true });
  return clashes;
}
