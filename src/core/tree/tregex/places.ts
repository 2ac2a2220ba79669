import { emptiesAsLeaves, isEmptyElement } from '../empty';
import { isLeaf, nodesOf, type Span, type Tree, type TreeNode } from '../tree';

/** A node as Tregex sees it: words are nodes, and the text of an empty element is a word. */
export interface Place extends Span {
  /** The node of the tree as it was given. For the text of an empty element, that is the element. */
  source: TreeNode;
  label: string;
  /** The name `label-edge`, for a node with an edge label. */
  alias?: string;
  isWord: boolean;
  parent?: Place;
  children: Place[];
  /** The node's index among its sisters. */
  index: number;
  /** The node's index in preorder, and that of its last descendant. */
  order: number;
  last: number;
}

/** The places of a tree, in preorder. */
export function placesOf(tree: Tree): Place[] {
  const given = nodesOf(tree);
  const hasEmpties = given.some(isEmptyElement);
  const nodes = hasEmpties ? nodesOf(emptiesAsLeaves(tree)) : given;
  const sources = hasEmpties ? given.flatMap((node) => (isEmptyElement(node) ? [node, node] : [node])) : given;
  const places: Place[] = [];
  const open: { place: Place; size: number }[] = [];
  let nextPosition = 0;
  for (const node of nodes) {
    const order = places.length;
    while (open.length > 0 && isFull(open[open.length - 1])) open.pop();
    const parent = open.at(-1)?.place;
    const isWord = isLeaf(node);
    // A node without children takes no room, and stands after the word before it.
    const start = isWord ? node.position : nextPosition;
    if (isWord) nextPosition = start + 1;
    const place: Place = {
      source: sources[order],
      label: isWord ? unescapeWord(node.word) : node.label,
      alias: isWord || !node.edge ? undefined : `${node.label}-${node.edge}`,
      isWord,
      parent,
      children: [],
      index: parent?.children.length ?? 0,
      order,
      last: order,
      start,
      end: nextPosition,
    };
    parent?.children.push(place);
    places.push(place);
    if (!isWord) open.push({ place, size: node.children.length });
  }
  for (let order = places.length - 1; order >= 0; order--) coverChildren(places[order]);
  return places;
}

/** Tregex reads Penn's `1\/2` as `1/2`. */
const unescapeWord = (word: string) => (word.includes('\\') ? word.replace(/\\([*/])/g, '$1') : word);

const isFull = ({ place, size }: { place: Place; size: number }) => place.children.length === size;

function coverChildren(place: Place): void {
  for (const child of place.children) {
    const isFirst = child.index === 0;
    place.start = isFirst ? child.start : Math.min(place.start, child.start);
    place.end = isFirst ? child.end : Math.max(place.end, child.end);
    place.last = child.last;
  }
}

const ANNOTATION_MARKS = '-=|#^~_[';

/** What `@` compares: the label up to its first annotation. A mark that opens the label, as in `-LRB-`, pairs with the next. */
export function basicCategory(label: string): string {
  let opening = ANNOTATION_MARKS.includes(label.charAt(0)) ? label.charAt(0) : undefined;
  for (let at = 1; at < label.length; at++) {
    if (!ANNOTATION_MARKS.includes(label[at])) continue;
    if (at === 1 || label[at] !== opening) return label.slice(0, at);
    opening = undefined;
  }
  return label;
}
