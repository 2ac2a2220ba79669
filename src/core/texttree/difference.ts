import { spanKey } from '../tree';
import { bracketSpans } from './bracket';
import { withCitationsAsMarks } from './citations';
import { isPunctuation, type Line, type TextTree, withoutPunctuation } from './texttree';

/** Whether the two have the same words and the same brackets, wherever their citations stand. */
export function agree(a: TextTree, b: TextTree): boolean {
  const keys = (textTree: TextTree) =>
    [...textTree.tokens, ...bracketSpans(withCitationsAsMarks(textTree)).map(spanKey)].join('\n');
  return keys(a) === keys(b);
}

/** Each word's line, as the position at which it starts, with the position of the line that it hangs from. */
function headsOf(textTree: TextTree): string[] {
  const heads = textTree.tokens.map(() => '');
  const open: Line[] = [];
  const firstWord = (line?: Line) => line && withoutPunctuation(line, textTree.tokens).start;
  for (const line of textTree.lines) {
    while ((open.at(-1)?.level ?? -1) >= line.level) open.pop();
    heads.fill(`${firstWord(line)} ${firstWord(open.at(-1))}`, line.start, line.end);
    open.push(line);
  }
  for (const { start, end } of textTree.pairs) for (const at of [start, end - 1]) heads[at] += ` ${start}-${end}`;
  return heads;
}

/** The positions of the words whose line, head or brackets are not as in the other TextTree. */
export function differingWords(textTree: TextTree, other: TextTree): number[] {
  const [own, others] = [headsOf(textTree), headsOf(other)];
  return textTree.tokens.flatMap((token, at) =>
    token !== other.tokens[at] || (own[at] !== others[at] && !isPunctuation(token)) ? [at] : [],
  );
}
