import { expect, test } from 'vitest';
import { readGrammar } from '../../grammars';

const xml = (type) => `<?xml version="1.0"?>
<rcg>
  <clause><pred name="A" isstart="y"><range type="seq"><range type="const" content="a"/><range type="var" content="X"/></range></pred>
    <pred name="A"><range type="var" content="X"/></pred></clause>
  <clause><pred name="A"><range type="${type}"/></pred></clause>
</rcg>`;

test("TuLiPA's RCG XML is read, and its errors are located", () => {
  expect(
    readGrammar({ name: 'g.xml', text: xml('eps') })
      .grammar.parse(['a', 'a'])
      .count(),
  ).toBe(1n);
  expect(readGrammar({ name: 'g.xml', text: xml('empty') }).diagnostics).toMatchObject([
    { line: 5, severity: 'error' },
  ]);
});
