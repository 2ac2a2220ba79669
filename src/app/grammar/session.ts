import { create } from 'zustand';
import type { Location } from '../../core/text';

/** Where the user is in one project. It outlasts a visit to another workspace. */
interface Session {
  openFile?: string;
  /** Until one is typed, the grammar's first example is parsed. */
  sentence?: string;
  tab?: string;
}

const useSessions = create<Record<string, Session | undefined>>(() => ({}));

export function useSession(project: string): [Session, (change: Session) => void] {
  const session = useSessions((sessions) => sessions[project]) ?? {};
  return [session, (change) => useSessions.setState((all) => ({ [project]: { ...all[project], ...change } }))];
}

export type GoTo = (place: Location) => void;
