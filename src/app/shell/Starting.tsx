import { useMigration } from '../project/migration';
import { Button, Empty, pluralise } from '../ui';

/** What the page shows until a project is open. */
export function Starting() {
  const migration = useMigration();
  if (migration.status === 'waiting')
    return (
      <main className="fill late">
        <Empty title="Waiting for another tab">
          <p role="status">
            An earlier Espalier is open in another tab, and must finish saving before your work is updated for this
            version. Go to that tab. If it cannot save, choose “Save as a zip” there, and then close it.
          </p>
          {migration.skip && <Button onClick={migration.skip}>Go on without its unsaved edits</Button>}
        </Empty>
      </main>
    );
  if (migration.status === 'running')
    return (
      <main className="fill">
        <Empty title="Updating your work for this version">
          <progress aria-label="Sentences updated" value={migration.done} max={migration.total || 1} />
          <p>
            {migration.total > 0 &&
              `${migration.done.toLocaleString('en')} of ${pluralise(migration.total, 'sentence')}. `}
            This happens once. If you close the tab, it goes on from here next time.
          </p>
        </Empty>
      </main>
    );
  return <p className="empty late">Loading…</p>;
}
