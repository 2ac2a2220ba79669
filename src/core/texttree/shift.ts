import { type Indentation, indentationOf, inferUnit } from './indentation';
import { type Scan, type ScannedPair, scan } from './scan';
import { isTreeLine, linesOf } from './source';
import { CLOSING_BRACKETS } from './texttree';

/**
 * Tab and Shift+Tab in the text of one sentence: moves lines (counted from 1) by a level, with their dependants.
 * The last lines of a bracketed group can leave it, and its first post-modifier can enter it; the closing bracket
 * moves to suit. Where there is no level to go to, the text comes back as it was.
 */
export function shiftLines(text: string, fromLine: number, toLine: number, direction: 1 | -1): string {
  const lines = linesOf({ name: '', text });
  const scanned = scan(lines.filter(isTreeLine));
  const { rows } = scanned;
  const first = rows.findIndex(({ line }) => line >= fromLine && line <= toLine);
  if (first < 0) return text;
  const unit = inferUnit([scanned]);
  const indentation = indentationOf(scanned, unit);
  const selected = rows.findLastIndex(({ line }) => line <= toLine);
  const last = lastDependant(scanned, indentation, first, selected);
  const move = planMove(scanned, indentation, first, last, direction * unit);
  if (!move) return text;
  if (move.closer) moveCloser(scanned, move.closer.pair, move.closer.toRow);
  for (let row = first; row <= last; row++) {
    rows[row].text = ' '.repeat(Math.max(0, indentation[row].column + move.columns)) + rows[row].text.trimStart();
  }
  return lines.map((line) => line.text).join(text.includes('\r\n') ? '\r\n' : '\n');
}

function lastDependant({ pairs }: Scan, indentation: Indentation[], first: number, selected: number): number {
  const level = indentation.slice(first, selected + 1).reduce((min, row) => Math.min(min, row.level), Infinity);
  const limit = pairs.findLast(({ opener, closer }) => opener.row < first && closer.row >= selected)?.closer.row;
  let last = selected;
  while (last < (limit ?? indentation.length - 1)) {
    const next = indentation[last + 1];
    if (next.level <= level && (next.within?.opener.row ?? -1) < first) break;
    last++;
  }
  return last;
}

interface Move {
  columns: number;
  closer?: { pair: ScannedPair; toRow: number };
}

function planMove({ pairs }: Scan, rows: Indentation[], first: number, last: number, step: number): Move | undefined {
  const { depth, hasSibling, within, column } = rows[first];
  if (step > 0 ? hasSibling : depth > 0) return { columns: step };
  if (step < 0) {
    if (within?.closer.row !== last) return undefined;
    // The line becomes the group's sibling: a fellow member, if another group opens just before this one.
    const around = pairs.findLast(
      ({ opener, closer }) =>
        opener.row === within.opener.row && opener.offset < within.opener.offset && closer.row >= last,
    );
    const columns = around ? around.opener.offset - within.opener.offset : rows[within.opener.row].column - column;
    return { columns, closer: { pair: within, toRow: first - 1 } };
  }
  const pair = pairs.find(({ opener, closer }) => closer.row === first - 1 && opener.row < closer.row);
  if (!pair || depth === 0) return undefined;
  const opening = rows[pair.opener.row];
  const edge = rows.findLast((row) => row.within === pair);
  const members = edge ? edge.column - edge.depth * step : opening.column + 1;
  return { columns: members + step - column, closer: { pair, toRow: last } };
}

/** The bracket ends its new row, inside any that enclose it. Before a final mark, it might split a word: "Mr.". */
function moveCloser({ rows, pairs }: Scan, pair: ScannedPair, toRow: number): void {
  const { row, offset } = pair.closer;
  rows[row].text = rows[row].text.slice(0, offset) + rows[row].text.slice(offset + 1);
  const text = rows[toRow].text.trimEnd();
  const enclosing = pairs
    .slice(0, pairs.indexOf(pair))
    .findLast(({ end, closer }) => end >= pair.end && closer.row === toRow);
  const at = enclosing?.closer.offset ?? text.length;
  rows[toRow].text = text.slice(0, at) + CLOSING_BRACKETS[pair.bracket] + text.slice(at);
}
