import type { GrammarSource } from '../../core/grammars';

/** For each worker, the metagrammar that it last compiled to its end. */
const lastCompiled = new WeakMap<object, GrammarSource>();

const isSame = ({ file, settings, others = [] }: GrammarSource, last?: GrammarSource) =>
  file === last?.file &&
  settings === last.settings &&
  others.length === (last.others?.length ?? 0) &&
  others.every((other, at) => other === last.others?.[at]);

export interface Progress {
  done: number;
  total: number;
}

/** Has a worker compile a metagrammar, in slices. The jobs that follow on the same edit do not ask again. */
export async function compileInSlices(
  worker: { compileSlice(source: GrammarSource): Promise<Progress | undefined> },
  source: GrammarSource,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<void> {
  if (isSame(source, lastCompiled.get(worker))) return;
  lastCompiled.delete(worker);
  for (let progress = await worker.compileSlice(source); progress; progress = await worker.compileSlice(source)) {
    onProgress(progress);
    signal?.throwIfAborted();
  }
  lastCompiled.set(worker, source);
  signal?.throwIfAborted();
}
