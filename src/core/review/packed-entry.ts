import type { Bracket, ReadTextTreeEntry, TextTree } from '../texttree';

// An entry of a `.tt` file as one string, for the time that it waits. Flat lists are written and read several times as
// fast as objects are. Its comments are left out.

type Packed = [
  tokens: string[],
  /** The end and the level of each line. */
  lines: number[],
  pairs: [Bracket, number, number][],
  spacing: TextTree['spacing'] | null,
  metadata: Record<string, string>,
  brokenText: string | null,
  file: string,
  line: number,
];

export function packEntry({ textTree, metadata, brokenText, location }: ReadTextTreeEntry): string {
  const lines: number[] = [];
  for (const { end, level } of textTree.lines) lines.push(end, level);
  const packed: Packed = [
    textTree.tokens,
    lines,
    textTree.pairs.map(({ bracket, start, end }) => [bracket, start, end]),
    textTree.spacing ?? null,
    metadata,
    brokenText ?? null,
    location.file,
    location.line,
  ];
  return JSON.stringify(packed);
}

export function unpackEntry(text: string): ReadTextTreeEntry {
  const [tokens, lines, pairs, spacing, metadata, brokenText, file, line]: Packed = JSON.parse(text);
  const textTree: TextTree = {
    tokens,
    lines: [],
    pairs: pairs.map(([bracket, start, end]) => ({ bracket, start, end })),
  };
  for (let at = 0; at < lines.length; at += 2)
    textTree.lines.push({ start: at === 0 ? 0 : lines[at - 2], end: lines[at], level: lines[at + 1] });
  if (spacing) textTree.spacing = spacing.map((isSpaced) => isSpaced ?? undefined);
  return { textTree, metadata, brokenText: brokenText ?? undefined, location: { file, line, column: 1 } };
}
