import { randomLcg } from 'd3';
import type { Span } from '../../tree';
import { coversPosition, type Place, placeOfPosition, stretchesOf, unionOf } from '../places';
import type { LabelledSpan } from '../prepare';

// A tree over the scored words that can be changed in place. Its branches may cross.

export interface Node {
  /** A phrase's label, or a word's tag. */
  label: string;
  parent?: Node;
  /** The children, in the order of their first words. A word has none. */
  children: Node[];
  place: Place;
  /** How many words it has. */
  size: number;
  /** The sum of its words' random codes. So what a move makes of a bracket is found by one addition. */
  code: number;
}

export interface NodeTree {
  /** The root, which does not count as a bracket. */
  root: Node;
  words: Node[];
}

const random = randomLcg(1);
const codes: number[] = [];

/** A whole number below 2^40, so that sums of thousands are exact. */
export function codeAt(index: number): number {
  while (codes.length <= index) codes.push(Math.floor(random() * 2 ** 20) * 2 ** 20 + Math.floor(random() * 2 ** 20));
  return codes[index];
}

export const isWord = ({ children }: Node) => children.length === 0;

export function liesIn({ place }: Node, outer: Place): boolean {
  if (place.start < outer.start || place.end > outer.end) return false;
  const fits = (gap: Span) => stretchesOf(place).every(({ start, end }) => end <= gap.start || start >= gap.end);
  return outer.gaps?.every(fits) ?? true;
}

/** Whether the first is the second, or above it. */
export function dominates(upper: Node, lower: Node): boolean {
  let node: Node | undefined = lower;
  while (node && node !== upper) node = node.parent;
  return node !== undefined;
}

export function commonAncestor(first: Node, second: Node): Node {
  let node = first;
  let other = second;
  // Of two nodes, the smaller cannot be above the larger.
  while (node !== other && node.parent) {
    if (other.size < node.size && other.parent) other = other.parent;
    else if (other.size === node.size && dominates(node, other)) break;
    else node = node.parent;
  }
  return node;
}

/** The phrases of a tree, each before those inside it. The root is left out. */
export function phrasesUnder(root: Node, found: Node[] = []): Node[] {
  for (const child of root.children) {
    if (isWord(child)) continue;
    found.push(child);
    phrasesUnder(child, found);
  }
  return found;
}

export const byFirstWord = (a: Node, b: Node) => a.place.start - b.place.start;

function setChildren(node: Node, children: Node[]): void {
  node.children = children.sort(byFirstWord);
  node.size = 0;
  node.code = 0;
  let end = 0;
  for (const child of children) {
    child.parent = node;
    node.size += child.size;
    node.code += child.code;
    end = Math.max(end, child.place.end);
  }
  const span = { start: children[0]?.place.start ?? 0, end };
  node.place = end - span.start === node.size ? span : (unionOf(children.map(({ place }) => place)) ?? span);
}

function phraseOver(label: string, children: Node[]): Node {
  const node: Node = { label, parent: undefined, children: [], place: { start: 0, end: 0 }, size: 0, code: 0 };
  setChildren(node, children);
  return node;
}

/** A bracket must come after those inside it. */
export function treeOfBrackets(brackets: readonly LabelledSpan[], tags: readonly string[]): NodeTree {
  // `map` would give arrays of two inner kinds, and the search would be compiled twice.
  const words = Array.from(
    tags,
    (label, at): Node => ({
      label,
      parent: undefined,
      children: [],
      place: placeOfPosition(at),
      size: 1,
      code: codeAt(at),
    }),
  );
  let highest = [...words];
  for (const bracket of brackets) {
    const inside = highest.filter((node) => coversPosition(bracket, node.place.start));
    highest = [...without(highest, inside), phraseOver(bracket.label, inside)];
  }
  return { root: phraseOver('', highest), words };
}

const without = (nodes: readonly Node[], removed: readonly Node[]) => nodes.filter((node) => !removed.includes(node));

export function wrap(parent: Node, run: readonly Node[], label: string): Node {
  const phrase = phraseOver(label, [...run]);
  setChildren(parent, [...without(parent.children, run), phrase]);
  return phrase;
}

export function unwrap(node: Node): void {
  if (node.parent) setChildren(node.parent, [...without(node.parent.children, [node]), ...node.children]);
}

export function moveRun(run: readonly Node[], from: Node, to: Node): void {
  from.children = without(from.children, run);
  to.children = [...to.children, ...run];
  for (const changed of [from, to]) {
    for (let node: Node | undefined = changed; node; node = node.parent) setChildren(node, node.children);
  }
}
