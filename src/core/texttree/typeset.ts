import { ESCAPE, unescapeWord } from './escapes';
import type { Bracket } from './texttree';

/** A stretch of a written line that is shown otherwise than as plain text. Offsets count from 0. */
export type Mark = { start: number; end: number } & ({ bracket: Bracket } | { unescaped: string });

export interface TypesetLine {
  /** The length of its indentation. */
  indent: number;
  /** The offsets, within the indentation, at which the lines that it hangs from begin. */
  guides: number[];
  /** The TextTree's own brackets, and the escapes in its words. */
  marks: Mark[];
}

const MARK = new RegExp(`${ESCAPE.source}|[[\\]{}|]`, 'g');
const OPENERS: Record<string, Bracket> = { '[': '[', ']': '[', '{': '{', '}': '{', '|': '|' };

/** The members of a group stand a column or two in from its bracket, and share its guide. */
const MIN_LEVEL_WIDTH = 3;

/** What could not be seen gets a visible sign. */
const visible = (character: string) => character.replace(/\s/, '␣').replace(/\p{Cc}/u, '�');

function marksOf(line: string): Mark[] {
  return [...line.matchAll(MARK)].map(({ 0: found, index: start }) => {
    const end = start + found.length;
    if (found.length === 1) return { start, end, bracket: OPENERS[found] };
    return { start, end, unescaped: visible(unescapeWord(found)) };
  });
}

/** How to show the lines of written TextTrees. They need not be readable: this also serves while they are typed. */
export function typeset(lines: readonly string[]): TypesetLine[] {
  let levels: number[] = [];
  return lines.map((line) => {
    const indent = line.search(/\S|$/);
    if (line[indent] === '#') return { indent, guides: [], marks: [] };
    const guides = levels.filter((level) => level < indent);
    const isNewLevel = indent >= (guides.at(-1) ?? -Infinity) + MIN_LEVEL_WIDTH;
    levels = isNewLevel ? [...guides, indent] : guides;
    return { indent, guides, marks: marksOf(line) };
  });
}
