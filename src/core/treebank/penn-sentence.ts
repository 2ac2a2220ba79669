import { withPlainSpaces } from '../text';
import { isLeaf, makeContinuous, nodesOf, type Tree, type TreeNode } from '../tree';
import { treeOf } from './analysis';
import type { WriteOptions } from './format';
import { readBrackets } from './penn-brackets';
import { writeInStyleOf } from './penn-style';
import { FAILED_PARSE, writePenn } from './penn-write';
import type { Sentence } from './sentence';
import { countLosses } from './sentence-losses';

export function writePennSentence(sentence: Sentence, { losses, layout = 'own' }: WriteOptions): string {
  const written = sentence.written?.format === 'ptb' ? sentence.written : undefined;
  const whole = treeOf(sentence);
  if (losses) countLosses(sentence, { isOwn: Boolean(written), surroundings: written && layout === 'own' }, losses);
  const tree = whole && makeContinuous(whole);
  if (!written) return `${tree ? writePenn(tree) : FAILED_PARSE}\n`;

  const original = treeWrittenAs(written.text);
  const isUntouched = tree && original ? haveSameBrackets(tree, original) : tree === original;
  const margin = written.before.length - written.before.lastIndexOf('\n') - 1;
  let text = FAILED_PARSE;
  if (isUntouched) text = written.text;
  else if (tree) text = original ? writeInStyleOf(tree, written.text, margin) : writePenn(tree);
  if (layout === 'line') return `${text.trim() === '' ? FAILED_PARSE : onOneLine(text)}\n`;
  // The first part of a sentence that was split has nothing after it.
  const after = isUntouched || written.after !== '' ? written.after : '\n';
  return written.before + text + after;
}

const onOneLine = (text: string) =>
  text.includes('\n')
    ? text
        .replace(/[ \t\n]+/g, ' ')
        .replaceAll(' )', ')')
        .trimEnd()
    : text;

function treeWrittenAs(text: string): Tree | undefined {
  if (!text.startsWith('(')) return undefined;
  const { trees, fault } = readBrackets(withPlainSpaces(text));
  return fault ? undefined : trees[0]?.tree;
}

function haveSameBrackets(a: Tree, b: Tree): boolean {
  const [left, right] = [nodesOf(a), nodesOf(b)];
  return left.length === right.length && left.every((node, at) => isSameNode(node, right[at]));
}

function isSameNode(a: TreeNode, b: TreeNode): boolean {
  if (isLeaf(a) || isLeaf(b)) return isLeaf(a) && isLeaf(b) && a.word === b.word;
  return a.label === b.label && a.empty === b.empty && a.children.length === b.children.length;
}
