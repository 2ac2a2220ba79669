import { parseXml, XmlElement } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readPlainXml } from './xml-plain';
import { elementsOf } from './xml-read';

function outline(element: XmlElement): unknown {
  const { name, attributes, start, text } = element;
  const children = elementsOf(element);
  return { name, attributes: { ...attributes }, start, content: children.length > 0 ? children.map(outline) : text };
}

const PLAIN = `<!DOCTYPE g SYSTEM "g.dtd,xml">
<g>
  <a x="1" y="2"/>
  <a x="é z" ><b/><b/></a>
  <c> some words </c><c></c>
</g>
`;

const byFullParser = (text: string) => outline(parseXml(text, { includeOffsets: true }).root ?? new XmlElement(''));

it('reads plain XML as the full parser does', () => {
  const root = readPlainXml(PLAIN);
  expect(root && outline(root)).toEqual(byFullParser(PLAIN));
});

it.each([
  '',
  '<a>',
  '<a></ab>',
  '<a/><a/>',
  '<a x="1" x="2"/>',
  '<a x="&amp;"/>',
  '<a x="1>2"/>',
  '<a>&lt;</a>',
  '<a>one<b/></a>',
  '<a><b/>two</a>',
  '<a><!-- b --></a>',
  '<a>\x01</a>',
])('leaves %j to the full parser', (text) => {
  expect(readPlainXml(text)).toBeUndefined();
});

it('takes a damaged file only if the full parser reads the same from it', () => {
  const insertion = fc.constantFrom('', ...'<>/"= \t\n&x1:', ']]>', '</a>', '<b/>', ' x="3"');
  fc.assert(
    fc.property(fc.nat(PLAIN.length), fc.nat(3), insertion, (at, removed, inserted) => {
      const text = PLAIN.slice(0, at) + inserted + PLAIN.slice(at + removed);
      const root = readPlainXml(text);
      if (root) expect(outline(root)).toEqual(byFullParser(text));
    }),
    { numRuns: 1000 },
  );
});
