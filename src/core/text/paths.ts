import type { SourceFile } from './diagnostic';

export const baseName = (path: string): string => path.slice(path.search(/[^\\/]*$/));

/** The file's name without its folder, its extension and `.gz`. */
export const stemOf = (path: string): string => baseName(path).replace(/(?:\.\w+)?(?:\.gz)?$/, '');

/** A path that one file names, as seen from where that file is. */
export function pathFrom(file: string, path: string): string {
  const parts: string[] = [];
  const whole = /^[\\/]|^\w:/.test(path) ? path : file.slice(0, file.length - baseName(file).length) + path;
  for (const part of whole.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Files that were opened one by one have lost their folders, so the bare name will do where the path does not. */
export function includedFile(from: string, path: string, files: readonly SourceFile[]): SourceFile | undefined {
  const wanted = pathFrom(from, path);
  return (
    files.find(({ name }) => name === wanted) ??
    files.find(({ name }) => name !== from && baseName(name) === baseName(path))
  );
}
