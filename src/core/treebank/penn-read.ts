import { errorAt, type Location, locator, type SourceFile, warningAt } from '../text';
import type { Tree } from '../tree';
import { type Block, blocksOf } from './penn-blocks';
import { unescapeWord } from './penn-write';
import type { Treebank, TreebankEntry } from './treebank';

type Locate = ReturnType<typeof locator>;

const FAILURE = /^(?:null|none|fail(?:ed|ure)?|no[ _-]?parse|SENTENCE_SKIPPED_OR_UNPARSABLE)\s*$/i;
const MAX_WORDS = 200_000;
/** A bracket with its label, a closing bracket or a word. A no-break space may be inside a word. */
const TOKEN = /\(\s*([^\s()]*)|\)|[^\s()](?:[^ \t-\r()]*[^\s()])?/g;

/** With `blankLines: 'failures'`, a blank line is a sentence without a parse, as in files of one tree a line. */
export function readPenn(file: SourceFile, options: { blankLines?: 'ignored' | 'failures' } = {}): Treebank {
  const locate = locator(file);
  const result: Treebank = { entries: [], diagnostics: [] };
  for (const block of blocksOf(file.text)) {
    const text = file.text.slice(block.start, block.end);
    const location = locate(block.start);
    if (block.kind === 'trees') readBlock(text, block, locate, result);
    else if (block.kind === 'blank' ? options.blankLines === 'failures' : FAILURE.test(text)) {
      result.entries.push({ location });
    } else if (/\([^\s()]+ [^\s()]+\)\s*\)/.test(text)) {
      result.entries.push({ location, brokenText: text });
      result.diagnostics.push(errorAt(location, 'expected "(" at the start of this tree'));
    } else if (block.kind === 'text') {
      result.diagnostics.push(warningAt(location, 'expected a tree, starting with "("; this line is skipped'));
    }
  }
  if (result.entries.length === 0 && result.diagnostics.length > 0) {
    result.diagnostics = [errorAt(locate(0), 'expected bracketed trees, such as (S (NP (PRP It)) (VP (VBZ rains)))')];
  }
  return result;
}

function readBlock(text: string, { start }: Block, locate: Locate, { entries, diagnostics }: Treebank): void {
  const found: TreebankEntry[] = [];
  const open: Tree[] = [];
  let treeStart = 0;
  let position = 0;
  let stray: Location | undefined;
  const fail = (at: Location, message: string) => {
    entries.push({ location: locate(start), brokenText: text });
    diagnostics.push(errorAt(at, message));
  };
  for (const { 0: token, 1: label, index } of text.matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (label !== undefined) {
      const tree: Tree = { label, children: [] };
      if (parent) parent.children.push(tree);
      else [treeStart, position] = [index, 0];
      open.push(tree);
    } else if (token !== ')') {
      if (parent) parent.children.push({ word: unescapeWord(token), position: position++ });
      else stray ??= locate(start + index, token.length);
      if (position > MAX_WORDS) {
        fail(locate(start + treeStart), `this tree is past the limit of ${MAX_WORDS.toLocaleString('en')} words`);
        return;
      }
    } else if (!parent) {
      fail(locate(start + index, 1), 'this ")" closes nothing: expected as many "(" as ")" in the tree');
      return;
    } else {
      open.pop();
      const location = open.length === 0 && locate(start + treeStart);
      if (location) found.push(position > 0 ? { tree: parent, location } : { location });
    }
  }
  for (const entry of found) entries.push(entry);
  if (stray) diagnostics.push(warningAt(stray, 'expected a tree or the end of the line; this text is skipped'));
  if (open.length > 0) {
    const location = locate(start + treeStart);
    entries.push({ location, brokenText: text.slice(treeStart) });
    diagnostics.push(errorAt(location, `this tree is not closed: expected ${open.length} more ")"`));
  }
}

/** Tells bracketed trees from prose, TextTrees and grammars. */
export function looksLikePenn(text: string): boolean {
  const sample = text.slice(0, 20_000);
  const blocks = blocksOf(sample).filter(({ kind }) => kind !== 'blank');
  const trees = blocks.filter(
    ({ kind, start, end }) =>
      kind === 'trees' && /^\(\s*[^\s()]*\s*(?:[^\s()]+\s+)?\([\s\S]*\)\s*$/.test(sample.slice(start, end).trim()),
  );
  const size = (some: Block[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  return trees.length > 0 && (trees.length * 2 >= blocks.length || size(trees) * 2 >= size(blocks));
}
