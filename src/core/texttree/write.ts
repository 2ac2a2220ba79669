import { escapeWord } from './escapes';
import { isSpaced, leaningsOf } from './punctuation';
import { CLOSING_BRACKETS, INDENT, leadsLine, type Pair, type TextTree } from './texttree';

/** An open pair, with the column and the level of its members. */
interface OpenPair {
  pair: Pair;
  column: number;
  level: number;
}

const MARGIN = { column: 0, level: 0 };

/** The text, with no final line break. */
export function writeTextTree(textTree: TextTree): string {
  const { tokens, lines, pairs, spacing } = textTree;
  const leanings = leaningsOf(tokens);
  const open: OpenPair[] = [];
  let next = 0;
  const written = lines.map((line) => {
    const { column, level } = open.at(-1) ?? MARGIN;
    let text = ' '.repeat(column + INDENT * Math.max(0, line.level - level));
    // A hyphen that ends a line is a dash.
    if (leanings[line.end - 1] === 'both') leanings[line.end - 1] = 'neither';
    const firstPair = next;
    for (let position = line.start; position < line.end; position++) {
      if (position > line.start && (spacing?.[position - 1] ?? isSpaced(leanings[position - 1], leanings[position])))
        text += ' ';
      while (next < pairs.length && pairs[next].start === position) {
        const pair = pairs[next++];
        text += pair.bracket;
        open.push({ pair, column: text.length, level: line.level + (leadsLine(pair, line, tokens) ? 0 : 1) });
      }
      if (position === line.start && next === firstPair && tokens[position][0] === '#') text += '\\';
      text += escapeWord(tokens[position]);
      while (open.length > 0 && open[open.length - 1].pair.end === position + 1)
        text += CLOSING_BRACKETS[(open.pop() as OpenPair).pair.bracket];
    }
    while (next < pairs.length && pairs[next].start < line.end) next++;
    return text;
  });
  return written.join('\n');
}

/** The tokens as a sentence to read, with punctuation against its neighbour. */
export function runningText(tokens: readonly string[]): string {
  const leanings = leaningsOf(tokens);
  let text = '';
  for (let at = 0; at < tokens.length; at++) {
    if (at > 0 && isSpaced(leanings[at - 1], leanings[at])) text += ' ';
    text += tokens[at];
  }
  return text;
}
