import type { Diagnostic } from '../../text';
import { startOf, utf16Order, warningAt } from '../../text';

interface RawFile {
  name: string;
  bytes: Uint8Array;
}

const ADVICE = '"espalier score" reads it as it was meant';

/** What is wrong with a file for EVALB, which takes bytes, and a tree from each line. */
function layoutProblem({ bytes }: RawFile): string | undefined {
  if (utf16Order(bytes)) return 'this file is UTF-16, which EVALB cannot read';
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return 'EVALB takes this byte-order mark for part of the first tree';
  const start = new TextDecoder().decode(bytes.subarray(0, 20_000));
  if (/\r[^\r\n]/.test(start)) return 'EVALB does not end a line at a carriage return alone';
  if (/^\s*\([^\n]*\n[ \t]+\(/.test(start)) return 'EVALB takes each line for a whole tree, but this tree has several';
  if (/^(?:[ \t\r]*\n|[^\s(].*\n)\s*\(/.test(start) && !/^\r?\n/.test(start))
    return 'EVALB takes this line for a sentence';
  if (/[()]\u00a0|\u00a0[()]/.test(start)) return 'EVALB takes no-break spaces for letters';
  return undefined;
}

function spellingOf({ bytes }: RawFile): string | undefined {
  const text = new TextDecoder().decode(bytes);
  if (text.includes('\uFFFD')) return 'an encoding other than UTF-8';
  return text === text.normalize('NFC') ? undefined : 'decomposed accents';
}

/** Warnings of what every other reader here would forgive. Spellings are compared only if EVALB found other words. */
export function findPitfalls(files: RawFile[], wordsDiffer: boolean): Diagnostic[] {
  const spellings = wordsDiffer ? files.map(spellingOf) : [];
  return files.flatMap((file, at) => {
    const unlike = spellings[0] !== spellings[1] && spellings[at];
    const problem = layoutProblem(file) ?? (unlike && `EVALB compares bytes, and only this file has ${unlike}`);
    return problem ? warningAt(startOf(file.name), `${problem}; ${ADVICE}`) : [];
  });
}
