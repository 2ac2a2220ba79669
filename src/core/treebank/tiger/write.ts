import { withPlainSpaces } from '../../text';
import { isLeaf, isPreterminal, type Tree } from '../../tree';
import type { WriteOptions } from '../format';
import { NO_VALUE } from '../graph/build';
import { catchFault, Fault } from '../graph/fault';
import {
  FIRST_PHRASE_NUMBER,
  type Listing,
  listNodes,
  nameNodes,
  phraseNumberOf,
  secondaryEdgesIn,
} from '../graph/list';
import { isUntouched, replaceWrittenText } from '../graph/untouched';
import type { Losses } from '../losses';
import type { Sentence, Written } from '../sentence';
import { countLosses } from '../sentence-losses';
import { type Direction, elementsOfSentence, idOf, nameOf, provenDirection } from './elements';
import { DIRECTION_NOTE } from './file';
import { sentenceOfElements } from './read';
import { type Link, type NodeContent, TigerStyle } from './style';

/** The style of a sentence from another format. */
const MODEL = `<s id="">
  <graph root="">
    <terminals>
      <t id="" word="--" lemma="--" pos="--" morph="--"/>
    </terminals>
    <nonterminals>
      <nt id=" " cat="VROOT">
        <edge label="--" idref=""/>
      </nt>
    </nonterminals>
  </graph>
</s>`;

const DIRECTIONS: Direction[] = ['in-parent', 'in-child'];

const HOLDS = { ids: true, lemmas: true, morphology: true, edges: true, spacesInLabels: true };

export function writeTigerSentence(sentence: Sentence, { losses, number = 1, notes = {} }: WriteOptions): string {
  const written = sentence.written?.format === 'tiger' ? sentence.written : undefined;
  notes.direction ??= written ? directionShownBy(written) : 'in-parent';
  const isWrittenAs = (direction: Direction) =>
    written && isUntouched(sentence, written, (text) => sentenceOfElements(elementsOfSentence(text), direction));
  if (written && DIRECTIONS.some(isWrittenAs)) return written.before + written.text + written.after;

  const own = styleOf(written);
  if (losses) countLosses(sentence, { ...HOLDS, isOwn: Boolean(written), surroundings: Boolean(written) }, losses);
  const id = written && sentence.id !== undefined ? sentence.id : xmlName(sentence.id ?? String(number), losses);
  const style = own ?? new TigerStyle(MODEL, elementsOfSentence(MODEL));
  const listing = listNodes(sentence, losses);
  const names = namesOf(listing, id, own);
  const links = linksOf(listing, names, { own, usual: notes.direction as Direction | undefined }, losses);

  const contentOf = (node: Tree, word?: string): NodeContent => {
    const nodeId = names.get(node) ?? '';
    const model = style.modelFor(word === undefined ? 'nt' : 't', nodeId);
    const label = node === listing.root ? (style.elements.root?.attributes.cat ?? 'VROOT') : node.label;
    const features =
      word === undefined ? { cat: label } : { [nameOf('word', model)]: word, [nameOf('tag', model)]: label };
    const columns = { lemma: node.lemma, [nameOf('morphology', model)]: node.morphology };
    const attributes = { id: nodeId, ...features, ...columns, ...(written && node.attributes) };
    return { attributes, links: links.get(node) ?? [] };
  };
  const hasRoot = names.has(listing.root);
  const terminals = listing.terminals.map(({ tag, word }) => contentOf(tag, word));
  const phrases = [...listing.phrases, ...(hasRoot ? [listing.root] : [])].map((phrase) => contentOf(phrase));
  return replaceWrittenText(style.write(id, topOf(listing, names, own), terminals, phrases), written);
}

function styleOf(written: Written | undefined): TigerStyle | undefined {
  if (!written) return undefined;
  const elements = catchFault(() => elementsOfSentence(withPlainSpaces(written.text)));
  return elements instanceof Fault || elements.terminals.length === 0
    ? undefined
    : new TigerStyle(written.text, elements);
}

/** An id in XML cannot start with a digit. */
function xmlName(id: string, losses?: Losses): string {
  const name = id.replace(/[^\p{L}\p{N}_.-]/gu, '_');
  if (name !== id) losses?.add('spaces and signs in sentence ids', 1, 'written with "_"');
  return /^[\p{L}_]/u.test(name) ? name : `s${name}`;
}

const innerChildrenOf = (node: Tree) => node.children.filter((child): child is Tree => !isLeaf(child));

