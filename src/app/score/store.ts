import * as v from 'valibot';
import { itemSchema, type Project, scoreSettingsSchema } from '../../core/project/schema';
import type { SourceFile } from '../../core/text';
import { quickLane } from '../pool';
import { itemStore } from '../project/items';
import { SAMPLE_TREEBANKS } from '../project/samples';
import { currentProject, updateProject } from '../project/store';
import { navigate } from '../shell/route';
import { notify } from '../ui';

const treebankSchema = v.looseObject({
  ...itemSchema.entries,
  text: v.string(),
  dialect: v.optional(v.string()),
  role: v.picklist(['gold', 'system', 'corpus', 'training', 'unused']),
});

export type TreebankItem = v.InferOutput<typeof treebankSchema>;

export const treebanks = itemStore('treebank', treebankSchema);

type Scoring = NonNullable<Project['scoring']>;

export const updateScoring = (change: Scoring) =>
  updateProject({ scoring: { ...currentProject().scoring, ...change } });

/** There is one gold. The one that it replaces becomes a system. */
export async function setRole(item: TreebankItem, role: TreebankItem['role']): Promise<void> {
  const old = role === 'gold' && (await treebanks.all()).find((other) => other.role === 'gold');
  if (old) treebanks.put({ ...old, role: 'system' });
  treebanks.put({ ...item, role });
}

const GOLD_NAME = /gold|\.gld$|correct/i;
const TRAINING_NAME = /(?:^|[^a-z])train(?:ing)?\./i;

/** The likeliest gold: by its name, or else by the function tags that parsers seldom give. */
const goldness = ({ name, text }: SourceFile) =>
  4 * Number(GOLD_NAME.test(name)) +
  2 * Number(/\([A-Z]+-[A-Z]{3}\b/.test(text.slice(0, 20_000))) +
  Number(/\.(?:ptb|mrg)$/i.test(name));

/** A file replaces the one of its name, with an undo. */
export async function addTreebanks(files: readonly SourceFile[]): Promise<void> {
  await setSampleAside(files);
  const known = await treebanks.all();
  // Of just two files, one is the gold and the other a system, whatever their names.
  const training = files.length + known.length > 2 ? files.filter(({ name }) => TRAINING_NAME.test(name)) : [];
  const isTraining = (file: SourceFile) => training.length === 1 && training[0] === file && !GOLD_NAME.test(file.name);
  const gold = known.some(({ role }) => role === 'gold')
    ? undefined
    : files.filter((file) => !isTraining(file)).toSorted((a, b) => goldness(b) - goldness(a))[0];
  const roleOf = (file: SourceFile) => {
    if (file === gold) return 'gold';
    return isTraining(file) ? 'training' : 'system';
  };
  for (const file of files) {
    const old = known.find(({ name }) => name === file.name);
    if (!old)
      await treebanks.add({
        name: file.name,
        text: file.text,
        dialect: file.dialect,
        role: roleOf(file),
      });
    else {
      treebanks.put({ ...old, text: file.text, dialect: file.dialect });
      notify(`Replaced ${old.name}.`, { action: { label: 'Undo', run: () => treebanks.put(old) } });
    }
  }
  const added = files.filter((file) => !known.some(({ name }) => name === file.name));
  tellAboutGold(
    added,
    gold,
    known.find(({ role }) => role === 'gold'),
  );
  navigate('score', []);
}

/** The sample must not be the gold for a study that brings its own: several files, or one that is named as the gold. */
async function setSampleAside(files: readonly SourceFile[]): Promise<void> {
  const inUse = (await treebanks.all()).filter(({ role }) => role !== 'unused');
  const isSample = inUse.length > 0 && inUse.every(({ name }) => SAMPLE_TREEBANKS.includes(name));
  const own = files.filter(({ name }) => !SAMPLE_TREEBANKS.includes(name));
  const bringsGold = own.length > 1 || own.some(({ name }) => GOLD_NAME.test(name));
  if (!isSample || !bringsGold) return;
  for (const item of inUse) treebanks.put({ ...item, role: 'unused' });
  notify('The files of the sample are now marked “Not used”, so that yours are scored on their own.');
}

/** Says which file is the gold, where the names of the files would not tell, or would mislead. */
function tellAboutGold(added: SourceFile[], newGold?: SourceFile, oldGold?: SourceFile): void {
  const advice = 'If that is wrong, change the roles under Treebanks.';
  const namedGold = added.filter(({ name }) => GOLD_NAME.test(name));
  if (newGold && added.length > 1 && namedGold.length !== 1)
    notify(`${newGold.name} was guessed to be the gold. ${advice}`, { stays: true });
  if (oldGold && namedGold.length > 0)
    notify(`${namedGold[0].name} was added as a system, and ${oldGold.name} is still the gold. ${advice}`, {
      stays: true,
    });
}

/** Scores one system against one gold. The other gold and systems are set aside, since they are of other sentences. */
export async function scoreAgainst(gold: SourceFile, system: SourceFile): Promise<void> {
  const known = await treebanks.all();
  const others = known.filter(
    ({ name, role }) => name !== gold.name && name !== system.name && (role === 'gold' || role === 'system'),
  );
  for (const item of others) treebanks.put({ ...item, role: 'unused' });
  for (const [{ name, text }, role] of [
    [gold, 'gold'],
    [system, 'system'],
  ] as const) {
    const old = known.find((item) => item.name === name);
    if (old) treebanks.put({ ...old, text, role });
    else await treebanks.add({ name, text, role });
  }
  if (others.length > 0) notify(`Set aside as unused: ${others.map(({ name }) => name).join(', ')}.`);
  navigate('score', []);
}

export async function applyPrmFile(file: SourceFile): Promise<void> {
  updateScoring({
    settings: v.parse(scoreSettingsSchema, await quickLane.run((worker) => worker.readPrm(file, true))),
  });
  notify(`The settings are now those of ${file.name}. EVALB’s own totals are those of the parsed sentences only.`);
  navigate('score');
}
