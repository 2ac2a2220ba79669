// A line of function words heads nothing, so moving a line into it or out of it may leave every arc as it was.
import { readTextTree, type TextTree } from '../../texttree';
import type { SentenceDraft } from '../schema';
import { currentDependencies, originalDependencies } from './records';

export const IDLE_MOVE = 'the new indentation changes no head, as happens beside a line of function words';

export function differsInIndentationAlone({ lines }: TextTree, other: TextTree): boolean {
  const hasSameLines = lines.length === other.lines.length && lines.every(({ end }, at) => end === other.lines[at].end);
  return hasSameLines && lines.some(({ level }, at) => level !== other.lines[at].level);
}

/** Whether a person has indented the lines of a dependency sentence anew, and every head is still the same. */
export function hasIdleMove(sentence: SentenceDraft): boolean {
  const { shown, review } = sentence;
  if (!shown || review.correction === undefined || review.awaitsTree) return false;
  const before = originalDependencies(sentence)?.analysis.arcs;
  const after = currentDependencies(sentence)?.analysis.arcs;
  if (!before || !after?.every(({ head }, at) => head === before[at]?.head)) return false;
  const corrected = readTextTree(review.correction, shown.tokens).textTree;
  return differsInIndentationAlone(corrected, readTextTree(shown.text, shown.tokens).textTree);
}
