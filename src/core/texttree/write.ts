import { escapeWord } from './escapes';
import { isSpaced, leaningsOf } from './punctuation';
import { CLOSER, INDENT, leadsLine, type Pair, pairsByLine, type TextTree } from './texttree';

/** An open pair, with the column and the level of its members. */
interface OpenPair {
  pair: Pair;
  column: number;
  level: number;
}

/** The text, with no final line break. */
export function writeTextTree(textTree: TextTree): string {
  const { tokens, lines, spacing } = textTree;
  const leanings = leaningsOf(tokens);
  const open: OpenPair[] = [];
  const written = pairsByLine(textTree).map((pairs, index) => {
    const line = lines[index];
    const { column, level } = open.at(-1) ?? { column: 0, level: 0 };
    let text = ' '.repeat(column + INDENT * Math.max(0, line.level - level));
    let next = 0;
    // A hyphen that ends a line is a dash.
    if (leanings[line.end - 1] === 'both') leanings[line.end - 1] = 'neither';
    for (let position = line.start; position < line.end; position++) {
      if (position > line.start && (spacing?.[position - 1] ?? isSpaced(leanings[position - 1], leanings[position])))
        text += ' ';
      for (; pairs[next]?.start === position; next++) {
        const pair = pairs[next];
        text += pair.bracket;
        open.push({ pair, column: text.length, level: line.level + (leadsLine(pair, line, tokens) ? 0 : 1) });
      }
      if (position === line.start && next === 0 && tokens[position].startsWith('#')) text += '\\';
      text += escapeWord(tokens[position]);
      for (let last = open.at(-1); last?.pair.end === position + 1; last = open.at(-1)) {
        text += CLOSER[last.pair.bracket];
        open.pop();
      }
    }
    return text;
  });
  return written.join('\n');
}

/** The tokens as a sentence to read, with punctuation against its neighbour. */
export function runningText(tokens: readonly string[]): string {
  const leanings = leaningsOf(tokens);
  return tokens.map((token, at) => (at > 0 && isSpaced(leanings[at - 1], leanings[at]) ? ` ${token}` : token)).join('');
}
