import type { XmlElement } from '@rgrove/parse-xml';
import { elementOf, elementsOf } from '../../text';
import { foldTree, mapPhrases, type Tree, type TreeNode } from '../../tree';
import type { Part, PartReading } from '../format';
import { type ListedNode, NO_VALUE, optionalField, ROOT_LABEL, sentenceOfGraph, treeOfNodes } from '../graph/build';
import { addSentence, Fault } from '../graph/fault';
import { attributeOf, idInTag, otherAttributes, parseElement, sentenceElementsIn } from '../graph/xml-elements';
import type { Sentence } from '../sentence';
import { idOfFile, sourceBefore } from './collection';

const TAGS = { name: 'alpino_ds', inner: /^node$/, outer: /^alpino$/ };

export const looksLikeAlpino = (sample: string): boolean => /^[^#\n]*<alpino_ds[\s>]/m.test(sample.slice(0, 20_000));

export function readAlpinoPart(whole: Part): PartReading {
  const { found, done } = sentenceElementsIn(whole, TAGS);
  // The mark that names the next sentence's file stays with that sentence.
  const reading: PartReading = { found: [], diagnostics: [], done: whole.isLast ? done : (found.at(-1)?.end ?? 0) };
  const isWholeFile = whole.isFirst && whole.isLast && found.length === 1;
  for (const [index, stretch] of found.entries()) {
    const source = sourceBefore(whole, found[index - 1]?.end ?? 0, stretch.start);
    const part = source ?? whole;
    const fileId = source || isWholeFile ? idOfFile(part.name) : undefined;
    const id = idInTag(whole.text.slice(stretch.start, stretch.end), TAGS.name) ?? fileId;
    addSentence(reading, part, { ...stretch, id }, (text) => readAlpinoSentence(text, id));
  }
  return reading;
}

/** Alpino has three tags. `pt` is the plain one of its treebanks, and `postag` adds the morphology. */
const tagNameOf = (node: XmlElement) => ['pt', 'pos', 'postag'].find((name) => node.attributes[name]);

const STRUCTURE = ['id', 'index', 'begin', 'end', 'rel', 'cat', 'word', 'lemma', 'postag'];

function readAlpinoSentence(text: string, fileId: string | undefined): Sentence {
  const document = parseElement(text, TAGS.name);
  const [top, second] = elementsOf(document, 'node');
  if (second) throw new Fault(second.start, 'expected one <node> at the top of a sentence');
  const sentence = elementOf(document, 'sentence');
  const id = (sentence && attributeOf(sentence, 'sentid')) || fileId;
  return { id, metadata: metadataOf(document), ...(top ? sentenceOfGraph(treeOfTop(top)) : { tokens: [] }) };
}

function metadataOf(document: XmlElement): Sentence['metadata'] {
  const plain = (value: string) => value.normalize('NFC').replace(/\s+/g, ' ').trim();
  const entries = elementsOf(elementOf(document, 'metadata'), 'meta').map(
    ({ attributes: { name = '', value = '' } }) => [`meta.${plain(name).replace(/[ =]/g, '_')}`, plain(value)],
  );
  const comments = elementsOf(elementOf(document, 'comments'), 'comment').map(({ text }) => plain(text));
  if (comments.length > 0) entries.push(['remark', comments.join(' ')]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

interface Placed {
  element: XmlElement;
  id: string;
  parent?: string;
}

/** Every node, each before those inside it, with an id of ours, since those of a file may be missing. */
function placedNodes(top: XmlElement): Placed[] {
  const placed: Placed[] = [{ element: top, id: 'n0' }];
  for (const { element, id } of placed)
    for (const child of elementsOf(element, 'node'))
      placed.push({ element: child, id: `n${placed.length}`, parent: id });
  return placed;
}

const isWord = ({ attributes }: XmlElement) => attributes.word !== undefined;

const isReference = (node: XmlElement) => !isWord(node) && !node.attributes.cat && !elementOf(node, 'node');

function treeOfTop(top: XmlElement): Tree {
  const placed = placedNodes(top);
  const nodes = new Map(
    placed.filter(({ element }) => !isReference(element)).map((each) => [each.element, nodeOf(each)]),
  );
  const indexed = new Map([...nodes].map(([{ attributes }, node]) => [attributes.index, node]));
  for (const { element, parent } of placed) {
    const { index, rel = NO_VALUE } = element.attributes;
    if (!isReference(element) || parent === undefined) continue;
    if (index === undefined) throw new Fault(element.start, 'expected a "word", a "cat" or an "index" on this <node>');
    const fields = indexed.get(index)?.fields;
    if (!fields) throw new Fault(element.start, `expected a word or a phrase with the index ${index} in this sentence`);
    fields.secondaryEdges = [...(fields.secondaryEdges ?? []), { parent, label: rel }];
  }
  const hasWrapper = !isWord(top) && (top.attributes.cat ?? 'top') === 'top';
  const phrases = [...nodes].filter(([element]) => !isWord(element) && !(hasWrapper && element === top));
  const listed = [
    ...inSentenceOrder([...nodes].filter(([element]) => isWord(element))),
    ...phrases.map(([, node]) => node),
  ];
  return withoutWordless(treeOfNodes(listed, { label: ROOT_LABEL, id: hasWrapper ? placed[0].id : undefined }));
}

function nodeOf({ element, id, parent }: Placed): ListedNode {
  const word = attributeOf(element, 'word');
  const tagName = word === undefined ? undefined : tagNameOf(element);
  const label = word === undefined ? attributeOf(element, 'cat')?.toUpperCase() : attributeOf(element, tagName);
  const fields = {
    label: label || NO_VALUE,
    edge: optionalField(attributeOf(element, 'rel')),
    id,
    lemma: optionalField(attributeOf(element, 'lemma')),
    morphology: optionalField(attributeOf(element, 'postag')),
    attributes: otherAttributes(element, [...STRUCTURE, tagName]),
  };
  return { fields, word, parent, at: element.start };
}

function inSentenceOrder(words: [XmlElement, ListedNode][]): ListedNode[] {
  const begins = new Map<number, ListedNode>();
  for (const [{ attributes, start }, node] of words) {
    if (!/^\d+$/.test(attributes.begin ?? '')) throw new Fault(start, 'expected the position of this word in "begin"');
    const begin = Number(attributes.begin);
    if (begins.has(begin)) throw new Fault(start, `expected one word that begins at ${begin}, but this is a second`);
    begins.set(begin, node);
  }
  return [...begins].sort(([a], [b]) => a - b).map(([, node]) => node);
}

/** A phrase whose words are all shared with another goes, and the secondary edges to it lead to the phrase above. */
function withoutWordless(tree: Tree): Tree {
  const heirs = new Map<string | undefined, string | undefined>();
  const pruned = foldTree<{ node?: TreeNode; removedIds: (string | undefined)[] }>(
    tree,
    (leaf) => ({ node: leaf, removedIds: [] }),
    (node, parts) => {
      const children = parts.flatMap((part) => part.node ?? []);
      const removedIds = parts.flatMap((part) => part.removedIds);
      if (children.length === 0 && node !== tree) return { removedIds: [...removedIds, node.id] };
      for (const id of removedIds) heirs.set(id, node.id);
      return { node: { ...node, children }, removedIds: [] };
    },
  ).node as Tree;
  if (heirs.size === 0) return pruned;
  return mapPhrases(pruned, (node, children) => {
    const secondaryEdges = node.secondaryEdges?.map((edge) => ({
      ...edge,
      parent: heirs.get(edge.parent) ?? edge.parent,
    }));
    return secondaryEdges ? { ...node, children, secondaryEdges } : { ...node, children };
  });
}
