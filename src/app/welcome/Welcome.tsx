import { ChartNoAxesColumn, FolderOpen, ListTree, type LucideIcon, SquarePen, X } from 'lucide-react';
import { useState } from 'react';
import { currentProject, useProjects } from '../project/store';
import { runCommand, useCommands } from '../shell/commands';
import { chooseFiles } from '../shell/opening';
import { IconButton, ManualLink } from '../ui';
import { openExample } from './examples';
import { dismissWelcome, type Job, showWelcomeIn, useShowsWelcome, useWelcomeProjects } from './store';
import './welcome.css';

const JOBS: { job: Job; icon: LucideIcon; title: string; detail: string }[] = [
  { job: 'grammar', icon: SquarePen, title: 'Write a grammar', detail: 'CFG, TAG, RCG and more' },
  { job: 'score', icon: ChartNoAxesColumn, title: 'Find a parser’s errors', detail: 'Scores, and their causes' },
  { job: 'review', icon: ListTree, title: 'Correct a treebank', detail: 'By indenting lines' },
];

interface CardProps {
  icon: LucideIcon;
  title: string;
  detail: string;
  isCurrent?: boolean;
  onClick(): void;
}

function Card({ icon: Icon, title, detail, isCurrent, onClick }: CardProps) {
  return (
    <button type="button" className="welcome-card" aria-current={isCurrent} onClick={onClick}>
      <Icon size={18} aria-hidden />
      <strong>{title}</strong>
      <span className="muted small">{detail}</span>
    </button>
  );
}

/** A band above the workspace that says what Espalier is, and opens an example of each job. */
export function Welcome({ workspace }: { workspace: string }) {
  const isShown = useShowsWelcome();
  const examples = useWelcomeProjects();
  const project = useProjects(({ open }) => open?.id);
  const [isOpening, setOpening] = useState(false);
  useCommands([
    isShown
      ? { title: 'Hide the welcome', run: dismissWelcome }
      : { title: 'Show the welcome', run: () => showWelcomeIn({ recalled: currentProject().id }) },
  ]);
  if (!isShown) return null;

  const open = async (job: Job) => {
    // A double click must not make the example twice.
    if (isOpening) return;
    setOpening(true);
    await runCommand({ run: () => openExample(job) });
    setOpening(false);
  };
  return (
    <section className="welcome" aria-label="Welcome" aria-busy={isOpening}>
      <div className="welcome-intro">
        <h2>A workbench for grammars and trees</h2>
        <p className="muted small">
          Your files never leave this browser. <ManualLink page="README">Read the manual</ManualLink>
        </p>
      </div>
      {JOBS.map(({ job, ...card }) => (
        <Card
          key={job}
          {...card}
          isCurrent={examples[job] === project && job === workspace}
          onClick={() => open(job)}
        />
      ))}
      <Card
        icon={FolderOpen}
        title="Open your files…"
        detail="Or drop them here"
        onClick={() => runCommand({ run: chooseFiles })}
      />
      <IconButton icon={X} label="Hide the welcome" onClick={dismissWelcome} />
    </section>
  );
}
