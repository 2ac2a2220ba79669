import { runsOf } from '../collections';
import { alignSentences, type Diagnostic, errorAt, type Location, type SourceFile, startOf } from '../text';
import {
  bracketTree,
  type Directives,
  generateTextTree,
  looksLikeTextTrees,
  NO_PARSE,
  readTextTreeFile,
  scoredTree,
} from '../texttree';
import { emptiesAsLeaves, foldTree, isLeaf, nodesOf, normalise, type Tree, wordsOf } from '../tree';
import { looksLikePenn, readPenn, readTreeEntries, treebankFormatOf } from '../treebank';

interface Scorable {
  entries: { tree?: Tree; location: Location; brokenText?: string; uncorrected?: boolean }[];
  diagnostics: Diagnostic[];
  /** If not, the trees are the brackets of TextTrees. */
  labelled: boolean;
}

const holdsTextTrees = ({ name, text }: SourceFile) =>
  !treebankFormatOf(text) && (looksLikeTextTrees(text) || /\.tt(?:\.gz)?$/i.test(name));

/** Leaf-ancestor takes time in the square of the depth for each word, and crossing in the square of the length. */
const [MAX_WORDS, DEEPEST] = [2000, 1000];

const isTooLarge = (tree: Tree) => {
  const depth = foldTree(
    tree,
    () => 0,
    (_, depths) => 1 + depths.reduce((a, b) => Math.max(a, b), 0),
  );
  return depth > DEEPEST || nodesOf(tree).filter(isLeaf).length > MAX_WORDS;
};

/** Trees of any format, or the brackets of TextTrees. Blank lines are failed parses if that gives `count` sentences. */
export function readScorable(file: SourceFile, count = 0, expectsTextTrees = false): Scorable {
  const reading = readAnyTrees(file, count, expectsTextTrees);
  for (const entry of reading.entries) {
    // The settings decide whether traces count as words.
    entry.tree &&= emptiesAsLeaves(entry.tree);
    if (!entry.tree || !isTooLarge(entry.tree)) continue;
    reading.diagnostics.push(
      errorAt(entry.location, `this tree is past the limit for scoring, of ${MAX_WORDS} words and ${DEEPEST} levels`),
    );
    Object.assign(entry, { tree: undefined, brokenText: '' });
  }
  return reading;
}

function readAnyTrees(file: SourceFile, count: number, expectsTextTrees: boolean): Scorable {
  // A TextTree of one line looks like any text, so another file may have to vouch for it.
  if (holdsTextTrees(file) || (expectsTextTrees && !treebankFormatOf(file.text))) return readTextTrees(file);
  const plain = { ...readTreeEntries(file), labelled: true };
  if (plain.entries.length >= count || !looksLikePenn(file.text)) return plain;
  const { entries, diagnostics } = readPenn(file, { blankLines: 'failures' });
  const lastWritten = plain.entries.at(-1)?.location.line ?? 0;
  const fits = entries.length >= count && entries.slice(count).every(({ location }) => location.line > lastWritten);
  return fits ? { entries: entries.slice(0, count), diagnostics, labelled: true } : plain;
}

function readTextTrees(file: SourceFile): Scorable {
  const { entries, diagnostics } = readTextTreeFile(file);
  const trees = entries.map((entry) => {
    const { location, brokenText, metadata, textTree } = entry;
    if (brokenText !== undefined || textTree.tokens.length === 0) return { location, brokenText };
    const tree = metadata.status === NO_PARSE ? scoredTree(entry) : bracketTree(textTree);
    return { location, tree, uncorrected: metadata.status === NO_PARSE };
  });
  return { diagnostics, entries: trees, labelled: false };
}

/** Where and how a sentence fails to pair. */
export interface Unpaired {
  /** Its index in the first file, unless that lacks it. */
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

export interface PairedFile {
  name: string;
  /** One for each sentence of the first file. */
  entries: (Scorable['entries'][number] | undefined)[];
  unpaired: Unpaired[];
}

export interface PairedFiles {
  files: PairedFile[];
  /** Whether TextTree brackets are compared, and whether any trees were turned into TextTrees for that. */
  compared: 'trees' | 'texttrees';
  isConverted: boolean;
  /** From reading. */
  diagnostics: Diagnostic[];
}

const wordsIn = ({ entries }: Scorable) => entries.map(({ tree }) => (tree ? wordsOf(normalise(tree)) : []));

/** Reads files of one text, and lines the others up with the first. */
export function pairFiles([first, ...others]: readonly SourceFile[], directives: Directives): PairedFiles {
  const hasTextTrees = [first, ...others].some(holdsTextTrees);
  const own = readScorable(first, 0, hasTextTrees);
  const all = [own, ...others.map((file) => readScorable(file, own.entries.length, hasTextTrees))];
  const converted = hasTextTrees ? all.filter(({ labelled }) => labelled) : [];
  for (const entry of converted.flatMap(({ entries }) => entries)) {
    entry.tree &&= bracketTree(generateTextTree(entry.tree, directives));
  }
  const words = wordsIn(own);
  const files = [first, ...others].map(({ name }, at): PairedFile => {
    const paired: PairedFile = { name, entries: own.entries.map(() => undefined), unpaired: [] };
    const { entries } = all[at];
    let place = entries[0]?.location ?? startOf(name);
    for (const { left, right } of alignSentences(words, at === 0 ? words : wordsIn(all[at]))) {
      const entry = right === undefined ? undefined : entries[right];
      const report = (message: string) =>
        paired.unpaired.push({ sentence: left, isMissing: !entry, diagnostic: errorAt(place, message) });
      if (entry) place = entry.location;
      if (left === undefined) report(`${first.name} has no such sentence, so it is not scored`);
      else if (!entry)
        report(
          `expected sentence ${left + 1} of ${first.name} near here (“${words[left].slice(0, 6).join(' ')} …”), but it is missing`,
        );
      else if (entry.brokenText !== undefined) report(`sentence ${left + 1} is cut off or broken`);
      if (left !== undefined) paired.entries[left] = entry;
    }
    return paired;
  });
  return {
    files,
    compared: hasTextTrees ? 'texttrees' : 'trees',
    isConverted: converted.length > 0,
    diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
  };
}
