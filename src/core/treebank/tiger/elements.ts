import type { XmlElement } from '@rgrove/parse-xml';
import { elementOf, elementsOf } from '../../text';
import { isWrapperLabel } from '../../tree';
import { Fault } from '../graph/fault';
import { attributeOf, parseElement, requiredAttribute } from '../graph/xml-elements';

/** Where a `<secedge>` stands: in the parent, pointing to the child as an `<edge>` does, or the other way round. */
export type Direction = 'in-parent' | 'in-child';

export interface Elements {
  sentence: XmlElement;
  graph?: XmlElement;
  terminals: XmlElement[];
  phrases: XmlElement[];
  /** The phrase that only wraps the sentence, if there is one. It is among `phrases` too. */
  root?: XmlElement;
  /** For each id, the `<edge>` that leads to it, with the id of the phrase that has the edge. */
  edges: Map<string, { parent: string; label?: string; at: number }>;
  secondaryEdges: { holder: string; target: string; label: string; at: number }[];
}

/** Each corpus declares its own features. These are the names under which ours are found, the usual one first. */
const FEATURES = {
  word: ['word', 'form'],
  tag: ['pos', 'pt', 'tag', 'postag'],
  lemma: ['lemma'],
  morphology: ['morph', 'msd', 'feats'],
  category: ['cat'],
};

export const nameOf = (feature: keyof typeof FEATURES, element: XmlElement | undefined): string =>
  FEATURES[feature].find((name) => element?.attributes[name] !== undefined) ?? FEATURES[feature][0];

export const idOf = (element: XmlElement) => requiredAttribute(element, 'id');

function childrenNamed(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const children = elementsOf(parent);
  const stranger = children.find(({ name }) => !names.includes(name));
  if (stranger) {
    const expected = names.map((name) => `<${name}>`).join(' or ');
    throw new Fault(stranger.start, `expected ${expected} in <${parent?.name}>, but found <${stranger.name}>`);
  }
  return children;
}

/** The parts of an `<s>`. Throws a `Fault` if it is not one. */
export function elementsOfSentence(text: string): Elements {
  const sentence = parseElement(text, 's');
  const [graph, second] = elementsOf(sentence, 'graph');
  if (second) throw new Fault(second.start, 'expected one <graph> in a sentence');
  if (!graph && (elementOf(sentence) || sentence.text.trim())) throw new Fault(0, 'expected a <graph> in this <s>');
  const lists = childrenNamed(graph, 'terminals', 'nonterminals');
  const listed = (list: string, name: string) =>
    lists.filter((each) => each.name === list).flatMap((each) => childrenNamed(each, name));
  const terminals = listed('terminals', 't');
  const phrases = listed('nonterminals', 'nt');

  const elements: Elements = { sentence, graph, terminals, phrases, edges: new Map(), secondaryEdges: [] };
  for (const terminal of terminals) addEdges(terminal, ['secedge'], elements);
  for (const phrase of phrases) addEdges(phrase, ['edge', 'secedge'], elements);
  const ids = new Set([...terminals, ...phrases].map(idOf));
  const ends = [...elements.edges].map(([target, { at }]) => ({ target, at })).concat(elements.secondaryEdges);
  const loose = ends.find(({ target }) => !ids.has(target));
  if (loose) throw new Fault(loose.at, `expected a node of this sentence, but there is no "${loose.target}"`);

  const wrappers = phrases.filter((phrase) => {
    const category = attributeOf(phrase, 'cat');
    return category && isWrapperLabel(category.toUpperCase()) && !elements.edges.has(idOf(phrase));
  });
  elements.root = wrappers.find((phrase) => idOf(phrase) === graph?.attributes.root) ?? wrappers[0];
  return elements;
}

function addEdges(node: XmlElement, names: string[], { edges, secondaryEdges }: Elements): void {
  for (const edge of childrenNamed(node, ...names)) {
    const target = requiredAttribute(edge, 'idref');
    const label = attributeOf(edge, 'label');
    const at = edge.start;
    if (edge.name === 'secedge') secondaryEdges.push({ holder: idOf(node), target, label: label ?? '--', at });
    else if (edges.has(target))
      throw new Fault(at, `expected one <edge> to "${target}"; a second parent needs a <secedge>`);
    else edges.set(target, { parent: idOf(node), label, at });
  }
}

/** A word is no parent, so a secondary edge with a word at one end tells the direction. */
export function provenDirection({ terminals, secondaryEdges }: Elements): Direction | undefined {
  const words = new Set(terminals.map(idOf));
  if (secondaryEdges.some(({ holder }) => words.has(holder))) return 'in-child';
  return secondaryEdges.some(({ target }) => words.has(target)) ? 'in-parent' : undefined;
}

/** A shared part mostly has the same function in both places. Failing that, the way of the TIGER corpus. */
export function likelyDirection({ edges, secondaryEdges }: Elements): Direction {
  const agreeing = (end: 'holder' | 'target') =>
    secondaryEdges.filter((edge) => edges.get(edge[end])?.label === edge.label).length;
  return agreeing('target') > agreeing('holder') ? 'in-parent' : 'in-child';
}
