import { groupBy } from '../../collections';
import { type EnhancedEdge, idOf } from '../dependencies/arcs';
import type { DependencySentence, Token } from '../sentence';
import { CONLLU_COLUMNS } from './columns';

/** A row's fields, by the names of their columns. */
export type Row = Record<string, string | undefined>;

export const NO_VALUE = '_';
const NO_SPACE = 'SpaceAfter=No';

/** Fields beyond the named columns are named by their number. */
export const columnName = (columns: readonly string[], index: number) => columns[index] ?? `column ${index + 1}`;

export const rowOf = (fields: readonly string[], columns: readonly string[]): Row =>
  Object.fromEntries(fields.map((field, index) => [columnName(columns, index), field]));

const given = (field: string | undefined) => (field === NO_VALUE || field === '' ? undefined : field);

/** MISC says what `spaceAfter` says. A new mark takes its place in the alphabet. */
function miscOf({ spaceAfter, columns }: Token): string | undefined {
  const notes = columns?.misc?.split('|') ?? [];
  if (spaceAfter !== false) return notes.filter((note) => note !== NO_SPACE).join('|') || undefined;
  if (notes.includes(NO_SPACE)) return notes.join('|');
  const later = notes.findIndex((note) => note > NO_SPACE);
  return notes.toSpliced(later < 0 ? notes.length : later, 0, NO_SPACE).join('|');
}

export function tokenOf(row: Row): Token {
  const token: Token = {
    form: row.FORM ?? '',
    lemma: given(row.LEMMA),
    upos: given(row.UPOS),
    xpos: given(row.XPOS),
    morphology: given(row.FEATS),
  };
  const columns: Record<string, string> = {};
  const misc = given(row.MISC);
  if (misc) {
    const notes = misc.split('|');
    const others = notes.filter((note) => note !== NO_SPACE).join('|');
    if (notes.includes(NO_SPACE)) token.spaceAfter = false;
    // A mark that stands out of its order stays among the other notes, so that it keeps its place.
    const isInOrder = miscOf({ ...token, columns: others ? { misc: others } : undefined }) === misc;
    if (others || !isInOrder) columns.misc = isInOrder ? others : misc;
  }
  for (const name in row) {
    const value = CONLLU_COLUMNS.includes(name) ? undefined : given(row[name]);
    if (value !== undefined) columns[name] = value;
  }
  if (Object.keys(columns).length > 0) token.columns = columns;
  return token;
}

export const edgesOf = (row: Row, dependent: string): EnhancedEdge[] =>
  [...(row.DEPS ?? '').matchAll(/([\d.]+):([^|]*)/g)].map(([, head, label]) => ({ head, dependent, label }));

/** Every row of a sentence, in order. A field without a value is left out. */
export function rowsOf({ tokens, analysis }: DependencySentence): Row[] {
  const { arcs, multiwordTokens = [], emptyNodes = [], enhancedEdges = [] } = analysis;
  const edges = groupBy(enhancedEdges, ({ dependent }) => dependent);
  const nodes = groupBy(emptyNodes, ({ id }) => id.split('.')[0]);
  const multiwords = groupBy(multiwordTokens, ({ start }) => start);
  const tokenRow = (id: string, token: Token): Row => {
    const { misc: _, ...others } = token.columns ?? {};
    const deps = edges.get(id)?.map(({ head, label }) => `${head}:${label}`);
    return {
      ID: id,
      FORM: token.form,
      LEMMA: token.lemma,
      UPOS: token.upos,
      XPOS: token.xpos,
      FEATS: token.morphology,
      DEPS: deps?.join('|'),
      MISC: miscOf(token),
      ...others,
    };
  };
  const nodesAfter = (word: string) => (nodes.get(word) ?? []).map(({ id, token }) => tokenRow(id, token));
  const rows = nodesAfter('0');
  for (const [at, token] of tokens.entries()) {
    for (const multiword of multiwords.get(at) ?? [])
      rows.push(tokenRow(`${at + 1}-${multiword.end}`, multiword.token));
    rows.push({ ...tokenRow(idOf(at), token), HEAD: idOf(arcs[at].head), DEPREL: given(arcs[at].label) });
    rows.push(...nodesAfter(idOf(at)));
  }
  return rows;
}
