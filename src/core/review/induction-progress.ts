import { sum } from 'd3';

/** Starts all the parts, for `train` to share out among its threads, and reports their progress as one. */
export function trainParts(
  costs: readonly number[],
  train: (part: number, onProgress: (share: number) => void) => Promise<string>,
  onProgress: (share: number) => void,
): Promise<string[]> {
  const done = costs.map(() => 0);
  return Promise.all(
    costs.map((cost, part) =>
      train(part, (share) => {
        done[part] = share * cost;
        onProgress(sum(done) / sum(costs));
      }),
    ),
  );
}
