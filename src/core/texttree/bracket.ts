import type { Span, Tree } from '../tree';
import { isPunctuation, leadsLine, pairsByLine, type TextTree } from './texttree';

/** A line or a group that still takes dependants, or a pair that is still open. */
type Open = { start: number; level: number } | 'pair';

/** Section 5.1: each line with the lines beneath it, each pair, and each group with its post-modifiers. */
function spansOf(textTree: TextTree): Span[] {
  const { tokens, lines } = textTree;
  const spans: Span[] = [...textTree.pairs];
  const open: Open[] = [];
  const pairEnds: number[] = [];
  const closeBlocks = (level: number, end: number) => {
    for (let top = open.at(-1); top && top !== 'pair' && top.level >= level; top = open.at(-1)) {
      spans.push({ start: top.start, end });
      open.pop();
    }
  };
  pairsByLine(textTree).forEach((pairs, index) => {
    const line = lines[index];
    closeBlocks(line.level, line.start);
    open.push({ start: line.start, level: line.level });
    while (pairEnds[pairEnds.length - 1] <= line.end) {
      closeBlocks(0, pairEnds.pop() ?? line.end);
      open.pop();
    }
    for (const pair of pairs.filter(({ end }) => end > line.end)) {
      pairEnds.push(pair.end);
      open.push('pair');
      // The block opened so far is the group with its post-modifiers; this one is its first member.
      if (leadsLine(pair, line, tokens)) open.push({ start: pair.start, level: line.level });
    }
  });
  closeBlocks(0, tokens.length);
  return spans;
}

/**
 * The TextTree as `(TOP (X (W word) ...))`. No bracket starts or ends on punctuation, so where a mark was written
 * changes no score. With `punctuation: false` the marks are left out; the other words keep their positions.
 */
export function bracketTree(textTree: TextTree, { punctuation = true } = {}): Tree {
  const { tokens } = textTree;
  const isMark = tokens.map(isPunctuation);
  const endsByStart = tokens.map(() => new Set<number>());
  for (let { start, end } of spansOf(textTree)) {
    while (start < end && isMark[start]) start++;
    while (start < end && isMark[end - 1]) end--;
    if (start < end) endsByStart[start].add(end);
  }
  const top: Tree = { label: 'TOP', children: [] };
  const stack = [{ tree: top, end: tokens.length }];
  tokens.forEach((word, position) => {
    while (stack[stack.length - 1].end <= position) stack.pop();
    for (const end of [...endsByStart[position]].sort((a, b) => b - a)) {
      const tree: Tree = { label: 'X', children: [] };
      stack[stack.length - 1].tree.children.push(tree);
      stack.push({ tree, end });
    }
    if (isMark[position] && !punctuation) return;
    stack[stack.length - 1].tree.children.push({ label: 'W', children: [{ word, position }] });
  });
  return top;
}
