import { expect, test } from 'vitest';
import { deferredLane } from './slot';

test('a job that gives way is queued after those that are asked for at the same moment', async () => {
  const queued: string[] = [];
  const lane = { run: async (ask) => ask() };
  await Promise.all([deferredLane(lane).run(async () => queued.push('check')), lane.run(() => queued.push('parse'))]);
  expect(queued).toEqual(['parse', 'check']);
});
