import { errorAt, type Location, warningAt } from '../text';
import { nodesOf, type Tree } from '../tree';
import { looksLikeSquareBrackets } from './dialect-detect';
import { maskText, toSquare } from './dialect-masks';
import { meaningOf } from './dialect-read';
import { type Dialect, unusualDialect } from './dialects';
import type { Part, PartReading, ReadSentence } from './format';
import { type Block, finishedBlocks, looksLikeTrees } from './penn-blocks';
import { readBrackets } from './penn-brackets';

const FAILURE = /^(?:null|none|fail(?:ed|ure)?|no[ _-]?parse|SENTENCE_SKIPPED_OR_UNPARSABLE)\s*$/i;

export function readPennPart(part: Part): PartReading {
  const dialect = unusualDialect(part.options.dialect);
  const brackets = dialect ? maskText(part.text, dialect) : part.text;
  const { blocks, done } = finishedBlocks(brackets, part.isLast);
  const reading: PartReading = { found: [], diagnostics: [], done };
  for (const block of blocks) {
    const { kind, start, end } = block;
    const text = brackets.slice(start, end);
    if (kind === 'trees') readTrees(block, text, part, reading);
    else if (kind === 'blank' ? part.options.blankLines === 'failures' : FAILURE.test(text)) {
      reading.found.push({ sentence: { tokens: [], location: part.locate(start) }, start, end });
    } else if (/\([^\s()]+ [^\s()]+\)\s*\)/.test(text)) {
      addBroken(block, part.locate(start), 'expected "(" at the start of this tree', part, reading);
    } else if (kind === 'text') {
      const message = 'expected a tree, starting with "("; this line is skipped';
      reading.diagnostics.push(warningAt(part.locate(start), message));
    }
  }
  if (dialect?.squareBrackets) for (const each of reading.diagnostics) each.message = toSquare(each.message);
  return reading;
}

/**
 * A literal tree's sentence. Returns undefined for a tree of nothing but metadata, which stays with the text between
 * the sentences.
 */
function sentenceOf(literal: Tree, dialect: Dialect, location: Location): ReadSentence | undefined {
  const { tree, tokens, id, asides } = meaningOf(literal, dialect);
  if (!tree && asides.length > 0) return undefined;
  const analysis = tree && { kind: 'phrases' as const, tree };
  return id === undefined ? { tokens, analysis, location } : { id, tokens, analysis, location };
}

/** A parser writes a failure with no more nodes than this. */
const MAX_NODES_OF_FAILURE = 3;

function readTrees(block: Block, text: string, part: Part, reading: PartReading): void {
  const offset = block.start;
  const { trees, stray, fault } = readBrackets(text);
  const dialect = unusualDialect(part.options.dialect);
  for (const { tree, root, tokens, start, end } of trees) {
    const location = part.locate(offset + start);
    const analysis = tree && { kind: 'phrases' as const, tree };
    const sentence = dialect ? sentenceOf(root, dialect, location) : { tokens, analysis, location };
    if (!sentence) continue;
    reading.found.push({ sentence, start: offset + start, end: offset + end });
    if (!sentence.analysis && nodesOf(root).length > MAX_NODES_OF_FAILURE)
      reading.diagnostics.push(warningAt(location, 'this tree has no words, so it counts as a failed parse'));
  }
  if (stray) {
    const at = part.locate(offset + stray.start, stray.end - stray.start);
    reading.diagnostics.push(warningAt(at, 'expected a tree or the end of the line; this text is skipped'));
  }
  if (fault) {
    const at = part.locate(offset + fault.at, fault.length);
    addBroken({ ...block, start: offset + fault.start }, at, fault.message, part, reading);
  }
}

function addBroken({ start, end }: Block, at: Location, message: string, part: Part, reading: PartReading): void {
  const problem = errorAt(at, message);
  const brokenText = part.text.slice(start, end).normalize('NFC');
  reading.found.push({ sentence: { tokens: [], location: part.locate(start), problem, brokenText }, start, end });
  reading.diagnostics.push(problem);
}

export const looksLikePenn = (text: string): boolean => looksLikeTrees(text) || looksLikeSquareBrackets(text);
