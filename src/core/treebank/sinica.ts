import type { Tree } from '../tree';
import type { Format } from './format';
import { type LineReading, readLineTrees } from './line-trees';

const RECORD = /^(?:#\d+:\S*[ \t]+)?[^\s():|#]+\([^\s():|]+:.*/gm;
const HEADER = /^#(\S+)[ \t]+/;
/** After the tree: `#`, then its punctuation with a tag in brackets. */
const ENDING = /#\s*([^\s()]*|[()])\s*(?:\((\w*)\))?\s*$/;
const TOKEN = /([^()|]+)(\(?)|[()]/g;

function readLine(line: string): LineReading {
  const header = HEADER.exec(line);
  const offset = header?.[0].length ?? 0;
  const ending = ENDING.exec(line.slice(offset));
  const body = line.slice(offset, ending ? offset + ending.index : undefined).trimEnd();
  const root: Tree = { label: 'ROOT', children: [] };
  const open = [root];
  let position = 0;
  for (const { 0: token, 1: text, 2: opens, index } of body.matchAll(TOKEN)) {
    const { children } = open[open.length - 1];
    const fields = text?.split(':') ?? [];
    const word = opens ? undefined : fields.pop();
    const label = fields.pop();
    const edge = fields.length > 0 ? { edge: fields.join(':') } : {};
    if (token === ')' && open.length > 1) open.pop();
    else if (!label || word === '')
      return { at: offset + index, message: 'expected a role, a tag and a word, such as Head:Nab:梨樹' };
    else if (word !== undefined) children.push({ label, ...edge, children: [{ word, position: position++ }] });
    else {
      const node: Tree = { label, ...edge, children: [] };
      children.push(node);
      open.push(node);
    }
  }
  if (open.length > 1) return { at: offset, message: `this tree is not closed: expected ${open.length - 1} more ")"` };
  if (ending?.[1]) root.children.push({ label: ending[2] || 'PU', children: [{ word: ending[1], position }] });
  return { tree: root, id: header?.[1] };
}

/** The Sinica Treebank of Chinese. A node's thematic role is the label of its edge. */
export const SINICA: Format = {
  id: 'sinica',
  title: 'Sinica Treebank',
  extension: 'txt',
  recognises: (sample) => /^(?:#\d+:\S*[ \t]+)?[A-Z][^\s():]*\([\w[\]+]+:\S*\)#/m.test(sample.slice(0, 20_000)),
  read: (part) => readLineTrees(part, RECORD, readLine),
  nearest: 'export',
};
