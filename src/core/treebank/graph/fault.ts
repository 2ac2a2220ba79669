import { errorAt } from '../../text';
import type { Part, PartReading } from '../format';
import type { Sentence } from '../sentence';

/** Why a sentence cannot be read, at an offset in its text. */
export class Fault extends Error {
  constructor(
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

export function catchFault<T>(read: () => T): T | Fault {
  try {
    return read();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** Adds the sentence that stands from `start` to `end`. A broken one keeps its place, and its id if that is known. */
export function addSentence(
  reading: PartReading,
  part: Part,
  { start, end, id }: { start: number; end: number; id?: string },
  read: (text: string) => Sentence,
): void {
  const text = part.text.slice(start, end);
  const location = part.locate(start);
  const result = catchFault(() => read(text));
  if (result instanceof Fault) {
    const problem = errorAt(part.locate(start + result.at), result.message);
    const brokenText = text.normalize('NFC');
    reading.found.push({ sentence: { id, tokens: [], location, problem, brokenText }, start, end });
    reading.diagnostics.push(problem);
  } else reading.found.push({ sentence: { ...result, location }, start, end });
}

export interface Line {
  text: string;
  start: number;
}

export function linesOf(text: string): Line[] {
  let next = 0;
  return text.split('\n').map((line) => {
    const start = next;
    next += line.length + 1;
    return { text: line, start };
  });
}
