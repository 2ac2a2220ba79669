import {
  contains,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  type Span,
  spansCross,
  type Tree,
  type TreeNode,
  wordsOf,
} from '../../tree';
import type { Difference } from './differences';
import { extentOf, isGap, partsOf, spansOf } from './parts';

/** A line of a part of a tree, written as an outline. */
export interface ExcerptLine {
  level: number;
  label: string;
  /** The words of a node that is not opened, or the text of an empty element. */
  words: string;
  isMarked: boolean;
}

type Focus = Pick<Difference, 'kind' | 'spans' | 'depth'>;

const MAX_WORDS = 7;
const WORDS_AT_EACH_END = 3;

export function abridge(words: readonly string[]): string {
  if (words.length <= MAX_WORDS) return words.join(' ');
  return [...words.slice(0, WORDS_AT_EACH_END), '…', ...words.slice(-WORDS_AT_EACH_END)].join(' ');
}

const labelOf = (node: TreeNode) => (isLeaf(node) ? '' : node.label + (node.edge ? `:${node.edge}` : ''));

/** A word's lemma or its morphology. */
export function excerptOfWord(tree: Tree, field: 'lemma' | 'morphology', position: number): ExcerptLine[] {
  const tag = partsOf(tree).tags.get(position);
  return [{ level: 0, label: tag?.[field] ?? '_', words: '', isMarked: true }];
}

/** The phrase around some places of a tree, opened just far enough to show the nodes there, which are marked. */
export function excerptOf(tree: Tree, places: readonly Focus[]): ExcerptLine[] {
  const spans = spansOf(tree);
  const spanOf = (node: TreeNode) => spans.get(node) ?? { start: 0, end: 0 };
  const marked = new Set(places.flatMap((place) => nodesAt(place, tree, spans)));
  const shaped = places.flatMap(({ kind, spans: own }) => (kind === 'bracket' || kind === 'empty' ? own : []));
  const extent = extentOf(places.flatMap((place) => place.spans));
  const holdsMark = (node: TreeNode): boolean =>
    !isLeaf(node) && node.children.some((child) => marked.has(child) || holdsMark(child));
  const isAround = (outer: Span, inner: Span) =>
    isGap(inner) ? outer.start < inner.start && inner.end < outer.end : contains(outer, inner);

  // Brackets are shown in the phrase that holds them. A label or a tag needs only its own node.
  const isInvolved = (node: TreeNode) => marked.has(node) || holdsMark(node);
  let top = tree;
  while (!marked.has(top)) {
    const { children } = top;
    const holdsAll = (child: TreeNode) => children.every((other) => other === child || !isInvolved(other));
    const inner = children.find((child) => isAround(spanOf(child), extent) && holdsAll(child));
    if (!inner || isLeaf(inner)) break;
    if (shaped.length > 0 && (marked.has(inner) || contains(extent, spanOf(inner)))) break;
    top = inner;
  }
  const isOpened = (node: Tree) =>
    holdsMark(node) ||
    shaped.some((span) => node === top || isAround(spanOf(node), span) || spansCross(spanOf(node), span));

  const lines: ExcerptLine[] = [];
  const write = (node: TreeNode, level: number) => {
    const line = { level, label: labelOf(node), isMarked: marked.has(node) };
    if (isGap(spanOf(node))) lines.push({ ...line, ...emptyLine(node) });
    else if (isLeaf(node) || isPreterminal(node) || !isOpened(node))
      lines.push({ ...line, words: abridge(wordsOf(node)) });
    else {
      if (line.label !== '') lines.push({ ...line, words: '' });
      writeChildren(node, line.label === '' ? level : level + 1);
    }
  };
  /** Sisters that are far from the places become an ellipsis. */
  const writeChildren = ({ children }: Tree, level: number) => {
    const isNear = (child: TreeNode) => spanOf(child).end >= extent.start && spanOf(child).start <= extent.end;
    for (const [at, child] of children.entries()) {
      if (isNear(child)) write(child, level);
      else if (at === 0 || isNear(children[at - 1])) lines.push({ level, label: '', words: '…', isMarked: false });
    }
  };
  write(top, 0);
  return lines;
}

/** A node without words takes one line, with all that is in it. */
function emptyLine(node: TreeNode): Pick<ExcerptLine, 'label' | 'words'> {
  const inside = (each: TreeNode): string =>
    isLeaf(each) ? '' : (each.empty ?? `(${[each.label, ...each.children.map(inside)].join(' ')})`);
  if (isLeaf(node) || node.empty !== undefined) return { label: labelOf(node), words: inside(node) };
  return { label: labelOf(node), words: node.children.map(inside).join(' ') };
}

function nodesAt({ kind, spans: wanted, depth }: Focus, tree: Tree, spans: Map<TreeNode, Span>): TreeNode[] {
  const nodes = [...spans]
    .filter(([, { start, end }]) => wanted.some((span) => span.start === start && span.end === end))
    .map(([node]) => node);
  if (kind === 'tag') return nodes.filter(isPreterminal);
  const isWrapper = (node: Tree) => node === tree && isWrapperLabel(node.label);
  const phrases = nodes.filter((node) => !isLeaf(node) && !isPreterminal(node) && !isWrapper(node));
  return kind === 'label' || kind === 'function' ? phrases.slice(depth, depth + 1) : phrases;
}
