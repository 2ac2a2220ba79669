import type { XmlElement } from '@rgrove/parse-xml';
import { groupBy } from '../../collections';
import { warningAt } from '../../text';
import type { Part, PartReading } from '../format';
import { type ListedNode, NO_VALUE, optionalField, ROOT_LABEL, sentenceOfGraph, treeOfNodes } from '../graph/build';
import { addSentence, catchFault, Fault } from '../graph/fault';
import { attributeOf, idInTag, otherAttributes, requiredAttribute, sentenceElementsIn } from '../graph/xml-elements';
import type { Sentence } from '../sentence';
import {
  type Direction,
  type Elements,
  elementsOfSentence,
  idOf,
  likelyDirection,
  nameOf,
  provenDirection,
} from './elements';
import { DIRECTION_NOTE } from './file';

const TAGS = { name: 's', inner: /^(?:graph|terminals|nonterminals|t|nt)$/, outer: /^(?:corpus|subcorpus|body)$/ };

export function looksLikeTiger(sample: string): boolean {
  if (!/^\s*</m.test(sample.slice(0, 2000))) return false;
  if (/<graph\b[^<>]*>\s*(?:<!--[^>]*>\s*)*<terminals\b/.test(sample)) return true;
  if (!/<corpus[\s>]/.test(sample)) return false;
  // The head of a large corpus may fill the sample.
  const isAllHead =
    /<corpus\b[^<>]*>\s*<head\b[^<>]*>\s*<(?:meta|annotation)\b/.test(sample) && !sample.includes('</head>');
  return isAllHead || /<feature\s[^<>]*domain\s*=\s*["'](?:N?T|FREC)["']|<subcorpus\s[^<>]*external/.test(sample);
}

export function readTigerPart(part: Part): PartReading {
  const { found, done } = sentenceElementsIn(part, TAGS);
  const reading: PartReading = { found: [], diagnostics: [], done };
  const { notes } = part;
  const texts = found.map(({ start, end }) => part.text.slice(start, end));
  if (part.text.includes(DIRECTION_NOTE)) notes.direction ??= 'in-parent';
  for (const text of texts) {
    if (notes.direction !== undefined) break;
    const elements = text.includes('<secedge') ? catchFault(() => elementsOfSentence(text)) : undefined;
    if (elements && !(elements instanceof Fault)) notes.direction = provenDirection(elements);
  }
  for (const [index, stretch] of found.entries()) {
    addSentence(reading, part, { ...stretch, id: idInTag(texts[index], 's') }, (text) => {
      const elements = elementsOfSentence(text);
      const known = provenDirection(elements) ?? (notes.direction as Direction | undefined);
      if (!known && elements.secondaryEdges.length > 0 && notes.guess === undefined) {
        notes.guess = likelyDirection(elements);
        const end = notes.guess === 'in-child' ? 'child' : 'parent';
        const message = `the file does not show which way a <secedge> runs; it is taken to stand in the ${end}`;
        reading.diagnostics.push(warningAt(part.locate(stretch.start + elements.secondaryEdges[0].at), message));
      }
      return sentenceOfElements(elements, known ?? (notes.guess as Direction));
    });
  }
  for (const { index } of part.text.slice(0, done).matchAll(/<subcorpus\s[^<>]*external\s*=/g)) {
    const message = 'this subcorpus lies in another file, which is not read; open that file too';
    reading.diagnostics.push(warningAt(part.locate(index), message));
  }
  return reading;
}

export function sentenceOfElements(elements: Elements, direction: Direction): Sentence {
  const { sentence, terminals, phrases, root, edges } = elements;
  const rootId = root && idOf(root);
  const turned = elements.secondaryEdges.map(({ holder, target, label }) =>
    direction === 'in-child' ? { child: holder, parent: target, label } : { child: target, parent: holder, label },
  );
  const secondary = groupBy(turned, ({ child }) => child);
  const linksOf = (id: string | undefined) =>
    id === undefined ? undefined : secondary.get(id)?.map(({ parent, label }) => ({ parent, label }));

  const nodeOf = (element: XmlElement): ListedNode => {
    const id = idOf(element);
    const isWord = element.name === 't';
    const word = isWord ? nameOf('word', element) : undefined;
    const label = nameOf(isWord ? 'tag' : 'category', element);
    const lemma = nameOf('lemma', element);
    const morphology = nameOf('morphology', element);
    const fields = {
      label: attributeOf(element, label) || NO_VALUE,
      edge: optionalField(edges.get(id)?.label),
      id,
      secondaryEdges: linksOf(id),
      lemma: optionalField(attributeOf(element, lemma)),
      morphology: optionalField(attributeOf(element, morphology)),
      attributes: otherAttributes(element, ['id', word, label, lemma, morphology]),
    };
    return { fields, word: word && requiredAttribute(element, word), parent: edges.get(id)?.parent, at: element.start };
  };
  const nodes = [...terminals, ...phrases.filter((phrase) => phrase !== root)].map(nodeOf);
  const tree = treeOfNodes(nodes, { ...(root && nodeOf(root).fields), label: ROOT_LABEL, id: rootId });
  const metadata = otherAttributes(sentence, ['id']);
  return { id: attributeOf(sentence, 'id'), metadata, ...sentenceOfGraph(tree) };
}
