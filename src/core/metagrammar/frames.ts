import { reachableCells, type Value } from '../features';
import { type Constraint, FrameSolver, originOf } from '../semantics/frames';
import { type Diagnostic, errorAt, type Location } from '../text';
import type { Description, Fail } from './description';
import { showOrigin, type Values } from './values';

/** Stops a family whose frames would grow for ever. */
export class EndlessFramesError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Where each frame of a description was written: the first place that gives it a type, or else the first. */
export function sourcesOfFrames({ frames }: Description, store: Values): Map<Value, Location> {
  const sources = new Map<Value, Location>();
  const typedFirst = [...frames.filter(({ written }) => written.types.length > 0), ...frames];
  for (const { value, written } of typedFirst) {
    const frame = store.resolve(value);
    if (!sources.has(frame)) sources.set(frame, written.types[0]?.at ?? written.at);
  }
  return sources;
}

/** The frames that lie inside no other, the last written first. A cycle is represented by its first written frame. */
export function topFrames({ frames }: Description, store: Values): Value[] {
  let tops: Value[] = [];
  const reached = new Set<Value>();
  for (const frame of frames.map(({ value }) => store.resolve(value))) {
    if (reached.has(frame)) continue;
    const inside = reachableCells(store, [frame]);
    for (const cell of inside.keys()) reached.add(cell);
    tops = [frame, ...tops.filter((top) => !inside.has(top))];
  }
  return tops;
}

/** Applies a hierarchy's constraints to the frames of descriptions. */
export class FrameCloser {
  private readonly solver: FrameSolver;

  constructor(
    private readonly store: Values,
    constraints: readonly Constraint[],
    private readonly fail: Fail,
  ) {
    this.solver = new FrameSolver(store, constraints);
  }

  /** Returns false if a constraint cannot be met. The store is then partly changed, and the caller must undo it. */
  close(description: Description, stage: number): boolean {
    const { store } = this;
    const { frames } = description;
    if (frames.length === 0) return true;
    const outcome = this.solver.solve(
      frames.map(({ value }) => value),
      {
        meet: ({ frame, value, constraint }) => {
          const mark = store.mark();
          if (value !== undefined && store.unify(frame, value)) return true;
          store.undo(mark);
          this.fail(() => {
            const at = sourcesOfFrames(description, store).get(store.resolve(frame)) ?? frames[0].written.at;
            const clash = value === undefined ? '' : `: ${store.clashOf(frame, value)}`;
            return { stage, at, message: `this frame breaks ${showOrigin(originOf(constraint))}${clash}` };
          });
          return false;
        },
      },
    );
    if (outcome.kind !== 'endless') return outcome.kind === 'solved';
    const { description: constraint } = originOf(outcome.constraint);
    const message = `${constraint} never stops adding to a frame: what it demands sets it off again`;
    throw new EndlessFramesError(errorAt(outcome.constraint.source, message));
  }
}
