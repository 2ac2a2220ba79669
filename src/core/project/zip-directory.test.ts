import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openUploads } from './uploads';

const GRAMMAR = "S -> 'pears'\n";

/** A zip of one stored file, whose name is these bytes and has no UTF-8 flag. */
function zipNamed(name: Buffer, extra?: Record<number, Uint8Array>): Buffer {
  const placeholder = '#'.repeat(name.length);
  const zip = Buffer.from(zipSync({ [placeholder]: [strToU8(GRAMMAR), { level: 0, extra }] }));
  for (const at of [zip.indexOf(placeholder), zip.lastIndexOf(placeholder)]) name.copy(zip, at);
  return zip;
}

/** Sets a field of the entry's record in the central directory. */
function withField(zip: Buffer, offset: number, value: number): Buffer {
  zip.writeUInt16LE(value, zip.indexOf('PK\x01\x02') + offset);
  return zip;
}

async function open(zip: Buffer) {
  const { files, failures } = await openUploads([{ name: 'a.zip', content: new Blob([Uint8Array.from(zip)]) }]);
  return { names: files.map(({ name }) => name), failures };
}

const bytes = (text: string) => Buffer.from(text, 'latin1');
const CYRILLIC = bytes('\xa3\xe0\xe3\xe8\xa0.cfg');

test.each([
  ['UTF-8', Buffer.from('größe.cfg'), 'größe.cfg'],
  ['decomposed UTF-8', Buffer.from('gro\u0308ße.cfg'), 'größe.cfg'],
  ['UTF-8 of another script', Buffer.from('文法.cfg'), '文法.cfg'],
  ['code page 437', bytes('gr\x94\xe1e.cfg'), 'größe.cfg'],
  ['code page 850', bytes('s\x9bn-n\xc6o.cfg'), 'søn-não.cfg'],
  ['Latin-1', bytes('gr\xf6\xdfe.cfg'), 'größe.cfg'],
  ['Latin-1 that is letters in code page 850 too', bytes('caf\xe9.cfg'), 'café.cfg'],
])('a name without the UTF-8 flag is read as %s', async (_, name, wanted) => {
  expect(await open(zipNamed(name))).toEqual({ names: [wanted], failures: [] });
});

test('a name in another code page comes from its Unicode field, or else is called doubtful', async () => {
  const checksum = gzipSync(CYRILLIC).subarray(-8, -4);
  const field = Buffer.concat([Buffer.of(1), checksum, Buffer.from('груша.cfg')]);
  expect(await open(zipNamed(CYRILLIC, { 28789: field }))).toEqual({ names: ['груша.cfg'], failures: [] });
  expect((await open(zipNamed(bytes('renamed.cfg'), { 28789: field }))).names).toEqual(['renamed.cfg']);
  const { names, failures } = await open(zipNamed(CYRILLIC));
  expect(names).toHaveLength(1);
  expect(failures).toEqual([expect.stringContaining('name may be garbled')]);
});

test.each([
  ['is encrypted', (zip: Buffer) => withField(zip, 8, 1)],
  ['is packed by a method', (zip: Buffer) => withField(zip, 10, 12)],
  ['is damaged', (zip: Buffer) => zip.fill('b', zip.indexOf('pears'), zip.indexOf('pears') + 1)],
])('a zip is refused if a file %s', async (fault, spoil) => {
  expect(await open(spoil(zipNamed(bytes('g.cfg'))))).toEqual({
    names: [],
    failures: [expect.stringMatching(`^a.zip:1:1: .*g.cfg in this zip ${fault}`)],
  });
});
