import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readManifest, unpackZip } from './archive';
import { ARCHIVE_FORMAT } from './archive-schema';
import { copyArchive } from './copy-archive';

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

test('a copy has new ids, and its records point to one another as before', () => {
  const archive = {
    project: { id: 'farm', name: 'Farm', baseline: 'snapshot' },
    items: [{ id: 'snapshot', project: 'farm' }],
    documents: ['figs', 'pears'].map((id) => ({ id, name: id, project: 'farm' })),
    sentences: [{ id: 'pears.0', document: 'pears', text: 'Pears ripen.' }],
  };
  let count = 0;
  const { project, items, documents, sentences } = copyArchive(archive, () => `new${count++}`);
  const ids = [project, ...items, ...documents, ...sentences].map(({ id }) => id);
  expect(new Set(ids.filter((id) => id.startsWith('new'))).size).toBe(5);
  expect(project).toMatchObject({ name: 'Farm', baseline: items[0].id });
  expect([...items, ...documents].map((record) => record.project)).toEqual(Array(3).fill(project.id));
  expect(sentences).toMatchObject([{ document: documents[1].id, text: 'Pears ripen.' }]);
});
