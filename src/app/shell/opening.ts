import type { OpenedFile, Upload } from '../../../workers/uploads';
import { bulkLane } from '../pool';
import { importDocument } from '../project/documents';
import { createProject } from '../project/projects';
import { fetchSampleFile } from '../project/samples';
import { currentProject, fileNamed, updateProject, writeFiles } from '../project/store';
import { notify, notifyFailure } from '../ui';
import { navigate } from './route';

export const uploadsOf = (files: readonly File[]): Upload[] =>
  files.map((file) => ({ name: file.name, content: file }));

/** Decodes files, and says which could not be read. */
export async function readUploads(uploads: Upload[]): Promise<OpenedFile[]> {
  const { files, failures } = await bulkLane.run((worker) => worker.openUploads(uploads));
  if (failures.length > 0) notifyFailure(failures.join('\n'));
  return files;
}

/** Opens each file as what it is: grammar files in Grammar, texts and trees in Review. */
export async function openUploads(uploads: Upload[]): Promise<void> {
  const files = await readUploads(uploads);
  const documents = files.filter(({ kind }) => kind.role === 'document');
  const others = files.filter((file) => !documents.includes(file));
  if (others.length > 0) await openGrammarFiles(others);
  for (const file of documents) await openDocument(file).catch(notifyFailure);
}

export const openPasted = (text: string) => openUploads([{ name: 'Pasted text', content: new Blob([text]) }]);

/** Another grammar than the one in use starts a project of its own. */
async function openGrammarFiles(opened: OpenedFile[]): Promise<void> {
  const [grammar, directives] = ['grammar', 'directives'].map(
    (role) => opened.find(({ kind }) => kind.role === role)?.name,
  );
  const files = opened.map(({ name, text }) => ({ name, text }));
  const before = currentProject();
  if (grammar && before.grammar && !fileNamed(before, grammar)) {
    await createProject({ name: grammar.replace(/\.\w+$/, ''), files, grammar, directives });
    notify(`Opened ${grammar} as a new project.`);
  } else {
    const session = { ...before.session, openFile: grammar ?? files[0].name };
    writeFiles(files, { grammar: grammar ?? before.grammar, directives: directives ?? before.directives, session });
    const replaced = before.files.filter(({ name }) => files.some((file) => file.name === name));
    if (replaced.length > 0) {
      const run = () => currentProject().id === before.id && writeFiles(replaced);
      notify(`Replaced ${replaced.map(({ name }) => name).join(', ')}.`, { action: { label: 'Undo', run } });
    }
  }
  navigate('grammar');
}

async function openDocument({ name, text, kind }: OpenedFile): Promise<void> {
  if (kind.format === 'text' && !currentProject().grammar) {
    const english = await fetchSampleFile('english', 'english.grammar');
    if (!fileNamed(currentProject(), english.name)) writeFiles([english]);
    updateProject({ grammar: english.name });
  }
  navigate('review', [await importDocument(currentProject().id, { name, text }), '1']);
}
