import { useState } from 'react';
import type { Preview } from '../../../core/grammars';
import type { PaneState } from '../../../core/project/schema';
import { currentProject, updateSession, useProject } from '../../project/store';
import { useCommands } from '../../shell/commands';
import { hideEditor } from '../navigation';
import { arrangePanes, paneFor, storedPanes, withView } from './arrangement';
import { VIEWS } from './views';

/** The last pane shows this until the grammar has given a parse a meaning. */
const WITHOUT_MEANING = 'branches';

/** The view of the parse's meaning. It stays while a half-typed sentence has none, so that the panes keep still. */
function useMeaning(preview?: Preview): string | undefined {
  const [last, setLast] = useState<string>();
  const present = preview && VIEWS.find(({ isMeaningOf }) => isMeaningOf?.(preview))?.id;
  if (present && present !== last) setLast(present);
  return present ?? last;
}

/** Which view each pane shows, and the ways to change that. */
export function usePanes(preview?: Preview) {
  const stored = storedPanes(useProject().session ?? {});
  const meaning = useMeaning(preview);
  const offered = VIEWS.filter(({ id, isFor }) => id === meaning || !preview || (isFor?.(preview) ?? true));
  const ids = offered.map(({ id }) => id);
  const shown = arrangePanes(stored, ids, meaning ?? WITHOUT_MEANING);
  /** The pane that has all the room. A `visitor` is a view that it shows for now, in place of its own. */
  const [alone, setAlone] = useState<{ at: number; visitor?: string }>();

  const change = (at: number, changed: PaneState) => {
    const panes = storedPanes(currentProject().session ?? {});
    updateSession({ panes: panes.with(at, { ...panes[at], ...changed }) });
  };
  const choose = (at: number, view: string) => {
    if (alone?.visitor) setAlone({ at, visitor: view });
    else updateSession({ panes: withView(stored, shown, at, view) });
  };
  const show = (view: string, { isWide = false } = {}) => {
    const at = paneFor(shown, view);
    if (isWide) hideEditor(true);
    if (isWide || alone) setAlone({ at, visitor: view });
    else if (shown[at].view !== view || shown[at].isClosed) choose(at, view);
  };
  const showAll = () => {
    if (alone?.visitor) hideEditor(false);
    setAlone(undefined);
  };
  const reset = () => {
    updateSession({ panes: [] });
    showAll();
  };
  useCommands([
    ...offered.map(({ id, title }) => ({ title: `Show: ${title}`, run: () => show(id) })),
    ...(alone ? [{ title: 'Show the other panes again', run: showAll }] : []),
    { title: 'Reset the panes', run: reset },
  ]);
  return { offered, shown, alone, showAlone: (at: number) => setAlone({ at }), showAll, change, choose, show, reset };
}

export type Panes = ReturnType<typeof usePanes>;
