import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { saveAsZip } from '../project/archive';
import { chooseFolder, leaveFolder, useFolder } from '../project/folder';
import { createProject, deleteProject, openProject, openSample } from '../project/projects';
import type { Sample } from '../project/samples';
import { SAMPLES, STARTERS } from '../project/samples';
import { updateProject, useProject, useProjects } from '../project/store';
import { Button, Menu, type MenuItem, Prompt, pickFiles } from '../ui';
import { BackupsDialog, showBackups, useShowsBackups } from './BackupsDialog';
import { type Command, menuItemOf, menuOf, useCommands } from './commands';
import { chooseFiles, openAsProject, openUploads, uploadsOf } from './opening';
import { navigate } from './route';

const sampleCommand = (sample: Sample): Command => ({
  title: sample.name,
  run: () => openSample(sample).then(() => navigate(sample.documents ? 'review' : 'grammar', [])),
});

export function ProjectMenu() {
  const { id: open, name } = useProject();
  const all = useProjects((projects) => projects.all);
  const [isRenaming, setRenaming] = useState(false);
  const folder = useFolder(({ link }) => link?.folder.name);
  const showsBackups = useShowsBackups();
  const fileCommands: Command[] = [
    { title: 'Open files…', shortcut: 'Mod+O', run: chooseFiles },
    { title: 'Open a folder…', run: async () => openUploads(uploadsOf(await pickFiles('folder'))) },
  ];
  const savingCommands: Command[] = [
    { title: 'Save as a zip', shortcut: 'Mod+S', run: saveAsZip },
    folder === undefined
      ? { title: 'Work in a folder on disk…', run: () => chooseFolder(openAsProject) }
      : { title: `Stop using the folder ${folder}`, run: leaveFolder },
    { title: 'Earlier versions…', run: showBackups },
  ];
  const ownCommands: Command[] = [
    { title: 'Rename this project…', run: () => setRenaming(true) },
    { title: 'Delete this project', run: deleteProject },
  ];
  const newProject = {
    title: 'New project',
    run: () => createProject({ name: 'Untitled' }).then(() => navigate('grammar', [])),
  };
  const licences = { title: 'Show the licences', run: () => window.open('licences.txt') };
  const otherProjects = (isDeleted: boolean) =>
    all
      .filter(({ id, deleted }) => id !== open && Boolean(deleted) === isDeleted)
      .map((project) => ({ title: project.name, run: () => openProject(project.id) }));
  const groups = {
    'Switch to': otherProjects(false),
    'Start a grammar': STARTERS.map(sampleCommand),
    'Open a sample': SAMPLES.map(sampleCommand),
    'Bring back': otherProjects(true),
  };
  useCommands([
    ...fileCommands,
    ...savingCommands,
    newProject,
    ...ownCommands,
    licences,
    ...Object.entries(groups).flatMap(([heading, commands]) =>
      commands.map(({ title, run }) => ({ title: `${heading}: ${title}`, run })),
    ),
  ]);
  const submenu = (label: keyof typeof groups): MenuItem[] =>
    groups[label].length > 0 ? [{ label, items: menuOf(groups[label]) }] : [];
  const items: MenuItem[] = [
    ...submenu('Switch to'),
    menuItemOf(newProject),
    ...submenu('Start a grammar'),
    ...submenu('Open a sample'),
    ...submenu('Bring back'),
    'separator',
    ...menuOf(fileCommands, savingCommands, ownCommands, [licences]),
  ];
  return (
    <>
      <Menu
        trigger={
          <Button look="quiet" aria-label={`Project: ${name}`}>
            <span className="clip project-name">{name}</span>
            <ChevronDown size={14} />
          </Button>
        }
        items={items}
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
