import { errorAt, InputError, type SourceFile, startOf, warningAt } from '../text';
import type { Directives } from '../texttree';
import { normalise, type Tree, wordsOf } from '../tree';
import { combine, type Method } from './ensembles';
import { type PairedFiles, pairFiles, type Unpaired } from './files';
import { scoreSentence } from './sentence';
import { LABELLED_SETTINGS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';
import { figuresOf, type SentenceFigures } from './summary';

export interface StudyOptions {
  /** Those left unsaid are the ones that suit the files. */
  settings?: Partial<ScoreSettings>;
  directives: Directives;
  /** The members are indices of the test files. */
  ensembles?: readonly { method: Method; members: readonly number[] }[];
  /** Leaves out, for every system, the sentences that some file lacks or has in another form. */
  skipsUnpaired?: boolean;
  onProgress?(share: number): void;
}

export interface System {
  name: string;
  /** These two have an entry for each gold sentence. */
  trees: (Tree | undefined)[];
  trust?: number[];
  scores: Map<number, SentenceFigures>;
  unpaired: Unpaired[];
}

/** Several systems' parses of one text, scored against its gold trees. */
export interface Study extends Omit<PairedFiles, 'files'> {
  settings: ScoreSettings;
  gold: { name: string; trees: (Tree | undefined)[] };
  /** The indices of the sentences that are scored. */
  scored: number[];
  systems: System[];
}

const PROGRESS_EVERY = 500;

export function studyOf(goldFile: SourceFile, testFiles: readonly SourceFile[], options: StudyOptions): Study {
  const {
    files: [gold, ...tests],
    ...paired
  } = pairFiles([goldFile, ...testFiles], options.directives);
  const trees = gold.entries.map((entry) => entry?.tree);
  if (!trees.some(Boolean)) {
    throw new InputError(
      ...paired.diagnostics,
      errorAt(startOf(gold.name), 'expected gold trees or TextTrees, but found none to score against'),
    );
  }
  const settings =
    paired.compared === 'trees'
      ? { ...LABELLED_SETTINGS, ...options.settings }
      : { ...TEXTTREE_SETTINGS, ...options.settings, deletePunctuationWords: true };
  for (const [at, entry] of gold.entries.entries()) {
    if (entry && !entry.tree)
      paired.diagnostics.push(warningAt(entry.location, `sentence ${at + 1} has no gold tree, so it is not scored`));
    if (entry?.uncorrected)
      paired.diagnostics.push(
        warningAt(entry.location, `gold sentence ${at + 1} is still marked no-parse, so it has no brackets`),
      );
  }

  const members = tests.map(({ name, entries, unpaired }) => ({
    name,
    unpaired,
    // An uncorrected sentence is a failure, unless the gold's is too: a file must agree with itself.
    trees: entries.map((entry, at) => (entry?.uncorrected && !gold.entries[at]?.uncorrected ? undefined : entry?.tree)),
  }));
  const ensembles = (options.ensembles ?? []).map(({ method, members: chosen }) => {
    const combined = trees.map((tree, at) =>
      combine(
        method,
        chosen.map((member) => members[member].trees[at]),
        settings,
        tree,
      ),
    );
    const name = `${method}(${chosen.map((member) => member + 1)})`;
    return { name, unpaired: [], trees: combined.map(({ tree }) => tree), trust: combined.map(({ trust }) => trust) };
  });

  const isShort = (tree: Tree) =>
    settings.maxLength === undefined || wordsOf(normalise(tree)).length <= settings.maxLength;
  const systems = [...members, ...ensembles].map((system, number, all): System => {
    const scores = new Map<number, SentenceFigures>();
    for (const [at, tree] of trees.entries()) {
      if (at % PROGRESS_EVERY === 0) options.onProgress?.((number + at / trees.length) / all.length);
      if (!tree || !isShort(tree)) continue;
      const score = scoreSentence(tree, system.trees[at], settings);
      scores.set(at, figuresOf(score));
      const place = tests[number]?.entries[at]?.location;
      if (score.mismatch && place)
        tests[number].unpaired.push({
          sentence: at,
          diagnostic: warningAt(place, `sentence ${at + 1} has other words: ${score.mismatch.message}`),
        });
    }
    return { ...system, scores };
  });
  const skipped = new Set(
    options.skipsUnpaired ? systems.flatMap(({ unpaired }) => unpaired.map(({ sentence }) => sentence)) : [],
  );
  const scored = [...trees.keys()].filter((at) => trees[at] && isShort(trees[at]) && !skipped.has(at));
  return { ...paired, settings, gold: { name: gold.name, trees }, scored, systems };
}

export const scoresOf = ({ scores }: System, sentences: readonly number[]) =>
  sentences.flatMap((at) => scores.get(at) ?? []);

export const parsedBy = ({ scores }: System, sentences: readonly number[]) =>
  sentences.filter((at) => scores.get(at)?.status === 'scored');
