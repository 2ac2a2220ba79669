import { type Location, locator, type SourceFile, unicodePattern } from '../text';
import type { SymbolIndex } from './symbol-index';

/** A place in a file, with the text of its line. */
export interface Hit extends Location {
  text: string;
}

export interface SearchOptions {
  matchesCase?: boolean;
  isPattern?: boolean;
}

const MAX_HITS = 2000;

const MAX_TRAILING_CHARACTERS = 200;

function withLines(files: readonly SourceFile[], places: Location[]): Hit[] {
  const names = new Set(places.map(({ file }) => file));
  const matchedFiles = files.filter(({ name }) => names.has(name));
  const linesByFile = new Map(matchedFiles.map(({ name, text }) => [name, text.split('\n')]));
  return places.map((place) => {
    const line = linesByFile.get(place.file)?.[place.line - 1] ?? '';
    return { ...place, text: line.slice(0, place.column + MAX_TRAILING_CHARACTERS) };
  });
}

export function referencesAt(index: SymbolIndex, files: readonly SourceFile[], place: Location) {
  const symbol = index.at(place);
  const places = symbol ? index.occurrencesOf(symbol).map(({ at }) => at) : [];
  return symbol && { name: symbol.name, kind: symbol.kind, hits: withLines(files, places.slice(0, MAX_HITS)) };
}

export function searchFiles(
  files: readonly SourceFile[],
  query: string,
  { matchesCase, isPattern }: SearchOptions,
): Hit[] {
  const source = isPattern ? query : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = unicodePattern(source, matchesCase ? 'gm' : 'gim');
  const places: Location[] = [];
  for (const file of files) {
    const locate = locator(file);
    for (const { 0: found, index } of file.text.matchAll(pattern)) {
      if (places.length >= MAX_HITS) break;
      if (found) places.push(locate(index, found.length));
    }
  }
  return withLines(files, places);
}
