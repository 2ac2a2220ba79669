import type { Tree } from '../tree';
import { toParseTrees } from './adaptor';
import type { Directives } from './directives';
import { buildItt, type Itt } from './itt';
import { leaningsOf } from './punctuation';
import type { Line, Pair, TextTree } from './texttree';
import type { Words } from './words';

/**
 * Makes a TextTree from any tree, by way of a standard ParseTree and an ITT (Newman 2005, section 4). Traces are
 * dropped.
 */
export function generateTextTree(tree: Tree, directives: Directives): TextTree {
  const { parseTrees, sentence } = toParseTrees([tree], directives);
  const itts = parseTrees.length > 0 ? outermost(buildItt(parseTrees[0], sentence)) : [];
  const unspaced = tree.unspaced && new Set(tree.unspaced);
  return layOut(itts, sentence, unspaced && sentence.tokens.map((_, at) => !unspaced.has(at)));
}

/** The outermost alignment has no brackets, unless it is a coordination. */
export function outermost(itt: Itt): Itt[] {
  const { headpart, children } = itt;
  const isBare = 'members' in headpart && !headpart.isCoord && children.length === 0;
  return isBare ? headpart.members : [itt];
}

/** For a sentence with no parse: its chunks, one a line (section 6.2). */
export function chunksTextTree(chunks: readonly Tree[], directives: Directives): TextTree {
  const { parseTrees, sentence } = toParseTrees(chunks, directives);
  const itts = parseTrees.map(({ start, end }) => ({ headpart: { start, end, pairs: [] }, children: [] }));
  return layOut(itts, sentence);
}

function layOut(itts: Itt[], sentence: Words, spacing?: boolean[]): TextTree {
  const { lines, pairs } = linesAndPairs(itts);
  const textTree = { tokens: sentence.tokens, lines: withPunctuation(lines, sentence, spacing), pairs };
  return spacing ? { ...textTree, pairs: withClosingMarks(textTree, spacing), spacing } : textTree;
}

const PAIRED_MARK = /^["\p{Ps}\p{Pe}\p{Pi}\p{Pf}]$/u;

/** A pair that holds an opening quote or bracket takes in the closing one that is written against its last word. */
function withClosingMarks({ tokens, lines, pairs }: TextTree, spacing: boolean[]): Pair[] {
  const lineEnds = new Set(lines.map(({ end }) => end));
  const isCut = ({ start, end }: Pair) =>
    !spacing[end - 1] &&
    !lineEnds.has(end) &&
    PAIRED_MARK.test(tokens[end]) &&
    !pairs.some((other) => other.start === end) &&
    tokens.slice(start, end).filter((token) => PAIRED_MARK.test(token)).length % 2 === 1;
  const cut = pairs.filter(isCut);
  const holdsCut = (pair: Pair) => cut.some(({ start, end }) => end === pair.end && start >= pair.start);
  return pairs.map((pair) => (holdsCut(pair) ? { ...pair, end: pair.end + 1 } : pair));
}

/** The structure of ITT2String (figure 7); `writeTextTree` supplies the characters. Punctuation is on no line yet. */
export function linesAndPairs(itts: Itt[]): Pick<TextTree, 'lines' | 'pairs'> {
  const lines: Line[] = [];
  const pairs: Pair[] = [];
  const stack: { itt: Itt; level: number }[] = [];
  const pushAll = (list: Itt[], level: number) => {
    for (let at = list.length - 1; at >= 0; at--) stack.push({ itt: list[at], level });
  };
  pushAll(itts, 0);
  for (let item = stack.pop(); item; item = stack.pop()) {
    const { level } = item;
    const { headpart, children } = item.itt;
    const { start, end } = headpart;
    pushAll(children, level + 1);
    if ('members' in headpart) {
      pairs.push({ bracket: headpart.isCoord ? '[' : '{', start, end });
      pushAll(headpart.members, level);
    } else {
      lines.push({ start, end, level });
      for (const pair of headpart.pairs) pairs.push(pair);
    }
  }
  return { lines, pairs };
}

/** Citations and punctuation between two lines end the first, up to a mark that opens something; the rest starts the second. */
export function withPunctuation(
  lines: Line[],
  { tokens, citations }: Pick<Words, 'tokens' | 'citations'>,
  spacing?: TextTree['spacing'],
): Line[] {
  if (lines.length === 0) return tokens.length === 0 ? [] : [{ start: 0, end: tokens.length, level: 0 }];
  const leanings = leaningsOf(tokens);
  const opensNext = (at: number) =>
    spacing?.[at] !== undefined && spacing[at - 1] === !spacing[at] ? !spacing[at] : leanings[at] === 'next';
  let start = 0;
  return lines.map(({ end, level }, index) => {
    const next: Line | undefined = lines[index + 1];
    const line = { start, end: next ? end : tokens.length, level };
    for (let at = end; next && at < next.start; at++) if (citations.has(at)) line.end = at + 1;
    while (next && line.end < next.start && !opensNext(line.end)) line.end++;
    start = line.end;
    return line;
  });
}
