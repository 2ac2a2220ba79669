import type { SourceFile } from '../text';

export const isXml = ({ text }: SourceFile) => /^\s*<[?!\p{L}]/u.test(text.slice(0, 1000));

/** Whether most of a file's first lines, comments and blank ones aside, look like this. */
export function mostLinesMatch({ text }: SourceFile, pattern: RegExp): boolean {
  const lines = text
    .slice(0, 50_000)
    .replace(/\\[ \t]*\n/g, ' ')
    .split('\n')
    .map((line) => line.trim().slice(0, 2000))
    .filter((line) => line !== '' && !/^[#%]/.test(line))
    .slice(0, 40);
  return lines.filter((line) => pattern.test(line)).length * 2 > lines.length;
}
