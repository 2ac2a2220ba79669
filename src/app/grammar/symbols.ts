import { create } from 'zustand';
import type { ProjectFiles } from '../../../workers/api';
import { isAdditionsFile } from '../../core/formalisms';
import type { Hit } from '../../core/language';
import type { SourceFile } from '../../core/text';
import type { LanguageServices } from '../editor/CodeEditor';
import { editorLane } from '../pool';
import { currentProject, fileNamed, replaceFiles } from '../project/store';
import { notify } from '../ui';
import { goTo, useCursor } from './navigation';

/** Larger files are generated, and nobody looks for a name in them. */
const MAX_INDEXED_LENGTH = 3_000_000;

export function projectFiles(maxLength = MAX_INDEXED_LENGTH): ProjectFiles {
  const { files, grammar } = currentProject();
  return { files: files.filter(({ text }) => text.length < maxLength), grammar };
}

export const servicesFor = (file: string): LanguageServices => ({
  hover: (place) => editorLane.run((worker) => worker.hoverAt(projectFiles(), { file, ...place })),
  complete(place) {
    // Additions take their labels from a treebank grammar, however large.
    const project = isAdditionsFile({ name: file }) ? projectFiles(Infinity) : projectFiles();
    return editorLane.run((worker) => worker.completionsAt(project, { file, ...place }));
  },
  folds: () => editorLane.run((worker) => worker.foldsOf(projectFiles(), file)),
});

interface Sidebar {
  tab: 'files' | 'outline' | 'search';
  /** Shown in place of the search's results, until a new search is typed. */
  references?: { title: string; hits: Hit[] };
}

export const useSidebar = create<Sidebar>(() => ({ tab: 'files' }));

export async function goToDefinition(): Promise<void> {
  const { place } = useCursor.getState();
  const found = place && (await editorLane.run((worker) => worker.definitionAt(projectFiles(), place)));
  if (found) goTo(found);
  else notify('The name at the cursor has no definition in this project.');
}

export async function symbolAtCursor() {
  const { place } = useCursor.getState();
  const symbol = place && (await editorLane.run((worker) => worker.referencesAt(projectFiles(), place)));
  if (symbol) return { ...symbol, place };
  notify('Put the cursor on a name first.');
  return undefined;
}

export async function findReferences(): Promise<void> {
  const symbol = await symbolAtCursor();
  if (symbol)
    useSidebar.setState({
      tab: 'search',
      references: { title: `The ${symbol.kind} ${symbol.name}`, hits: symbol.hits },
    });
}

export type SymbolAtCursor = NonNullable<Awaited<ReturnType<typeof symbolAtCursor>>>;

let lastRename: { before: SourceFile[]; after: SourceFile[] } | undefined;

/** The files to write for an edit. The editor's undo and redo are of one file, so a rename's others go with it here. */
export function withRestOfRename(edited: SourceFile): SourceFile[] {
  const { before = [], after = [] } = lastRename ?? {};
  const stands = (files: SourceFile[]) =>
    files.every(({ name, text }) => fileNamed(currentProject(), name)?.text === text);
  const isAmong = (files: SourceFile[]) => files.some(({ name, text }) => name === edited.name && text === edited.text);
  if (isAmong(before) && stands(after)) return before;
  return isAmong(after) && stands(before) ? after : [edited];
}

/** Gives the reason if the name will not do. */
export async function renameSymbol({ place, name: old }: SymbolAtCursor, name: string): Promise<string | undefined> {
  const result = await editorLane.run(async (worker) => await worker.renameAt(projectFiles(), place, name));
  if (typeof result === 'string') return result;
  lastRename = {
    before: result.files.flatMap(({ name }) => fileNamed(currentProject(), name) ?? []),
    after: result.files,
  };
  replaceFiles(
    result.files,
    `Renamed ${old} to ${name} at ${result.count} places, in ${result.files.map((file) => file.name).join(', ')}.`,
  );
  return undefined;
}
