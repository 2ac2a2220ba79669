import { type DependencySentence, type EnhancedEdge, idOf, type Token, universalRelation } from '../../treebank';

/** A row of a sentence's table, as in CoNLL-U. */
export interface Row {
  kind: 'word' | 'multiword' | 'empty';
  id: string;
  token: Token;
  /** The word's position. Multiword tokens and empty nodes have none. */
  position?: number;
}

export const TOKEN_COLUMNS = ['upos', 'xpos', 'lemma', 'morphology'] as const;
export type TokenColumn = (typeof TOKEN_COLUMNS)[number];
export type Column = 'head' | 'relation' | TokenColumn | 'enhanced';

export const COLUMN_TITLES: Record<Column, string> = {
  head: 'Head',
  relation: 'Relation',
  lemma: 'Lemma',
  upos: 'UPOS',
  xpos: 'XPOS',
  morphology: 'Features',
  enhanced: 'Enhanced',
};

export function rowsOf({ tokens, analysis }: DependencySentence): Row[] {
  const { multiwordTokens = [], emptyNodes = [] } = analysis;
  const emptiesAfter = (word: string) =>
    emptyNodes.filter(({ id }) => id.startsWith(`${word}.`)).map((node): Row => ({ kind: 'empty', ...node }));
  const multiwordsAt = (position: number) =>
    multiwordTokens
      .filter(({ start }) => start === position)
      .map(({ start, end, token }): Row => ({ kind: 'multiword', id: `${start + 1}-${end}`, token }));
  return [
    ...emptiesAfter('0'),
    ...tokens.flatMap((token, position): Row[] => [
      ...multiwordsAt(position),
      { kind: 'word', id: idOf(position), token, position },
      ...emptiesAfter(idOf(position)),
    ]),
  ];
}

export const edgesInto = ({ analysis }: DependencySentence, id: string): EnhancedEdge[] =>
  analysis.enhancedEdges?.filter(({ dependent }) => dependent === id) ?? [];

/** A cell's text, which is empty where the file would have `_`. */
export function cellOf(sentence: DependencySentence, { id, token, position }: Row, column: Column): string {
  const arc = position === undefined ? undefined : sentence.analysis.arcs[position];
  if (column === 'head') return arc ? idOf(arc.head) : '';
  if (column === 'relation') return arc?.label ?? '';
  if (column !== 'enhanced') return token[column] ?? '';
  return edgesInto(sentence, id)
    .map(({ head, label }) => `${head}:${label}`)
    .join('|');
}

/** The enhanced edges that do not just repeat a basic arc, with or without a subtype. */
export function extraEdgesOf({ analysis: { arcs, enhancedEdges = [] } }: DependencySentence): EnhancedEdge[] {
  const basic = new Set(arcs.map((arc) => [idOf(arc.head), idOf(arc.dependent), universalRelation(arc.label)].join()));
  return enhancedEdges.filter((edge) => !basic.has([edge.head, edge.dependent, universalRelation(edge.label)].join()));
}

/** A word, its head, and so on up to the root. It ends where a cycle would repeat it. */
export function chainOf({ analysis: { arcs } }: DependencySentence, word: number): number[] {
  const chain = new Set<number>();
  let current: number | undefined = word;
  while (current !== undefined && !chain.has(current)) {
    chain.add(current);
    current = arcs[current]?.head;
  }
  return [...chain];
}

export const dependantsOf = ({ analysis: { arcs } }: DependencySentence, word: number | undefined): number[] =>
  arcs.filter(({ head }) => head === word).map(({ dependent }) => dependent);
