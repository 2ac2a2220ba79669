import type { XmlElement } from '@rgrove/parse-xml';
import type { Diagnostic, SourceFile } from '../../../text';
import { elementOf, elementsOf } from '../../../text';
import type { Lemma, Morph } from '../model';
import { FeatureXml } from './feature-xml';
import { unreadInLexicon } from './unread';

/** The entries may stand in the root, or in a list inside it. */
function entriesOf({ root }: FeatureXml, list: string, entry: string): XmlElement[] {
  return [root, ...elementsOf(root, list)].flatMap((parent) => elementsOf(parent, entry));
}

function contentOf(xml: FeatureXml, entry: XmlElement, name: string): XmlElement[] {
  const content = elementsOf(entry, name);
  if (content.length === 0) xml.warn(entry, `this <${entry.name}> is ignored, since it has no <${name}>`);
  return content;
}

function sideOf(xml: FeatureXml, equation: XmlElement): 'top' | 'bot' {
  const { type = 'bot' } = equation.attributes;
  if (type !== 'top' && type !== 'bot') xml.warn(equation, `type="${type}" is neither top nor bot, and counts as bot`);
  return type === 'top' ? 'top' : 'bot';
}

export function readLemmaXml(file: SourceFile, diagnostics: Diagnostic[]): Lemma[] {
  const xml = new FeatureXml(file, diagnostics);
  diagnostics.push(...unreadInLexicon(xml, 'lemma'));
  return xml.each(entriesOf(xml, 'lemmas', 'lemma'), (lemma) =>
    contentOf(xml, lemma, 'anchor').map((anchor) => readAnchor(xml, lemma, anchor)),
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
      side: sideOf(xml, equation),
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
  diagnostics.push(...unreadInLexicon(xml, 'morph'));
  return xml.each(entriesOf(xml, 'morphs', 'morph'), (morph) =>
    contentOf(xml, morph, 'lemmaref').map((reference) => ({
      form: xml.attribute(morph, 'lex'),
      lemma: xml.attribute(reference, 'name'),
      category: xml.attribute(reference, 'cat'),
      features: xml.structureIn(reference),
      source: xml.at(reference),
    })),
  );
}
