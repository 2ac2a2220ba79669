import type { Dependencies, DependencySentence, Token } from '../sentence';

// A dependency analysis as one string of JSON, a list to a row. Provenance is left out. This is a stored format.

type Field = string | null;
type PackedToken = [string, Field, Field, Field, Field, boolean | null, Record<string, string> | null];

type Packed = [
  /** The root's head is -1. */
  words: [head: number, label: string, ...token: PackedToken][],
  multiwordTokens: [start: number, end: number, ...token: PackedToken][],
  emptyNodes: [id: string, ...token: PackedToken][],
  enhancedEdges: [head: string, dependent: string, label: string][],
];

const packToken = ({ form, lemma, upos, xpos, morphology, spaceAfter, columns }: Token): PackedToken => [
  form,
  lemma ?? null,
  upos ?? null,
  xpos ?? null,
  morphology ?? null,
  spaceAfter ?? null,
  columns ?? null,
];

function unpackToken([form, lemma, upos, xpos, morphology, spaceAfter, columns]: PackedToken): Token {
  const token: Token = { form };
  if (lemma !== null) token.lemma = lemma;
  if (upos !== null) token.upos = upos;
  if (xpos !== null) token.xpos = xpos;
  if (morphology !== null) token.morphology = morphology;
  if (spaceAfter !== null) token.spaceAfter = spaceAfter;
  if (columns !== null) token.columns = columns;
  return token;
}

export function packDependencies({ tokens, analysis }: DependencySentence): string {
  const { arcs, multiwordTokens = [], emptyNodes = [], enhancedEdges = [] } = analysis;
  const packed: Packed = [
    tokens.map((token, at) => [arcs[at].head ?? -1, arcs[at].label, ...packToken(token)]),
    multiwordTokens.map(({ start, end, token }) => [start, end, ...packToken(token)]),
    emptyNodes.map(({ id, token }) => [id, ...packToken(token)]),
    enhancedEdges.map(({ head, dependent, label }) => [head, dependent, label]),
  ];
  return JSON.stringify(packed);
}

export function unpackDependencies(text: string): DependencySentence {
  const [words, multiwords, empties, edges]: Packed = JSON.parse(text);
  const tokens = words.map(([, , ...token]) => unpackToken(token));
  const arcs = words.map(([head, label], dependent) => ({ dependent, head: head < 0 ? undefined : head, label }));
  const analysis: Dependencies = { kind: 'dependencies', arcs };
  if (multiwords.length > 0)
    analysis.multiwordTokens = multiwords.map(([start, end, ...token]) => ({ start, end, token: unpackToken(token) }));
  if (empties.length > 0) analysis.emptyNodes = empties.map(([id, ...token]) => ({ id, token: unpackToken(token) }));
  if (edges.length > 0) analysis.enhancedEdges = edges.map(([head, dependent, label]) => ({ head, dependent, label }));
  return { tokens, analysis };
}
