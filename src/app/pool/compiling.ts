import { create } from 'zustand';
import type { GrammarSource } from '../../core/grammars';
import { grammarLane } from './lanes';
import type { Lane } from './slot';

/** How far a long compilation has got. */
export const useCompilation = create<{ progress?: { done: number; total: number } }>(() => ({}));

/** A lane whose jobs first have the grammar compiled, in slices, so that cancelling one keeps the families that are done. */
export const laneFor = (source: GrammarSource | undefined, lane = grammarLane): Lane => ({
  run: (ask, signal) =>
    lane.run(async (worker) => {
      try {
        for (let isLong = source && /\.mg$/i.test(source.file.name); source && isLong; signal?.throwIfAborted()) {
          const progress = await worker.compileSlice(source);
          if (lane === grammarLane) useCompilation.setState({ progress });
          isLong = progress !== undefined;
        }
      } finally {
        if (lane === grammarLane) useCompilation.setState({ progress: undefined });
      }
      return ask(worker);
    }, signal),
});
