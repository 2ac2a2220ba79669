import { hasOnlyAsciiLetters, isLeaf, makeContinuous, pushChildren, type Tree, type TreeNode } from '../tree';

const BRACKETS: Record<string, string> = { LRB: '(', RRB: ')', LSB: '[', RSB: ']', LCB: '{', RCB: '}' };

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const BACKSLASH = 92;
const DELETE = 127;

const codeOf = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Stands for the word without letters, which brackets could not show. */
const EMPTY_WORD = '\\u0000';

const nameBrackets = (text: string) => text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** Whether it is visible ASCII without round brackets or backslashes, as most words and labels are. */
function isUsual(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code >= DELETE || code === OPEN || code === CLOSE || code === BACKSLASH) return false;
  }
  return text !== '';
}

export function escapeWord(word: string): string {
  if (hasOnlyAsciiLetters(word) || (isUsual(word) && !word.includes('B'))) return word;
  // A token that is a bracket's name already means that bracket, and scorers expect to find it unchanged.
  if (/^-[LR][RSC]B-$/.test(word)) return word;
  return (
    nameBrackets(word.replace(/[ \t-\r\u2028\u2029]|^\s|\s(?!\S)|\\(?=u[0-9a-f]{4})|-(?=[LR][RSC]B)/g, codeOf)) ||
    EMPTY_WORD
  );
}

export function unescapeWord(text: string): string {
  if (text === EMPTY_WORD) return '';
  if (!text.includes('B-') && !text.includes('\\')) return text;
  return text.replace(/-([LR][RSC]B)-|\\u([0-9a-f]{4})/g, (_, name?: string, code = '') =>
    name ? BRACKETS[name] : String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** For tokens that may come from a treebank, in which `1-RRB-` is `1)` already. */
export const writeAsTokenised = (tree: Tree): string => writePenn(tree).replace(/\\u002d(?=[LR][RSC]B-)/g, '-');

export function escapeLabel({ label, children }: Tree): string {
  if (isUsual(label)) return label;
  // After an empty label, a word would be read as the label.
  return nameBrackets(label).replace(/\s/g, '_') || (children[0] && isLeaf(children[0]) ? 'X' : '');
}

export const FAILED_PARSE = '(())';

/** The tree on one line, with its words in order. */
export function writePenn(tree: Tree): string {
  let text = '';
  // Null stands for a closing bracket.
  const stack: (TreeNode | null)[] = [makeContinuous(tree)];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (node === null) text += ')';
    else if (isLeaf(node)) text += ` ${escapeWord(node.word)}`;
    else {
      text += text === '' ? '(' : ' (';
      text += escapeLabel(node);
      stack.push(null);
      if (node.empty !== undefined) text += ` ${escapeWord(node.empty)}`;
      else pushChildren(stack, node);
    }
  }
  return text;
}

/** A tree a line. A failed parse keeps its place. */
export const writePennFile = (trees: readonly (Tree | undefined)[]): string =>
  trees.map((tree) => `${tree ? writePenn(tree) : FAILED_PARSE}\n`).join('');
