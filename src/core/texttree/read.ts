import { type Diagnostic, type Location, warningAt } from '../text';
import type { Span } from '../tree';
import { indentationOf, indentationWarnings, inferUnit } from './indentation';
import { isSpaced, leaningsOf } from './punctuation';
import { type Scan, scan } from './scan';
import { isTreeLine, linesOf, locate } from './source';
import type { Line, TextTree } from './texttree';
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
  return readScanned(scanned, inferUnit([scanned]), knownTokens, { file: name, line: 1, column: 1 });
}

export function readScanned(
  scanned: Scan,
  unit: number,
  knownTokens: readonly string[] | undefined,
  start: Location,
): TextTreeReading {
  const { rows, characters } = scanned;
  const indentation = indentationOf(scanned, unit);
  const found = recoverTokens(characters, knownTokens);
  const tokens = found.map(({ word }) => word);
  const lines: Line[] = [];
  const positionAt = new Map([[characters.length, tokens.length]]);
  const places = found.map((token, position) => {
    const { row, offset } = characters[token.start];
    const last = characters[token.end - 1];
    positionAt.set(token.start, position);
    if (characters[token.start - 1]?.row === row) lines[lines.length - 1].end++;
    else lines.push({ start: position, end: position + 1, level: indentation[row].level });
    return locate(rows[row], offset, last.offset + last.width);
  });
  const pairs = scanned.pairs.map(({ bracket, start, end }) => ({
    bracket,
    start: positionAt.get(start) ?? 0,
    end: positionAt.get(end) ?? tokens.length,
  }));
  const diagnostics = [...scanned.diagnostics, ...indentationWarnings(scanned, indentation, unit)];
  const mismatch = knownTokens && firstMismatch(knownTokens, tokens);
  if (mismatch)
    diagnostics.push(warningAt(places[mismatch.position] ?? places.at(-1) ?? start, describeMismatch(mismatch)));
  diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  const spacing = knownTokens && !mismatch && unusualSpacing(found, tokens, scanned);
  return { textTree: { tokens, lines, pairs, ...(spacing && { spacing }) }, places, mismatch, diagnostics };
}

/** The spacing within the lines, if it is not the customary one, so that an edit keeps what a treebank gave. */
function unusualSpacing(words: Span[], tokens: string[], { rows, characters }: Scan): TextTree['spacing'] {
  const spacing = words.map(({ end }) => {
    const [last, next] = [characters[end - 1], characters.at(end)];
    return next?.row === last.row
      ? /\s/.test(rows[last.row].text.slice(last.offset + last.width, next.offset))
      : undefined;
  });
  const leanings = leaningsOf(tokens);
  // A hyphen that ends a line is a dash.
  const leaningAt = (at: number) => (leanings[at] === 'both' && spacing[at] === undefined ? 'neither' : leanings[at]);
  const isUsual = spacing.every(
    (space, at) => space === undefined || space === isSpaced(leaningAt(at), leaningAt(at + 1)),
  );
  return isUsual ? undefined : spacing;
}
