import { type Bracket, leadsLine, type TextTree } from '../../texttree';
import type { Span } from '../../tree';

// A TextTree as nested parts, without its punctuation.

/** A word, by its position, or a pair of brackets. */
export type Item = number | Group;

export interface Group {
  bracket: Bracket;
  /** In a pair that stands on one line, there is one member. */
  members: Block[];
}

/** A line, with the lines beneath it. */
export interface Block {
  items: Item[];
  dependants: Block[];
}

/** The lines at the outermost level are aligned, like those in braces. */
export function outlineOf(textTree: TextTree, isWord: (position: number) => boolean): Group {
  const { tokens, lines, pairs } = textTree;
  const lineOf = lines.flatMap((line) => new Array<typeof line>(line.end - line.start).fill(line));
  let nextPair = 0;

  function membersIn(span: Span, ownLevel: number): Block[] {
    const members: Block[] = [];
    const open: { block: Block; level: number }[] = [];
    let lastLine: Span | undefined;
    let at = span.start;
    while (at < span.end) {
      const line = lineOf[at];
      const pair = pairs[nextPair]?.start === at ? pairs[nextPair] : undefined;
      let item: Item | undefined;
      if (pair) {
        nextPair++;
        const level = leadsLine(pair, line, tokens) ? line.level : line.level + 1;
        const inner = membersIn(pair, level);
        if (inner.length > 0) item = { bracket: pair.bracket, members: inner };
      } else if (isWord(at)) item = at;
      at = pair?.end ?? at + 1;
      if (item === undefined) continue;
      if (line !== lastLine) {
        const level = line.start <= span.start ? ownLevel : line.level;
        while ((open.at(-1)?.level ?? -1) >= level) open.pop();
        const block: Block = { items: [], dependants: [] };
        const siblings = open.at(-1)?.block.dependants ?? members;
        siblings.push(block);
        open.push({ block, level });
      }
      open[open.length - 1].block.items.push(item);
      lastLine = lineOf[at - 1];
    }
    return members;
  }
  return { bracket: '{', members: membersIn({ start: 0, end: tokens.length }, lines[0]?.level ?? 0) };
}
