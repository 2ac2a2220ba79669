import { create } from 'zustand';
import { BLANK_GRAMMAR, lessonsNameOf } from '../../../core/formalisms';
import { formalismOf } from '../../../core/grammars';
import type { Project } from '../../../core/project/schema';
import { parseAgain } from '../../project/documents';
import { currentProject, fileNamed, uniqueName, updateProject, writeFiles } from '../../project/store';
import { notify } from '../../ui';

/** The name of the file that the project's grammar learns from. Only a treebank grammar has one. */
export function lessonsNameIn(project: Pick<Project, 'files' | 'grammar'>): string | undefined {
  const grammar = fileNamed(project, project.grammar);
  return grammar && formalismOf(grammar)?.id === 'induced' ? lessonsNameOf(grammar.name) : undefined;
}

interface Update {
  project: string;
  name: string;
  /** The file's text before the update. */
  before?: string;
}

const MAX_UPDATES_KEPT = 20;

/** The updates since the page was loaded, oldest first, and how often the lessons have changed. */
export const useUpdates = create(() => ({ updates: [] as Update[], changes: 0 }));

function putLessons(name: string, text: string | undefined, updates: Update[]): void {
  if (text !== undefined) writeFiles([{ name, text }]);
  else updateProject({ files: currentProject().files.filter((file) => file.name !== name) });
  useUpdates.setState(({ changes }) => ({ updates: updates.slice(-MAX_UPDATES_KEPT), changes: changes + 1 }));
}

/** Writes the file, or removes it if no text is given. */
export function updateLessons(name: string, text: string | undefined): void {
  const project = currentProject();
  const before = fileNamed(project, name)?.text;
  if (text !== before)
    putLessons(name, text, [...useUpdates.getState().updates, { project: project.id, name, before }]);
}

export const lastUpdateOf = (updates: Update[], project: string, name: string) =>
  updates.findLast((update) => update.project === project && update.name === name);

/** Learning is turned off as well, or the next verdict would bring the same lessons back. */
export function revertUpdate(update: Update): void {
  const others = useUpdates.getState().updates.filter((each) => each !== update);
  updateProject({ isLearningOff: true });
  putLessons(update.name, update.before, others);
}

/** Gives the project a grammar that knows nothing yet. Its present one stays among its files. */
export function startBlankGrammar(document: string): void {
  const { id, files, grammar } = currentProject();
  const name = uniqueName('own.grammar', files);
  writeFiles([{ name, text: BLANK_GRAMMAR }], { grammar: name, isLearningOff: false, awaitsEnglish: false });
  parseAgain(document);
  const undo = () => {
    if (currentProject().id !== id) return;
    updateProject({ grammar, files: currentProject().files.filter((file) => file.name !== name) });
    parseAgain(document);
  };
  notify(`The grammar is now ${name}. Its trees are flat until it has learned from those that you accept.`, {
    action: { label: 'Undo', run: undo },
  });
}
