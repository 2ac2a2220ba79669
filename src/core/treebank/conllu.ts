import { type Diagnostic, errorAt, type Location, warningAt, withoutTitle } from '../text';
import { type DependencyWord, dependencyWords, projectiveHeads } from './dependencies/phrases';
import type { Part, PartReading, ReadSentence } from './format';
import type { Dependencies, Token } from './sentence';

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

export function readConllu(part: Part): PartReading {
  const reading: PartReading = { found: [], diagnostics: [], done: 0 };
  const titleWarnings: Diagnostic[] = [];
  const { text } = part.isFirst ? withoutTitle(part, titleWarnings) : part;
  const finish = (end: number) => {
    const lines = text.slice(reading.done, end);
    const sentence = readSentence(lines.normalize('NFC').split('\n'), part.locate(reading.done), reading.diagnostics);
    const start = end - lines.trimStart().length;
    reading.found.push({ sentence, start, end: reading.done + lines.trimEnd().length });
    reading.done = end;
  };
  let offset = 0;
  let hasWords = false;
  for (const whole of text.split('\n')) {
    const line = whole.trim();
    // A sentence ends where the next begins, so empty lines may be missing or to spare.
    if (hasWords && (line[0] === '#' || /^1(?:-\d+)?[\t ]/.test(line))) {
      finish(offset);
      hasWords = false;
    }
    hasWords ||= /^\s*[1-9]\d*[\t ]/.test(whole);
    offset += whole.length + 1;
  }
  if (part.isLast && hasWords) finish(text.length);
  if (part.isLast) reading.done = text.length;
  if (reading.done > 0) reading.diagnostics.unshift(...titleWarnings);
  return reading;
}

const given = (field: string | undefined) => (field === '_' ? undefined : field);

function tokenOf([, form, lemma, upos, xpos, morphology, , , , misc]: string[]): Token {
  const token: Token = {
    form,
    lemma: given(lemma),
    upos: given(upos),
    xpos: given(xpos),
    morphology: given(morphology),
  };
  const notes = given(misc)?.split('|') ?? [];
  const others = notes.filter((note) => note !== 'SpaceAfter=No');
  if (others.length < notes.length) token.spaceAfter = false;
  if (others.length > 0) token.columns = { misc: others.join('|') };
  return token;
}

/** Adds what a row says beside the basic tree: a multiword token, an empty node, enhanced edges. */
function addExtras(fields: string[], analysis: Dependencies): void {
  const [id] = fields;
  if (id.includes('-')) {
    const [first, last] = id.split('-').map(Number);
    analysis.multiwordTokens ??= [];
    analysis.multiwordTokens.push({ start: first - 1, end: last, token: tokenOf(fields) });
  } else if (id.includes('.')) {
    analysis.emptyNodes ??= [];
    analysis.emptyNodes.push({ id, token: tokenOf(fields) });
  }
  for (const [, head, label] of (fields[8] ?? '').matchAll(/([\d.]+):([^|]*)/g)) {
    analysis.enhancedEdges ??= [];
    analysis.enhancedEdges.push({ head, dependent: id, label });
  }
}

/** The tokens are the syntactic words. */
function readSentence(lines: string[], start: Location, diagnostics: Diagnostic[]): ReadSentence {
  const tokens: Token[] = [];
  const analysis: Dependencies = { kind: 'dependencies', arcs: [] };
  const places: Location[] = [];
  const metadata: Record<string, string> = {};
  let sentenceId: string | undefined;
  let problem: Diagnostic | undefined;
  for (const [index, whole] of lines.entries()) {
    const line = whole.trim();
    const at = { ...start, line: start.line + index };
    const [, key, value] = /^#\s*(sent_id|text)\s*=\s*(.*)/.exec(line) ?? [];
    if (key === 'text') metadata.text = value;
    else if (key) sentenceId = value;
    if (line === '' || line[0] === '#') continue;
    const fields = fieldsOf(line);
    const [id, form, , , , , head, label] = fields;
    if (/^\d+[-.]\d+\s/.test(line)) addExtras(fields, analysis);
    else if (!ROW.test(line) && tokens.length === 0)
      diagnostics.push(warningAt(at, 'expected a word or a comment; this line is skipped'));
    else if (fields.length < 8) problem ??= errorAt(at, `expected 10 columns, but found ${fields.length}`);
    else if (id !== String(tokens.length + 1))
      problem ??= errorAt(at, `expected the word ${tokens.length + 1}, but found ${id}`);
    else if (!/^\d+$/.test(head))
      problem ??= errorAt(at, `expected the number of a head in column 7, but found "${head}"`);
    else if (form === '') problem ??= errorAt(at, 'expected a word in column 2');
    else {
      analysis.arcs.push({ dependent: tokens.length, head: Number(head) === 0 ? undefined : Number(head) - 1, label });
      tokens.push(tokenOf(fields));
      addExtras(fields, analysis);
      places.push(at);
    }
  }
  const words = dependencyWords(tokens, analysis.arcs);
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
    const first = { ...location, line: Math.min(location.line, problem.line) };
    return { id: sentenceId, metadata, tokens: [], location: first, problem, brokenText: lines.join('\n').trim() };
  }
  const heads = projectiveHeads(words);
  const lifted = words.filter(({ head }, at) => head !== heads[at]);
  if (lifted.length > 0)
    metadata['non-projective'] = lifted.map(({ head, form }) => `${words[head].form} > ${form}`).join(', ');
  return { id: sentenceId, metadata, tokens, analysis, location };
}

function unrootedWord(words: DependencyWord[]): number {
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
