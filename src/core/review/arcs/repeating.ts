import { positionsIn, type Span } from '../../tree';
import { type DependencySentence, withArc } from '../../treebank';
import { type Cells, includesArcColumns } from './disputes';
import { chainOf, TOKEN_COLUMNS, type TokenColumn } from './rows';

/** Some cells of a sentence that were corrected, and all the words that they bear on. */
export interface CellCorrection extends Span {
  before: DependencySentence;
  after: DependencySentence;
  cells: Cells;
}

/**
 * Returns undefined for a change of the root or of enhanced edges alone, which the words around them do not explain.
 */
export function cellCorrectionOf(
  before: DependencySentence,
  after: DependencySentence,
  cells: Cells,
): CellCorrection | undefined {
  const headsIn = ({ analysis }: DependencySentence) => cells.words.map((word) => analysis.arcs[word].head ?? -1);
  const words = includesArcColumns(cells) ? [...cells.words, ...headsIn(before), ...headsIn(after)] : cells.words;
  if (words.includes(-1) || cells.columns[0] === 'enhanced') return undefined;
  return { before, after, cells, start: Math.min(...words), end: Math.max(...words) + 1 };
}

/**
 * Repeats a correction on the words from `start` on. Returns undefined unless they have the analysis that was
 * corrected.
 */
export function withCorrectionAt(
  sentence: DependencySentence,
  start: number,
  correction: CellCorrection,
): DependencySentence | undefined {
  const { before, after, cells } = correction;
  const shift = start - correction.start;
  const isAlike = (word: number, column: 'form' | TokenColumn) =>
    sentence.tokens[word + shift]?.[column] === before.tokens[word][column];
  const hasTag = (word: number) =>
    isAlike(word, 'upos') || sentence.tokens[word + shift].upos === after.tokens[word].upos;
  if (!positionsIn(correction).every((word) => isAlike(word, 'form') && hasTag(word))) return undefined;

  let changed = sentence;
  for (const word of cells.words) {
    const dependent = word + shift;
    for (const column of TOKEN_COLUMNS.filter((each) => cells.columns.includes(each))) {
      if (!isAlike(word, column)) return undefined;
      const token = { ...changed.tokens[dependent], [column]: after.tokens[word][column] };
      changed = { ...changed, tokens: changed.tokens.with(dependent, token) };
    }
    if (!includesArcColumns(cells)) continue;
    const [old, corrected] = [before, after].map(({ analysis: { arcs } }) => ({
      ...arcs[word],
      dependent,
      head: (arcs[word].head ?? 0) + shift,
    }));
    const own = sentence.analysis.arcs[dependent];
    if (own.head !== old.head || own.label !== old.label) return undefined;
    changed = withArc(changed, corrected);
  }
  const leadsToRoot = (word: number) =>
    chainOf(changed, word + shift).some((at) => changed.analysis.arcs[at].head === undefined);
  return cells.words.every(leadsToRoot) ? changed : undefined;
}
