import { create } from 'zustand';

/** `#/review/DOCUMENT/12` is the workspace `review` with the path `[DOCUMENT, '12']`. */
interface Route {
  workspace: string;
  path: string[];
}

function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function readRoute(): Route {
  const [workspace, ...path] = location.hash.replace(/^#\/?/, '').split('/').map(decodePart);
  return { workspace, path };
}

export const useRoute = create<Route>(readRoute);

addEventListener('hashchange', () => useRoute.setState(readRoute()));

/** Where each workspace was left. */
export const lastPaths = new Map<string, string[]>();
useRoute.subscribe((_, { workspace, path }) => lastPaths.set(workspace, path));

let pendingReplace: ReturnType<typeof setTimeout> | undefined;

const hashOf = ({ workspace, path }: Route) => `#/${[workspace, ...path].map(encodeURIComponent).join('/')}`;

/** A small move, such as to the next sentence, replaces the present entry of the history. */
export function navigate(workspace: string, path = lastPaths.get(workspace) ?? [], how: 'push' | 'replace' = 'push') {
  clearTimeout(pendingReplace);
  const hash = hashOf({ workspace, path });
  // Browsers refuse more than a few changes of address a second, which a held key would make.
  if (how === 'replace') pendingReplace = setTimeout(() => history.replaceState(null, '', hash), 80);
  else if (hash !== location.hash) history.pushState(null, '', hash);
  useRoute.setState({ workspace, path });
}

/** At the sentence in view, if it is the document that Review was left at. */
export function goToDocument(id: string): void {
  const { workspace, path } = useRoute.getState();
  const last = workspace === 'review' ? path : lastPaths.get('review');
  navigate('review', last?.[0] === id ? last : [id]);
}
