// A tree whose brackets do not balance may have taken the next ones into its block. This finds them again.

/** Offsets in the block's text. */
interface Cut {
  /** Where the text before it ends. */
  end: number;
  start: number;
}

export interface Piece {
  start: number;
  end: number;
  /** Brackets opened less brackets closed. */
  balance: number;
}

export function balanceOf(text: string): number {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 40) balance++;
    else if (code === 41) balance--;
  }
  return balance;
}

/** A line that opens a bracket, with the blank lines and comments before it. A last "(" shows a phrase. */
const OPENING_LINE = /\n((?:[ \t]*\n|(?:#|%%|;;|\/\/).*\n){0,20})[ \t]*(?=\(([^\s()]*)\s*(?:[^\s()]+\s+)?(\()?)/g;
const WRAPPER_IN_LINE = /(?<=\)\s*)\((?:ROOT|TOP|S1)\s*\(/g;

/** `hasTreeALine`: the file's other trees have a line each, so a line that starts as this tree does is another. */
export function splitBrokenTree(text: string, hasTreeALine: boolean): Piece[] {
  const rootLabel = /^\(([^\s()]*)/.exec(text)?.[1];
  const cuts: Cut[] = [...text.matchAll(WRAPPER_IN_LINE)].map(({ index }) => ({ end: index, start: index }));
  const likely = [...text.matchAll(OPENING_LINE)].flatMap(({ 0: found, 1: gap, 2: label, 3: inner, index }) => {
    const followsComment = gap.trim() !== '';
    const startsAlike = label === rootLabel && (label === '' || hasTreeALine);
    const mayStartTree = followsComment || (inner !== undefined && (gap !== '' || startsAlike));
    return mayStartTree ? { end: index, start: index + found.length, followsComment } : [];
  });
  // Where no comment vouches for it, a cut must set a whole tree free, on one side or the other.
  const pieces = piecesAt(likely, text);
  for (const [at, cut] of likely.entries())
    if (cut.followsComment || pieces[at].balance === 0 || pieces[at + 1].balance === 0) cuts.push(cut);
  const distinct = [...new Map(cuts.map((cut) => [cut.start, cut])).values()];
  return piecesAt(
    distinct.sort((a, b) => a.start - b.start),
    text,
  );
}

const piecesAt = (cuts: Cut[], text: string): Piece[] =>
  [0, ...cuts.map(({ start }) => start)].map((start, at) => {
    const end = cuts[at]?.end ?? text.length;
    return { start, end, balance: balanceOf(text.slice(start, end)) };
  });
