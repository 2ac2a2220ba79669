import { useEffect } from 'react';
import { useSaveState } from '../project/database';

const LABELS = { saved: 'Saved ✓', saving: 'Saving…', failed: 'Not saved' };

export function SaveIndicator() {
  const { status } = useSaveState();
  useEffect(() => {
    if (status === 'saved') return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [status]);
  return (
    <span className={`save-indicator ${status === 'failed' ? 'danger' : 'muted'}`} data-testid="save-state">
      {LABELS[status]}
    </span>
  );
}

export function SaveWarning() {
  const state = useSaveState();
  if (state.status !== 'failed') return null;
  return (
    <div className="banner" role="alert">
      <span className="grow">
        <strong>Your latest changes are not saved.</strong> {state.reason} They last while this tab is open, so export
        them.
      </span>
    </div>
  );
}
