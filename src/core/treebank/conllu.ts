import { type Diagnostic, errorAt, type Location, type SourceFile, warningAt, withoutTitle } from '../text';
import { treeOfDependencies } from './dependency-phrases';
import type { Treebank } from './treebank';

export interface ConlluWord {
  form: string;
  upos: string;
  xpos: string;
  /** The index of its head, or -1. */
  head: number;
  relation: string;
}

/** Lifting the arcs that cross can take time in the cube of the length. */
const LONGEST_SENTENCE = 1000;
const ROW = /^\d+(?:[-.]\d+)?[\t ]/;

/** Files that have been through a mail or a web page have spaces for tabs. */
const fieldsOf = (line: string) =>
  line.includes('\t') ? line.split('\t').map((field) => field.trim()) : line.split(/ +/);

export function looksLikeConllu(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && line[0] !== '#');
  const rows = lines.filter((line) => ROW.test(line) && /^(?:\d+|_)$/.test(fieldsOf(line)[6] ?? ''));
  return rows.length * 2 > lines.length;
}

/** The words are the syntactic words. A multiword token shows in the text alone, and an empty node has no place. */
export function readConllu(file: SourceFile): Treebank {
  const treebank: Treebank = { entries: [], diagnostics: [] };
  const lines = withoutTitle(file, treebank.diagnostics).text.split('\n');
  let first = 0;
  for (let at = 0; at <= lines.length; at++) {
    const line = lines[at]?.trim() ?? '';
    // A sentence ends where the next begins, so empty lines may be missing or to spare.
    const begins = line[0] === '#' || /^1(?:-\d+)?[\t ]/.test(line) || at === lines.length;
    if (!begins || !lines.slice(first, at).some((earlier) => /^\s*[1-9]\d*[\t ]/.test(earlier))) continue;
    readSentence(lines.slice(first, at), { file: file.name, line: first + 1, column: 1 }, treebank);
    first = at;
  }
  return treebank;
}

function readSentence(lines: string[], start: Location, { entries, diagnostics }: Treebank): void {
  const words: ConlluWord[] = [];
  const places: Location[] = [];
  const metadata: Record<string, string> = {};
  let problem: Diagnostic | undefined;
  for (const [index, whole] of lines.entries()) {
    const line = whole.trim();
    const at = { ...start, line: start.line + index };
    const [, key, value] = /^#\s*(sent_id|text)\s*=\s*(.*)/.exec(line) ?? [];
    if (key) metadata[key === 'text' ? key : 'id'] = value;
    if (line === '' || line[0] === '#' || /^\d+[-.]\d+\s/.test(line)) continue;
    const fields = fieldsOf(line);
    const [id, form, , upos, xpos, , head, relation] = fields;
    if (!ROW.test(line) && words.length === 0)
      diagnostics.push(warningAt(at, 'expected a word or a comment; this line is skipped'));
    else if (fields.length < 8) problem ??= errorAt(at, `expected 10 columns, but found ${fields.length}`);
    else if (id !== String(words.length + 1))
      problem ??= errorAt(at, `expected the word ${words.length + 1}, but found ${id}`);
    else if (!/^\d+$/.test(head))
      problem ??= errorAt(at, `expected the number of a head in column 7, but found "${head}"`);
    else if (form === '') problem ??= errorAt(at, 'expected a word in column 2');
    else {
      words.push({ form, upos, xpos, head: Number(head) - 1, relation });
      places.push(at);
    }
  }
  if (words.length > LONGEST_SENTENCE)
    problem ??= errorAt(places[LONGEST_SENTENCE], `expected no more than ${LONGEST_SENTENCE} words in a sentence`);
  const stray = problem ? -1 : unrootedWord(words);
  if (stray >= 0) {
    const { head } = words[stray];
    const fault = head >= words.length ? `there is no word ${head + 1}` : 'these heads run in a circle';
    problem = errorAt(places[stray], `expected heads that lead to the root, but ${fault}`);
  }
  const location = places[0] ?? start;
  if (problem) {
    diagnostics.push(problem);
    entries.push({
      location: { ...location, line: Math.min(location.line, problem.line) },
      metadata,
      brokenText: lines.join('\n').trim(),
    });
    return;
  }
  const { tree, lifted } = treeOfDependencies(words);
  if (lifted.length > 0)
    metadata['non-projective'] = lifted.map((at) => `${words[words[at].head].form} > ${words[at].form}`).join(', ');
  const dependencies = words.map(({ head, relation }, dependent) => ({
    dependent,
    head: head < 0 ? undefined : head,
    label: relation,
  }));
  entries.push({ tree, location, metadata, dependencies });
}

function unrootedWord(words: ConlluWord[]): number {
  const outside = words.findIndex(({ head }) => head >= words.length);
  if (outside >= 0) return outside;
  const isRooted = new Set([-1]);
  return words.findIndex((_, first) => {
    const path = new Set<number>();
    for (let at = first; !isRooted.has(at); at = words[at].head) {
      if (path.has(at)) return true;
      path.add(at);
    }
    for (const at of path) isRooted.add(at);
    return false;
  });
}
