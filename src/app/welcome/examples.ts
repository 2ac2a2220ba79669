import { preferences } from '../preferences';
import { useDocuments } from '../project/documents';
import { createProject, listProjects, openProject, openSample } from '../project/projects';
import { fetchSample, fetchScoringSample, SAMPLES } from '../project/samples';
import { currentProject, useProjects } from '../project/store';
import { addTreebanks } from '../score/store';
import { navigate, useRoute } from '../shell/route';
import { PRACTICE } from './practice';
import { isWelcomeDismissed, type Job, showWelcomeIn, useWelcomeProjects, wasWelcomed } from './store';

function sampleIn(folder: string) {
  const sample = SAMPLES.find((each) => each.folder === folder);
  if (!sample) throw new Error(`There is no sample in ${folder}.`);
  return sample;
}

/** The English sample with the practice document. Its texts come parsed, so the screen does not wait for the grammar. */
async function createPractice(): Promise<void> {
  const english = sampleIn(PRACTICE.folder);
  const names = [...(english.documents ?? []), PRACTICE.name];
  const { project, documents } = await fetchSample({ ...english, files: [], documents: names });
  await createProject({ ...project, awaitsEnglish: true }, documents);
}

function goToPractice(): void {
  const practice = useDocuments.getState().documents.find(({ name }) => name === PRACTICE.name);
  navigate('review', practice ? [practice.id] : []);
}

async function createScoring(): Promise<void> {
  const files = await fetchScoringSample();
  await createProject({ name: 'Two parsers' });
  await addTreebanks(files);
}

const EXAMPLES: Record<Job, { create(): Promise<void>; show(): void }> = {
  grammar: { create: () => openSample(sampleIn('attachment')), show: () => navigate('grammar', []) },
  score: { create: createScoring, show: () => navigate('score', []) },
  review: { create: createPractice, show: goToPractice },
};

/** Each example is a project of its own, so that it never mixes with the user's files. */
export async function openExample(job: Job): Promise<void> {
  const known = useWelcomeProjects.getState()[job];
  const exists = useProjects.getState().all.some(({ id, deleted }) => id === known && !deleted);
  if (!known || !exists) await EXAMPLES[job].create();
  else if (known !== currentProject().id) await openProject(known);
  if (!isWelcomeDismissed()) showWelcomeIn({ [job]: currentProject().id });
  EXAMPLES[job].show();
}

/** A grammar with a test suite. */
export async function openTestExample(): Promise<void> {
  await openSample(sampleIn('english-tag'));
  navigate('test', ['suites']);
}

async function isFirstVisit(): Promise<boolean> {
  if (wasWelcomed() || preferences.getItem('project') !== null) return false;
  await listProjects();
  const { all, isListUnread } = useProjects.getState();
  return all.length === 0 && !isListUnread;
}

/** Opens the practice document under the welcome, unless this browser has been here before. */
export async function welcomeNewcomer(): Promise<void> {
  if (!(await isFirstVisit())) return;
  await createPractice();
  showWelcomeIn({ review: currentProject().id });
  const { workspace } = useRoute.getState();
  if (workspace === '' || workspace === 'review') goToPractice();
}
