import { additionsNameOf, lessonsNameOf } from '../../../core/formalisms';
import { includedBy } from '../../../core/grammars';
import type { SourceFile } from '../../../core/text';
import { baseName } from '../../../core/text';
import { updateDocument, useDocuments } from '../../project/documents';
import { openProject, openSample } from '../../project/projects';
import { fetchSample, type Sample } from '../../project/samples';
import { currentProject, uniqueName, updateProject, updateSession } from '../../project/store';
import { notify } from '../../ui';
import { showFile as show } from '../navigation';

type Role = 'grammar' | 'directives';

const ROLES: Role[] = ['grammar', 'directives'];

const isTaken = (name: string) => currentProject().files.some((file) => file.name === name);
const rolesOf = (name: string) => ROLES.filter((role) => currentProject()[role] === name);
const assign = (roles: Role[], name: string | undefined) => Object.fromEntries(roles.map((role) => [role, name]));

/** What can be done to the open project's files. */
export function fileActions() {
  const add = (file: SourceFile, roles: Role[]) => {
    const name = uniqueName(file.name, currentProject().files);
    updateProject({ files: [...currentProject().files, { name, text: file.text }], ...assign(roles, name) });
    show(name);
  };
  const changed = (name: string, change: Partial<SourceFile>) =>
    currentProject().files.map((file) => (file.name === name ? { ...file, ...change } : file));
  return {
    add,
    /** A starter with lexicons gets a project of its own, unless this one has no grammar to mix with it. */
    async start(starter: Sample) {
      if (starter.files.length > 1 && currentProject().grammar) return openSample(starter);
      const [grammar, ...lexicons] = (await fetchSample(starter)).project.files;
      for (const lexicon of lexicons) add(lexicon, []);
      add(grammar, ['grammar']);
      updateSession({ sentence: undefined });
    },
    open: ({ name }: SourceFile) => show(name),
    use: ({ name }: SourceFile, role: Role) => updateProject(assign([role], name)),
    /** Says whether the name could be given. */
    rename(file: SourceFile, name: string): boolean {
      if (name === file.name) return true;
      if (name === '' || isTaken(name)) {
        notify(name ? `There is already a file named ${name}.` : 'A file needs a name.');
        return false;
      }
      const companions = includedBy([file], currentProject().files);
      updateProject({ files: changed(file.name, { name }), ...assign(rolesOf(file.name), name) });
      // A treebank grammar finds its additions and its lessons by their names.
      for (const nameOf of [additionsNameOf, lessonsNameOf]) {
        const companion = companions.find((each) => baseName(each.name) === nameOf(file.name));
        if (companion && !isTaken(nameOf(name)))
          updateProject({ files: changed(companion.name, { name: nameOf(name) }) });
      }
      for (const { id, directives } of useDocuments.getState().documents)
        if (directives === file.name) updateDocument(id, { directives: name });
      show(name);
      return true;
    },
    remove(file: SourceFile) {
      const roles = rolesOf(file.name);
      const { id } = currentProject();
      const run = async () => {
        if (currentProject().id !== id) await openProject(id);
        add(file, roles);
      };
      updateProject({
        files: currentProject().files.filter(({ name }) => name !== file.name),
        ...assign(roles, undefined),
      });
      notify(`Deleted ${file.name}.`, { action: { label: 'Undo', run } });
    },
  };
}

export type FileActions = ReturnType<typeof fileActions>;
