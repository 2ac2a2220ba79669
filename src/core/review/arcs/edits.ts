import {
  type Dependency,
  type DependencySentence,
  type EnhancedEdge,
  sortEdges,
  type Token,
  withArc,
} from '../../treebank';
import type { Refusal } from '../tree-editing/edit';
import { checkRootLabel } from './checks';
import type { ArcInventory } from './inventory';
import {
  COLUMN_TITLES,
  type Column,
  cellOf,
  chainOf,
  dependantsOf,
  edgesInto,
  type Row,
  rowsOf,
  type TokenColumn,
} from './rows';
import { checkEnhancedRelation, checkFeatures, checkRelation, checkTag, sortFeatures } from './universal';

/** A sentence, with what its document shows of how to annotate it. */
export interface ArcEditContext {
  sentence: DependencySentence;
  inventory: ArcInventory;
  /** Whether UD's rules apply. */
  isUniversal: boolean;
}

/** The sentence is the same object if the edit changes nothing. */
export type ArcOutcome = { sentence: DependencySentence; summary: string } | Refusal;

const quoteWord = ({ tokens }: DependencySentence, word: number) => `“${tokens[word].form}”`;

function describeArc(sentence: DependencySentence, word: number): string {
  const { head, label } = sentence.analysis.arcs[word];
  const place = head === undefined ? 'the root' : `${label} of ${quoteWord(sentence, head)}`;
  return `${quoteWord(sentence, word)} is ${place}`;
}

/**
 * The arc to a new head, with a guessed relation. The word keeps its relation if the document has it in such a place,
 * or has no other there.
 */
function guessArc({ sentence, inventory, isUniversal }: ArcEditContext, word: number, head?: number): Dependency {
  const old = sentence.analysis.arcs[word];
  if (head === undefined) {
    const [root] = dependantsOf(sentence, undefined);
    const label = isUniversal ? 'root' : (sentence.analysis.arcs[root]?.label ?? old.label);
    return { dependent: word, head, label, provenance: 'person' };
  }
  const offered = inventory.relationsFor(sentence, word, head);
  const attested = offered.filter((label) => inventory.allows(sentence, word, head, label));
  const kept = old.head === undefined ? undefined : old.label;
  const label = kept && attested.includes(kept) ? kept : (attested.at(0) ?? kept ?? 'dep');
  return { dependent: word, head, label, provenance: 'guessed' };
}

/** The words that can become a word's head: all but itself and those under it. */
export const possibleHeads = (sentence: DependencySentence, word: number): number[] =>
  [...sentence.tokens.keys()].filter((other) => !chainOf(sentence, other).includes(word));

/**
 * Gives a word a new head. Without a head it becomes the root, and a sole former root goes under it, so that there is
 * still one.
 */
export function attachWord(context: ArcEditContext, word: number, head: number | undefined): ArcOutcome {
  const { sentence } = context;
  const name = quoteWord(sentence, word);
  if (head === word) return { reason: `${name} cannot be its own head.` };
  if (head !== undefined && chainOf(sentence, head).includes(word)) {
    const other = quoteWord(sentence, head);
    const isRoot = sentence.analysis.arcs[word].head === undefined;
    const remedy = isRoot ? `Make ${other} the root instead.` : `Give ${other} another head first.`;
    return { reason: `That would make a cycle: ${other} is under ${name}. ${remedy}` };
  }
  if (sentence.analysis.arcs[word].head === head) return { sentence, summary: describeArc(sentence, word) };
  const moved = withArc(sentence, guessArc(context, word, head));
  const roots = dependantsOf(sentence, undefined);
  if (head !== undefined || roots.length !== 1) return { sentence: moved, summary: describeArc(moved, word) };
  const rooted = withArc(moved, guessArc({ ...context, sentence: moved }, roots[0], word));
  return { sentence: rooted, summary: `${describeArc(rooted, word)}, and ${describeArc(rooted, roots[0])}` };
}

export function raiseWord(context: ArcEditContext, word: number): ArcOutcome {
  const { arcs } = context.sentence.analysis;
  const { head } = arcs[word];
  return head === undefined ? { reason: 'The root can go no higher.' } : attachWord(context, word, arcs[head].head);
}

export function attachToSister(context: ArcEditContext, word: number, step: 1 | -1): ArcOutcome {
  const sisters = dependantsOf(context.sentence, context.sentence.analysis.arcs[word].head);
  const sister: number | undefined = sisters[sisters.indexOf(word) + step];
  if (sister === undefined) return { reason: `It has no sister ${step < 0 ? 'before' : 'after'} it.` };
  return attachWord(context, word, sister);
}

/** Sets a word's relation. Setting the one that was guessed confirms it. */
export function withRelation(context: ArcEditContext, word: number, label: string): ArcOutcome {
  const { sentence, inventory, isUniversal } = context;
  const old = sentence.analysis.arcs[word];
  const arc: Dependency = { ...old, label, provenance: 'person' };
  if (label === old.label && old.provenance !== 'guessed') return { sentence, summary: describeArc(sentence, word) };
  if (!/^\S+$/.test(label) || label === '_') return { reason: 'A word needs a relation, without spaces.' };
  const unknown = inventory.has('relation', label) ? undefined : checkRelation(label);
  const reason = isUniversal && (unknown ?? checkRootLabel(arc));
  if (reason) return { reason };
  const changed = withArc(sentence, arc);
  return { sentence: changed, summary: describeArc(changed, word) };
}

