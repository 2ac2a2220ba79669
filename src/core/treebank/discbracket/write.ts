import { emptiesAsLeaves, foldTree, isLeaf, leavesOf, type Tree } from '../../tree';
import { treeOf } from '../analysis';
import type { WriteOptions } from '../format';
import { ROOT_LABEL } from '../graph/build';
import { catchFault, Fault } from '../graph/fault';
import { isUntouched, replaceWrittenText } from '../graph/untouched';
import type { Losses } from '../losses';
import { FAILED_PARSE } from '../penn-write';
import type { Sentence } from '../sentence';
import { countLosses } from '../sentence-losses';
import { bracketsOf, firstNumberOf, type Notation, readBracketSentence } from './read';

export function writeBracketSentence(notation: Notation, sentence: Sentence, { losses }: WriteOptions): string {
  const written = sentence.written?.format === notation.id ? sentence.written : undefined;
  if (written && isUntouched(sentence, written, (text) => readBracketSentence(notation, text)))
    return written.before + written.text + written.after;
  const isOwn = written !== undefined;
  if (losses) countLosses(sentence, { ids: isOwn, isOwn, surroundings: isOwn }, losses);
  const tree = treeOf(sentence);
  if (!tree) return replaceWrittenText(FAILED_PARSE, written);
  const style = styleOf(notation, written?.text ?? '');
  const line = lineOf(emptiesAsLeaves(tree), notation, style, losses);
  if (notation.hasWordsApart) return replaceWrittenText(line, written);
  const hasOtherId = sentence.id !== undefined && /^\s*\S+\s*$/.test(style.comment);
  return replaceWrittenText(line + (hasOtherId ? `\t${sentence.id}` : style.comment), written);
}

interface Style {
  /** What stands before an opening bracket. */
  gap: string;
  firstNumber: number;
  rootLabel: string;
  /** How the earlier text spelt each word. */
  spellings: Map<string, string>;
  /** The comment that ends the line, with the tab before it. */
  comment: string;
}

function styleOf(notation: Notation, text: string): Style {
  const { hasWordsApart } = notation;
  const usual = hasWordsApart
    ? { gap: '', firstNumber: 1, rootLabel: 'VROOT' }
    : { gap: ' ', firstNumber: 0, rootLabel: ROOT_LABEL };
  const brackets = catchFault(() => bracketsOf(text, notation));
  if (brackets instanceof Fault || brackets.leaves.length === 0) return { ...usual, spellings: new Map(), comment: '' };
  const { root, leaves, end } = brackets;
  const rest = text.slice(end);
  const words = hasWordsApart ? rest.trim().split(/[ \t]+/) : leaves.map((leaf) => leaf.text.replace(/^\d+=/, ''));
  return {
    gap: /\s\(/.test(text.slice(0, end)) ? ' ' : '',
    firstNumber: hasWordsApart ? firstNumberOf(leaves) : 0,
    rootLabel: hasWordsApart && root.label === 'VROOT' ? root.label : ROOT_LABEL,
    spellings: new Map(words.map((word) => [notation.readWord(word.normalize('NFC')), word])),
    comment: rest,
  };
}

function lineOf(tree: Tree, notation: Notation, style: Style, losses?: Losses): string {
  const spell = (word: string) => {
    if (/[ \t\n]|^$/.test(word)) losses?.add('spaces in words', 1, 'written with "_"');
    return style.spellings.get(word) ?? notation.writeWord(word.replace(/[ \t\n]|^$/g, '_'));
  };
  const labelOf = (node: Tree) => {
    // After an empty label, a word would be read as the label.
    if (node === tree && (node.label === ROOT_LABEL || node.label === '')) return style.rootLabel;
    return notation.writeLabel(node.label.replace(/\s/g, '_')) || 'X';
  };
  const brackets = foldTree(
    tree,
    ({ word, position }) => (notation.hasWordsApart ? `${position + style.firstNumber}` : `${position}=${spell(word)}`),
    (node, parts) => {
      const spaced = parts.map((part, at) => (isLeaf(node.children[at]) ? ' ' : style.gap) + part);
      return `${spaced.reduce((text, part) => text + part, `(${labelOf(node)}`)})`;
    },
  );
  if (!notation.hasWordsApart) return brackets;
  const words = leavesOf(tree).map(({ word }) => spell(word));
  return `${brackets}\t${words.join(' ')}`;
}
