import { Keyboard, SunMoon } from 'lucide-react';
import { useState } from 'react';
import { openManual } from '../manual/help';
import { halt, resume, useHalt } from '../pool';
import { Button, IconButton } from '../ui';
import { showShortcut, useCommands } from './commands';
import { Palette, Shortcuts } from './Palette';
import { ProjectMenu } from './ProjectMenu';
import { navigate } from './route';
import { SaveIndicator } from './Saving';
import { toggleTheme } from './theme';
import { WORKSPACES } from './workspaces';

export function Header({ workspace }: { workspace: string }) {
  const [dialog, setDialog] = useState<'palette' | 'shortcuts'>();
  const isWorking = useHalt(({ longJobs, reason }) => longJobs > 0 && !reason);
  const close = () => setDialog(undefined);
  useCommands([
    ...WORKSPACES.map(({ id, title }, at) => ({
      title: `Go to ${title}`,
      shortcut: `Alt+${at + 1}`,
      run: () => navigate(id),
    })),
    { title: 'Show all commands', shortcut: 'Mod+K', run: () => setDialog('palette') },
    { title: 'Show the keyboard shortcuts', shortcut: '?', run: () => setDialog('shortcuts') },
    { title: 'Help: open the manual', shortcut: 'F1', run: () => openManual(workspace) },
    { title: 'Switch between light and dark', run: toggleTheme },
    { title: 'Stop all parsing', run: halt },
    { title: 'Resume parsing', run: resume },
  ]);
  return (
    <header className="bar app-header">
      <img src="icon.svg" alt="" width={20} height={20} />
      <h1>Espalier</h1>
      <ProjectMenu />
      <nav aria-label="Workspaces">
        {WORKSPACES.map(({ id, title }) => (
          <a
            key={id}
            href={`#/${id}`}
            aria-current={id === workspace ? 'page' : undefined}
            onClick={(event) => {
              event.preventDefault();
              navigate(id);
            }}
          >
            {title}
          </a>
        ))}
      </nav>
      <span className="grow" />
      {isWorking && <Button onClick={halt}>Stop parsing</Button>}
      <Button look="quiet" onClick={() => setDialog('palette')}>
        Commands <kbd>{showShortcut('Mod+K')}</kbd>
      </Button>
      <Button look="quiet" title="Open the manual at the page for this view (F1)" onClick={() => openManual(workspace)}>
        Help
      </Button>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" onClick={() => setDialog('shortcuts')} />
      <IconButton icon={SunMoon} label="Switch between light and dark" onClick={toggleTheme} />
      <SaveIndicator />
      {dialog === 'palette' && <Palette onClose={close} />}
      {dialog === 'shortcuts' && <Shortcuts onClose={close} />}
    </header>
  );
}
