import { existsSync, readdirSync } from 'node:fs';
import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference, referencePath } from '../../../test/reference';
import { analysesOf } from '../../../test/tag';
import { writeDerived } from '../formalisms';
import { compileToXml, readGrammar } from '../grammars';

const folders = hasReference
  ? ['', 'features/']
      .flatMap((parent) => readdirSync(referencePath('xmg', parent)).map((name) => parent + name))
      .filter((name) => !/^features$|\./.test(name))
  : [];
const filesIn = (folder, pattern) =>
  readdirSync(referencePath('xmg', folder))
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readReference('xmg', folder, name) }));
const elements = (parent) => parent.children.filter(({ type }) => type === 'element');

/** Each entry in full, with labels numbered as they come, and without entry numbers, made-up names and frames. */
function entriesOf(xml) {
  const top = elements(parseXml(xml).root).flatMap((child) =>
    /^(lemmas|morphs)$/.test(child.name) ? elements(child) : child,
  );
  return top
    .map((entry) => {
      const labels = new Map();
      const write = (element) => {
        const { name, attributes } = element;
        if (name === 'frame' || (/^(sem|args|semantics)$/.test(name) && elements(element).length === 0)) return '';
        if (attributes.coref?.startsWith('@Frame'))
          return write({ name: 'sym', attributes: { varname: attributes.coref }, children: [], text: '' });
        const shown = Object.entries(/^(entry|tree)$/.test(name) ? {} : attributes)
          .filter(([, value]) => !value.startsWith('XMGVAR_'))
          .map(([key, value]) => {
            if (!value.startsWith('@')) return `${key}=${value}`;
            if (!labels.has(value)) labels.set(value, labels.size);
            return `${key}=@${labels.get(value)}`;
          });
        const below = elements(element);
        return `<${name} ${shown.sort().join(' ')}>${below.length > 0 ? below.map(write).join('') : element.text.trim()}</>`;
      };
      return write(entry);
    })
    .sort();
}

describe.skipIf(!hasReference)('XMG-2 and lexConverter', () => {
  for (const folder of folders) {
    const sources = filesIn(folder, /\.mg$/);
    const has = (name) => existsSync(referencePath('xmg', folder, name));
    const compile = (file) => compileToXml(file, { others: sources, typeCheck: folder !== 'dummy-example' });

    for (const [name, expected] of folder === 'xtag'
      ? [['valuation-covered.mg', 'expected.xml.gz']]
      : has('expected.xml')
        ? [[sources[0].name, 'expected.xml']]
        : []) {
      test(`${folder} has the same entries`, () => {
        const { xml, diagnostics } = compile(sources.find((file) => file.name === name));
        expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
        // XMG-2 prints an arbitrary number for !E in a formula, where we print its name.
        const theirs = readReference('xmg', folder, expected).replace(/varname="sconst\(_\d+\)"/, 'value="E"');
        expect(entriesOf(xml)).toEqual(entriesOf(theirs));
      });
    }
    if (has('expected-error.txt')) {
      test(`${folder} has the same error`, () => {
        const error = readReference('xmg', folder, 'expected-error.txt');
        const line = Number(/line: (\d+)/.exec(error)[1]);
        const lines = compile(sources[0])
          .diagnostics.filter(({ severity }) => severity === 'error')
          .map((found) => found.line);
        expect(lines).toEqual([line]);
      });
    }
    for (const file of filesIn(folder, /\.(lex|mph)$/)) {
      test(`${folder}/${file.name} has the same entries`, () => {
        const expected = readReference(
          'xmg',
          folder,
          file.name.endsWith('.lex') ? 'lemma.expected.xml' : 'morph.expected.xml',
        );
        expect(entriesOf(compile(file).xml)).toEqual(entriesOf(expected));
      });
    }
  }

  test('XTAG parses from its metagrammar as it does from XML', () => {
    const included = new Set(readReference('tag/xtag-english/grammar.xml.gz').match(/(?<=<family>)[^<]+/g));
    const others = filesIn('xtag', /\.mg$/);
    const text = readReference('xmg/xtag/valuation.mg').replace(/^value\s+(\S+)/gm, (line, name) =>
      included.has(name) ? line : '',
    );
    const [lemmas, morphs] = ['lemma.xml', 'morph.xml'].map((name) => [
      { name, text: readReference('tag/xtag-english', name) },
    ]);
    const [session, grammars] = [{}, {}];
    for (const { sentence, axiom, derived } of readCases('tag/xtag-english/cases.jsonl')) {
      grammars[axiom] ??= readGrammar({ name: 'chosen.mg', text }, { others, lemmas, morphs, axiom, session }).grammar;
      const grammar = grammars[axiom];
      expect(
        analysesOf(grammar.parse(sentence.split(' ')))
          .map((each) => writeDerived(each.derived))
          .sort(),
        sentence,
      ).toEqual(derived.toSorted());
    }
  });
});
