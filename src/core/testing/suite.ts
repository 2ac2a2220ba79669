import { mostLinesMatch } from '../formalisms';
import { readFrameText } from '../semantics/frames';
import { readExpectedMeaning } from '../semantics/lambda';
import { type Diagnostic, errorAt, InputError, type Location, type SourceFile } from '../text';
import { looksLikeTextTrees, NO_PARSE, readTextTree, readTextTreeFile, writeTextTree } from '../texttree';
import { normalise, type PackedTree, packTree, unpackTree, wordsOf } from '../tree';
import { readTreeEntries, treebankFormatOf, writePenn } from '../treebank';
import { readWantedTree } from './finding';
import { readFormulas } from './formulas';

export interface TestCase {
  sentence: string;
  /** The tokens, if the case comes from a treebank. Otherwise the grammar tokenises the sentence. */
  tokens?: string[];
  phenomenon: string;
  location: Location;
  mustFail: boolean;
  /** The expected number of parses, in digits or as `infinite`. */
  count?: string;
  tree?: PackedTree;
  textTree?: string;
  semantics?: string;
  frame?: string;
  /** The meanings that a feature grammar must give, in canonical form. */
  meanings?: string[];
}

export interface Suite {
  cases: TestCase[];
  diagnostics: Diagnostic[];
}

/** Two cases with one key have one outcome, wherever they stand. */
export const caseKey = ({ sentence, mustFail, count, tree, textTree, semantics, frame, meanings }: TestCase): string =>
  JSON.stringify([sentence, mustFail, count, tree, textTree, semantics, frame, ...(meanings ?? [])]);

const COUNTED = /^(\d+|infinite)\s*:(?:\s+|$|(?=\D))(.*)/;

