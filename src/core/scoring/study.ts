import { withoutUndefined } from '../collections';
import { type Diagnostic, errorAt, InputError, startOf, warningAt } from '../text';
import type { Directives } from '../texttree';
import { overtWordsOf, type Tree } from '../tree';
import { combine, type Method } from './ensembles';
import { type Comparison, type PairedFiles, pairFiles, type Unpaired } from './files';
import { GoldFilter, type GoldPattern } from './gold-pattern';
import { OutOfStep, pairInStep } from './in-step';
import { adaptSettings } from './punctuation';
import type { ScorableEntry, ScoredFile } from './scorable';
import { scoreUnaligned } from './sentence';
import { LABELLED_SETTINGS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';
import { figuresOf, type SentenceFigures } from './summary';

export interface StudyOptions {
  /** Settings that are left out take the values that suit the files. */
  settings?: Partial<ScoreSettings>;
  directives: Directives;
  /** The members are indices of the test files. */
  ensembles?: readonly { method: Method; members: readonly number[] }[];
  /** Leaves out, for every system, the sentences that some file lacks or has in another form. */
  skipsUnpaired?: boolean;
  goldPattern?: GoldPattern;
  /** Keeps no trees and no brackets, which the summary does not need. */
  keepsFiguresOnly?: boolean;
  onProgress?(share: number): void;
}

export interface System {
  name: string;
  /** This list and the next have an entry for each gold sentence. */
  trees: (Tree | undefined)[];
  trust?: number[];
  scores: Map<number, SentenceFigures>;
  unpaired: Unpaired[];
}

/** Several systems' parses of one text, scored against its gold trees. */
export interface Study extends Comparison {
  settings: ScoreSettings;
  /** The settings as they were before the gold's own punctuation was added. */
  chosenSettings: ScoreSettings;
  directives: Directives;
  gold: { name: string; trees: (Tree | undefined)[] };
  /** The indices of the sentences that are scored. */
  scored: number[];
  goldPattern?: GoldPattern;
  systems: System[];
}

const PROGRESS_EVERY = 500;

const NO_BRACKETS = { gold: [], test: [] };

export function studyOf(goldFile: ScoredFile, testFiles: readonly ScoredFile[], options: StudyOptions): Study {
  const inStep = pairInStep(goldFile, testFiles);
  try {
    if (inStep) return studyOfRows(inStep, goldFile, testFiles, options);
  } catch (error) {
    if (!(error instanceof OutOfStep)) throw error;
  }
  return studyOfRows(pairFiles(goldFile, testFiles, options.directives), goldFile, testFiles, options);
}

function studyOfRows(
  paired: PairedFiles,
  goldFile: ScoredFile,
  testFiles: readonly ScoredFile[],
  options: StudyOptions,
): Study {
  const { ensembles = [], keepsFiguresOnly } = options;
  const { shareBefore, rows, unpaired, conventions, ...comparison } = paired;
  // Settings with a list of their own, such as those of a parameter file, say whether it may grow.
  const base = { ...LABELLED_SETTINGS, findsPunctuation: options.settings?.deletedLabels === undefined };
  const chosenSettings =
    comparison.compared === 'trees'
      ? { ...base, ...options.settings }
      : { ...TEXTTREE_SETTINGS, ...options.settings, deletePunctuationWords: true };
  const settings = comparison.compared === 'trees' ? adaptSettings(conventions, chosenSettings) : chosenSettings;
  const isShort = (tree: Tree) => settings.maxLength === undefined || overtWordsOf(tree).length <= settings.maxLength;
  const newSystem = (name: string): System => ({ name, trees: [], scores: new Map(), unpaired: [] });
  const systems: System[] = [
    ...testFiles.map(({ name }) => newSystem(name)),
    ...ensembles.map(({ method, members }) => ({
      ...newSystem(`${method}(${members.map((at) => at + 1)})`),
      trust: [],
    })),
  ];
  const goldTrees: Study['gold']['trees'] = [];
  const goldWarnings: Diagnostic[] = [];
  const scorable: number[] = [];
  const leftOut = new Set<number | undefined>();
  const filter = new GoldFilter(options.goldPattern, options.directives);
  let hasGold = false;

  for (const { gold, tests } of rows) {
    const at = goldTrees.length;
    if (at % PROGRESS_EVERY === 0) options.onProgress?.(shareBefore(gold, at));
    goldTrees.push(keepsFiguresOnly ? undefined : gold.tree);
    goldWarnings.push(...warningsAbout(gold, at));
    hasGold ||= gold.tree !== undefined;
    // An uncorrected sentence is a failure, unless the gold's is too: a file must agree with itself.
    const trees = tests.map((entry) => (entry?.uncorrected && !gold.uncorrected ? undefined : entry?.tree));
    for (const { method, members } of ensembles) {
      const { tree, trust } = combine(
        method,
        members.map((member) => trees[member]),
        settings,
        gold.tree,
      );
      systems[trees.length].trust?.push(trust);
      trees.push(tree);
    }
    for (const [number, system] of systems.entries()) system.trees.push(keepsFiguresOnly ? undefined : trees[number]);
    if (gold.tree && !(filter.keepsTree(gold.tree) && isShort(gold.tree))) leftOut.add(at);
    if (!gold.tree || leftOut.has(at)) continue;
    scorable.push(at);
    for (const [number, system] of systems.entries()) {
      const score = scoreUnaligned(gold.tree, trees[number], settings);
      if (keepsFiguresOnly) score.brackets = NO_BRACKETS;
      system.scores.set(at, figuresOf(score));
      const place = tests[number]?.location;
      if (score.mismatch && place) {
        const diagnostic = warningAt(place, `sentence ${at + 1} has other words: ${score.mismatch.message}`);
        system.unpaired.push({ sentence: at, diagnostic });
      }
    }
  }
  if (!hasGold) {
    throw new InputError(
      ...comparison.diagnostics,
      errorAt(startOf(goldFile.name), 'expected gold trees or TextTrees, but found none to score against'),
    );
  }
  filter.checkMatched(goldFile.name);
  // A parser is often given only the sentences up to the cut-off.
  const matters = ({ isMissing, sentence }: Unpaired) => !(isMissing && leftOut.has(sentence));
  for (const [number, problems] of unpaired.entries())
    systems[number].unpaired = problems.filter(matters).concat(systems[number].unpaired);
  const skipped = new Set(
    options.skipsUnpaired ? systems.flatMap((system) => system.unpaired.map(({ sentence }) => sentence)) : [],
  );
  return {
    ...comparison,
    diagnostics: comparison.diagnostics.concat(goldWarnings),
    settings,
    chosenSettings,
    directives: options.directives,
    gold: { name: goldFile.name, trees: goldTrees },
    scored: scorable.filter((at) => !skipped.has(at)),
    goldPattern: options.goldPattern,
    systems,
  };
}

function warningsAbout({ tree, uncorrected, location }: ScorableEntry, at: number): Diagnostic[] {
  if (!tree) return [warningAt(location, `sentence ${at + 1} has no gold tree, so it is not scored`)];
  if (!uncorrected) return [];
  return [warningAt(location, `gold sentence ${at + 1} is still marked no-parse, so it has no brackets`)];
}

export const scoresOf = ({ scores }: System, sentences: readonly number[]) =>
  withoutUndefined(sentences.map((at) => scores.get(at)));

export const parsedBy = ({ scores }: System, sentences: readonly number[]) =>
  sentences.filter((at) => scores.get(at)?.status === 'scored');
