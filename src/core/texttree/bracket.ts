import type { Span, Tree } from '../tree';
import { treeOfPhrases } from '../tree';
import { isPunctuation, leadsLine, type TextTree, withoutPunctuation } from './texttree';

/** A line or a group that still takes dependants. Its end is set once it takes no more. */
interface Block extends Span {
  level: number;
}

/** Stands among the open blocks for a pair that is still open. No line closes it. */
const OPEN_PAIR: Block = { start: 0, end: 0, level: -1 };

/** Ends the innermost blocks that have this level or a deeper one. */
function closeBlocks(open: Block[], level: number, end: number): void {
  while (open.length > 0 && open[open.length - 1].level >= level) (open.pop() as Block).end = end;
}

/** Section 5.1: each line with the lines beneath it, each pair, and each group with its post-modifiers. */
function spansOf({ tokens, lines, pairs }: TextTree): Span[] {
  const spans: Block[] = [];
  const open: Block[] = [];
  const pairEnds: number[] = [];
  const openBlock = (start: number, level: number) => {
    const block = { start, end: start, level };
    spans.push(block);
    open.push(block);
  };
  let next = 0;
  for (const line of lines) {
    closeBlocks(open, line.level, line.start);
    openBlock(line.start, line.level);
    while (pairEnds.length > 0 && pairEnds[pairEnds.length - 1] <= line.end) {
      closeBlocks(open, 0, pairEnds.pop() as number);
      open.pop();
    }
    while (next < pairs.length && pairs[next].start < line.end) {
      const pair = pairs[next++];
      spans.push({ start: pair.start, end: pair.end, level: line.level });
      if (pair.end <= line.end) continue;
      pairEnds.push(pair.end);
      open.push(OPEN_PAIR);
      // The block opened so far is the group with its post-modifiers; this one is its first member.
      if (leadsLine(pair, line, tokens)) openBlock(pair.start, line.level);
    }
  }
  closeBlocks(open, 0, tokens.length);
  return spans;
}

const byOpening = (a: Span, b: Span) => a.start - b.start || b.end - a.end;

/** Each bracket once, in the order of opening. None starts or ends on punctuation, so where a mark stands changes no score. */
export function bracketSpans(textTree: TextTree): Span[] {
  const spans = spansOf(textTree).map((span) => withoutPunctuation(span, textTree.tokens));
  const isSorted = spans.every((span, at) => at === 0 || byOpening(spans[at - 1], span) <= 0);
  if (!isSorted) spans.sort(byOpening);
  return spans.filter((span, at) => span.start < span.end && (at === 0 || byOpening(spans[at - 1], span) !== 0));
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