export const looksLikeSuite = (file: SourceFile): boolean =>
  /\.suite$/i.test(file.name) ||
  /^[ \t]+(?:tree:\s*\(|texttree:\s*$|(?:semantics|meaning):.*\(|frames?:\s*(?:#\d+)?\[)/m.test(
    file.text.slice(0, 50_000),
  ) ||
  mostLinesMatch(file, /^\d+\s*:\s+\S/);

/** A suite, NLTK's `count : sentence` lines, a treebank or a TextTreebank. A bad line costs only its own case. */
export function readSuite(file: SourceFile): Suite {
  if (looksLikeSuite(file)) return readLines(file);
  const common = { phenomenon: '', mustFail: false };
  if (treebankFormatOf(file.text)) {
    const { entries, diagnostics } = readTreeEntries(file);
    const cases = entries.flatMap(({ tree: given, location }) => {
      const tree = given && normalise(given);
      return tree
        ? [{ ...common, location, sentence: wordsOf(tree).join(' '), tokens: wordsOf(tree), tree: packTree(tree) }]
        : [];
    });
    return { cases, diagnostics };
  }
  const hasExpectations = /^\s+(?:tree|texttree|semantics|meaning|frames?):/m.test(file.text);
  const isTextTreebank = /\.tt$/i.test(file.name) || (!hasExpectations && looksLikeTextTrees(file.text));
  if (!isTextTreebank) return readLines(file);
  const { entries, diagnostics } = readTextTreeFile(file);
  const cases = entries
    .filter(({ textTree, brokenText }) => textTree.tokens.length > 0 && brokenText === undefined)
    .map(({ textTree, location, metadata: { status } }) => ({
      ...common,
      location,
      sentence: textTree.tokens.join(' '),
      tokens: textTree.tokens,
      textTree: status === NO_PARSE || status === 'rejected' ? undefined : writeTextTree(textTree),
    }));
  return { cases, diagnostics };
}

function readLines({ name, text }: SourceFile): Suite {
  const suite: Suite = { cases: [], diagnostics: [] };
  const lines = text.split('\n');
  let phenomenon = '';
  let current: TestCase | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index].trim();
    const indent = lines[index].search(/\S/);
    const location = { file: name, line: index + 1, column: indent + 1, length: line.length };
    const [, field, value] = (indent > 0 && /^(\w+):\s*(.*)/.exec(line)) || [];
    if (/^##\s+[^#\s]/.test(line)) {
      phenomenon = line.slice(2).trim();
      current = undefined;
    } else if (line === '' || line[0] === '#') continue;
    else if (field && !COUNTED.test(line)) {
      const block = [value];
      const continuesBlock = (next: string) => next.search(/\S/) > indent || !next.trim();
      while (index + 1 < lines.length && continuesBlock(lines[index + 1])) {
        index++;
        block.push(lines[index]);
      }
      const problem = current
        ? addExpectation(current, field, block.join('\n'))
        : `expected a sentence above this ${field}`;
      if (problem) suite.diagnostics.push(errorAt(location, problem));
    } else {
      const [, count, rest = line] = COUNTED.exec(line) ?? [];
      const sentence = rest.replace(/^\*\s*/, '').replace(/^\\(?=[*#\d])/, '');
      const isStarred = rest[0] === '*';
      current = {
        sentence,
        phenomenon,
        location,
        mustFail: isStarred || Number(count) === 0,
        count: Number(count) === 0 ? undefined : count?.replace(/^0+/, ''),
      };
      if (isStarred && current.count)
        suite.diagnostics.push(
          errorAt(location, 'expected either a count or a *, since a starred sentence has no parses'),
        );
      else if (sentence === '' && count === undefined)
        suite.diagnostics.push(errorAt(location, 'expected a sentence after the *'));
      else suite.cases.push(current);
    }
  }
  return suite;
}

/** Only letters and digits are compared, since grammars differ in how they split words and drop punctuation. */
const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '');

/** Adds an expectation to a case, or says what is wrong with it. */
function addExpectation(test: TestCase, field: string, text: string): string | undefined {
  if (!['tree', 'texttree', 'semantics', 'meaning', 'frame', 'frames'].includes(field))
    return `expected tree:, texttree:, frame:, meaning: or semantics:, but found ${field}:`;
  if (test.mustFail) return `a sentence that must fail has no ${field}`;
  if (field === 'frame' || field === 'frames') return addFrameExpectation(test, text);
  if (field === 'meaning') {
    const expected = readExpectedMeaning(text);
    if ('problem' in expected) return expected.problem;
    test.meanings = [...(test.meanings ?? []), expected.form];
  } else if (field === 'semantics') {
    if (!readFormulas(text)) return 'expected formulas, such as sleep(?e, ?x) named(?x, ada)';
    test.semantics = text.trim();
  } else if (field === 'tree') {
    const tree = readWantedTree({ name: test.location.file, text });
    if ('message' in tree) return tree.message;
    // The tree's tokens are the ones that are parsed.
    const words = wordsOf(normalise(tree)).join(' ');
    if (lettersOf(words) !== lettersOf(test.sentence))
      return `expected a tree of the sentence above, but this is one of “${words}”`;
    test.tree = packTree(tree);
  } else {
    const rows = text.split('\n').filter((row) => row.trim());
    const margin = Math.min(...rows.map((row) => row.search(/\S/)));
    const textTree = rows.map((row) => row.slice(margin).trimEnd()).join('\n');
    const error = readTextTree(textTree).diagnostics.find(({ severity }) => severity === 'error');
    if (error || rows.length === 0) return error?.message ?? 'expected a TextTree on the lines below, further indented';
    test.textTree = textTree;
  }
}

function addFrameExpectation(test: TestCase, text: string): string | undefined {
  try {
    readFrameText({ name: test.location.file, text });
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0].message.replace('of the file', 'of the frame');
    throw error;
  }
  test.frame = text.trim();
}

export function writeCase({
  sentence,
  mustFail,
  tree,
  textTree,
}: Pick<TestCase, 'sentence' | 'mustFail' | 'tree' | 'textTree'>): string {
  return [
    `${mustFail ? '* ' : ''}${sentence.trim().replace(/^(?=[*#]|\d+\s*:)/, '\\')}`,
    ...(tree ? [`  tree: ${writePenn(unpackTree(tree))}`] : []),
    ...(textTree ? ['  texttree:', textTree.replace(/^/gm, '    ')] : []),
  ].join('\n');
}

export function readSuites(files: SourceFile[]): Suite {
  const suites = files.map(readSuite);
  return { cases: suites.flatMap(({ cases }) => cases), diagnostics: suites.flatMap(({ diagnostics }) => diagnostics) };
}

const FIRST_SUITE = { name: 'tests.suite', text: '# A sentence must parse, and one with a * must not.\n' };

/** The first suite among the files, or a new one, with these cases under a heading at its end. */
export function appendCases(
  files: readonly SourceFile[],
  heading: string,
  cases: Parameters<typeof writeCase>[0][],
): SourceFile {
  const { name, text } = files.find((file) => file.name.toLowerCase().endsWith('.suite')) ?? FIRST_SUITE;
  const lines = [text.trimEnd()];
  const lastHeading = text.match(/^## .*/gm)?.at(-1);
  if (lastHeading !== `## ${heading}`) lines.push('', `## ${heading}`);
  return { name, text: `${[...lines, ...cases.map(writeCase)].join('\n')}\n` };
}
