import { runsOf } from '../collections';
import { alignKeys, type Diagnostic, errorAt, type Location, type Pairing, sentenceKey, startOf } from '../text';
import {
  bracketTree,
  type Directives,
  directivesOfText,
  generateTextTree,
  INFERENCE_SAMPLE_SIZE,
  inferDirectives,
} from '../texttree';
import { overtWordsOf, type Tree } from '../tree';
import { formatOf, holdsDependencies } from '../treebank';
import { type Marks, pairById } from './ids';
import { type GoldConventions, PunctuationCensus } from './punctuation';
import { holdsTextTrees, type ScorableEntry, type ScoredFile, type Survey, survey } from './scorable';

/** Where and how a sentence fails to pair. */
export interface Unpaired {
  /** The sentence's index in the first file, unless that lacks it. */
  sentence?: number;
  isMissing?: boolean;
  diagnostic: Diagnostic;
}

/** Sentences that are missing in a row share their place, and are one problem. */
export function unpairedProblems(unpaired: readonly Unpaired[]): Diagnostic[] {
  const runs = runsOf(
    unpaired,
    (last, next) => last.isMissing === true && next.isMissing === true && last.sentence === (next.sentence ?? 0) - 1,
  );
  return runs.map(([{ diagnostic }, ...more]) =>
    more.length === 0 ? diagnostic : { ...diagnostic, message: `${diagnostic.message}, with the next ${more.length}` },
  );
}

export interface Comparison {
  /** Whether TextTree brackets are compared, and whether any trees were turned into TextTrees for that. */
  compared: 'trees' | 'texttrees';
  isConverted: boolean;
  /** The problems that were found in reading the files. */
  diagnostics: Diagnostic[];
}

export interface PairedFiles extends Comparison {
  conventions: GoldConventions;
  /** How much of the gold comes before a sentence, from 0 to 1. */
  shareBefore(gold: ScorableEntry, index: number): number;
  /** Each gold sentence, with each test's version of it. */
  rows: Iterable<{ gold: ScorableEntry; tests: (ScorableEntry | undefined)[] }>;
  /** For each test. These are whole once the rows have been gone through. */
  unpaired: Unpaired[][];
}

const wordsIn = (tree: Tree | undefined) => (tree ? overtWordsOf(tree) : []);

/** Trees are laid out as `espalier texttree` lays them out, or they would differ from their own TextTrees. */
function inferDirectivesFrom(treebank: ScoredFile): string | undefined {
  const trees: Tree[] = [];
  for (const { tree } of survey(treebank, () => 0, { expectsTextTrees: true }).entries()) {
    if (tree) trees.push(tree);
    if (trees.length === INFERENCE_SAMPLE_SIZE) break;
  }
  return inferDirectives(trees);
}

/** The brackets of dependencies are kept for programs that rely on them, so their figures must not move. */
export const seeksPunctuation = (gold: ScoredFile) => !holdsDependencies(formatOf(gold.text)?.id);

export const conventionsOf = (gold: ScoredFile, census: PunctuationCensus): GoldConventions => ({
  punctuationTags: census.tags(),
  isDiscontinuous: formatOf(gold.text)?.isDiscontinuous ?? false,
});

