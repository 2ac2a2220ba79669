import { type Diagnostic, errorAt, InputError, type Location, type SourceFile, startOf, warningAt } from '../text';
import {
  type Directives,
  generateTextTree,
  looksLikeTextTrees,
  NO_PARSE,
  readTextTreeFile,
  scoredTree,
} from '../texttree';
import type { Tree } from '../tree';
import { looksLikePenn, readPenn, readTreebank, treebankFormatOf } from '../treebank';
import { type SentenceScore, scoreSentence } from './sentence';
import { LABELLED_SETTINGS, type ScoreSettings, TEXTTREE_SETTINGS } from './settings';

export interface FileScores {
  /** One for each gold sentence that has a tree. */
  scores: SentenceScore[];
  settings: ScoreSettings;
  compared: 'trees' | 'texttrees';
  /** The side whose trees were turned into TextTrees, to be compared with the other's. */
  converted?: 'gold' | 'test';
  /** Gold sentences without a tree, and test sentences beyond the gold's end. */
  unscored: number;
  diagnostics: Diagnostic[];
}

interface Sentences {
  entries: { tree?: Tree; location: Location; uncorrected?: boolean }[];
  diagnostics: Diagnostic[];
}

const holdsTextTrees = ({ name, text }: SourceFile) =>
  !treebankFormatOf(text) && (looksLikeTextTrees(text) || /\.tt(?:\.gz)?$/i.test(name));

/** Scores two files of brackets or TextTrees, pairing their sentences in order. */
export function scoreFiles(
  goldFile: SourceFile,
  testFile: SourceFile,
  options: { directives: Directives; settings?: ScoreSettings },
): FileScores {
  // A TextTree of one line looks like any text, so the other file may have to vouch for it.
  const either = holdsTextTrees(goldFile) || holdsTextTrees(testFile);
  const [goldIsTextTrees, testIsTextTrees] = [goldFile, testFile].map(({ text }) => either && !looksLikePenn(text));
  const gold: Sentences = goldIsTextTrees ? readTextTrees(goldFile) : readPenn(goldFile);
  const test = testIsTextTrees ? readTextTrees(testFile) : readPennToFit(testFile, gold.entries.length);
  if (!gold.entries.some(({ tree }) => tree)) {
    const nothing = errorAt(
      startOf(goldFile.name),
      'expected gold trees or TextTrees, but found none to score against',
    );
    throw new InputError(...gold.diagnostics, nothing);
  }
  const settings = options.settings ?? (either ? TEXTTREE_SETTINGS : LABELLED_SETTINGS);
  const converted = goldIsTextTrees === testIsTextTrees ? undefined : goldIsTextTrees ? 'test' : 'gold';
  for (const entry of converted ? { gold, test }[converted].entries : []) {
    if (entry.tree) entry.tree = scoredTree({ textTree: generateTextTree(entry.tree, options.directives) });
  }
  const diagnostics = [...gold.diagnostics, ...test.diagnostics, ...unequalLengths(gold, test)];
  const scores = gold.entries.flatMap(({ tree, location, uncorrected }, index) => {
    if (!tree) {
      diagnostics.push(warningAt(location, `sentence ${index + 1} has no gold tree, so it is not scored`));
      return [];
    }
    if (uncorrected) {
      diagnostics.push(
        warningAt(location, `gold sentence ${index + 1} is still marked no-parse, so it has no brackets`),
      );
    }
    // An uncorrected sentence is a failure, unless the gold's is too: a file must agree with itself.
    const failed = test.entries[index]?.uncorrected && !uncorrected;
    const score = scoreSentence(tree, failed ? undefined : test.entries[index]?.tree, settings);
    if (score.mismatch) {
      const message = `sentence ${index + 1} (${location.file}:${location.line}) counts as wholly wrong: ${score.mismatch.message}`;
      diagnostics.push(warningAt(test.entries[index].location, message));
    }
    return [score];
  });
  const unscored = Math.max(gold.entries.length, test.entries.length) - scores.length;
  return { scores, settings, compared: either ? 'texttrees' : 'trees', converted, unscored, diagnostics };
}

/** Trees of any format, or the brackets of TextTrees. */
export function readScorable(file: SourceFile): Sentences & { labelled: boolean } {
  return holdsTextTrees(file) ? { ...readTextTrees(file), labelled: false } : { ...readTreebank(file), labelled: true };
}

function readTextTrees(file: SourceFile): Sentences {
  const { entries, diagnostics } = readTextTreeFile(file);
  return {
    diagnostics,
    entries: entries.map((entry) => {
      const { location, brokenText, metadata, textTree } = entry;
      if (brokenText !== undefined || textTree.tokens.length === 0) return { location };
      return { location, tree: scoredTree(entry), uncorrected: metadata.status === NO_PARSE };
    }),
  };
}

/** Blank lines are failed parses where that makes the files pair. */
function readPennToFit(file: SourceFile, count: number): Sentences {
  const plain = readPenn(file);
  if (plain.entries.length >= count) return plain;
  const { entries, diagnostics } = readPenn(file, { blankLines: 'failures' });
  const lastWritten = plain.entries.at(-1)?.location.line ?? 0;
  const fits = entries.length >= count && entries.slice(count).every(({ location }) => location.line > lastWritten);
  return fits ? { entries: entries.slice(0, count), diagnostics } : plain;
}

function unequalLengths({ entries: gold }: Sentences, { entries: test }: Sentences): Diagnostic[] {
  if (gold.length === test.length) return [];
  const { location } = gold[test.length] ?? test[gold.length];
  const effect = gold.length > test.length ? 'count as failed parses' : 'are not scored';
  const counts = `the gold has ${gold.length} and the test has ${test.length}`;
  return [errorAt(location, `expected equally many sentences, but ${counts}; those from here on ${effect}`)];
}
