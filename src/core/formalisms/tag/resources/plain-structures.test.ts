import { expect, it } from 'vitest';
import type { Diagnostic } from '../../../text';
import { readMorphXml } from './lexicon-xml';

function read(features: string, ending = '') {
  const text = `<morphs><morph lex="a"><lemmaref name="a" cat="n"><fs>${features}</fs></lemmaref></morph></morphs>${ending}`;
  const diagnostics: Diagnostic[] = [];
  return { morphs: readMorphXml({ name: 'm.xml', text }, diagnostics), diagnostics };
}

it.each([
  '',
  '<f name="a"><sym value="x"/></f>\n<f name="a"> <sym varname="x" /> </f><f name="b"><sym value="ü"/></f>',
  '<f name="a"><fs coref="@1"><f name="b"><fs/></f><f name="c"><fs coref="@1"/></f></fs></f>',
  '<f name="a"><vAlt coref="@1"><sym value="x"/><sym value="y"/></vAlt></f><f name="b"><vAlt coref="@1"/></f>',
  '<f name="a"><vAlt></vAlt></f>',
  '<f name="a"><sym value="x&amp;y"/></f>',
  '<f name="a"><sym value="x" varname="@1"/></f>',
  '<f name="a"><fs><f name="b"><sym valeu="x"/></f></fs></f>',
  '<f name="a"><fs/><sym value="x"/></f>',
  '<f name="a"><fs><ctype><type val="t"/></ctype></fs></f>',
  '<f name="a"><fs>'.repeat(30) + '</fs></f>'.repeat(30),
])('reads %s as the full parser does', (features) => {
  const plain = read(features);
  expect(plain.morphs.length + plain.diagnostics.length).toBeGreaterThan(0);
  // A comment anywhere leaves the whole file to the full parser.
  expect(plain).toStrictEqual(read(features, '<!-- -->'));
});
