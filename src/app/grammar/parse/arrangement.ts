import type { PaneState, Session } from '../../../core/project/schema';

/** The panes stand in two rows of two. */
const PANE_COUNT = 4;
const FIRST_VIEWS = ['derived', 'derivation', 'texttree'];

export interface ArrangedPane extends PaneState {
  view: string;
}

/** What the user has chosen for each pane. A project from before there were panes has only its `tab`. */
export function storedPanes({ panes, tab }: Session): PaneState[] {
  const fromTab = tab && !FIRST_VIEWS.includes(tab) ? [{}, {}, {}, { view: tab }] : [];
  return Array.from({ length: PANE_COUNT }, (_, at) => (panes ?? fromTab)[at] ?? {});
}

/**
 * Gives each pane a view of its own: the chosen one if it is `offered`, or else its default, or else any that is free.
 * `lastView` is the default of the last pane.
 */
export function arrangePanes(stored: PaneState[], offered: string[], lastView: string): ArrangedPane[] {
  const free = new Set(offered);
  const take = (view?: string) => {
    if (view === undefined || !free.has(view)) return undefined;
    free.delete(view);
    return view;
  };
  const defaults = [...FIRST_VIEWS, lastView];
  const views = stored
    .map(({ view }) => take(view))
    .map((view, at) => view ?? take(defaults[at]))
    .map((view) => view ?? take([...defaults, ...free].find((other) => free.has(other))));
  return stored.map((pane, at) => ({ ...pane, view: views[at] ?? defaults[at] }));
}

/** Opens a pane on a view. If another pane had that view, the two change places. */
export function withView(stored: PaneState[], shown: ArrangedPane[], at: number, view: string): PaneState[] {
  return stored.map((pane, place) => {
    if (place === at) return { ...pane, view, isClosed: false };
    return shown[place].view === view ? { ...pane, view: shown[at].view } : pane;
  });
}

/** The pane for a view that is asked for by name: its own, or else a closed one, or else the last. */
export function paneFor(shown: ArrangedPane[], view: string): number {
  const own = shown.findIndex((pane) => pane.view === view);
  const closed = shown.findIndex(({ isClosed }) => isClosed);
  return [own, closed].find((at) => at >= 0) ?? shown.length - 1;
}
