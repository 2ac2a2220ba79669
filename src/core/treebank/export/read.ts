import { warningAt } from '../../text';
import type { Part, PartReading } from '../format';
import { type ListedNode, optionalField, ROOT_LABEL, sentenceOfGraph, treeOfNodes } from '../graph/build';
import { addSentence, linesOf } from '../graph/fault';
import type { Sentence } from '../sentence';
import { blockOf, CLOSING, COMMENT, isValidRow, OPENING, type Row, rowOf, type Version } from './rows';

/** The fields of a `#BOS` line after the id. */
const OPENING_FIELDS = ['editor', 'date', 'origin'];
export const ROOT_NUMBER = '0';

const PHRASE = /^#([5-9]\d\d)$/;
/** A very long sentence runs out of numbers. After the first phrase, these cannot be words. */
const LATE_PHRASE = /^#([5-9]\d\d|\d{4,})$/;
/** A word that would be taken for a phrase, a comment or the edge of a sentence is written after a backslash. */
export const RESERVED_WORD = /^\\*(?:#[5-9]\d\d$|#[BE]OS$|%%)/;

export function looksLikeExport(sample: string): boolean {
  // The tables of a large corpus may fill the sample.
  if (/^#BOT[ \t]+(?:ORIGIN|EDITOR|[A-Z]+TAG)\s/m.test(sample)) return true;
  if (/^#FORMAT[ \t]+[34]\s/m.test(sample) && /^#BOS[ \t]/m.test(sample)) return true;
  const firstWords = [...sample.matchAll(/^[ \t]*#BOS[ \t].*\n(?:\s*%%.*\n)*\s*(.*)/gm)].slice(0, 20);
  return firstWords.some(([, text]) => CLOSING.test(text) || rowOf({ text, start: 0 }).fields.length >= 5);
}

export function readExportPart(part: Part): PartReading {
  const reading: PartReading = { found: [], diagnostics: [], done: part.text.length };
  let open: { start: number; end: number; id?: string } | undefined;
  let tableStart: number | undefined;
  const finish = () => {
    if (open) addSentence(reading, part, open, readExportSentence);
    open = undefined;
  };
  for (const line of linesOf(part.text)) {
    const { text, start } = line;
    const end = start + text.length;
    if (text.trim() === '' || COMMENT.test(text)) continue;
    if (OPENING.test(text)) {
      finish();
      tableStart = undefined;
      open = { start, end, id: rowOf(line).fields[1] };
    } else if (open) {
      open.end = end;
      if (CLOSING.test(text)) finish();
    } else if (/^\s*#BOT\b/.test(text)) tableStart = start;
    else if (/^\s*#EOT\b/.test(text)) tableStart = undefined;
    else if (tableStart !== undefined || /^\s*#FORMAT\b/.test(text)) continue;
    else if (isValidRow(rowOf(line).fields)) open = { start, end };
    else reading.diagnostics.push(warningAt(part.locate(start), 'expected "#BOS"; this line is skipped'));
  }
  if (part.isLast) finish();
  else reading.done = open?.start ?? tableStart ?? reading.done;
  return reading;
}

export function readExportSentence(text: string): Sentence {
  const { opening, rows, version } = blockOf(text);
  let pattern = PHRASE;
  const nodes = rows.map((row) => {
    const number = pattern.exec(row.fields[0])?.[1];
    if (number !== undefined) pattern = LATE_PHRASE;
    return nodeOf(row, number, version);
  });
  const isRootNamed = nodes.some(({ fields }) => fields.secondaryEdges?.some(({ parent }) => parent === ROOT_NUMBER));
  const tree = treeOfNodes(nodes, { label: ROOT_LABEL, id: isRootNamed ? ROOT_NUMBER : undefined });
  return { id: opening.fields[0], metadata: metadataOf(opening), ...sentenceOfGraph(tree) };
}

function nodeOf({ line, fields, comment }: Row, number: string | undefined, version: Version): ListedNode {
  const [first, lemma, label, morphology, edge, parent, ...pairs] = version === 4 ? fields : fields.toSpliced(1, 0, '');
  const secondaryEdges = pairs.flatMap((name, at) => (at % 2 === 0 ? { parent: pairs[at + 1], label: name } : []));
  const word = RESERVED_WORD.test(first) ? first.slice(1) : first;
  return {
    fields: {
      label,
      edge: optionalField(edge),
      id: number,
      secondaryEdges: secondaryEdges.length > 0 ? secondaryEdges : undefined,
      lemma: optionalField(lemma),
      morphology: optionalField(morphology),
      attributes: comment === undefined ? undefined : { comment },
    },
    word: number === undefined ? word : undefined,
    parent: parent === ROOT_NUMBER ? undefined : parent,
    at: line.start,
  };
}

function metadataOf({ fields, comment }: Row): Sentence['metadata'] {
  const entries = fields.slice(1).map((value, at) => [OPENING_FIELDS[at] ?? `field-${at + 2}`, value]);
  if (comment !== undefined) entries.push(['remark', comment]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
