import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, readReference, referencePath } from '../../../test/reference';
import { FeatureStore, NO_ATOMS, TermLoader, Vocabulary } from '../features';
import { readGrammarXml, readLemmaXml, readMorphXml } from '../formalisms/tag';
import { UNLIMITED } from '../rcg';
import { FrameSolver, TypeLattice } from '../semantics/frames';
import { compileMetagrammar } from '.';

/** An entry in full, closed under the constraints, since XMG-2 stops after a fixed number of passes. */
function canonical(entry, constraints): string {
  const store = new FeatureStore(new Vocabulary(new TypeLattice(constraints)), UNLIMITED);
  const { vocabulary } = store;
  const loader = new TermLoader(store);
  const frames = entry.frame?.frames.map((term) => loader.load(term)) ?? [];
  const relations = entry.frame?.relations.map(({ name, args }) => [name, args.map((arg) => loader.load(arg))]) ?? [];
  const load = (node) => ({ ...node, value: loader.load(node.features), children: node.children.map(load) });
  const root = entry.root && load(entry.root);
  const face = loader.load(entry.interface);
  expect(new FrameSolver(store, constraints).solve(frames)).toEqual({ kind: 'solved' });

  const show = (unresolved, numbers): string => {
    const value = store.resolve(unresolved);
    const set = store.atomSetOf(value);
    if (set !== NO_ATOMS) return vocabulary.atoms(set).join(' ');
    if (numbers.has(value)) return `#${numbers.get(value)}`;
    numbers.set(value, numbers.size);
    const arcs = (store.arcsOf(value) ?? []).map(([feature, below]) => [vocabulary.features.names[feature], below]);
    const parts = arcs.sort().map(([name, below]) => `${name}:${show(below, numbers)}`);
    return `[${parts.filter((part) => !part.endsWith(':'))}]`;
  };
  const numbers = new Map();
  const showNode = ({ mark, value, children }) => `(${mark} ${show(value, numbers)} ${children.map(showNode)})`;
  const linked = `${root && showNode(root)} ${show(face, numbers)}`;
  const unlinked = frames.filter((frame) => !numbers.has(store.resolve(frame)));
  const rest = unlinked.map((frame) => show(frame, new Map(numbers))).sort();
  const related = relations.map(([name, args]) => `${name}(${args.map((arg) => show(arg, numbers))})`);
  return [entry.family, linked, ...rest, ...related].join(' ');
}

const folders = hasReference ? readdirSync(referencePath('frames')).filter((name) => !name.includes('.')) : [];

describe.skipIf(!hasReference)('metagrammars with frames give the XML of their authors', () => {
  for (const folder of folders) {
    const others = readdirSync(referencePath('frames', folder))
      .filter((name) => name.endsWith('.mg'))
      .map((name) => ({ name, text: readReference('frames', folder, name) }));
    for (const file of others) {
      const name = file.name.replace(/mg$/, 'xml');
      if (!existsSync(referencePath('frames', folder, name))) continue;
      test(`${folder}/${file.name}`, () => {
        const recorded = { name, text: readReference('frames', folder, name) };
        const { tuples, lemmas, morphs, hierarchy, diagnostics } = compileMetagrammar(file, { others });
        const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
        // An old XMG-2 let this undeclared type pass, and wrote no type. The current one rejects it.
        if (folder === 'pizza-relation' && file.name === 'frames.mg') {
          expect(errors).toEqual([expect.stringContaining('there is no frame type psych-state')]);
          return;
        }
        expect(errors).toEqual([]);
        const entries = (all) => all.map(([head]) => canonical(head, hierarchy?.constraints ?? [])).sort();
        const lemmaLines = (all) =>
          all.map((each) => [each.name, each.category, each.family, each.semantics[0]?.name].join(' ')).sort();
        const morphLines = (all) => all.map(({ form, lemma, category }) => [form, lemma, category].join(' ')).sort();
        if (lemmas.length > 0) expect(lemmaLines(lemmas)).toEqual(lemmaLines(readLemmaXml(recorded, [])));
        else if (morphs.length > 0) expect(morphLines(morphs)).toEqual(morphLines(readMorphXml(recorded, [])));
        else expect(entries(tuples)).toEqual(entries(readGrammarXml(recorded, [])));
      });
    }
  }
});
