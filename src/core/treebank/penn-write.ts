import { foldTree, isLeaf, makeContinuous, type Tree } from '../tree';

const BRACKETS: Record<string, string> = { LRB: '(', RRB: ')', LSB: '[', RSB: ']', LCB: '{', RCB: '}' };

const codeOf = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Stands for the word without letters, which brackets could not show. */
const EMPTY_WORD = '\\u0000';

const nameBrackets = (text: string) => text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** Most words and labels need no escape. */
const USUAL = /^[\w.,:;'"$]+$/;

export function escapeWord(word: string): string {
  if (USUAL.test(word)) return word;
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
  if (USUAL.test(label)) return label;
  // After an empty label, a word would be read as the label.
  return nameBrackets(label).replace(/\s/g, '_') || (children[0] && isLeaf(children[0]) ? 'X' : '');
}

export const FAILED_PARSE = '(())';

/** The tree on one line, with its words in order. */
export function writePenn(tree: Tree): string {
  return foldTree(
    makeContinuous(tree),
    ({ word }) => escapeWord(word),
    (node, parts) => {
      const inside = node.empty === undefined ? parts : [escapeWord(node.empty)];
      return `${inside.reduce((text, part) => `${text} ${part}`, `(${escapeLabel(node)}`)})`;
    },
  );
}

/** A tree a line. A failed parse keeps its place. */
export const writePennFile = (trees: readonly (Tree | undefined)[]): string =>
  trees.map((tree) => `${tree ? writePenn(tree) : FAILED_PARSE}\n`).join('');