/** The id of each node. The root has one if it is to be written, as it is where the file had one or it holds labels. */
function namesOf({ root, terminals, phrases }: Listing, sentenceId: string, own?: TigerStyle): Map<Tree, string> {
  const { terminals: oldWords = [], phrases: oldPhrases = [], root: oldRoot, sentence } = own?.elements ?? {};
  // The second part of a split sentence has a new id, and its nodes must not have those of the first.
  const isRenamed = sentence?.attributes.id !== undefined && sentence.attributes.id !== sentenceId;
  const oldIds = new Set(isRenamed ? [] : [...oldWords, ...oldPhrases].map(idOf));
  const prefix = oldIds.size > 0 && [...oldIds].every((id) => /^\d+$/.test(id)) ? '' : `${sentenceId}_`;
  const kept = ({ id }: Tree) => (id !== undefined && oldIds.has(id) ? id : undefined);
  const rootId = oldRoot && !isRenamed ? idOf(oldRoot) : `${sentenceId}_VROOT`;
  const taken = new Set([rootId]);

  const numbered = (node: Tree) => {
    const number = oldIds.size === 0 ? phraseNumberOf(node) : undefined;
    return number && prefix + number;
  };
  const firstAfter = (old: typeof oldWords, minimum: number) =>
    Math.max(minimum, ...(isRenamed ? [] : old).map((element) => Number(/\d{1,6}$/.exec(idOf(element))?.[0] ?? 0) + 1));
  const firstWord = firstAfter(oldWords, 1);
  const firstPhrase = firstAfter(oldPhrases, FIRST_PHRASE_NUMBER);
  const tags = terminals.map(({ tag }) => tag);
  const names = new Map([
    ...nameNodes(
      phrases,
      (node) => kept(node) ?? numbered(node),
      (count) => `${prefix}${firstPhrase + count}`,
      taken,
    ),
    ...nameNodes(tags, kept, (count) => `${prefix}${firstWord + count}`, taken),
  ]);
  const tops = innerChildrenOf(root);
  const isNeeded = root.id !== undefined || tops.some(({ edge }) => edge !== undefined);
  if (!own || oldRoot || isNeeded) names.set(root, rootId);
  return names;
}

/** The id that `<graph root>` names. */
function topOf({ root }: Listing, names: Map<Tree, string>, own?: TigerStyle): string {
  const tops = innerChildrenOf(root);
  const old = tops.find((top) => names.get(top) === own?.elements.graph?.attributes.root);
  return names.get(root) ?? names.get(old ?? tops.find((top) => !isPreterminal(top)) ?? tops[0]) ?? '';
}

/** The earlier text of the sentence, and the direction of its file's secondary edges, as far as they are known. */
interface Precedent {
  own?: TigerStyle;
  usual?: Direction;
}

function linksOf(
  listing: Listing,
  names: Map<Tree, string>,
  { own, usual }: Precedent,
  losses?: Losses,
): Map<Tree, Link[]> {
  const links = new Map([...names.keys()].map((node): [Tree, Link[]] => [node, []]));
  const oldIds = new Set(own?.elements.terminals.map(idOf));
  for (const [node, parent] of listing.parents) {
    const idref = names.get(node) ?? '';
    // Punctuation often has no edge at all.
    const staysLoose = parent === listing.root && !node.edge && oldIds.has(idref) && !own?.elements.edges.has(idref);
    if (!staysLoose) links.get(parent)?.push({ name: 'edge', label: node.edge ?? NO_VALUE, idref });
  }
  const secondaryEdgesOf = secondaryEdgesIn(names, losses);
  const edges = [...names].flatMap(([node, child]) => secondaryEdgesOf(node).map((edge) => ({ ...edge, child })));
  const nodes = new Map([...names].map(([node, name]) => [name, node]));
  const isInChild = directionOf(edges, { own, usual }) === 'in-child';
  for (const { child, parent, label } of edges) {
    const holder = nodes.get(isInChild ? child : parent);
    if (holder) links.get(holder)?.push({ name: 'secedge', label, idref: isInChild ? parent : child });
  }
  return links;
}

function directionShownBy(written: Written): Direction | undefined {
  if (written.before.includes(DIRECTION_NOTE)) return 'in-parent';
  const style = written.text.includes('<secedge') ? styleOf(written) : undefined;
  return style && provenDirection(style.elements);
}

/** Where nothing proves it, the direction in which the earlier text has the edges that the tree still has. */
function directionOf(edges: { child: string; parent: string }[], { own, usual }: Precedent): Direction {
  const isInParent = own?.elements.secondaryEdges.some(({ holder, target }) =>
    edges.some(({ child, parent }) => parent === holder && child === target),
  );
  return (own && provenDirection(own.elements)) ?? usual ?? (isInParent ? 'in-parent' : 'in-child');
}
