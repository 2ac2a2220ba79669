import { Suspense, useEffect } from 'react';
import { useProjects } from '../project/store';
import { Boundary, Notices } from '../ui';
import { listenForShortcuts } from './commands';
import { DropZone } from './DropZone';
import { Header } from './Header';
import { useRoute } from './route';
import { SaveWarning } from './Saving';
import { workspaceNamed } from './workspaces';
import './shell.css';

const LOADING = <p className="empty late">Loading…</p>;

export function App() {
  const project = useProjects(({ open }) => open?.id);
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
            <SaveWarning />
            <Boundary key={`${project}/${id}`}>
              <Suspense fallback={LOADING}>
                <View />
              </Suspense>
            </Boundary>
          </main>
          <DropZone />
        </>
      ) : (
        LOADING
      )}
      <Notices />
    </div>
  );
}
