import type { Span } from '../tree';
import { bracketSpans } from './bracket';
import { withCitationsAsMarks } from './citations';
import { isPunctuation, type Line, type TextTree, withoutPunctuation } from './texttree';

/** Whether the two have the same words and the same brackets, wherever their citations stand. */
export function textTreesAgree(a: TextTree, b: TextTree): boolean {
  if (a.tokens.length !== b.tokens.length || a.tokens.some((token, at) => token !== b.tokens[at])) return false;
  if (haveSameLayout(a, b)) return true;
  const [own, others] = [a, b].map((textTree) => bracketSpans(withCitationsAsMarks(textTree)));
  return areAlike(own, others, isSameSpan);
}

const areAlike = <T>(a: readonly T[], b: readonly T[], isSame: (one: T, other: T) => boolean) =>
  a.length === b.length && a.every((item, at) => isSame(item, b[at]));

const isSameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

const haveSameLayout = (a: TextTree, b: TextTree) =>
  areAlike(a.lines, b.lines, (one, other) => isSameSpan(one, other) && one.level === other.level) &&
  areAlike(a.pairs, b.pairs, isSameSpan);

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
  const own = headsOf(textTree);
  const others = headsOf(other);
  return textTree.tokens.flatMap((token, at) =>
    token !== other.tokens[at] || (own[at] !== others[at] && !isPunctuation(token)) ? [at] : [],
  );
}
