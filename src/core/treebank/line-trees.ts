import { errorAt, warningAt } from '../text';
import type { Tree } from '../tree';
import { sentenceOfTree } from './analysis';
import type { Part, PartReading } from './format';

/** A line's tree, or where in the line it goes wrong. */
export type LineReading = { tree: Tree; id?: string } | { at: number; message: string };

/** For a format of one tree a line. `record` finds each tree, with any line that belongs to it. */
export function readLineTrees(part: Part, record: RegExp, read: (text: string) => LineReading): PartReading {
  const reading: PartReading = { found: [], diagnostics: [], done: 0 };
  const skip = (start: number, end: number) => {
    for (const { index } of part.text.slice(start, end).matchAll(/^[ \t]*[^\s#]/gm))
      reading.diagnostics.push(warningAt(part.locate(start + index), 'expected a tree; this line is skipped'));
  };
  let end = 0;
  for (const { 0: text, index: start } of part.text.matchAll(record)) {
    skip(end, start);
    end = start + text.length;
    const location = part.locate(start);
    const result = read(text.normalize('NFC'));
    if ('tree' in result) {
      const id = result.id === undefined ? {} : { id: result.id };
      reading.found.push({ sentence: { ...id, ...sentenceOfTree(result.tree), location }, start, end });
    } else {
      const problem = errorAt(part.locate(start + result.at), result.message);
      reading.found.push({ sentence: { tokens: [], location, problem, brokenText: text }, start, end });
      reading.diagnostics.push(problem);
    }
  }
  // The last line may belong to a tree of the next part.
  const lastLine = part.text.lastIndexOf('\n', part.text.length - 2) + 1;
  reading.done = part.isLast || lastLine < end ? part.text.length : lastLine;
  skip(end, reading.done);
  return reading;
}
