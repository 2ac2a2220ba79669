import { hasSpace, isLeaf, pushChildren, type Tree, type TreeNode } from '../tree';
import { commentsInside } from './comments';
import { unusualDialect } from './dialects';
import type { Losses } from './losses';
import type { Dependencies, Sentence, Token } from './sentence';
import { DIRECTION_NOTE } from './tiger/file';

/** What a format has a place for, beside labelled phrases over words. */
export interface Capacity {
  ids?: boolean;
  lemmas?: boolean;
  morphology?: boolean;
  /** Edge labels and secondary edges. */
  edges?: boolean;
  spacesInLabels?: boolean;
  /** The sentence came in this format, which therefore has a place for its metadata and its nodes' attributes. */
  isOwn?: boolean;
  /** The text around the sentence is written too. */
  surroundings?: boolean;
}

const countOf = <T>(items: readonly T[], test: (item: T) => unknown) => items.filter(test).length;

/** Counts what a sentence holds and a format of phrases cannot. */
export function countLosses(sentence: Sentence, holds: Capacity, losses: Losses): void {
  const { id, metadata = {}, tokens, analysis, written } = sentence;
  if (id !== undefined && !holds.ids) losses.add('sentence ids');
  const fields = Object.keys(metadata).filter((key) => key !== 'non-projective');
  if (!holds.isOwn) losses.add('metadata fields', fields.length);
  if (!holds.surroundings) countSurroundings(sentence, losses);
  if (!analysis && written && !holds.isOwn && !/^[\s()]*$/.test(written.text))
    losses.add('sentences that could not be read');
  countColumns(tokens, holds, losses);
  if (!analysis) losses.add('the words of sentences without a parse', tokens.length);
  else if (analysis.kind === 'phrases') countPhrases(analysis.tree, holds, losses);
  else countDependencies(analysis, losses);
}

// A line that only frames a file's sentences says nothing of its own.
const FRAME_TAGS = /<\?(?:xml|file)\s[^>]*>|<\/?(?:corpus|head|annotation|body|alpino)\b[^>]*>|<feature\s[^>]*\/>/g;
const FRAME_LINE = /^\s*$|^#FORMAT\s|^%%\s*word\s/;
const isFrame = (line: string) => line === DIRECTION_NOTE || FRAME_LINE.test(line.replace(FRAME_TAGS, ''));

const ASIDE = /\((?:CODE\s+[^\s(]|METADATA\s)/g;

export function countSurroundings({ written }: Sentence, losses: Losses): void {
  if (!written) return;
  const text = `${written.before}\n${written.after}`;
  const around = text.trim() === '' ? 0 : countOf(text.split('\n'), (line) => !isFrame(line));
  const inside = commentsInside(written).length;
  losses.add('comments and other lines between trees', around + inside);
  const dialect = unusualDialect(written.dialect);
  if (dialect?.metadataNodes) losses.add('CODE and METADATA nodes', written.text.match(ASIDE)?.length ?? 0);
}

function countColumns(tokens: readonly Token[], holds: Capacity, losses: Losses): void {
  for (const { lemma, upos, xpos, morphology, spaceAfter, columns } of tokens) {
    if (lemma !== undefined && !holds.lemmas) losses.add('lemmas');
    if (upos !== undefined && xpos !== undefined) losses.add('second word tags');
    if (morphology !== undefined && !holds.morphology) losses.add('morphological features');
    if (spaceAfter !== undefined) losses.add('marks of spacing');
    if (columns) losses.add('values of other columns', Object.keys(columns).length);
  }
}

function countDependencies(analysis: Dependencies, losses: Losses): void {
  losses.add('dependency relations', analysis.arcs.length);
  losses.add('multiword tokens', analysis.multiwordTokens?.length ?? 0);
  losses.add('empty nodes', analysis.emptyNodes?.length ?? 0);
  losses.add('enhanced dependencies', analysis.enhancedEdges?.length ?? 0);
}

function countPhrases(tree: Tree, holds: Capacity, losses: Losses): void {
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) continue;
    pushChildren(stack, node);
    const { edge, secondaryEdges, morphology, attributes, format } = node;
    if (edge !== undefined && !holds.edges) losses.add('edge labels');
    if (secondaryEdges && !holds.edges) losses.add('secondary edges', secondaryEdges.length);
    if (morphology !== undefined && !holds.morphology && !node.children.some(isLeaf))
      losses.add('morphological features');
    if (attributes && !holds.isOwn) losses.add('other attributes of nodes', Object.keys(attributes).length);
    if (format && Object.values(format).some(Boolean)) losses.add('marks of heads, functions and coordination');
    if (!holds.spacesInLabels && hasSpace(node.label)) losses.add('spaces in labels');
  }
}
