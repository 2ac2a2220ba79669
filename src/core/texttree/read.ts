import { type Diagnostic, type Location, warningAt } from '../text';
import type { Span } from '../tree';
import { type Indentation, indentationOf, indentationWarnings, inferUnit } from './indentation';
import { isSpaced, leaningsOf } from './punctuation';
import { Characters, type Scan, scan } from './scan';
import { isTreeLine, linesOf, locate } from './source';
import type { Line, Pair, TextTree } from './texttree';
import { describeMismatch, firstMismatch, recoverTokens, type TokenMismatch } from './tokens';

interface TextTreeReading {
  /** After an error, the best that can be made of the text: brackets without a partner are left out. */
  textTree: TextTree;
  /** Where each token stands in the text. */
  places: Required<Location>[];
  /** Set when the words are not the known ones. */
  mismatch?: TokenMismatch;
  diagnostics: Diagnostic[];
}

/** Reads one sentence. Comments and blank lines in it are passed over. */
export function readTextTree(text: string, knownTokens?: readonly string[], name = 'sentence.tt'): TextTreeReading {
  const scanned = scan(linesOf({ name, text }).filter(isTreeLine));
  const { spans, ...reading } = readScanned(scanned, inferUnit([scanned]), knownTokens, {
    file: name,
    line: 1,
    column: 1,
  });
  return { ...reading, places: placesOf(spans, scanned) };
}

/** `spans` has the characters of each token. */
export function readScanned(
  scanned: Scan,
  unit: number,
  knownTokens: readonly string[] | undefined,
  start: Location,
): Omit<TextTreeReading, 'places'> & { spans: Span[] } {
  const characters = new Characters(scanned.runs);
  const indentation = indentationOf(scanned, unit);
  const spans = recoverTokens(characters, knownTokens);
  const tokens = spans.map(({ word }) => word);
  const textTree: TextTree = {
    tokens,
    lines: linesOfTokens(spans, characters, indentation),
    pairs: pairsOfTokens(spans, scanned),
  };
  const diagnostics = [...scanned.diagnostics, ...indentationWarnings(scanned, indentation, unit)];
  const mismatch = knownTokens && firstMismatch(knownTokens, tokens);
  if (mismatch) {
    const places = placesOf(spans, scanned);
    diagnostics.push(warningAt(places[mismatch.position] ?? places.at(-1) ?? start, describeMismatch(mismatch)));
  }
  if (diagnostics.length > 1) diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  const spacing = knownTokens && !mismatch && unusualSpacing(spans, tokens, scanned);
  if (spacing) textTree.spacing = spacing;
  return { textTree, spans, mismatch, diagnostics };
}

function linesOfTokens(spans: Span[], characters: Characters, indentation: Indentation[]): Line[] {
  const lines: Line[] = [];
  for (let position = 0; position < spans.length; position++) {
    const { start } = spans[position];
    const rowBefore = start > 0 ? characters.runAt(start - 1).row : -1;
    const { row } = characters.runAt(start);
    if (row === rowBefore) lines[lines.length - 1].end++;
    else lines.push({ start: position, end: position + 1, level: indentation[row].level });
  }
  return lines;
}

function pairsOfTokens(spans: Span[], { pairs }: Scan): Pair[] {
  if (pairs.length === 0) return [];
  /** The position of each token, indexed by the offset of its first character. */
  const positions = new Array<number | undefined>(spans.at(-1)?.end ?? 0);
  spans.forEach(({ start }, position) => {
    positions[start] = position;
  });
  return pairs.map(({ bracket, start, end }) => ({
    bracket,
    start: positions[start] ?? 0,
    end: positions[end] ?? spans.length,
  }));
}

function placesOf(spans: Span[], { rows, runs }: Scan): Required<Location>[] {
  const characters = new Characters(runs);
  return spans.map(({ start, end }) =>
    locate(rows[characters.runAt(start).row], characters.offsetOf(start), characters.offsetAfter(end - 1)),
  );
}

/** The spacing within the lines, if it is not the customary one, so that an edit keeps what a treebank gave. */
function unusualSpacing(spans: Span[], tokens: string[], { rows, runs }: Scan): TextTree['spacing'] {
  const characters = new Characters(runs);
  const spacing = spans.map(({ end }) => {
    const gap = characters.gapBefore(end);
    if (gap === undefined) return undefined;
    if (gap !== 'break') return gap === 'space';
    const { row } = characters.runAt(end - 1);
    if (characters.runAt(end).row !== row) return undefined;
    return /\s/.test(rows[row].text.slice(characters.offsetAfter(end - 1), characters.offsetOf(end)));
  });
  const leanings = leaningsOf(tokens);
  // A hyphen that ends a line is a dash.
  const leaningAt = (at: number) => (leanings[at] === 'both' && spacing[at] === undefined ? 'neither' : leanings[at]);
  const isUsual = spacing.every(
    (space, at) => space === undefined || space === isSpaced(leaningAt(at), leaningAt(at + 1)),
  );
  return isUsual ? undefined : spacing;
}