function withToken(sentence: DependencySentence, { id, position }: Row, token: Token): DependencySentence {
  if (position !== undefined) return { ...sentence, tokens: sentence.tokens.with(position, token) };
  const emptyNodes = sentence.analysis.emptyNodes?.map((node) => (node.id === id ? { id, token } : node));
  return { ...sentence, analysis: { ...sentence.analysis, emptyNodes } };
}

function checkValue(context: ArcEditContext, row: Row, column: TokenColumn, value?: string): string | undefined {
  if (column === 'lemma') return /[\t\n\r]/.test(value ?? '') ? 'A lemma cannot hold a tab.' : undefined;
  if (/\s/.test(value ?? '')) return `There can be no space in ${COLUMN_TITLES[column]}.`;
  if (!context.isUniversal || column === 'xpos') return undefined;
  if (column === 'morphology') return checkFeatures(value);
  const isAllowed = value === undefined ? row.kind === 'empty' : context.inventory.has(column, value);
  return isAllowed ? undefined : checkTag(value);
}

function withValue(context: ArcEditContext, row: Row, column: TokenColumn, text: string): ArcOutcome {
  const { sentence, isUniversal } = context;
  const tidy = column === 'morphology' && isUniversal ? sortFeatures(text.replace(/\|$/, '')) : text;
  const value = tidy === '' || tidy === '_' ? undefined : tidy;
  const summary = `${COLUMN_TITLES[column]} of “${row.token.form}”: ${value ?? 'none'}`;
  if (value === row.token[column]) return { sentence, summary };
  const reason = checkValue(context, row, column, value);
  return reason ? { reason } : { sentence: withToken(sentence, row, { ...row.token, [column]: value }), summary };
}

function withEdges({ sentence, isUniversal }: ArcEditContext, row: Row, edges: EnhancedEdge[]): ArcOutcome {
  const ids = rowsOf(sentence).flatMap(({ kind, id }) => (kind === 'multiword' ? [] : id));
  if (edges.length === 0) return { reason: `“${row.token.form}” needs at least one enhanced edge.` };
  for (const { head, label } of edges) {
    if (head !== '0' && !ids.includes(head)) return { reason: `No word has the id ${head}.` };
    if (head === row.id) return { reason: `“${row.token.form}” cannot be its own head.` };
    const reason = isUniversal && checkEnhancedRelation(label);
    if (reason) return { reason };
  }
  const others = sentence.analysis.enhancedEdges?.filter(({ dependent }) => dependent !== row.id) ?? [];
  const changed = {
    ...sentence,
    analysis: { ...sentence.analysis, enhancedEdges: sortEdges([...others, ...edges]) },
  };
  const written = cellOf(changed, row, 'enhanced');
  const isSame = written === cellOf(sentence, row, 'enhanced');
  return { sentence: isSame ? sentence : changed, summary: `Enhanced edges of “${row.token.form}”: ${written}` };
}

function withTypedEdges(context: ArcEditContext, row: Row, text: string): ArcOutcome {
  const edges: EnhancedEdge[] = [];
  for (const edge of text.split('|').filter((each) => each !== '' && each !== '_')) {
    const [, head, label] = /^([\d.]+):(\S+)$/.exec(edge) ?? [];
    if (!label) return { reason: `“${edge}” is no edge. Write the head and the relation, as in 2:nsubj.` };
    edges.push({ head, dependent: row.id, label });
  }
  return withEdges(context, row, edges);
}

/** Sets a cell of the table to what was typed. An empty text or `_` clears it. */
export function withCell(context: ArcEditContext, row: Row, column: Column, typed: string): ArcOutcome {
  const text = typed.trim().normalize('NFC');
  if (row.kind === 'multiword') return { reason: 'A multiword token has only its form. Edit its words.' };
  if (column === 'enhanced') return withTypedEdges(context, row, text);
  if (column !== 'head' && column !== 'relation') return withValue(context, row, column, text);
  if (row.position === undefined) return { reason: 'An empty node has only enhanced edges.' };
  if (column === 'relation') return withRelation(context, row.position, text);
  const last = context.sentence.tokens.length;
  if (!/^\d+$/.test(text) || Number(text) > last)
    return { reason: `A head is a number up to ${last}, or 0 for the root.` };
  return attachWord(context, row.position, Number(text) === 0 ? undefined : Number(text) - 1);
}

/** Removes the row's enhanced edges from the head with that id. Returns undefined if it has no such edge. */
export function withoutEdgesFrom(context: ArcEditContext, row: Row, head: string): ArcOutcome | undefined {
  const edges = edgesInto(context.sentence, row.id);
  const kept = edges.filter((edge) => edge.head !== head);
  return kept.length < edges.length ? withEdges(context, row, kept) : undefined;
}
