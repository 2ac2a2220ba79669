import type { OpenedFile, OpenedUploads, Upload } from '../../core/project/uploads';
import { bulkLane } from '../pool';
import { openArchive } from '../project/archive';
import { trackOpening } from '../project/arrivals';
import { importDocument, mergeDocuments, useDocuments } from '../project/documents';
import { receiveEnglish } from '../project/english';
import { createProject } from '../project/projects';
import { fetchEnglish } from '../project/samples';
import { currentProject, fileNamed, replaceFiles, updateProject, writeFiles } from '../project/store';
import { addTreebanks, applyPrmFile } from '../score/store';
import { addCorpus } from '../test/corpora';
import { clearNotices, notify, notifyDuring, notifyFailure, pickFiles } from '../ui';
import { dismissWelcome, openExampleJob } from '../welcome/store';
import { runCommand } from './commands';
import { askAboutReopening } from './ReopeningDialog';
import { goToDocument, navigate, useRoute } from './route';

const PASTED = 'Pasted text';

export const uploadsOf = (files: readonly File[]): Upload[] =>
  files.map((file) => ({ name: file.webkitRelativePath || file.name, content: file }));

/** What was dropped, with the contents of its folders. */
export async function droppedUploads({ items, files }: DataTransfer): Promise<Upload[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return uploadsOf([...files]);
  const uploads: Upload[] = [];
  for (const entry of entries) {
    if (entry.name === '.git' || entry.name === 'node_modules') continue;
    if (entry.isFile) {
      const content = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      uploads.push({ name: entry.fullPath.slice(1), content });
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    let batch = await next();
    while (batch.length > 0) {
      entries.push(...batch);
      batch = await next();
    }
  }
  return uploads;
}

/** Decodes files, and says which could not be read. */
export async function readUploads(uploads: Upload[]): Promise<OpenedUploads> {
  const opened = await bulkLane.run((worker) => worker.openUploads(uploads));
  if (opened.failures.length > 0) notifyFailure(opened.failures.join('\n'));
  return opened;
}

const plain = (files: OpenedFile[]) => files.map(({ name, text }) => ({ name, text }));

/** Opens each file as what it is: grammar files in Grammar, texts and trees in Review. */
export const openUploads = (uploads: Upload[]) => trackOpening(readUploads(uploads).then(openFiles));

export const chooseFiles = async () => openUploads(uploadsOf(await pickFiles()));

/** The contents of a folder, in a project of their own. */
export async function openAsProject(uploads: Upload[]): Promise<void> {
  const opened = await readUploads(uploads);
  if (!opened.archive) await createProject({ name: opened.bundle ?? 'Untitled' });
  await openFiles(opened);
}

/** A newcomer's own documents get a project of their own, and so never meet an example's grammar or gold trees. */
async function leaveWelcome({ files, bundle, archive, grammar }: OpenedUploads): Promise<void> {
  if (files.length === 0 && !archive) return;
  const job = openExampleJob();
  dismissWelcome();
  const documents = files.filter(({ kind }) => kind.role === 'document' && kind.fault === undefined);
  const first = grammar ?? documents.at(0)?.name;
  if (!job || archive || first === undefined) return;
  // Text belongs with a grammar that can parse it: the English one, or one that the user has been writing.
  const isAllText = !grammar && documents.every(({ kind }) => kind.format === 'text');
  const isEdited = currentProject().remindAt !== undefined;
  if (isAllText && (job === 'review' || (job === 'grammar' && isEdited))) return;
  await createProject({ name: bundle ?? first.replace(/(?:\.\w+)?(?:\.gz)?$/, '') });
  notify('Opened in a new project. The example is in the project menu at the top.');
}

async function openFiles(opened: OpenedUploads): Promise<void> {
  const { files, bundle, archive } = opened;
  await leaveWelcome(opened);
  // Where a grammar goes depends on whether the project has one. If English fails to come, that has been reported.
  await receiveEnglish().catch(() => {});
  if (archive) {
    // A folder may hold more than its project.
    await openArchive(
      plain(files.filter(({ name, kind }) => archive.files.includes(name) || kind.role !== 'document')),
      archive,
    );
    if (currentProject().name !== archive.project.name)
      notify(`Opened as a new project. The ${archive.project.name} that you had is in the menu at the top.`);
    navigate(archive.documents.length > 0 ? 'review' : 'grammar', []);
    return;
  }
  // Among a folder's files, a read-me or a script is no text to parse.
  const given = files.filter(
    ({ name, kind }) => kind.role === 'document' && (!bundle || kind.format !== 'text' || /\.txt$/i.test(name)),
  );
  const refused = given.filter(({ kind }) => kind.fault !== undefined);
  if (refused.length > 0) offerAsText(refused);
  const documents = given.filter((file) => !refused.includes(file));
  const parameters = files.find(({ kind }) => kind.role === 'parameters');
  const others = files.filter((file) => !given.includes(file) && file !== parameters);
  if (others.length > 0) await openGrammarFiles({ ...opened, files: others });
  if (parameters) await applyPrmFile(parameters);
  const trees = documents.filter(({ kind }) => kind.format !== 'text');
  const isScoring = useRoute.getState().workspace === 'score';
  if (useRoute.getState().workspace === 'test') {
    if (trees.length > 0)
      replaceFiles(plain(trees), `Added ${trees.map(({ name }) => name).join(', ')} to the suites.`);
    for (const file of documents) if (!trees.includes(file)) await addCorpus(file);
  } else if (trees.length > 0 && (isScoring || trees.filter(({ kind }) => kind.format === 'trees').length > 1)) {
    await addTreebanks(trees);
    const review = () => runCommand({ run: () => openDocuments(trees) });
    if (!isScoring) {
      notify(`Opened ${trees.length} treebanks for scoring.`, { action: { label: 'Review them', run: review } });
      offerToMerge(trees);
    }
    await openDocuments(documents.filter((file) => !trees.includes(file)));
  } else await openDocuments(documents);
  if (bundle && opened.grammar) navigate('grammar');
}

const MAX_REFUSALS_NAMED = 5;

/** Says why files are not opened, and lets the user have them parsed as running text after all. */
function offerAsText(refused: OpenedFile[]): void {
  const files = refused.map((file) => ({ ...file, asText: true, kind: { ...file.kind, fault: undefined } }));
  const lines = refused.slice(0, MAX_REFUSALS_NAMED).map(({ name, kind }) => `${name}: ${kind.fault}.`);
  if (refused.length > lines.length) lines.push(`And ${refused.length - lines.length} more.`);
  const run = () => runCommand({ run: () => openFiles({ files, failures: [] }) });
  notify(lines.join('\n'), { isFailure: true, action: { label: 'Open as text', run } });
}

/**
 * Leaves out files that are open already. A second document of one name would look as if the first's work were lost.
 */
async function withoutThoseOpen(files: OpenedFile[]): Promise<OpenedFile[]> {
  const isOpenAgain = ({ name }: { name: string }) => name !== PASTED && files.some((file) => file.name === name);
  const open = useDocuments.getState().documents.filter(isOpenAgain);
  if (open.length === 0) return files;
  const answer = await askAboutReopening(open);
  if (answer === 'cancel') return [];
  if (answer === 'open again') return files;
  goToDocument(open[0].id);
  return files.filter(({ name }) => !open.some((document) => document.name === name));
}

async function openDocuments(files: OpenedFile[]): Promise<void> {
  const documents = await withoutThoseOpen(files);
  const annotations: { id: string; name: string }[] = [];
  for (const file of documents) {
    const id = await openDocument(file).catch(notifyFailure);
    if (id && file.kind.format !== 'text') annotations.push({ id, name: file.name });
  }
  if (annotations.length > 1) offerToMerge(annotations);
}

function offerToMerge(sources: Parameters<typeof mergeDocuments>[0]): void {
  const merge = async () => {
    clearNotices();
    const merged = await notifyDuring(`Merging ${sources.length} files…`, mergeDocuments(sources));
    navigate('review', [merged]);
  };
  notify('If annotators made these files from one text, you can merge them.', {
    action: {
      label: 'Compare and merge',
      run: () => runCommand({ run: merge }),
    },
  });
}

export const openPasted = (text: string) => openUploads([{ name: PASTED, content: new Blob([text]) }]);

/** Another grammar than the one in use starts a project of its own, unless it is a part that the project includes. */
async function openGrammarFiles({ files: opened, grammar, bundle }: OpenedUploads): Promise<void> {
  const directives = opened.find(({ kind }) => kind.role === 'directives')?.name;
  const files = plain(opened);
  const before = currentProject();
  const isWanted = (name: string) =>
    fileNamed(before, name) || before.files.some(({ text }) => text.includes(`include ${name}`));
  if (grammar && before.grammar && (bundle || !files.every(({ name }) => isWanted(name)))) {
    await createProject({ name: bundle ?? grammar.replace(/\.\w+$/, ''), files, grammar, directives });
    notify(`Opened ${bundle ?? grammar} as a new project.`);
  } else {
    const session = { ...before.session, openFile: grammar ?? files[0].name };
    const replaced = files.filter(({ name }) => fileNamed(before, name));
    if (replaced.length > 0) replaceFiles(replaced, `Replaced ${replaced.map(({ name }) => name).join(', ')}.`);
    writeFiles(files, { grammar: before.grammar ?? grammar, directives: directives ?? before.directives, session });
  }
  if (opened.every(({ kind }) => kind.role === 'suite')) navigate('test', ['suites']);
  else navigate('grammar');
}

async function openDocument({ kind, ...file }: OpenedFile): Promise<string> {
  if (kind.format === 'text' && !currentProject().grammar) {
    const english = await fetchEnglish();
    if (!fileNamed(currentProject(), english.name)) writeFiles([english]);
    updateProject({ grammar: english.name });
  }
  return importDocument(currentProject().id, file, (id) => navigate('review', [id, '1']));
}
