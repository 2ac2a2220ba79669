import { create } from 'zustand';
import type { Location } from '../../core/text';
import { currentProject, fileNamed, updateSession } from '../project/store';
import { navigate } from '../shell/route';

/** The place that the editor is to show. Each request is a new object. */
export const useReveal = create<{ place?: Location }>(() => ({}));

export const useCursor = create<{ place?: Location }>(() => ({}));

export function showFile(openFile: string, place?: Location): void {
  updateSession({ openFile });
  useReveal.setState({ place });
}

/** Opens the Grammar workspace at a place in one of the project's files. */
export function goTo(place: Location): void {
  if (!fileNamed(currentProject(), place.file)) return;
  showFile(place.file, { ...place });
  navigate('grammar');
}
