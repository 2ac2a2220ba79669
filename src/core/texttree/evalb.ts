import { foldTree, isLeaf, nodesOf, type Tree, wordsOf } from '../tree';
import { bracketTree } from './bracket';
import { NO_PARSE, type TextTreeEntry } from './file';
import { describeMismatch, firstMismatch } from './tokens';

export const EVALB_PARAMETERS = `# EVALB parameters for bracketed TextTrees
DEBUG 0
MAX_ERROR 1000000
CUTOFF_LEN 40
LABELED 0
DELETE_LABEL TOP
`;

/** EVALB's fixed buffers. It does not check them. */
const LIMITS = { bytes: 4998, words: 200, brackets: 200, wordBytes: 99 };

type Scorable = Pick<TextTreeEntry, 'textTree' | 'brokenText'> & Partial<Pick<TextTreeEntry, 'metadata'>>;

/** A sentence's brackets as they are scored: no punctuation, and none inside a sentence without a parse (footnote 4). */
export function scoredTree({ textTree, metadata, brokenText }: Scorable): Tree {
  const isFlat = metadata?.status === NO_PARSE || brokenText !== undefined;
  return bracketTree(isFlat ? { ...textTree, lines: [], pairs: [] } : textTree, { punctuation: false });
}

const evalbWord = (word: string) =>
  word
    .replaceAll('(', '-LRB-')
    .replaceAll(')', '-RRB-')
    .replace(/[\s\p{Cc}]/gu, '_');

/** One line of EVALB input, and what the real EVALB would not take in it. */
export function evalbLine(entry: Scorable): { line: string; problems: string[] } {
  const tree = scoredTree(entry);
  const line = foldTree(
    tree,
    ({ word }) => evalbWord(word),
    ({ label }, children) => `(${[label, ...children].join(' ')})`,
  );
  const bytesOf = (text: string) => new TextEncoder().encode(text).length;
  const words = wordsOf(tree);
  const sizes: [size: number, limit: number, unit: string][] = [
    [bytesOf(line), LIMITS.bytes, 'bytes on its line'],
    [words.length, LIMITS.words, 'words'],
    [nodesOf(tree).filter((node) => !isLeaf(node) && node.label !== 'W').length, LIMITS.brackets, 'brackets'],
    [words.reduce((max, word) => Math.max(max, bytesOf(evalbWord(word))), 0), LIMITS.wordBytes, 'bytes in one word'],
  ];
  const problems = sizes
    .filter(([size, limit]) => size > limit)
    .map(([size, limit, unit]) => `the sentence has ${size} ${unit}, and the real EVALB takes at most ${limit}`);
  return { line, problems };
}

interface EvalbExport {
  gold: string;
  test: string;
  prm: string;
  /** `sentence` counts from 1, as the lines of the two files do. */
  problems: { sentence: number; message: string }[];
}

/** The two files pair line by line. A test sentence without words takes the gold's, so that it costs recall. */
export function exportEvalb(pairs: readonly { gold: Scorable; test: Scorable }[]): EvalbExport {
  const result: EvalbExport = { gold: '', test: '', prm: EVALB_PARAMETERS, problems: [] };
  pairs.forEach(({ gold, test: given }, index) => {
    const test = given.textTree.tokens.length > 0 ? given : { ...gold, metadata: { status: NO_PARSE } };
    const goldLine = evalbLine(gold);
    const testLine = evalbLine(test);
    result.gold += `${goldLine.line}\n`;
    result.test += `${testLine.line}\n`;
    const messages = new Set([...goldLine.problems, ...testLine.problems]);
    if ((gold.brokenText ?? test.brokenText) !== undefined) {
      messages.add('its brackets do not balance, so it is written with none');
    }
    const mismatch = firstMismatch(wordsOf(scoredTree(test)), wordsOf(scoredTree(gold)));
    if (mismatch) messages.add(`${describeMismatch(mismatch)}; EVALB will leave the sentence out`);
    for (const message of messages) result.problems.push({ sentence: index + 1, message });
  });
  return result;
}
