import { type Diagnostic, errorAt, type Location, type SourceFile } from '../text';
import { bracketTree, looksLikeTextTrees, NO_PARSE, scoredTree, TextTreeReader } from '../texttree';
import { countNodes, emptiesAsLeaves, foldTree, fringeOf, type Tree } from '../tree';
import {
  dialectOf,
  formatOf,
  looksLikePenn,
  type ReadOptions,
  TreebankReader,
  treeOf,
  unreadFormatFault,
} from '../treebank';

/** A file that need not be in memory whole. `text` is then only its start, which tells its format. */
export interface ScoredFile extends SourceFile {
  /** The whole text, in whole lines, anew at each call. */
  parts?(): Iterable<string>;
}

export interface ScorableEntry {
  id?: string;
  tree?: Tree;
  location: Location;
  brokenText?: string;
  uncorrected?: boolean;
}

/** What a first reading of a file finds, and the way to read it again. */
export interface Survey<T> {
  /** One for each sentence. */
  values: T[];
  diagnostics: Diagnostic[];
  /** Whether the trees have labels. If not, they are the brackets of TextTrees. */
  labelled: boolean;
  entries(): Generator<ScorableEntry, undefined>;
}

export const holdsTextTrees = ({ name, text }: SourceFile) =>
  !formatOf(text) && ((looksLikeTextTrees(text) && !unreadFormatFault(text)) || /\.tt(?:\.gz)?$/i.test(name));

/** Leaf-ancestor takes time in the square of the depth for each word, and crossing in the square of the length. */
const MAX_WORDS = 2000;
const MAX_DEPTH = 1000;

function isTooLarge(tree: Tree): boolean {
  if (countNodes(tree) <= MAX_DEPTH) return false;
  const depth = foldTree(
    tree,
    () => 0,
    (_, depths) => 1 + depths.reduce((a, b) => Math.max(a, b), 0),
  );
  return depth > MAX_DEPTH || fringeOf(tree).length > MAX_WORDS;
}

/** Trees of any format, or the brackets of TextTrees. Blank lines are failed parses if that gives `count` sentences. */
export function readScorable(file: SourceFile, count = 0) {
  const { values, diagnostics, labelled } = survey(file, (entry) => entry, { count });
  return { entries: values, diagnostics, labelled };
}

/** Reads as `readScorable` does, and keeps only a value for each sentence. */
export function survey<T>(
  file: ScoredFile,
  valueFor: (entry: ScorableEntry, labelled: boolean) => T,
  { count = 0, expectsTextTrees = false },
): Survey<T> {
  // A TextTree of one line looks like any text, so another file may have to vouch for it.
  const labelled = !holdsTextTrees(file) && !(expectsTextTrees && !formatOf(file.text));
  const read = (options?: ReadOptions) => {
    const entries = (diagnostics: Diagnostic[] = []) =>
      labelled
        ? scorableTreesIn(file, diagnostics, options)
        : withinLimits(textTreesIn(file, diagnostics), diagnostics);
    const result = { values: [] as T[], lines: [] as number[], diagnostics: [] as Diagnostic[], labelled, entries };
    for (const entry of entries(result.diagnostics)) {
      result.values.push(valueFor(entry, labelled));
      result.lines.push(entry.location.line);
    }
    return result;
  };
  const plain = read();
  if (!labelled || plain.values.length >= count || !looksLikePenn(file.text)) return plain;
  const withBlanks = read({ blankLines: 'failures' });
  const lastWritten = plain.lines.at(-1) ?? 0;
  const fits = withBlanks.values.length >= count && withBlanks.lines.slice(count).every((line) => line > lastWritten);
  return fits ? { ...withBlanks, values: withBlanks.values.slice(0, count) } : plain;
}

/** The trees of a file that holds no TextTrees. `diagnostics` is whole once the last has been given. */
export const scorableTreesIn = (file: ScoredFile, diagnostics: Diagnostic[], options?: ReadOptions) =>
  withinLimits(treesIn(file, diagnostics, options), diagnostics);

function* withinLimits(
  entries: Iterable<ScorableEntry>,
  diagnostics: Diagnostic[],
): Generator<ScorableEntry, undefined> {
  for (const entry of entries) {
    if (entry.tree && isTooLarge(entry.tree)) {
      const message = `this tree is past the limit for scoring, of ${MAX_WORDS} words and ${MAX_DEPTH} levels`;
      diagnostics.push(errorAt(entry.location, message));
      yield { ...entry, tree: undefined, brokenText: '' };
    } else yield entry;
  }
}

/** The reader's diagnostics are added once the last sentence has been given. */
export function* sentencesIn(file: ScoredFile, diagnostics: Diagnostic[], options?: ReadOptions) {
  const reader = new TreebankReader(file.name, { dialect: file.parts ? file.dialect : dialectOf(file), ...options });
  for (const part of file.parts?.() ?? [file.text]) yield* reader.push(part);
  yield* reader.end();
  for (const diagnostic of reader.diagnostics) diagnostics.push(diagnostic);
}

function* treesIn(file: ScoredFile, diagnostics: Diagnostic[], options?: ReadOptions): Generator<ScorableEntry> {
  for (const sentence of sentencesIn(file, diagnostics, options)) {
    const tree = treeOf(sentence);
    // The settings decide whether traces count as words.
    const { id, location, brokenText } = sentence;
    yield { id, tree: tree && emptiesAsLeaves(tree), location, brokenText };
  }
}

function* textTreesIn(file: ScoredFile, diagnostics: Diagnostic[]): Generator<ScorableEntry> {
  const reader = new TextTreeReader(file.name);
  function* readings() {
    for (const part of file.parts?.() ?? []) yield reader.push(part);
    yield reader.end(file.parts ? '' : file.text);
  }
  for (const reading of readings()) {
    for (const diagnostic of reading.diagnostics) diagnostics.push(diagnostic);
    for (const entry of reading.entries) {
      const { location, brokenText, metadata, textTree } = entry;
      const uncorrected = metadata.status === NO_PARSE;
      if (brokenText !== undefined || textTree.tokens.length === 0) yield { location, brokenText };
      else yield { location, tree: uncorrected ? scoredTree(entry) : bracketTree(textTree), uncorrected };
    }
  }
}
