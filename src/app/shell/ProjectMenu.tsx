import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { saveAsZip } from '../project/archive';
import { chooseFolder, leaveFolder, useFolder } from '../project/folder';
import { createProject, deleteProject, openProject, openSample } from '../project/projects';
import type { Sample } from '../project/samples';
import { SAMPLES, STARTERS } from '../project/samples';
import { updateProject, useProject, useProjects } from '../project/store';
import { Button, Menu, Prompt, pickFiles } from '../ui';
import { BackupsDialog, showBackups, useShowsBackups } from './BackupsDialog';
import { type Command, runCommand, useCommands } from './commands';
import { chooseFiles, openAsProject, openUploads, uploadsOf } from './opening';
import { navigate } from './route';

export function ProjectMenu() {
  const { id: open, name } = useProject();
  const all = useProjects((projects) => projects.all);
  const [isRenaming, setRenaming] = useState(false);
  const folder = useFolder(({ link }) => link?.folder.name);
  const showsBackups = useShowsBackups();
  const actions: Command[] = [
    { title: 'Open files…', shortcut: 'Mod+O', run: chooseFiles },
    { title: 'Open a folder…', run: async () => openUploads(uploadsOf(await pickFiles('folder'))) },
    { title: 'Save as a zip', shortcut: 'Mod+S', run: saveAsZip },
    folder === undefined
      ? { title: 'Work in a folder on disk…', run: () => chooseFolder(openAsProject) }
      : { title: `Stop using the folder ${folder}`, run: leaveFolder },
    { title: 'Earlier versions…', run: showBackups },
    { title: 'New project', run: () => createProject({ name: 'Untitled' }).then(() => navigate('grammar', [])) },
    { title: 'Rename this project…', run: () => setRenaming(true) },
    { title: 'Delete this project', run: deleteProject },
  ];
  const licences = { title: 'Show the licences', run: () => window.open('licences.txt') };
  const listed = (isDeleted: boolean) =>
    all
      .filter(({ id, deleted }) => id !== open && Boolean(deleted) === isDeleted)
      .map((project) => ({ title: project.name, run: () => openProject(project.id) }));
  const opening = (samples: Sample[]) =>
    samples.map((sample) => ({
      title: sample.name,
      run: () => openSample(sample).then(() => navigate(sample.documents ? 'review' : 'grammar', [])),
    }));
  const groups = Object.entries({
    'Switch to': listed(false),
    'Start a grammar': opening(STARTERS),
    'Open a sample': opening(SAMPLES),
    'Bring back': listed(true),
  });
  useCommands([
    ...actions,
    licences,
    ...groups.flatMap(([heading, commands]) =>
      commands.map(({ title, run }) => ({ title: `${heading}: ${title}`, run })),
    ),
  ]);
  const itemOf = (command: Command) => ({ label: command.title, run: () => runCommand(command) });
  return (
    <>
      <Menu
        trigger={
          <Button look="quiet" aria-label={`Project: ${name}`}>
            <span className="clip project-name">{name}</span>
            <ChevronDown size={14} />
          </Button>
        }
        items={[
          ...actions.map(itemOf),
          ...groups.flatMap(([label, commands]) => (commands.length > 0 ? [{ label }, ...commands.map(itemOf)] : [])),
          { label: 'About Espalier' },
          itemOf(licences),
        ]}
      />
      {showsBackups && <BackupsDialog />}
      {isRenaming && (
        <Prompt
          title="Rename the project"
          label="Name"
          value={name}
          onSubmit={(typed) => updateProject({ name: typed || name })}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}
