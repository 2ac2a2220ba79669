import { create } from 'zustand';
import type { Location } from '../../core/text';
import { currentProject, fileNamed, updateSession } from '../project/store';
import { navigate } from '../shell/route';

/** The place that the editor is to show. Each request is a new object. */
export const useReveal = create<{ place?: Location }>(() => ({}));

export const useCursor = create<{ place?: Location }>(() => ({}));

/** Whether the files and the editor have given their room to the parses. Showing a file brings them back. */
export const useEditorHidden = create<boolean>(() => false);

export function hideEditor(isHidden: boolean): void {
  if (isHidden) useReveal.setState({ place: undefined });
  useEditorHidden.setState(isHidden, true);
}

export function showFile(openFile: string, place?: Location): void {
  hideEditor(false);
  updateSession({ openFile });
  useReveal.setState({ place });
}

/** Opens the Grammar workspace at a place in one of the project's files. */
export function goTo(place: Location): void {
  if (!fileNamed(currentProject(), place.file)) return;
  showFile(place.file, { ...place });
  navigate('grammar');
}
