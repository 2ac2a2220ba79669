import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { hasReference, readReference, referencePath } from '../../../test/reference';

const resources = (folder) =>
  Object.entries({ '-g': 'grammar.xml', '-l': 'lemma.xml', '-m': 'morph.xml' }).flatMap(([flag, name]) => [
    flag,
    referencePath('tag', folder, name),
  ]);

const elements = (parent) => parent.children.filter(({ type }) => type === 'element');
const find = (parent, name) => elements(parent).flatMap((child) => (child.name === name ? [child] : find(child, name)));
const outline = (node) => [
  node.name,
  { ...node.attributes },
  ...elements(node)
    .filter(({ name }) => name === node.name)
    .map(outline),
];

describe.skipIf(!hasReference)("TuLiPA's command line", () => {
  const scope = hasReference ? resources('scope-english') : [];

  test('-x gives the trees and formulas that TuLiPA gave', () => {
    const { stdout } = espalier([...scope, '-a', 's', '-cyktag', '-x', '-s', 'every dog chases some cat']);
    const [ours, theirs] = [stdout, readReference('tag/sample-output.xml')].map((text) => {
      const { root } = parseXml(text);
      const predicates = find(root, 'predicate').map((predicate) => elements(predicate)[0].attributes.value);
      const parts = elements(elements(root)[0]).map(({ name }) => name);
      return [
        parts,
        outline(find(root, 'tree')[0]),
        outline(find(root, 'node')[0]),
        predicates.sort(),
        find(root, 'semdominance').length,
      ];
    });
    expect(ours).toEqual(theirs);
  });

  test('-b and -o write a numbered file for each line, and -e an RCG that parses', () => {
    const batch = scratchFile('batch.txt', 'every Fido barks\nFido barks.\n');
    const inFolder = (name) => join(dirname(batch), name);
    const flags = ['-tag2rcg', '-nofiltering', '-b', batch, '-o', inFolder('out.xml'), '-e', inFolder('pivot')];
    const { status, stderr } = espalier(['parse', ...scope, ...flags]);
    expect([status, readdirSync(dirname(batch)).sort()]).toEqual([0, ['batch.txt', 'out_0.xml', 'out_1.xml', 'pivot']]);
    expect(stderr).toContain('no axiom was given, so it is s');
    const counts = [0, 1].map(
      (line) => find(parseXml(readFileSync(inFolder(`out_${line}.xml`), 'utf8')).root, 'parse').length,
    );
    expect(counts).toEqual([0, 1]);
    expect(
      espalier(['parse', '-r', '-g', inFolder('pivot'), '-s', 'Fido barks', '--format', 'jsonl']).stdout,
    ).toContain('"count":"1"');
  });

  test('-w names the clash, and -v the stages', () => {
    const { stderr } = espalier(['parse', ...scope, '-w', '-v', '-i'], 'every Fido barks\n');
    expect(stderr).toMatch(/conversion:[\s\S]*why no parse[\s\S]*near miss 1:[\s\S]*clash at/);
  });
});
