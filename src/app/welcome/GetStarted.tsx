import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../shell/commands';
import { chooseFiles } from '../shell/opening';
import { Button, ManualLink } from '../ui';
import './welcome.css';

interface GetStartedProps {
  title: string;
  /** What the workspace is for, and which files it takes. */
  children: ReactNode;
  /** The actions, keyed by their labels. The first is an example, and stands out. */
  actions: Record<string, () => unknown>;
  /** The page of the manual that teaches this job. */
  manualPage: string;
  /** Further ways to begin. */
  more?: ReactNode;
}

/** What a workspace shows until it has something to work on. */
export function GetStarted({ title, children, actions, manualPage, more }: GetStartedProps) {
  return (
    <div className="empty get-started">
      <h2>{title}</h2>
      <p>
        {children} <ManualLink page={manualPage}>Read how it works</ManualLink>
      </p>
      <div className="row wrap">
        {Object.entries(actions).map(([label, run], at) => (
          <Button key={label} look={at === 0 ? 'primary' : ''} onClick={() => runCommand({ run })}>
            {label}
          </Button>
        ))}
        <Button onClick={() => runCommand({ run: chooseFiles })}>
          <FolderOpen size={14} aria-hidden /> Open files…
        </Button>
      </div>
      {more}
    </div>
  );
}
