import { groupBy } from '../../collections';
import { type DependencySentence, idOf, sortEdges } from '../../treebank';
import type { ExcerptLine } from '../disputes/excerpt';
import { type Column, cellOf, chainOf, dependantsOf, type Row, rowsOf, TOKEN_COLUMNS } from './rows';

/** The cells on which analyses of one sentence differ, and that are settled together. */
export interface Cells {
  words: number[];
  columns: Column[];
}

const ARC_COLUMNS: Column[] = ['head', 'relation', 'enhanced'];

export const includesArcColumns = ({ columns }: Cells) => columns.includes('head') || columns.includes('relation');

const rowOf = ({ tokens }: DependencySentence, position: number): Row => ({
  kind: 'word',
  id: idOf(position),
  token: tokens[position],
  position,
});

const cellAt = (sentence: DependencySentence, word: number, column: Column) =>
  cellOf(sentence, rowOf(sentence, word), column);

/** A key for everything that is in no word's cell. Analyses can be mixed only if they agree in it. */
export function frameOf({ tokens, analysis }: DependencySentence): string {
  const { multiwordTokens = [], emptyNodes = [], enhancedEdges = [] } = analysis;
  const words = tokens.map(({ form, spaceAfter, columns }) => [form, spaceAfter, columns]);
  const intoEmptyNodes = enhancedEdges.filter(({ dependent }) => dependent.includes('.'));
  return JSON.stringify([words, multiwordTokens, emptyNodes, intoEmptyNodes]);
}

/** Each row in full, to show how analyses differ that cannot be mixed. */
export const rowTextsOf = (sentence: DependencySentence): string[] =>
  rowsOf(sentence).map((row) => {
    const { form, spaceAfter, columns = {} } = row.token;
    const cells = [...TOKEN_COLUMNS, ...ARC_COLUMNS].map((column) => cellOf(sentence, row, column));
    return [row.id, form, ...cells, spaceAfter === false && 'SpaceAfter=No', ...Object.values(columns)]
      .filter(Boolean)
      .join(' ');
  });

/** The words that a word is under, if at each step any of the analyses may be followed. */
function wordsAbove(sentences: readonly DependencySentence[], word: number): Set<number> {
  const above = new Set([word]);
  for (const each of above) for (const { analysis } of sentences) above.add(analysis.arcs[each].head ?? each);
  return above;
}

/**
 * The cells that differ, in the order of their words. Heads that could form a cycle or two roots if they were settled
 * apart are grouped.
 */
export function differingCells(sentences: readonly DependencySentence[]): Cells[] {
  const words = [...sentences[0].tokens.keys()];
  const differs = (word: number, column: Column) =>
    new Set(sentences.map((each) => cellAt(each, word, column))).size > 1;
  const moved = words.filter((word) => differs(word, 'head'));
  const above = new Map(moved.map((word) => [word, wordsAbove(sentences, word)]));
  const leaderOf = (word: number) =>
    moved.find((other) => above.get(word)?.has(other) && above.get(other)?.has(word)) ?? word;
  const arcs = [...groupBy(words, leaderOf).values()].map((group) => ({
    words: group,
    columns: ARC_COLUMNS.filter((column) => group.some((word) => differs(word, column))),
  }));
  const values = words.flatMap((word) =>
    TOKEN_COLUMNS.filter((column) => differs(word, column)).map((column) => ({ words: [word], columns: [column] })),
  );
  return [...arcs.filter(({ columns }) => columns.length > 0), ...values].sort((a, b) => a.words[0] - b.words[0]);
}

/** The same text for all analyses that agree in the cells. */
export const readingIn = (sentence: DependencySentence, { words, columns }: Cells): string =>
  words.flatMap((word) => columns.map((column) => cellAt(sentence, word, column))).join('\t');

/**
 * The sentence with some cells taken from another analysis. Returns undefined if that makes a cycle or a further root.
 */
export function withCellsOf(sentence: DependencySentence, source: DependencySentence, { words, columns }: Cells) {
  const tokens = sentence.tokens.map((token, word) => {
    const taken = TOKEN_COLUMNS.filter((column) => words.includes(word) && columns.includes(column));
    return { ...token, ...Object.fromEntries(taken.map((column) => [column, source.tokens[word][column]])) };
  });
  const analysis = { ...sentence.analysis };
  if (columns.some((column) => ARC_COLUMNS.includes(column))) {
    const ids = words.map(idOf);
    analysis.arcs = analysis.arcs.map((arc, word) => (words.includes(word) ? source.analysis.arcs[word] : arc));
    analysis.enhancedEdges = sortEdges([
      ...(analysis.enhancedEdges ?? []).filter(({ dependent }) => !ids.includes(dependent)),
      ...(source.analysis.enhancedEdges ?? []).filter(({ dependent }) => ids.includes(dependent)),
    ]);
  }
  const mixed: DependencySentence = { ...sentence, tokens, analysis };
  const [roots, ...rootsBefore] = [mixed, sentence, source].map((each) => dependantsOf(each, undefined));
  const leadsToRoot = (word: number) => chainOf(mixed, word).some((each) => roots.includes(each));
  const isTree = words.every(leadsToRoot) && rootsBefore.some(({ length }) => roots.length <= length);
  return isTree ? mixed : undefined;
}

/** What an analysis has in some cells, in words. */
export function excerptOfCells(sentence: DependencySentence, { words, columns }: Cells): ExcerptLine[] {
  const isArc = includesArcColumns({ words, columns });
  return words.flatMap((word) => {
    const { head, label } = sentence.analysis.arcs[word];
    const line = (label: string, rest = '') => ({ level: 0, label: label || '_', words: rest, isMarked: true });
    if (!isArc) return columns.map((column) => line(cellAt(sentence, word, column)));
    const { form } = sentence.tokens[word];
    const arc = line(label, head === undefined ? form : `${form}, under ${sentence.tokens[head].form} (${idOf(head)})`);
    const edges = { level: 1, label: 'enhanced', words: cellAt(sentence, word, 'enhanced'), isMarked: false };
    return columns.includes('enhanced') ? [arc, edges] : arc;
  });
}
