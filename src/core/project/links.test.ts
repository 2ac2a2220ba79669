import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { packLink, unpackLink } from './links';

const SHARED = { name: 'Größe', sentence: 'figs ripen 🍐', settings: { axiom: 'vp' } };
const linkOf = (content: unknown) => Buffer.from(deflateSync(strToU8(JSON.stringify(content)))).toString('base64url');

test('a link holds a grammar with the files that it draws on, and no others', () => {
  const file = { name: 'a.mg', text: 'include b.mg\nvalue C' };
  const included = { name: 'b.mg', text: 'class C { <syn>{ node } }' };
  const link = packLink(SHARED, { file, others: [{ name: 'private.txt', text: 'Not for sharing.' }, included] });
  expect(link).toMatch(/^[\w-]+$/);
  expect(unpackLink(link)).toEqual({ ...SHARED, format: 1, files: [file, included] });
});

test('a link is deflated JSON in base64url, and a later or damaged one is refused', () => {
  const content = { ...SHARED, format: 1, files: [] };
  expect(unpackLink(linkOf(content))).toEqual(content);
  expect(() => unpackLink(linkOf({ ...content, format: 2 }))).toThrow('newer Espalier');
  expect(() => unpackLink(linkOf(content).slice(0, -10))).toThrow('damaged or cut off');
});

test('a grammar that would not unpack is refused when the link is made', () => {
  expect(() => packLink(SHARED, { file: { name: 'a.cfg', text: ' '.repeat(5 << 20) } })).toThrow('too large');
});
