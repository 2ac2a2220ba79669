import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runOutOfRoom } from '../../test/fake-store';
import { closeBrowser, startBrowser } from '../../test/fake-tabs';
import { readProjectZip } from '../core/project/uploads';
import { connect } from './connection';
import { earlierVersions, expiredVersions, keepVersion } from './versions';

beforeEach(async () => {
  await startBrowser();
  vi.setSystemTime(new Date(2026, 0, 5, 9));
});
afterEach(closeBrowser);

async function keepWith(noun, session = {}) {
  vi.advanceTimersByTime(60_000);
  const database = await connect();
  await database.put('projects', { id: 'orchard', name: 'Orchard', created: 1, session });
  await database.put('files', { id: 'orchard/a.cfg', project: 'orchard', name: 'a.cfg', text: `S -> '${noun}'` });
  await keepVersion('orchard');
}

async function keptNouns() {
  const versions = await earlierVersions('orchard');
  return versions.map(({ zip }) => readProjectZip(zip, 'version').files[0].text.split("'")[1]);
}

test('a version is kept after a change, but not after a mere look, and the oldest make way', async () => {
  for (const noun of 'abcdefg') await keepWith(noun);
  await keepWith('g', { sentence: 'g g' });
  expect(await keptNouns()).toEqual([...'gfedcb']);
});

test('a version that the store refuses is reported, and costs no earlier one', async () => {
  for (const noun of 'abcdef') await keepWith(noun);
  runOutOfRoom(2);
  await expect(keepWith('g')).rejects.toThrow('no room left');
  expect(await keptNouns()).toEqual([...'fedcba']);
});

test('none is added once the store is half full', async () => {
  vi.stubGlobal('navigator', { storage: { estimate: async () => ({ usage: 50_000, quota: 100_000 }) } });
  await expect(keepWith('a')).rejects.toThrow('too little room');
  expect(await keptNouns()).toEqual([]);
});

test('the six latest versions stay, and the last of each of fourteen days', () => {
  const at = (day, hour) => ({ created: new Date(2026, 0, day, hour).getTime() });
  const all = Array.from({ length: 20 }, (_, back) => [16, 14, 12, 10].map((hour) => at(25 - back, hour))).flat();
  const expired = expiredVersions(all);
  expect(all.filter((version) => !expired.includes(version))).toEqual([
    ...all.slice(0, 6),
    ...Array.from({ length: 12 }, (_, back) => at(23 - back, 16)),
  ]);
});
