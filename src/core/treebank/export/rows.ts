import { optionalField } from '../graph/build';
import { Fault, type Line, linesOf } from '../graph/fault';

export type Version = 3 | 4;

/** The line of a word or a phrase. */
export interface Row {
  line: Line;
  /** Word or number, lemma (in version 4), tag, morphology, edge, parent, and then the secondary edges in pairs. */
  fields: string[];
  comment?: string;
}

export interface Block {
  /** The fields after `#BOS`. */
  opening: Row;
  rows: Row[];
  version: Version;
}

export const OPENING = /^[ \t]*#BOS(?![^ \t])/;
export const CLOSING = /^[ \t]*#EOS(?![^ \t])/;
export const COMMENT = /^[ \t]*%%/;

const isNumber = (field: string | undefined) => /^\d+$/.test(field ?? '');

const versionOf = ({ length }: string[]): Version => (length % 2 === 1 ? 3 : 4);

const parentColumn = (version: Version) => version + 1;

/** Whether each column that names a parent has a number. */
export function isValidRow(fields: string[], version = versionOf(fields)): boolean {
  if (versionOf(fields) !== version || fields.length <= parentColumn(version)) return false;
  for (let at = parentColumn(version); at < fields.length; at += 2) if (!isNumber(fields[at])) return false;
  return true;
}

export function rowOf(line: Line): Row {
  const text = line.text.normalize('NFC');
  const cut = text.search(/[ \t]%%/);
  if (cut < 0) return { line, fields: fieldsOf(text) };
  const whole = splitAt(text, /[ \t]+/);
  // A lemma may be `%%` too.
  if (!isValidRow(splitAt(text.slice(0, cut), /[ \t]+/)) && isValidRow(whole) && !OPENING.test(text))
    return { line, fields: fieldsOf(text) };
  return { line, fields: fieldsOf(text.slice(0, cut)), comment: optionalField(text.slice(cut + 3).trim()) };
}

const splitAt = (text: string, separator: RegExp) => text.split(separator).filter((field) => field !== '');

/** Where tabs alone give a whole row, a space is part of its field. */
function fieldsOf(text: string): string[] {
  const byTabs = splitAt(text.trim(), / *\t[ \t]*/);
  return isValidRow(byTabs) && !OPENING.test(text) ? byTabs : splitAt(text, /[ \t]+/);
}

/** The lines of a sentence, from `#BOS` to `#EOS`. Throws a `Fault` if they are not that. */
export function blockOf(text: string): Block {
  const [first, ...rest] = linesOf(text);
  if (!OPENING.test(first.text)) throw new Fault(0, 'expected "#BOS" and an id before the words of a sentence');
  const opening = rowOf(first);
  const id = opening.fields[1];
  if (id === undefined) throw new Fault(0, 'expected the id of the sentence after "#BOS"');
  const last = rest.pop() ?? first;
  if (!CLOSING.test(last.text)) throw new Fault(last.start, `expected "#EOS ${id}" after this line`);
  const closingId = rowOf(last).fields[1] ?? id;
  if (closingId !== id) throw new Fault(last.start, `expected "#EOS ${id}", but found "#EOS ${closingId}"`);

  const rows = rest.filter((line) => line.text.trim() !== '' && !COMMENT.test(line.text)).map(rowOf);
  const sound = rows.filter(({ fields }) => isValidRow(fields));
  const version = sound.filter(({ fields }) => versionOf(fields) === 3).length * 2 > sound.length ? 3 : 4;
  const unsound = rows.find(({ fields }) => !isValidRow(fields, version));
  if (unsound) throw new Fault(unsound.line.start, complaintAbout(unsound, version));
  return { opening: { ...opening, fields: opening.fields.slice(1) }, rows, version };
}

function complaintAbout({ fields }: Row, version: Version): string {
  const columns = `word, ${version === 4 ? 'lemma, ' : ''}tag, morphology, edge and parent`;
  if (versionOf(fields) !== version || fields.length <= parentColumn(version))
    return `expected the columns ${columns}, and any secondary edges in pairs, but found ${fields.length} columns`;
  const wrong = fields.slice(parentColumn(version)).find((field, at) => at % 2 === 0 && !isNumber(field));
  return `expected the number of a parent, but found "${wrong}"`;
}
