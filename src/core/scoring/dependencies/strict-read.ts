import { errorAt, InputError, type SourceFile } from '../../text';
import type { Dependencies, DependencySentence, Token } from '../../treebank';
import { withoutSpaces } from './words';

export interface StrictSentence extends DependencySentence {
  /** The line of each word. */
  lines: number[];
}

export interface StrictOptions {
  onProgress?(file: string, share: number): void;
  allowsSeveralRoots?: boolean;
  refusesEmptyNodes?: boolean;
  ignoresEnhanced?: boolean;
}

type Refuse = (line: number, message: string) => never;

/**
 * Reads CoNLL-U as the official scorer does. Unlike the treebank reader, it mends and normalises nothing, and stops at
 * the first fault.
 */
export function readStrictly({ name, text }: SourceFile, options: StrictOptions = {}): StrictSentence[] {
  const refuse: Refuse = (line, message) => {
    throw new InputError(errorAt({ file: name, line, column: 1 }, message));
  };
  if (text.startsWith('\uFEFF')) refuse(1, 'expected UTF-8 without a byte-order mark');
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  const sentences: StrictSentence[] = [];
  let rows: string[] = [];
  for (const [at, line] of lines.entries()) {
    if (line !== '') {
      if (rows.length > 0 || line[0] !== '#') rows.push(line);
      continue;
    }
    const sentence = readRows(rows, at + 1 - rows.length, options, refuse);
    if (sentence.tokens.length === 0) refuse(at + 1, 'expected a sentence, but found a blank line too many');
    checkHeads(sentence, options, refuse);
    sentences.push(sentence);
    options.onProgress?.(name, at / lines.length);
    rows = [];
  }
  if (rows.length > 0) {
    readRows(rows, lines.length + 1 - rows.length, options, refuse);
    refuse(lines.length, 'expected a blank line after the last sentence');
  }
  return sentences;
}

const given = (field: string) => (field === '_' ? undefined : field);

function readRows(rows: readonly string[], firstLine: number, options: StrictOptions, refuse: Refuse): StrictSentence {
  const multiwordTokens: NonNullable<Dependencies['multiwordTokens']> = [];
  const enhancedEdges: NonNullable<Dependencies['enhancedEdges']> = [];
  const analysis: Dependencies = { kind: 'dependencies', arcs: [], multiwordTokens, enhancedEdges };
  const tokens: Token[] = [];
  const lines: number[] = [];
  const isInMultiword = () => tokens.length < (multiwordTokens.at(-1)?.end ?? 0);
  for (const [at, row] of rows.entries()) {
    const line = firstLine + at;
    const columns = row.split('\t');
    if (row[0] === '#') refuse(line, 'expected a word or a blank line, but found a comment inside a sentence');
    if (columns.length !== 10) refuse(line, `expected 10 columns with tabs between them, but found ${columns.length}`);
    const [id, form, lemma, upos, xpos, features, head, label, edges] = columns;
    if (id.includes('.')) {
      if (options.refusesEmptyNodes) refuse(line, `expected no empty nodes, but found ${id}; collapse them first`);
      continue;
    }
    if (withoutSpaces(form) === '' && !isInMultiword()) refuse(line, 'expected a word in column 2');
    const [, first, last] = /^(\d+)-(\d+)$/.exec(id)?.map(Number) ?? [];
    if (first <= last && !isInMultiword()) {
      multiwordTokens.push({ start: tokens.length, end: tokens.length + last - first + 1, token: { form } });
      continue;
    }
    if (id !== String(tokens.length + 1)) refuse(line, `expected the word ${tokens.length + 1}, but found "${id}"`);
    if (!/^\d+$/.test(head)) refuse(line, `expected the number of a head in column 7, but found "${head}"`);
    analysis.arcs.push({ dependent: tokens.length, head: Number(head) === 0 ? undefined : Number(head) - 1, label });
    tokens.push({ form, lemma: given(lemma), upos: given(upos), xpos: given(xpos), morphology: given(features) });
    lines.push(line);
    if (options.ignoresEnhanced || edges === '_' || edges === '') continue;
    for (const edge of edges.split('|')) {
      const parts = /^(\d+(?:\.\d+)?):(.*)$/.exec(edge);
      if (!parts) refuse(line, `expected an edge such as 2:nsubj in column 9, but found "${edge}"`);
      enhancedEdges.push({ head: parts[1], dependent: id, label: parts[2] });
    }
  }
  if (isInMultiword())
    refuse(firstLine + rows.length - 1, 'expected more words of the multiword token after this line');
  return { tokens, analysis, lines };
}

function checkHeads({ analysis, lines }: StrictSentence, options: StrictOptions, refuse: Refuse): void {
  const { arcs, enhancedEdges = [] } = analysis;
  for (const { head = 0, dependent } of arcs) {
    if (head >= arcs.length)
      refuse(lines[dependent], `expected a head in this sentence, but it has no word ${head + 1}`);
  }
  for (const { head, dependent } of enhancedEdges) {
    if (!head.includes('.') && Number(head) > arcs.length)
      refuse(lines[Number(dependent) - 1], `expected an enhanced head in this sentence, but it has no word ${head}`);
  }
  // Each word notes the first walk towards the root that reached it. A walk that meets its own note is in a cycle.
  const walks = new Map<number, number>();
  for (const first of arcs.keys()) {
    let at: number | undefined = first;
    while (at !== undefined && !walks.has(at)) {
      walks.set(at, first);
      at = arcs[at].head;
    }
    if (at !== undefined && walks.get(at) === first)
      refuse(lines[at], 'expected heads that lead to the root, but these form a cycle');
  }
  const [, second] = arcs.filter(({ head }) => head === undefined);
  if (second && !options.allowsSeveralRoots)
    refuse(lines[second.dependent], 'expected one root, but this is a second; --multiple-roots-okay allows that');
}
