import type { ComponentType } from 'react';
import { Suspense, useEffect } from 'react';
import { useVersions } from '../project/backups';
import { receiveEnglish, useAwaitedEnglish, useEnglishFailure } from '../project/english';
import { useFolderSync } from '../project/folder';
import { openProject } from '../project/projects';
import { useProjects } from '../project/store';
import { Boundary, Button, Empty, Notices, notifyFailure } from '../ui';
import { Welcome } from '../welcome/Welcome';
import { Banners } from './Banners';
import { listenForShortcuts } from './commands';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { ReopeningDialog } from './ReopeningDialog';
import { useRoute } from './route';
import { Starting } from './Starting';
import { workspaceNamed } from './workspaces';
import './shell.css';

const LOADING = <p className="empty late">Loading…</p>;

const Workspace = ({ View }: { View: ComponentType }) => (
  <Boundary>
    <Suspense fallback={LOADING}>
      <View />
    </Suspense>
  </Boundary>
);

function AwaitingEnglish() {
  const failure = useEnglishFailure();
  if (!failure) return LOADING;
  return (
    <Empty title="The English grammar has not arrived">
      <p>{failure}</p>
      <Button look="primary" onClick={() => receiveEnglish().catch(notifyFailure)}>
        Try again
      </Button>
    </Empty>
  );
}

/** What only the tab that edits the project does. */
function Keeper() {
  useVersions();
  useFolderSync();
  useAwaitedEnglish();
  return (
    <>
      <DropZone />
      <ReopeningDialog />
    </>
  );
}

export function App() {
  const project = useProjects(({ open }) => open?.id);
  const isElsewhere = useProjects((projects) => projects.isElsewhere);
  const awaitsEnglish = useProjects(({ open }) => open?.awaitsEnglish);
  const { id, title, View } = workspaceNamed(useRoute(({ workspace }) => workspace));
  useEffect(listenForShortcuts, []);
  useEffect(() => {
    document.title = `${title} · Espalier`;
  }, [title]);
  return (
    <div className="column">
      {project ? (
        <>
          <Header workspace={id} />
          <main className="fill" aria-label={title}>
            {!isElsewhere && <Welcome workspace={id} />}
            <Banners />
            {isElsewhere ? (
              <Empty title="This project is open in another tab">
                <p>One tab at a time edits a project, so that neither can undo the other’s work.</p>
                <Button look="primary" onClick={() => openProject(project).catch(notifyFailure)}>
                  Edit it here
                </Button>
              </Empty>
            ) : awaitsEnglish && id !== 'review' ? (
              <AwaitingEnglish />
            ) : (
              <Workspace key={`${project}/${id}`} View={View} />
            )}
          </main>
          {!isElsewhere && <Keeper />}
        </>
      ) : (
        <Starting />
      )}
      <Notices />
    </div>
  );
}
