import { hasSpace, startsWithAsciiLetter, type Tree } from '../../tree';
import type { WriteOptions } from '../format';
import { NO_VALUE } from '../graph/build';
import { FIRST_PHRASE_NUMBER, listNodes, nameNodes, phraseNumberOf, secondaryEdgesIn } from '../graph/list';
import { isUntouched, replaceWrittenText } from '../graph/untouched';
import type { Losses } from '../losses';
import type { Sentence } from '../sentence';
import { countLosses } from '../sentence-losses';
import { RESERVED_WORD, ROOT_NUMBER, readExportSentence } from './read';
import type { Version } from './rows';
import { ExportStyle, type RowContent } from './style';

/** Without a `version`, a sentence keeps its own, and one from another format gets version 4. */
export function writeExportSentence(sentence: Sentence, { losses, number = 1 }: WriteOptions, version?: Version) {
  const source = sentence.written?.format === 'export' ? sentence.written : undefined;
  const ownStyle = () => new ExportStyle(source?.text);
  const written = version === undefined || (ownStyle().version ?? version) === version ? source : undefined;
  if (written && isUntouched(sentence, written, readExportSentence))
    return written.before + written.text + written.after;

  const style = written ? ownStyle() : new ExportStyle();
  const columns = style.version ?? version ?? 4;
  const isOwn = written !== undefined;
  const holds = {
    ids: true,
    lemmas: columns === 4,
    morphology: true,
    edges: true,
    spacesInLabels: true,
    isOwn,
    surroundings: isOwn,
  };
  if (losses) countLosses(sentence, holds, losses);
  const rows = rowsOf(sentence, style, losses);
  for (const row of rows) {
    if (columns === 3) row.fields.splice(1, 1);
    if (!isOwn) row.comment = undefined;
  }
  // TIGER-XML writes `s7` for 7.
  const id = isOwn ? sentence.id : sentence.id?.replace(/^s(?=\d+$)/, '');
  return replaceWrittenText(style.write(fieldOf(id ?? String(number), losses), rows), written);
}

function fieldOf(value: string | undefined, losses?: Losses): string {
  if (value === undefined || value === '') return NO_VALUE;
  if (!hasSpace(value)) return value;
  if (/[ \t\n]/.test(value)) losses?.add('spaces in words and other fields', 1, 'written with "_"');
  return value.replace(/[ \t\n]/g, '_');
}

function rowsOf(sentence: Sentence, style: ExportStyle, losses?: Losses): RowContent[] {
  const { root, terminals, phrases, parents } = listNodes(sentence, losses);
  // A new phrase does not take the number of one that has gone, so that a number keeps its meaning.
  const firstFree = Math.max(FIRST_PHRASE_NUMBER - 1, ...style.order.map(Number)) + 1;
  const start = firstFree + phrases.length <= 1000 ? firstFree : FIRST_PHRASE_NUMBER;
  const numbers = nameNodes(phrases, phraseNumberOf, (count) => String(start + count)).set(root, ROOT_NUMBER);
  const secondaryEdgesOf = secondaryEdgesIn(numbers, losses);
  const field = (value: string | undefined) => (value && style.has(value) ? value : fieldOf(value, losses));
  function rowOf(first: string, node: Tree): RowContent {
    const parent = numbers.get(parents.get(node) ?? root) ?? ROOT_NUMBER;
    const fields = [first, field(node.lemma), field(node.label), field(node.morphology), field(node.edge), parent];
    if (node.secondaryEdges) for (const edge of secondaryEdgesOf(node)) fields.push(field(edge.label), edge.parent);
    return { fields, comment: node.attributes?.comment };
  }
  const rows = terminals.map(({ tag, word }) => rowOf(isReserved(word) ? `\\${field(word)}` : field(word), tag));
  const numbered = phrases.map((node) => ({ node, number: numbers.get(node) ?? '' }));
  for (const { node, number } of inOrderOfLines(numbered, style)) rows.push(rowOf(`#${number}`, node));
  return rows;
}

const isReserved = (word: string) => !startsWithAsciiLetter(word) && RESERVED_WORD.test(word);

/** Phrases keep the order of their old lines. New ones follow, by number. */
function inOrderOfLines<T extends { number: string }>(phrases: T[], { order }: ExportStyle): T[] {
  const places = new Map(order.map((number, at) => [number, at]));
  const placeOf = ({ number }: T) => places.get(number) ?? places.size + Number(number);
  return phrases.sort((a, b) => placeOf(a) - placeOf(b));
}
