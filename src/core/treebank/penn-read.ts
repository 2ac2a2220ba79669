import { errorAt, type Location, warningAt } from '../text';
import type { Part, PartReading } from './format';
import { type Block, blocksOf, finishedBlocks } from './penn-blocks';
import { readBrackets } from './penn-brackets';

const FAILURE = /^(?:null|none|fail(?:ed|ure)?|no[ _-]?parse|SENTENCE_SKIPPED_OR_UNPARSABLE)\s*$/i;

export function readPennPart(part: Part): PartReading {
  const { blocks, done } = finishedBlocks(part.text, part.isLast);
  const reading: PartReading = { found: [], diagnostics: [], done };
  for (const block of blocks) {
    const { kind, start, end } = block;
    const text = part.text.slice(start, end);
    if (kind === 'trees') readTrees(block, part, reading);
    else if (kind === 'blank' ? part.options.blankLines === 'failures' : FAILURE.test(text)) {
      reading.found.push({ sentence: { tokens: [], location: part.locate(start) }, start, end });
    } else if (/\([^\s()]+ [^\s()]+\)\s*\)/.test(text)) {
      addBroken(block, part.locate(start), 'expected "(" at the start of this tree', part, reading);
    } else if (kind === 'text') {
      const message = 'expected a tree, starting with "("; this line is skipped';
      reading.diagnostics.push(warningAt(part.locate(start), message));
    }
  }
  return reading;
}

function readTrees(block: Block, part: Part, reading: PartReading): void {
  const offset = block.start;
  const { trees, stray, fault } = readBrackets(part.text.slice(offset, block.end));
  for (const { tree, tokens, start, end } of trees) {
    const location = part.locate(offset + start);
    const analysis = tree && { kind: 'phrases' as const, tree };
    reading.found.push({ sentence: { tokens, analysis, location }, start: offset + start, end: offset + end });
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

/** Tells bracketed trees from prose, TextTrees and grammars. */
export function looksLikePenn(text: string): boolean {
  const sample = text.slice(0, 20_000);
  const blocks = blocksOf(sample).filter(({ kind }) => kind !== 'blank');
  const trees = blocks.filter(
    ({ kind, start, end }) =>
      kind === 'trees' && /^\(\s*[^\s()]*\s*(?:[^\s()]+\s+)?\([\s\S]*\)\s*$/.test(sample.slice(start, end).trim()),
  );
  const size = (some: Block[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  return trees.length > 0 && (trees.length * 2 >= blocks.length || size(trees) * 2 >= size(blocks));
}
