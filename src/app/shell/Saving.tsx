import { useEffect } from 'react';
import { useSaveState, useUnsaved } from '../project/database';
import { useFolder } from '../project/folder';

const LABELS = { saved: 'Saved ✓', saving: 'Saving…', failed: 'Not saved' };

export function SaveIndicator() {
  const state = useSaveState();
  const status = useUnsaved(({ all }) => all.length > 0) ? 'failed' : state.status;
  const folder = useFolder(({ link, problem }) => !problem && link?.folder.name);
  useEffect(() => {
    if (status === 'saved') return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [status]);
  return (
    <span className={`save-indicator ${status === 'failed' ? 'danger' : 'muted'}`} data-testid="save-state">
      {folder && <span className="clip">{folder}/ · </span>}
      {LABELS[status]}
    </span>
  );
}
