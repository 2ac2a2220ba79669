import type { XmlElement } from '@rgrove/parse-xml';
import type { Diagnostic, SourceFile } from '../../../text';
import { elementOf, elementsOf } from '../../../text';
import type { Lemma, Morph } from '../model';
import { FeatureXml } from './feature-xml';

/** The entries may stand in the root, or in a list inside it. */
function entriesOf({ root }: FeatureXml, list: string, entry: string): XmlElement[] {
  return [root, ...elementsOf(root, list)].flatMap((parent) => elementsOf(parent, entry));
}

export function readLemmaXml(file: SourceFile, diagnostics: Diagnostic[]): Lemma[] {
  const xml = new FeatureXml(file, diagnostics);
  return xml.each(entriesOf(xml, 'lemmas', 'lemma'), (lemma) =>
    elementsOf(lemma, 'anchor').map((anchor) => readAnchor(xml, lemma, anchor)),
  );
}

function readAnchor(xml: FeatureXml, lemma: XmlElement, anchor: XmlElement): Lemma {
  const family = /^family\[@name=\s*["']?(.*?)["']?\s*\]$/.exec(xml.attribute(anchor, 'tree_id').trim());
  return {
    name: xml.attribute(lemma, 'name'),
    category: xml.attribute(lemma, 'cat'),
    family: family?.[1] ?? xml.fail(anchor, 'expected tree_id="family[@name=NAME]"'),
    filter: xml.structureIn(elementOf(anchor, 'filter')),
    equations: elementsOf(anchor, 'equation').map((equation) => ({
      node: xml.attribute(equation, 'node_id'),
      side: equation.attributes.type === 'top' ? 'top' : 'bot',
      features: xml.structureIn(equation),
      source: xml.at(equation),
    })),
    coanchors: elementsOf(anchor, 'coanchor').map((coanchor) => ({
      node: xml.attribute(coanchor, 'node_id'),
      word: (elementOf(coanchor, 'lex') ?? xml.fail(coanchor, 'expected a <lex> in <coanchor>')).text.trim(),
      category: coanchor.attributes.cat ?? '',
      source: xml.at(coanchor),
    })),
    semantics: elementsOf(elementOf(anchor, 'sem'), 'semclass').map((semclass) => {
      const args = elementOf(semclass, 'args');
      return {
        name: semclass.attributes.name ?? '',
        args: { features: xml.featuresIn(elementOf(args, 'fs') ?? args) },
      };
    }),
    source: xml.at(anchor),
  };
}

export function readMorphXml(file: SourceFile, diagnostics: Diagnostic[]): Morph[] {
  const xml = new FeatureXml(file, diagnostics);
  return xml.each(entriesOf(xml, 'morphs', 'morph'), (morph) =>
    elementsOf(morph, 'lemmaref').map((reference) => ({
      form: xml.attribute(morph, 'lex'),
      lemma: xml.attribute(reference, 'name'),
      category: xml.attribute(reference, 'cat'),
      features: xml.structureIn(reference),
      source: xml.at(reference),
    })),
  );
}
