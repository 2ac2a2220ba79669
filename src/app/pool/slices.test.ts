import { expect, test, vi } from 'vitest';
import { compileInSlices } from './slices';

const file = { name: 'a.mg', text: 'include b.mg' };
const other = { name: 'b.mg', text: '' };
const newWorker = () => ({ compileSlice: vi.fn().mockResolvedValueOnce({ done: 1, total: 2 }) });

test('a worker is asked to compile once for each edit, however many jobs follow', async () => {
  const [worker, replacement, onProgress] = [newWorker(), newWorker(), vi.fn()];
  await compileInSlices(worker, { file, others: [other] }, onProgress);
  await compileInSlices(worker, { file, others: [other] }, onProgress);
  expect(worker.compileSlice).toHaveBeenCalledTimes(2);
  expect(onProgress.mock.calls).toEqual([[{ done: 1, total: 2 }]]);
  await compileInSlices(worker, { file, others: [{ ...other, text: 'class C' }] }, onProgress);
  expect(worker.compileSlice).toHaveBeenCalledTimes(3);
  await compileInSlices(replacement, { file, others: [other] }, onProgress);
  expect(replacement.compileSlice).toHaveBeenCalledTimes(2);
});

test('a compilation that is cancelled half way is taken up by the next job', async () => {
  const [worker, job] = [newWorker(), new AbortController()];
  await expect(compileInSlices(worker, { file }, () => job.abort(), job.signal)).rejects.toThrow();
  await compileInSlices(worker, { file }, () => {});
  expect(worker.compileSlice).toHaveBeenCalledTimes(2);
});
