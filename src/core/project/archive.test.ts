import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readManifest, unpackZip } from './archive';
import { ARCHIVE_FORMAT } from './archive-schema';

test.each([
  [`{"format":${ARCHIVE_FORMAT + 1}}`, 'from a newer Espalier'],
  [`{"format":${ARCHIVE_FORMAT}}`, 'damaged at project'],
  ['{"format":', 'damaged or cut off'],
])('the manifest %s is refused as %s', (text, message) => {
  expect(() => readManifest(strToU8(text), 'a.zip')).toThrow(message);
});

test('a zip’s files stay inside the project, and its folders are no files', () => {
  const names = ['../up.cfg', '/root.cfg', 'C:\\work\\a.cfg', 'folder/', 'folder/./b.cfg'];
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array()])));
  expect(unpackZip(zip, 'a.zip').map(({ path }) => path)).toEqual(['up.cfg', 'root.cfg', 'work/a.cfg', 'folder/b.cfg']);
});
