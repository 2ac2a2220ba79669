import { runsOf } from '../../collections';
import { readTextTree, textTreesAgree } from '../../texttree';
import { contains, type Span, spanKey } from '../../tree';
import { extentOf } from './parts';

// Bare TextTrees have no nodes. They differ in runs of lines, and are mixed by exchanging those.

interface WrittenLine extends Span {
  text: string;
  /** The line's number, from 0. */
  row: number;
}

function linesOf(text: string, tokens: readonly string[]): WrittenLine[] {
  const rows = text.split('\n');
  const { places } = readTextTree(text, tokens);
  const runs = runsOf([...places.keys()], (last, next) => places[last].line === places[next].line);
  return runs.map(([start, ...others], at) => {
    const row = places[start].line - 1;
    // A line without words, such as a lone bracket, goes with the line before it.
    const next = at + 1 < runs.length ? places[runs[at + 1][0]].line - 1 : rows.length;
    return { start, end: start + 1 + others.length, row, text: rows.slice(at === 0 ? 0 : row, next).join('\n') };
  });
}

export const linesIn = (text: string, tokens: readonly string[], span: Span) =>
  linesOf(text, tokens).filter((line) => contains(span, line));

/** The text with the source's lines for some words. Returns undefined if one of its own lines reaches beyond them. */
export function withLines(text: string, source: string, tokens: readonly string[], span: Span): string | undefined {
  const own = linesOf(text, tokens);
  if (!own.some(({ start }) => start === span.start) || !own.some(({ end }) => end === span.end)) return undefined;
  const lines = [...own.filter((line) => !contains(span, line)), ...linesIn(source, tokens, span)];
  return lines
    .sort((a, b) => a.start - b.start)
    .map((line) => line.text)
    .join('\n');
}

export function haveSameLayout(a: string, b: string, tokens: readonly string[]): boolean {
  return textTreesAgree(readTextTree(a, tokens).textTree, readTextTree(b, tokens).textTree);
}

/** The runs of words whose lines differ in more than where the punctuation stands. */
export function differingRuns(texts: readonly string[], tokens: readonly string[]): Span[] {
  const [first, ...others] = texts.map((text) => linesOf(text, tokens));
  const lineKey = (line: WrittenLine) => `${spanKey(line)} ${line.text}`;
  const keys = others.map((lines) => new Set(lines.map(lineKey)));
  const differing = first.filter((line) => keys.some((known) => !known.has(lineKey(line))));
  const changesLayout = (span: Span) =>
    texts.some((text) => !haveSameLayout(texts[0], withLines(texts[0], text, tokens, span) ?? text, tokens));
  return runsOf(differing, (last, next) => last.end === next.start)
    .map(extentOf)
    .filter(changesLayout);
}
