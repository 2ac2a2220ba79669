import * as services from '../src/core/language';
import { type Location, locator, type SourceFile } from '../src/core/text';

export interface ProjectFiles {
  files: readonly SourceFile[];
  /** The name of the grammar in use. */
  grammar?: string;
}

/** A place, with its line. */
export interface Hit extends Location {
  text: string;
}

export interface SearchOptions {
  matchesCase?: boolean;
  isPattern?: boolean;
}

const MAX_HITS = 2000;

let last: (ProjectFiles & { index: services.SymbolIndex }) | undefined;

function indexOf({ files, grammar }: ProjectFiles): services.SymbolIndex {
  const isSame = (file: SourceFile, at: number) => file.name === files[at].name && file.text === files[at].text;
  if (!last || last.grammar !== grammar || last.files.length !== files.length || !last.files.every(isSame)) {
    last = { files, grammar, index: new services.SymbolIndex(files, grammar, last?.index) };
  }
  return last.index;
}

const served =
  <Args extends unknown[], T>(service: (index: services.SymbolIndex, ...args: Args) => T) =>
  (project: ProjectFiles, ...args: Args) =>
    service(indexOf(project), ...args);

function withLines(files: readonly SourceFile[], places: Location[]): Hit[] {
  const lines = new Map(
    files
      .filter(({ name }) => places.some(({ file }) => file === name))
      .map(({ name, text }) => [name, text.split('\n')]),
  );
  return places.map((place) => ({
    ...place,
    text: lines.get(place.file)?.[place.line - 1].slice(0, place.column + 200) ?? '',
  }));
}

function referencesAt(project: ProjectFiles, place: Location) {
  const index = indexOf(project);
  const symbol = index.at(place);
  const places = symbol ? index.occurrencesOf(symbol).map(({ at }) => at) : [];
  return symbol && { name: symbol.name, kind: symbol.kind, hits: withLines(project.files, places.slice(0, MAX_HITS)) };
}

function searchFiles(files: readonly SourceFile[], query: string, { matchesCase, isPattern }: SearchOptions): Hit[] {
  const pattern = new RegExp(
    isPattern ? query : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    matchesCase ? 'gmu' : 'gimu',
  );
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

export const language = {
  definitionAt: served(services.definitionAt),
  hoverAt: served(services.hoverAt),
  completionsAt: served(services.completionsAt),
  outlineOf: served(services.outlineOf),
  foldsOf: served(services.foldsOf),
  renameAt: served(services.rename),
  referencesAt,
  searchFiles,
};
