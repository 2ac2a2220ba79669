import { create } from 'zustand';
import type { GrammarSource } from '../../core/grammars';
import { grammarLane } from './lanes';
import { compileInSlices, type Progress } from './slices';
import type { Lane } from './slot';

/** How far a long compilation has got. */
export const useCompilation = create<{ progress?: Progress }>(() => ({}));

/** A lane whose jobs first have the grammar compiled, in slices, so that cancelling one keeps the families that are done. */
export const laneFor = (source: GrammarSource | undefined, lane = grammarLane): Lane => ({
  run: (ask, signal) =>
    lane.run(async (worker) => {
      const show = (progress?: Progress) => {
        if (lane === grammarLane && progress !== useCompilation.getState().progress)
          useCompilation.setState({ progress });
      };
      if (source && /\.mg$/i.test(source.file.name)) await compileInSlices(worker, source, show, signal).finally(show);
      return ask(worker);
    }, signal),
});
