import type { SourceFile } from '../text';

export const isXml = ({ text }: SourceFile) => /^\s*<[?!\p{L}]/u.test(text.slice(0, 1000));

const MAX_LINES = 40;

/** Whether most of a file's first lines, comments and blank ones aside, look like this. */
export function mostLinesMatch({ text }: SourceFile, pattern: RegExp): boolean {
  const head = text.slice(0, 50_000).replace(/\\[ \t]*\n/g, ' ');
  let count = 0;
  let matches = 0;
  for (const [whole] of head.matchAll(/[^\n]+/g)) {
    const line = whole.trim().slice(0, 2000);
    if (line === '' || /^[#%]/.test(line)) continue;
    if (pattern.test(line)) matches++;
    count++;
    if (count === MAX_LINES) break;
  }
  return matches * 2 > count;
}
