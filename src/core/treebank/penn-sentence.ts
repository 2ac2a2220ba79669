import { withPlainSpaces } from '../text';
import type { Tree } from '../tree';
import { treeOf } from './analysis';
import { haveSameBrackets } from './counterparts';
import { withoutCrossings } from './crossings';
import { writeInDialect } from './dialect-write';
import { type Dialect, unusualDialect } from './dialects';
import type { WriteOptions } from './format';
import { untouchedSentences } from './graph/untouched';
import { readBrackets } from './penn-brackets';
import { writeInStyleOf } from './penn-style';
import { FAILED_PARSE, writePenn } from './penn-write';
import type { Sentence } from './sentence';
import { type Capacity, countLosses } from './sentence-losses';

export function writePennSentence(sentence: Sentence, { losses, layout = 'own' }: WriteOptions): string {
  const source = sentence.written?.format === 'ptb' ? sentence.written : undefined;
  const dialect = unusualDialect(source?.dialect);
  // A tree on a line is for other programs, which know Penn's own dialect.
  const written = dialect && layout === 'line' ? undefined : source;
  const whole = treeOf(sentence);
  const isUntouched = whole !== undefined && untouchedSentences.has(sentence);
  if (isUntouched && written && !dialect && layout === 'own') return written.before + written.text + written.after;
  if (losses) countLosses(sentence, written ? ownCapacityOf(dialect, layout) : {}, losses);
  const tree = whole && withoutCrossings(whole, losses);
  if (!written) return `${tree ? writePenn(tree) : FAILED_PARSE}\n`;

  const margin = written.before.length - written.before.lastIndexOf('\n') - 1;
  let { text } = written;
  if (dialect) text = writeInDialect(sentence, tree, { text, margin, dialect }, losses);
  else if (!isUntouched) text = writeInPlainPenn(tree, text, margin);
  if (layout === 'line') return `${text.trim() === '' ? FAILED_PARSE : onOneLine(text)}\n`;
  // The first part of a sentence that was split has nothing after it.
  const after = text === written.text || written.after !== '' ? written.after : '\n';
  return written.before + text + after;
}

/** For a sentence that came in brackets. */
const ownCapacityOf = (dialect: Dialect | undefined, layout: WriteOptions['layout']): Capacity => ({
  isOwn: true,
  surroundings: layout === 'own',
  ids: dialect?.metadataNodes,
  lemmas: dialect?.lemmas !== undefined,
  morphology: dialect?.lemmas === 'in-tag',
});

function writeInPlainPenn(tree: Tree | undefined, source: string, margin: number): string {
  if (tree && !source.includes('\n') && writePenn(tree) === source) return source;
  const original = treeWrittenAs(source);
  if (!tree) return original ? FAILED_PARSE : source;
  if (!original) return writePenn(tree);
  return haveSameBrackets(tree, original) ? source : writeInStyleOf(tree, source, margin);
}

const onOneLine = (text: string) =>
  text.includes('\n')
    ? text
        .replace(/[ \t\n]+/g, ' ')
        .replaceAll(' )', ')')
        .trimEnd()
    : text;

function treeWrittenAs(text: string): Tree | undefined {
  if (!text.startsWith('(')) return undefined;
  const { trees, fault } = readBrackets(withPlainSpaces(text));
  return fault ? undefined : trees[0]?.tree;
}
