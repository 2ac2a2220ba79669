import { create } from 'zustand';

interface Highlight {
  /** Names the sentence pointed at. Views with the same scope light up together. */
  scope?: string;
  positions: ReadonlySet<number>;
  /** For each scope, what a search has found. It is lit unless something is pointed at. */
  matches?: ReadonlyMap<string, ReadonlySet<number>>;
}

const NONE: ReadonlySet<number> = new Set();

const useHighlightStore = create<Highlight>(() => ({ positions: NONE }));

export function pointAt(scope: string, positions: Iterable<number>): void {
  const next = new Set(positions);
  const now = useHighlightStore.getState();
  const isSame =
    now.scope === scope && now.positions.size === next.size && [...next].every((at) => now.positions.has(at));
  if (!isSame) useHighlightStore.setState({ scope, positions: next });
}

export function clearHighlight(): void {
  useHighlightStore.setState({ scope: undefined, positions: NONE });
}

/** The token positions pointed at in one sentence. Views of other sentences are not rendered again. */
export const useHighlight = (scope: string): ReadonlySet<number> =>
  useHighlightStore((state) => (state.scope === scope ? state.positions : (state.matches?.get(scope) ?? NONE)));

export const showMatches = (matches: Highlight['matches']) => useHighlightStore.setState({ matches });
