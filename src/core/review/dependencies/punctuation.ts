import { isPunctuation } from '../../tree';
import { type DependencySentence, roleOf } from '../../treebank';

/** For each token, whether it is a punctuation mark whose place in a TextTree says nothing of its head. */
export function marksIn({ tokens, analysis: { arcs } }: DependencySentence): boolean[] {
  const heads = new Set(arcs.map(({ head }) => head));
  return tokens.map(({ form }, at) => isPunctuation(form) && (roleOf(arcs[at].label) === 'punct' || !heads.has(at)));
}

/** Whether an arc from the mark to this head would cross the arc of a word. The root's comes from before the sentence. */
function crosses(mark: number, head: number, heads: readonly number[], isMark: readonly boolean[]): boolean {
  const from = Math.min(mark, head);
  const to = Math.max(mark, head);
  const isInside = (at: number) => from < at && at < to;
  const isOutside = (at: number) => at < from || at > to;
  return heads.some(
    (other, word) => !isMark[word] && ((isInside(word) && isOutside(other)) || (isOutside(word) && isInside(other))),
  );
}

/** The highest word that the mark can reach from its neighbour on one side, whose phrase does not go on beyond the mark. */
function hostOn(side: 'left' | 'right', mark: number, heads: readonly number[], isMark: readonly boolean[]) {
  const neighbour = side === 'left' ? isMark.lastIndexOf(false, mark) : isMark.indexOf(false, mark);
  const isOnSide = (at: number) => at >= 0 && (side === 'left' ? at < mark : at > mark);
  const hosts: number[] = [];
  for (let at = neighbour; isOnSide(at); at = heads[at])
    if (!isMark[at] && !crosses(mark, at, heads, isMark)) hosts.push(at);
  const goesOn = (host: number) => heads.some((head, word) => head === host && !isMark[word] && !isOnSide(word));
  return hosts.findLast((host) => !goesOn(host)) ?? hosts.at(-1);
}

/**
 * Reattaches punctuation after an edit of the words. A mark moves only if it now crosses an arc, is a second root, or
 * ends the sentence under a word that is no longer the root.
 */
export function reattachMarks(heads: readonly number[], old: readonly number[], isMark: readonly boolean[]): number[] {
  const attached = [...heads];
  const root = heads.findIndex((head, at) => head < 0 && !isMark[at]);
  const hasNewRoot = root >= 0 && old[root] >= 0;
  const lastWord = isMark.lastIndexOf(false);
  const isAbove = (mark: number, word: number) => {
    for (let at = word; at >= 0; at = attached[at]) if (at === mark) return true;
    return false;
  };
  for (const [mark, head] of heads.entries()) {
    if (!isMark[mark]) continue;
    let host: number | undefined;
    if (hasNewRoot && (head < 0 || (mark > lastWord && old[head] < 0))) host = root;
    else if (head >= 0 && crosses(mark, head, heads, isMark) && !crosses(mark, head, old, isMark)) {
      const left = hostOn('left', mark, heads, isMark);
      const right = hostOn('right', mark, heads, isMark);
      host = head < mark ? (left ?? right) : (right ?? left);
    }
    if (host !== undefined && !isAbove(mark, host)) attached[mark] = host;
  }
  return attached;
}
