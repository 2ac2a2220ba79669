import { compareLines } from './compare';
import { labelNamed } from './labels';
import { type Line, type Run, readLine } from './line';
import type { EvalbParameters } from './parameters';
import { debugTable, HEADER, STATUS, sentenceRow, Totals } from './report';

/** The texts have one character for each byte. */
interface EvalbOutput {
  stdout(text: string): void;
  stderr(text: string): void;
}

class TooManyErrors extends Error {}

/** Bounds a complaint that repeats, however high the error limit is. */
const MAX_REPEATS = 200_000;

/** Scores two files as EVALB does, and returns its exit status. */
export function runEvalb(gold: Uint8Array, test: Uint8Array, parameters: EvalbParameters, output: EvalbOutput): number {
  let number = 1;
  let status = STATUS.valid;
  let errors = 0;
  const run: Run = {
    parameters,
    labels: labelNamed('', parameters),
    print: output.stdout,
    complain(message) {
      status = STATUS.error;
      output.stderr(`${number} : ${message}\n`);
      if (errors > parameters.maxErrors) throw new TooManyErrors();
      errors++;
    },
    complainForever(message) {
      for (let repeat = 0; repeat < MAX_REPEATS; repeat++) run.complain(message);
      throw new TooManyErrors();
    },
  };
  const goldLines = linesOf(gold, run);
  const testLines = linesOf(test, run);
  const all = new Totals();
  const short = new Totals();
  run.print(HEADER);
  try {
    for (; goldLines.hasNext(); number++) {
      status = STATUS.valid;
      const goldLine = goldLines.next();
      if (!testLines.hasNext()) {
        run.complain('Number of lines unmatch (too many lines in gold file)');
        break;
      }
      const testLine = testLines.next();
      const counts = compareLines(goldLine, testLine, run);
      if (testLine.words.length === 0) status = STATUS.skipped;
      all.add(status, counts);
      if (goldLine.length <= parameters.cutoff) short.add(status, counts);
      run.print(sentenceRow(number, goldLine.length, status, counts));
      if (parameters.debug > 0) run.print(debugTable(goldLine, testLine));
    }
    if (testLines.hasNext()) run.complain('Number of lines unmatch (too many lines in test file)');
  } catch (error) {
    if (error instanceof TooManyErrors) return 1;
    throw error;
  }
  run.print(`${all.row()}=== Summary ===\n${all.summary('All')}${short.summary(`len<=${parameters.cutoff}`)}`);
  return 0;
}

function linesOf(bytes: Uint8Array, run: Run) {
  let offset = 0;
  return {
    hasNext: () => offset < bytes.length,
    next(): Line {
      const start = offset;
      offset = bytes.indexOf(10, start) + 1 || bytes.length;
      return readLine(bytes, start, offset, run);
    },
  };
}
