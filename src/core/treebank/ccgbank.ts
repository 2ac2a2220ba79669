import type { Tree } from '../tree';
import type { Format } from './format';
import { type LineReading, readLineTrees } from './line-trees';
import { unescapeWord } from './penn-write';

const RECORD = /^(?:ID=.*\n)?[ \t]*\(<[TL][ \t].*/gm;
/** A phrase's opening, a word with its category and tag, or any other sign. */
const TOKEN = /\(<T\s(\S+)[^>]*>|\(<L\s(\S+)\s(\S+)\s\S+\s(\S+)(?:\s\S+)?>\s*\)|\S/g;

function readDerivation(text: string): LineReading {
  const header = /^ID=(\S*).*\n/.exec(text);
  const root: Tree = { label: 'ROOT', children: [] };
  const open = [root];
  let position = 0;
  TOKEN.lastIndex = header?.[0].length ?? 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token, phrase, category, tag, word] = match;
    const { children } = open[open.length - 1];
    if (phrase !== undefined) {
      const node: Tree = { label: phrase, children: [] };
      children.push(node);
      open.push(node);
    } else if (category !== undefined) {
      const leaf = { word: unescapeWord(word), position: position++ };
      children.push({ label: category, children: [{ label: tag, children: [leaf] }] });
    } else if (token === ')' && open.length > 1) open.pop();
    else return { at: match.index, message: 'expected a node of CCGbank, such as (<L N NNS NNS pears N>)' };
  }
  if (open.length > 1) return { at: 0, message: `this tree is not closed: expected ${open.length - 1} more ")"` };
  return position > 0 ? { tree: root, id: header?.[1] } : { at: 0, message: 'expected a word in this tree' };
}

/** The derivations of CCGbank's AUTO files. A word has its category over its tag. */
export const CCGBANK: Format = {
  id: 'ccgbank',
  title: 'CCGbank',
  extension: 'auto',
  recognises: (sample) => /^[ \t]*\(<(?:T\s\S+\s[^>\n]*\d>|L(?:\s\S+){5}>)/m.test(sample.slice(0, 20_000)),
  read: (part) => readLineTrees(part, RECORD, readDerivation),
  nearest: 'ptb',
};
