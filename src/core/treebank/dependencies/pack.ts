import * as v from 'valibot';
import type { Dependencies, DependencySentence, Token } from '../sentence';
import { unrootedWord } from './arcs';

// A dependency analysis as one string of JSON, a list to a row. Provenance is left out. This is a stored format.

const field = v.nullable(v.string());
const position = v.pipe(v.number(), v.integer(), v.minValue(-1));
const id = v.pipe(v.string(), v.regex(/^[\d.]+$/));
/** A packed token: its form, lemma, two tags, features, spacing and other columns. */
const tokenSchema = v.tuple([
  v.string(),
  field,
  field,
  field,
  field,
  v.nullable(v.boolean()),
  v.nullable(v.record(v.string(), v.string())),
]);

const packedSchema = v.tuple([
  // Words, each with its head and its relation. The root's head is -1.
  v.array(v.tuple([position, v.string(), ...tokenSchema.items])),
  // Multiword tokens, each with its start and its end.
  v.array(v.tuple([position, position, ...tokenSchema.items])),
  // Empty nodes.
  v.array(v.tuple([id, ...tokenSchema.items])),
  // Enhanced edges, each a head, a dependent and a relation.
  v.array(v.tuple([id, id, v.string()])),
]);

type PackedToken = v.InferOutput<typeof tokenSchema>;
type Packed = v.InferOutput<typeof packedSchema>;

/** Whether a text from a file is a well-formed packed sentence. */
export function isValidPacking(text: string): boolean {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), packedSchema), text);
  if (!success) return false;
  const [words, multiwords] = output;
  const areInside = multiwords.every(([start, end]) => start >= 0 && start < end && end <= words.length);
  return areInside && unrootedWord(words.map(([head]) => head)) < 0;
}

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
