import { moveSpans, type Span, spanKey, spansCross, type TokenChange, tokenPrefixing } from '../tree';
import { readTextTree } from './read';
import { type Bracket, type Line, leadsLine, type Pair, type TextTree, withoutPunctuation } from './texttree';
import { writeTextTree } from './write';

// Structural edits. Each gives the new TextTree, or the reason why it cannot be made.

export type Restructured = TextTree | string;

export const lineAt = ({ lines }: TextTree, position: number): number =>
  Math.max(
    0,
    lines.findLastIndex(({ start }) => start <= position),
  );

/** Levels without gaps, as a reader of the written text would take them. */
const normaliseLevels = (textTree: TextTree): TextTree =>
  readTextTree(writeTextTree(textTree), textTree.tokens).textTree;

/** The index after the last line that depends on this one. */
function endOfDependants({ lines, pairs }: TextTree, index: number): number {
  const { start, end, level } = lines[index];
  const opened = Math.max(
    end,
    ...pairs.filter((pair) => pair.start >= start && pair.start < end).map((pair) => pair.end),
  );
  const limit = Math.min(...pairs.filter((pair) => pair.start < start && pair.end > start).map((pair) => pair.end));
  const after = lines.findIndex(
    (line, at) => at > index && (line.start >= limit || (line.start >= opened && line.level <= level)),
  );
  return after < 0 ? lines.length : after;
}

const shiftLevels = (lines: Line[], from: number, to: number, by: number) =>
  lines.map((line, at) => (at >= from && at < to ? { ...line, level: line.level + by } : line));

/** The words from this one on become a dependant of those before them. In a bracketed pair, they become a member. */
export function splitLine(textTree: TextTree, position: number): Restructured {
  const index = lineAt(textTree, position);
  const line = textTree.lines[index];
  if (position <= line.start)
    return 'The cursor is at the start of its line. Put it on the word that should start the next.';
  const isCut = (pair: Pair) => pair.start < position && position < pair.end;
  const pairs = textTree.pairs.filter((pair) => pair.bracket !== '|' || !isCut(pair));
  const inner = pairs.findLast((pair) => isCut(pair) && pair.start >= line.start && pair.end <= line.end);
  const level = line.level + Number(!inner || !leadsLine(inner, line, textTree.tokens));
  const lines = textTree.lines.toSpliced(index, 1, { ...line, end: position }, { ...line, start: position, level });
  return normaliseLevels({ ...textTree, lines, pairs });
}

/** The next line's words join this one, and its dependants come along. */
export function joinLines(textTree: TextTree, index: number): Restructured {
  const [line, next] = textTree.lines.slice(index, index + 2);
  if (!next) return 'This is the last line, so there is none to join to it.';
  const lines = shiftLevels(textTree.lines, index + 2, endOfDependants(textTree, index + 1), line.level - next.level);
  return normaliseLevels({ ...textTree, lines: lines.toSpliced(index, 2, { ...line, end: next.end }) });
}

/** Puts a pair of brackets round the words or, if they have that pair already, takes it off. */
export function wrap(textTree: TextTree, given: Span, bracket: Bracket): Restructured {
  const { tokens, lines, pairs } = textTree;
  const span = withoutPunctuation(given, tokens);
  if (span.start >= span.end) return 'Select some words to wrap.';
  const isSame = (pair: Pair) =>
    pair.bracket === bracket && spanKey(withoutPunctuation(pair, tokens)) === spanKey(span);
  if (pairs.some(isSame)) return normaliseLevels({ ...textTree, pairs: pairs.filter((pair) => !isSame(pair)) });
  if (pairs.some((pair) => spansCross(pair, span))) return 'These words reach into another pair of brackets.';
  const first = lineAt(textTree, span.start);
  const last = lineAt(textTree, span.end - 1);
  if (bracket === '|' && first < last) return 'A multi-word stands on one line. Join its lines first.';
  if (
    pairs.some(
      (pair) =>
        pair.bracket === '|' &&
        pair.start < span.end &&
        span.start < pair.end &&
        (bracket === '|' || pair.start < span.start || pair.end > span.end),
    )
  ) {
    return 'Nothing can be wrapped inside a multi-word.';
  }
  if (lines.slice(first, last + 1).some(({ level }) => level < lines[first].level)) {
    return 'A line of these words stands further out than their first.';
  }
  const wrapped = [{ ...span, bracket }, ...pairs].sort((a, b) => a.start - b.start || b.end - a.end);
  return normaliseLevels({ ...textTree, pairs: wrapped });
}

/** The line, with its dependants, as a span of tokens. */
export function blockAt(textTree: TextTree, index: number): Span {
  return { start: textTree.lines[index].start, end: textTree.lines[endOfDependants(textTree, index) - 1].end };
}

/** Makes a line depend on an earlier one. Words never move, so the lines between must depend on that head too. */
export function attach(textTree: TextTree, index: number, head: number): Restructured {
  const { lines, pairs, tokens } = textTree;
  if (head >= index) return 'A line depends on one above it.';
  const { start } = lines[index];
  const isInside = (pair: Pair, at: number) => pair.start < lines[at].start && lines[at].start < pair.end;
  const group = pairs.find(
    (pair) =>
      pair.start >= lines[head].start &&
      pair.start < lines[head].end &&
      pair.end > lines[head].end &&
      pair.end <= start,
  );
  const between = lines.slice(head + 1, index).filter((line) => line.start >= (group?.end ?? 0));
  if (between.some(({ level }) => level <= lines[head].level)) {
    return 'A line between the two does not depend on that head, and words keep their order. Move that line first.';
  }
  const block = blockAt(textTree, index);
  const resized = pairs.map((pair): Pair => {
    const holdsHead =
      isInside(pair, head) ||
      (pair.start >= lines[head].start && pair.start < lines[head].end && pair !== group && pair.end > lines[head].end);
    if (holdsHead) return { ...pair, end: Math.max(pair.end, withoutPunctuation(block, tokens).end) };
    return isInside(pair, index)
      ? { ...pair, end: withoutPunctuation({ start: pair.start, end: start }, tokens).end }
      : pair;
  });
  const moved = shiftLevels(lines, index, endOfDependants(textTree, index), lines[head].level + 1 - lines[index].level);
  return normaliseLevels({ ...textTree, lines: moved, pairs: resized });
}

export const retokeniseTextTree = ({ lines, pairs }: TextTree, change: TokenChange): TextTree => {
  const kept = moveSpans(lines, change);
  const outermost = Math.min(...kept.map(({ level }) => level));
  return {
    tokens: change.tokens,
    lines: shiftLevels(kept, 0, kept.length, -outermost),
    pairs: moveSpans(pairs, change),
  };
};

export function joinTextTrees(first: TextTree, second: TextTree): TextTree {
  const { tokens, lines, pairs } = retokeniseTextTree(second, tokenPrefixing(second.tokens, first.tokens));
  return { tokens, lines: [...first.lines, ...lines], pairs: [...first.pairs, ...pairs] };
}
