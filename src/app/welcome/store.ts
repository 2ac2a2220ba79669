import * as v from 'valibot';
import { create } from 'zustand';
import { preferences } from '../preferences';
import { useProjects } from '../project/store';

/** The ids of the projects that the welcome is shown in: its examples, and the one that it was called back in. */
const projectsSchema = v.record(v.picklist(['grammar', 'score', 'review', 'recalled']), v.string());

type WelcomeProjects = v.InferOutput<typeof projectsSchema>;

const KEY = 'welcome';

function readProjects(): WelcomeProjects {
  const stored = v.safeParse(v.pipe(v.string(), v.parseJson(), projectsSchema), preferences.getItem(KEY));
  return stored.success ? stored.output : {};
}

export const useWelcomeProjects = create<WelcomeProjects>(readProjects);

function setProjects(projects: WelcomeProjects): void {
  useWelcomeProjects.setState(projects, true);
  preferences.setItem(KEY, JSON.stringify(projects));
}

export type Job = 'grammar' | 'score' | 'review';

const JOBS: Job[] = ['grammar', 'score', 'review'];

/** The job whose example is the open project, if it is one. */
export function openExampleJob(): Job | undefined {
  const open = useProjects.getState().open?.id;
  return open === undefined ? undefined : JOBS.find((job) => useWelcomeProjects.getState()[job] === open);
}

export const isWelcomeDismissed = () => Object.keys(useWelcomeProjects.getState()).length === 0;

export const wasWelcomed = () => preferences.getItem(KEY) !== null;

export const showWelcomeIn = (projects: WelcomeProjects) =>
  setProjects({ ...useWelcomeProjects.getState(), ...projects });

/** The examples are then the user's own projects, and the welcome never returns to them by itself. */
export const dismissWelcome = () => setProjects({});

/** On a later visit, an example that was edited has become the user's own work. */
export function dismissWelcomeOverWork(): void {
  const examples = useWelcomeProjects.getState();
  const ids = Object.values(examples);
  const hasWork = useProjects.getState().all.some(({ id, remindAt }) => ids.includes(id) && remindAt !== undefined);
  if (hasWork || examples.recalled) dismissWelcome();
}

export function useShowsWelcome(): boolean {
  const open = useProjects((projects) => projects.open?.id);
  return useWelcomeProjects((projects) => Object.values(projects).some((id) => id === open));
}
