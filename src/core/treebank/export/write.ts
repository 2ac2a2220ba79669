import type { Tree } from '../../tree';
import type { WriteOptions } from '../format';
import { NO_VALUE } from '../graph/build';
import { FIRST_PHRASE_NUMBER, listNodes, nameNodes, phraseNumberOf, secondaryEdgesIn } from '../graph/list';
import { inPlace, isUntouched } from '../graph/untouched';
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
  const holds = { ids: true, lemmas: columns === 4, morphology: true, edges: true };
  if (losses) countLosses(sentence, { ...holds, spacesInLabels: true, isOwn, surroundings: isOwn }, losses);
  const rows = rowsOf(sentence, style, losses).map(({ fields, comment }) => ({
    fields: columns === 4 ? fields : fields.toSpliced(1, 1),
    comment: isOwn ? comment : undefined,
  }));
  // TIGER-XML writes `s7` for 7.
  const id = isOwn ? sentence.id : sentence.id?.replace(/^s(?=\d+$)/, '');
  return inPlace(style.write(fieldOf(id ?? String(number), losses), rows), written);
}

function fieldOf(value: string | undefined, losses?: Losses): string {
  if (value === undefined || value === '') return NO_VALUE;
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
  const rowOf = (first: string, node: Tree): RowContent => ({
    fields: [
      first,
      ...[node.lemma, node.label, node.morphology, node.edge].map(field),
      numbers.get(parents.get(node) ?? root) ?? ROOT_NUMBER,
      ...secondaryEdgesOf(node).flatMap(({ label, parent }) => [field(label), parent]),
    ],
    comment: node.attributes?.comment,
  });
  const numbered = phrases.map((node) => ({ node, number: numbers.get(node) ?? '' }));
  const places = new Map(style.order.map((number, at) => [number, at]));
  const placeOf = (number: string) => places.get(number) ?? places.size + Number(number);
  numbered.sort((a, b) => placeOf(a.number) - placeOf(b.number));
  return [
    ...terminals.map(({ tag, word }) => rowOf(RESERVED_WORD.test(word) ? `\\${field(word)}` : field(word), tag)),
    ...numbered.map(({ node, number }) => rowOf(`#${number}`, node)),
  ];
}
