import { type Diagnostic, sentenceKey } from '../text';
import { overtWordsOf, type Tree } from '../tree';
import { conventionsOf, type PairedFiles, seeksPunctuation } from './files';
import { PunctuationCensus } from './punctuation';
import { holdsTextTrees, type ScorableEntry, type ScoredFile, scorableTreesIn } from './scorable';

/** The files are not as `pairInStep` took them to be, so its rows do not count. */
export class OutOfStep extends Error {}

/** How many gold trees, from the first, the punctuation tags are guessed from. */
const SAMPLE_SIZE = 1000;

/**
 * What `pairFiles` gives for treebanks that have the same sentences in the same order, in one reading of each. The rows
 * throw `OutOfStep` once they show that the files are otherwise, or that the gold has other punctuation tags than its start.
 */
export function pairInStep(goldFile: ScoredFile, testFiles: readonly ScoredFile[]): PairedFiles | undefined {
  const files = [goldFile, ...testFiles];
  if (files.some(holdsTextTrees)) return undefined;
  const diagnosticsByFile = files.map((): Diagnostic[] => []);
  const [goldEntries, ...testEntries] = files.map((file, at) => scorableTreesIn(file, diagnosticsByFile[at]));
  const census = new PunctuationCensus();
  const takesCensus = seeksPunctuation(goldFile);
  function nextGold(): ScorableEntry | undefined {
    const entry = goldEntries.next().value;
    if (entry?.tree && takesCensus) census.add(entry.tree);
    return entry;
  }
  const sample: ScorableEntry[] = [];
  while (sample.length < SAMPLE_SIZE) {
    const entry = nextGold();
    if (!entry) break;
    sample.push(entry);
  }
  const conventions = conventionsOf(goldFile, census);
  const diagnostics: Diagnostic[] = [];

  function* rows() {
    sample.reverse();
    for (let gold = sample.pop() ?? nextGold(); gold; gold = sample.pop() ?? nextGold()) {
      const tests = testEntries.map((entries) => entries.next().value);
      for (const test of tests) if (!test || !arePartners(gold, test)) throw new OutOfStep();
      yield { gold, tests };
    }
    if (testEntries.some((entries) => !entries.next().done)) throw new OutOfStep();
    if (census.tags().join(' ') !== conventions.punctuationTags.join(' ')) throw new OutOfStep();
    for (const diagnostic of diagnosticsByFile.flat()) diagnostics.push(diagnostic);
  }
  // Of a file that comes in parts, only the start is known.
  const lineCount = goldFile.text.split('\n').length;
  return {
    compared: 'trees',
    isConverted: false,
    diagnostics,
    conventions,
    shareBefore: ({ location }) => Math.min(1, (location.line - 1) / lineCount),
    rows: rows(),
    unpaired: testFiles.map(() => []),
  };
}

function arePartners(gold: ScorableEntry, test: ScorableEntry): boolean {
  if (test.brokenText !== undefined) return false;
  if (gold.id !== undefined && test.id !== undefined && gold.id !== test.id) return false;
  return !gold.tree || !test.tree || haveSameLetters(gold.tree, test.tree);
}

/** Whether two trees have the same letters. As in `alignKeys`, a sentence without letters goes with any other. */
function haveSameLetters(gold: Tree, test: Tree): boolean {
  const goldWords = overtWordsOf(gold);
  const testWords = overtWordsOf(test);
  if (goldWords.length === testWords.length && goldWords.every((word, at) => word === testWords[at])) return true;
  const goldKey = sentenceKey(goldWords);
  const testKey = sentenceKey(testWords);
  return goldKey === testKey || goldKey === 0 || testKey === 0;
}