/** Lines the tests up with the gold. A first reading keeps an id and a number for each sentence, and a second gives the rows. */
export function pairFiles(goldFile: ScoredFile, testFiles: readonly ScoredFile[], given: Directives): PairedFiles {
  const files = [goldFile, ...testFiles];
  const expectsTextTrees = files.some(holdsTextTrees);
  const treebank = expectsTextTrees ? files.find((file) => !holdsTextTrees(file)) : undefined;
  const directives =
    treebank && given.text === undefined ? directivesOfText(inferDirectivesFrom(treebank), given) : given;
  const comparedTree = ({ tree }: ScorableEntry, labelled: boolean) =>
    tree && labelled && expectsTextTrees ? bracketTree(generateTextTree(tree, directives)) : tree;
  const marksOf = (entry: ScorableEntry, labelled: boolean): Marks => ({
    // A slice of a string would keep the whole part of the file in memory.
    id: entry.id && [...entry.id].join(''),
    key: sentenceKey(wordsIn(comparedTree(entry, labelled))),
  });
  const census = new PunctuationCensus();
  const takesCensus = !expectsTextTrees && seeksPunctuation(goldFile);
  const goldMarksOf = (entry: ScorableEntry, labelled: boolean) => {
    if (entry.tree && takesCensus) census.add(entry.tree);
    return marksOf(entry, labelled);
  };
  const keysOf = ({ values }: Survey<Marks>) => values.map(({ key }) => key);
  function* entriesOf({ entries, labelled }: Survey<Marks>): Generator<ScorableEntry, undefined> {
    for (const entry of entries()) yield expectsTextTrees ? { ...entry, tree: comparedTree(entry, labelled) } : entry;
  }

  const gold = survey(goldFile, goldMarksOf, { expectsTextTrees });
  const count = gold.values.length;
  const tests = testFiles.map((file) => survey(file, marksOf, { count, expectsTextTrees }));
  const followers = tests.map((test, at) => {
    const pairings =
      pairById(gold.values, test.values) ??
      alignKeys(keysOf(gold), keysOf(test), (left, right) => [
        wordsAt(left, entriesOf(gold)),
        wordsAt(right, entriesOf(test)),
      ]);
    return new Follower(goldFile.name, testFiles[at].name, pairings, entriesOf(test));
  });
  function* rows() {
    for (const entry of entriesOf(gold)) yield { gold: entry, tests: followers.map((each) => each.partnerOf(entry)) };
    for (const follower of followers) follower.skipStrangers();
  }
  return {
    compared: expectsTextTrees ? 'texttrees' : 'trees',
    isConverted: expectsTextTrees && [gold, ...tests].some(({ labelled }) => labelled),
    diagnostics: [gold, ...tests].flatMap(({ diagnostics }) => diagnostics),
    conventions: conventionsOf(goldFile, census),
    shareBefore: (_, index) => index / count,
    rows: rows(),
    unpaired: followers.map(({ unpaired }) => unpaired),
  };
}

function wordsAt(indices: ReadonlySet<number>, entries: Iterator<ScorableEntry, undefined>): string[][] {
  const words: string[][] = [];
  let remaining = indices.size;
  for (let at = 0; remaining > 0; at++) {
    const entry = entries.next().value;
    if (!indices.has(at)) continue;
    words[at] = wordsIn(entry?.tree);
    remaining--;
  }
  return words;
}

/** Goes through a test file in step with the gold. */
class Follower {
  readonly unpaired: Unpaired[] = [];
  private step = 0;
  /** The entries that were read before their turn, by their index. Files in the same order leave it nearly empty. */
  private readonly early = new Map<number, ScorableEntry | undefined>();
  private read = 0;
  private place: Location;

  constructor(
    private readonly goldName: string,
    name: string,
    private readonly pairings: Pairing[],
    private readonly entries: Iterator<ScorableEntry, undefined>,
  ) {
    this.place = this.entryAt(0)?.location ?? startOf(name);
  }

  partnerOf(gold: ScorableEntry): ScorableEntry | undefined {
    this.skipStrangers();
    const { left = 0, right } = this.pairings[this.step++];
    if (right === undefined) {
      const start = wordsIn(gold.tree).slice(0, 6).join(' ');
      const id = gold.id === undefined ? '' : ` (id ${gold.id})`;
      this.report(
        `expected sentence ${left + 1}${id} of ${this.goldName} near here (“${start} …”), but it is missing`,
        left,
        true,
      );
      return undefined;
    }
    const entry = this.take(right);
    if (entry?.brokenText !== undefined) this.report(`sentence ${left + 1} is cut off or broken`, left);
    return entry;
  }

  /** Passes the sentences that the gold lacks. */
  skipStrangers(): void {
    while (this.step < this.pairings.length && this.pairings[this.step].left === undefined) {
      this.take(this.pairings[this.step++].right ?? 0);
      this.report(`${this.goldName} has no such sentence, so it is not scored`);
    }
  }

  private entryAt(index: number): ScorableEntry | undefined {
    while (this.read <= index) this.early.set(this.read++, this.entries.next().value);
    return this.early.get(index);
  }

  private take(index: number): ScorableEntry | undefined {
    const entry = this.entryAt(index);
    this.early.delete(index);
    if (entry) this.place = entry.location;
    return entry;
  }

  private report(message: string, sentence?: number, isMissing = false): void {
    this.unpaired.push({ sentence, isMissing, diagnostic: errorAt(this.place, message) });
  }
}
