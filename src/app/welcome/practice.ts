/** The document of the first visit, in `public/samples`. The English grammar attaches some of its phrases wrongly. */
export const PRACTICE = {
  folder: 'english',
  grammar: 'english.grammar',
  name: 'practice.txt',
  gold: 'practice-gold.ptb',
};

/** A line that is indented otherwise than in the gold tree. */
export interface MisplacedLine {
  /** The number of the line, counted from 1. */
  line: number;
  words: string;
  /** The words of the line that it depends on now, and in the gold tree. A line at the margin depends on none. */
  head?: string;
  goldHead?: string;
  direction: 'left' | 'right';
}

const indentOf = (line: string) => line.length - line.trimStart().length;

const wordsOn = (line: string) => line.trim().replace(/[.,]$/, '');

function headOf(lines: string[], at: number): string | undefined {
  const head = lines.slice(0, at).findLast((line) => indentOf(line) < indentOf(lines[at]));
  return head && wordsOn(head);
}

/** Compares two TextTrees, and finds the first line to move if indentation is all that they differ in. */
export function compareIndentation(text: string, goldText: string): MisplacedLine | 'same' | 'other lines' {
  const lines = text.trimEnd().split('\n');
  const goldLines = goldText.trimEnd().split('\n');
  const hasSameLines =
    lines.length === goldLines.length && lines.every((line, at) => line.trim() === goldLines[at].trim());
  if (!hasSameLines) return 'other lines';
  const at = lines.findIndex((line, index) => indentOf(line) !== indentOf(goldLines[index]));
  if (at < 0) return 'same';
  return {
    line: at + 1,
    words: wordsOn(lines[at]),
    head: headOf(lines, at),
    goldHead: headOf(goldLines, at),
    direction: indentOf(lines[at]) > indentOf(goldLines[at]) ? 'left' : 'right',
  };
}
