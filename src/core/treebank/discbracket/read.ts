import { warningAt } from '../../text';
import type { Tree } from '../../tree';
import type { Part, PartReading } from '../format';
import { ROOT_LABEL, sentenceOfGraph } from '../graph/build';
import { addSentence, Fault, linesOf } from '../graph/fault';
import type { Sentence } from '../sentence';

/** How a leaf gives its word: as `0=word`, or as a bare number, with the sentence after a tab. */
export interface Notation {
  id: string;
  hasWordsApart: boolean;
  readWord(text: string): string;
  writeWord(word: string): string;
  readLabel(text: string): string;
  writeLabel(label: string): string;
}

const COMMENT = /^\s*(?:#|%%|;;|\/\/)/;
/** NEGRA's tag `$(` may stand as it is. */
const TOKEN = /\(\s*(\$\((?=\s+\d)|[^\s()]*)|\)|[^ \t\n()]+/g;

/** Whether most trees start as this notation has them. */
export function looksLike({ hasWordsApart }: Notation, sample: string): boolean {
  const lines = sample.slice(0, 50_000).split('\n');
  const trees = lines.filter((line) => line.trim() !== '' && !COMMENT.test(line) && !/^[\s()]*$/.test(line));
  const isNumbered = (line: string) => {
    const [brackets, words] = line.trim().split(/(?<=\))\s*\t/);
    const leaves = brackets.match(/(?<=\s)[^\s()]+(?=\))/g) ?? [];
    const numbered = leaves.filter((leaf) => (hasWordsApart ? /^\d+$/ : /^\d+=/).test(leaf));
    const isWhole = !hasWordsApart || words !== undefined;
    return brackets.startsWith('(') && isWhole && numbered.length * 2 > leaves.length;
  };
  return trees.filter(isNumbered).length * 2 >= Math.max(1, trees.filter((line) => /[^\s()]\)/.test(line)).length);
}

const balanceOf = (line: string) => line.replace(/\(\$\(/g, '(').split('(').length - line.split(')').length;

/** A tree has a line of its own. One that is still open goes on in the lines that are indented further. */
export function readBracketPart(notation: Notation, part: Part): PartReading {
  const reading: PartReading = { found: [], diagnostics: [], done: part.text.length };
  let open: { start: number; end: number; lineStart: number; balance: number } | undefined;
  const finish = () => {
    if (open) addSentence(reading, part, open, (text) => readBracketSentence(notation, text));
    open = undefined;
  };
  for (const { text, start } of linesOf(part.text.replace(/\n$/, ''))) {
    const indent = text.length - text.trimStart().length;
    const end = start + text.length;
    if (open && open.balance > 0 && indent > open.start - open.lineStart && indent < text.length) {
      open = { ...open, end, balance: open.balance + balanceOf(text) };
      continue;
    }
    finish();
    if (indent === text.length) {
      const isFailure = part.options.blankLines === 'failures' && part.text !== '';
      if (isFailure) reading.found.push({ sentence: { tokens: [], location: part.locate(start) }, start, end });
    } else if (COMMENT.test(text)) continue;
    else if (text[indent] === '(' || /\d=?[^\s()]*\)/.test(text))
      open = { start: start + indent, end, lineStart: start, balance: balanceOf(text) };
    else
      reading.diagnostics.push(
        warningAt(part.locate(start), 'expected a tree, starting with "("; this line is skipped'),
      );
  }
  if (open && open.balance > 0 && !part.isLast) reading.done = open.lineStart;
  else finish();
  return reading;
}

export interface Brackets {
  root: Tree;
  leaves: { text: string; parent: Tree; at: number }[];
  /** Where the text after the tree starts. */
  end: number;
}

export function bracketsOf(text: string, notation: Notation): Brackets {
  if (!text.startsWith('(')) throw new Fault(0, 'expected "(" at the start of this tree');
  const open: Tree[] = [];
  const leaves: Brackets['leaves'] = [];
  // Only a word may hold a no-break space.
  const spaced = notation.hasWordsApart ? text.replaceAll('\u00a0', ' ') : text;
  for (const { 0: token, 1: label, index } of spaced.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    if (label !== undefined) {
      const node: Tree = { label: notation.readLabel(label.normalize('NFC')), children: [] };
      parent?.children.push(node);
      open.push(node);
    } else if (token !== ')') leaves.push({ text: token, parent, at: index });
    else if (open.length > 1) open.pop();
    else return { root: parent, leaves, end: index + 1 };
  }
  throw new Fault(text.length, `expected ${open.length} more ")" at the end of this tree`);
}

export function readBracketSentence(notation: Notation, text: string): Sentence {
  if (/^[\s()]*$/.test(text)) return { tokens: [] };
  const { root, leaves, end } = bracketsOf(text, notation);
  const rest = text.slice(end).normalize('NFC');
  if (!/^ *(?:\t|$)/.test(rest)) throw new Fault(end, 'expected a tab or the end of the line after the tree');
  if (notation.hasWordsApart) {
    const spaced = rest.trim().split(/[ \t]+/);
    // A no-break space is part of a word, unless that leaves too few words.
    const words = spaced.length < leaves.length || spaced[0] === '' ? (rest.match(/\S+/g) ?? []) : spaced;
    if (words.length !== leaves.length)
      throw new Fault(end, `expected ${leaves.length} words after the tree, but found ${words.length}`);
    placeWords(leaves, firstNumberOf(leaves), /^(\d+)$/, (position) => notation.readWord(words[position]));
    return sentenceOfGraph(root.label === 'VROOT' ? { ...root, label: ROOT_LABEL } : root);
  }
  placeWords(leaves, 0, /^(\d+)=(.+)$/s, (_, word) => notation.readWord(word.normalize('NFC')));
  return { ...commentOf(rest.trim()), ...sentenceOfGraph(root) };
}

/** treetools counts from 1, and early versions of disco-dop from 0. */
export const firstNumberOf = (leaves: Brackets['leaves']) => (leaves.some(({ text }) => text === '0') ? 0 : 1);

function placeWords(
  leaves: Brackets['leaves'],
  first: number,
  pattern: RegExp,
  wordAt: (position: number, text: string) => string,
): void {
  const taken = new Set<number>();
  for (const { text, parent, at } of leaves) {
    const [, digits, word] = pattern.exec(text) ?? [];
    if (digits === undefined) throw new Fault(at, `expected a word with its position, but found "${text}"`);
    const position = Number(digits) - first;
    if (position >= leaves.length || taken.has(position)) {
      const found = taken.has(position) ? `${digits} is there twice` : `found ${digits}`;
      throw new Fault(at, `expected each position from ${first} to ${first + leaves.length - 1} once, but ${found}`);
    }
    taken.add(position);
    parent.children.push({ word: wordAt(position, word), position });
  }
}

/** A comment of one word with a digit is the sentence's id. */
function commentOf(comment: string): Pick<Sentence, 'id' | 'metadata'> {
  if (comment === '') return {};
  return /^\S+$/.test(comment) && /\d/.test(comment) ? { id: comment } : { metadata: { remark: comment } };
}
