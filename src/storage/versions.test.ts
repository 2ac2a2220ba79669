import { expect, test } from 'vitest';
import { expiredVersions } from './versions';

test('the six latest versions stay, and the last of each of fourteen days', () => {
  const at = (day, hour) => ({ created: new Date(2026, 0, day, hour).getTime() });
  const all = Array.from({ length: 20 }, (_, back) => [16, 14, 12, 10].map((hour) => at(25 - back, hour))).flat();
  const expired = expiredVersions(all);
  expect(all.filter((version) => !expired.includes(version))).toEqual([
    ...all.slice(0, 6),
    ...Array.from({ length: 12 }, (_, back) => at(23 - back, 16)),
  ]);
});
