import type { Span, Tree } from '../tree';
import { treeOfPhrases } from '../tree';
import { isPunctuation, leadsLine, pairsByLine, type TextTree, withoutPunctuation } from './texttree';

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

/** Each bracket once, in the order of opening. None starts or ends on punctuation, so where a mark stands changes no score. */
export function bracketSpans(textTree: TextTree): Span[] {
  return spansOf(textTree)
    .map((span) => withoutPunctuation(span, textTree.tokens))
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }, at, all) => start < end && (start !== all[at - 1]?.start || end !== all[at - 1].end));
}

/** The TextTree as `(TOP (X (W word) ...))`. With `punctuation: false` the marks are left out; the words keep their positions. */
export function bracketTree(textTree: TextTree, { punctuation = true } = {}): Tree {
  const node = { label: 'X', children: [] };
  const words = textTree.tokens.map((word, position) =>
    punctuation || !isPunctuation(word) ? { label: 'W', children: [{ word, position }] } : undefined,
  );
  return treeOfPhrases(
    'TOP',
    bracketSpans(textTree).map((span) => ({ ...span, node })),
    words,
  );
}
