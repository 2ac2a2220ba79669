import { quickLane } from '../pool';
import { isUneditedOldEnglish, receiveEnglish } from '../project/english';
import { createProject, listProjects } from '../project/projects';
import { fetchEnglish } from '../project/samples';
import { projectSources } from '../project/sources';
import { currentProject } from '../project/store';
import { notify } from '../ui';
import { navigate, useRoute } from './route';

const ROUTE = 'share';

export async function linkFor(sentence: string): Promise<string> {
  await receiveEnglish();
  const { name, settings } = currentProject();
  const { grammar, directives } = projectSources();
  const isBuiltIn =
    grammar?.file.name === 'english.grammar' &&
    (isUneditedOldEnglish(grammar.file) || grammar.file.text === (await fetchEnglish()).text);
  const fragment = await quickLane.run((worker) =>
    worker.packLink({ name, directives, settings, sentence }, isBuiltIn ? undefined : grammar),
  );
  return new URL(`#/${ROUTE}/${fragment}`, location.href).href;
}

export const isAtLink = () => useRoute.getState().workspace === ROUTE;

/**
 * Opens a shared link as a new project, so that it replaces nothing. The link leaves the history, so a reload makes no
 * second copy.
 */
export async function openLink(): Promise<void> {
  const [fragment = ''] = useRoute.getState().path;
  navigate('grammar', [], 'replace');
  const {
    name,
    files: given,
    directives,
    settings,
    sentence,
  } = await quickLane.run((worker) => worker.unpackLink(fragment));
  const files = given.length > 0 ? given : [await fetchEnglish()];
  await listProjects();
  await createProject({
    name: `${name} (shared)`,
    files: directives ? [...files, directives] : files,
    grammar: files[0].name,
    directives: directives?.name,
    settings,
    session: { sentence },
  });
  notify('Opened the link as a new project. Your other projects are in the menu at the top.');
}
