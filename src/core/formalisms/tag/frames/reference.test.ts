import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, readCases, readReference, referencePath } from '../../../../../test/reference';
import { readGrammar, readOptionsOf } from '../../../grammars';
import { showFrame } from '../../../semantics/frames';
import { bestOf, type Grammar, writeDerivation } from '../..';

const FOLDERS = [
  'pizza',
  'pizza-cyclic',
  'pizza-relation',
  'verbs',
  'motion',
  'causation',
  'light-verbs',
  'depictives',
];

function expectCases(folder: string, grammar: Grammar, withDerivations: boolean) {
  for (const { sentence, parses, frames, derivations, candidates } of readCases('frames', folder, 'cases.jsonl')) {
    const parse = grammar.parse(sentence.split(' '));
    const found = bestOf(parse, 100).map(({ frame, derivation }) =>
      [showFrame(frame), ...(withDerivations ? [writeDerivation(derivation)] : [])].join(' of '),
    );
    const wanted = frames.map((frame, at) => (withDerivations ? `${frame} of ${derivations[at]}` : frame));
    expect.soft([sentence, Number(parse.count()), found.sort()]).toEqual([sentence, parses, wanted.sort()]);
    if (parses === 0 && candidates > 0) expect.soft(parse.explain().findings, sentence).not.toEqual([]);
  }
}

describe.skipIf(!hasReference).each(FOLDERS)('the frames of %s', (folder) => {
  const file = (name: string) => ({ name, text: readReference('frames', folder, name) });
  const roles = () => JSON.parse(file('files.json').text);

  test('from XML, with each format of its hierarchy', () => {
    const { grammar, lemmas, morphs, frames, hierarchy, hierarchy_converted: converted } = roles();
    for (const types of [hierarchy, converted].filter(Boolean)) {
      const others = [lemmas, morphs, frames, types].filter(Boolean).map(file);
      const source = { file: file(grammar), others, settings: { axiom: 's' } };
      expectCases(folder, readGrammar(source.file, readOptionsOf(source)).grammar, true);
    }
  });

  test('from the metagrammars, among all the files of the folder', () => {
    const names = readdirSync(referencePath('frames', folder)).filter((name) => !/\.jsonl?$/.test(name));
    const main = roles().grammar.replace('.xml', '.mg');
    const source = { file: file(main), others: names.filter((name) => name !== main).map(file) };
    const { grammar, diagnostics } = readGrammar(source.file, readOptionsOf(source));
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    // This source has drifted from its XML, and XMG-2 refuses it too.
    if (folder === 'pizza-relation') expect(errors).toEqual([expect.stringContaining('no frame type psych-state')]);
    else expectCases(folder, grammar, false);
  });
});
