import { useEffect } from 'react';
import { create } from 'zustand';
import type { Project } from '../../core/project/schema';
import { fingerprintOf, type SourceFile } from '../../core/text';
import { messageOf, notify, notifyFailure } from '../ui';
import { fetchEnglish } from './samples';
import { currentProject, fileNamed, uniqueName, updateProject, useProjects, writeFiles } from './store';

/** The fingerprint of the first release's English grammar. */
const OLD_FINGERPRINT = 'r4e73j.en3s';
const OLD_OPENING =
  /^# Espalier treebank grammar, format 1\r?\n# Induced from 3707 trees\.\r?\n# Counts from the Georgetown/;

export const isUneditedOldEnglish = ({ text }: SourceFile) => fingerprintOf(text) === OLD_FINGERPRINT;

/** The project's grammar, if it is the old English one, edited or not, and the new one has not been offered. */
export function outdatedEnglish(project: Project): SourceFile | undefined {
  const file = fileNamed(project, project.grammar);
  return file && !project.wasOfferedEnglish && OLD_OPENING.test(file.text) ? file : undefined;
}

/** The new grammar takes the old one's name, and so its additions. The old one stays in the project. */
export async function takeNewEnglish(): Promise<void> {
  const { text } = await fetchEnglish();
  const old = outdatedEnglish(currentProject());
  if (!old) return;
  const kept = { name: uniqueName('english-old.grammar', currentProject().files), text: old.text };
  writeFiles([kept, { name: old.name, text }], { wasOfferedEnglish: true });
  notify(
    `The new grammar is in use, and the old one is now ${kept.name}. Parse again, in a document’s menu, renews its unreviewed parses.`,
    { stays: true },
  );
}

export const keepOldEnglish = () => updateProject({ wasOfferedEnglish: true });

/** Why the awaited grammar did not come, if it did not. */
export const useEnglishFailure = create(() => '');

/** Gives the open project the English grammar, if it was opened before that had arrived. */
export async function receiveEnglish(): Promise<void> {
  const { id, awaitsEnglish } = currentProject();
  if (!awaitsEnglish) return;
  useEnglishFailure.setState('', true);
  const english = await fetchEnglish().catch((error) => {
    useEnglishFailure.setState(messageOf(error), true);
    throw error;
  });
  const project = currentProject();
  if (project.id !== id || !project.awaitsEnglish || useProjects.getState().isElsewhere) return;
  const files = fileNamed(project, english.name) ? [] : [english];
  writeFiles(files, { grammar: project.grammar ?? english.name, awaitsEnglish: undefined });
}

export function useAwaitedEnglish(): void {
  const awaiting = useProjects(({ open }) => open?.awaitsEnglish && open.id);
  useEffect(() => {
    if (awaiting) receiveEnglish().catch(notifyFailure);
  }, [awaiting]);
}
