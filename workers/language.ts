import * as services from '../src/core/language';
import type { Location, SourceFile } from '../src/core/text';

export interface ProjectFiles {
  files: readonly SourceFile[];
  /** The name of the grammar in use. */
  grammar?: string;
}

let last: (ProjectFiles & { index: services.SymbolIndex }) | undefined;

function indexOf({ files, grammar }: ProjectFiles): services.SymbolIndex {
  const isSame = (file: SourceFile, at: number) => file.name === files[at].name && file.text === files[at].text;
  if (!last || last.grammar !== grammar || last.files.length !== files.length || !last.files.every(isSame)) {
    last = { files, grammar, index: new services.SymbolIndex(files, grammar, last?.index) };
  }
  return last.index;
}

const withIndex =
  <Args extends unknown[], T>(service: (index: services.SymbolIndex, ...args: Args) => T) =>
  (project: ProjectFiles, ...args: Args) =>
    service(indexOf(project), ...args);

export const language = {
  definitionAt: withIndex(services.definitionAt),
  hoverAt: withIndex(services.hoverAt),
  completionsAt: withIndex(services.completionsAt),
  outlineOf: withIndex(services.outlineOf),
  foldsOf: withIndex(services.foldsOf),
  renameAt: withIndex(services.rename),
  referencesAt: (project: ProjectFiles, place: Location) =>
    services.referencesAt(indexOf(project), project.files, place),
  searchFiles: services.searchFiles,
};
