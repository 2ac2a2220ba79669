// Each project opens where it was left: in its workspace, at its document and its sentence.
import * as v from 'valibot';
import { preferences } from '../preferences';
import { useDocuments } from '../project/documents';
import { useProjects } from '../project/store';
import { lastPaths, navigate, useRoute } from './route';
import { WORKSPACES } from './workspaces';

const placeSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ workspace: v.string(), paths: v.record(v.string(), v.array(v.string())) }),
);

const keyOf = (project: string) => `place.${project}`;

const isOpenDocument = (named?: string) => useDocuments.getState().documents.some(({ id }) => id === named);

export function documentInAddress(): string | undefined {
  const { workspace, path } = useRoute.getState();
  return workspace === 'review' ? path[0] : undefined;
}

export function rememberPlaces(): void {
  useRoute.subscribe(notePlace);
  useProjects.subscribe(({ open, opening }, before) => {
    if (open && opening !== before.opening) returnToPlace(open.id, before.open !== undefined);
  });
}

function notePlace(): void {
  const { open, isElsewhere } = useProjects.getState();
  const { workspace, path } = useRoute.getState();
  if (!open || isElsewhere || !WORKSPACES.some(({ id }) => id === workspace)) return;
  const paths = Object.fromEntries(WORKSPACES.map(({ id }) => [id, lastPaths.get(id) ?? []]));
  if (workspace !== 'review' || isOpenDocument(path[0])) paths[workspace] = path;
  preferences.setItem(keyOf(open.id), JSON.stringify({ workspace, paths }));
}

/** An address that the page was loaded with goes before the place, as far as it says anything. */
function returnToPlace(project: string, isSwitch: boolean): void {
  const { output, success } = v.safeParse(placeSchema, preferences.getItem(keyOf(project)));
  const place = success ? output : undefined;
  const address = useRoute.getState();
  const workspace = address.workspace || place?.workspace;
  const pathIn = (id: string) => {
    const saysWhere = id === 'review' ? isOpenDocument(address.path[0]) : !isSwitch && address.path.length > 0;
    return id === address.workspace && saysWhere ? address.path : (place?.paths[id] ?? []);
  };
  if (workspace) navigate(workspace, pathIn(workspace), 'replace');
  for (const { id } of WORKSPACES) lastPaths.set(id, pathIn(id));
  notePlace();
}
