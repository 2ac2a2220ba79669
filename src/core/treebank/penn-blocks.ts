import { balanceOf, splitBrokenTree } from './penn-neighbours';

/** A stretch of a bracket file. Blocks are found by layout, so that a lost bracket cannot spread to the next tree. */
export interface Block {
  kind: 'trees' | 'blank' | 'text';
  start: number;
  end: number;
  /** Brackets opened less brackets closed. */
  balance: number;
}

const COMMENT = /^(?:#(?!\s*\))|\*x\*|%%|;;|\/\/|<\/?\w[^()]*>\s*$)/;
const NAMED_WRAPPER = /^\(\s*(?:ROOT|TOP|VROOT)(?![^\s(])/;
const ANY_WRAPPER = /^\(\s*(?:(?:ROOT|TOP|VROOT|S1)(?![^\s(])|\()/;
/** A tree behind an identifier or a score. */
const PREFIX = /^[^\s()]+\s+(?=\([^\s()]*\s*\()/;
/** A phrase within a phrase. More than one word before it needs a label in capitals, or it may be an aside in prose. */
const TREE = /^\(\s*(?:[^\s()]*\s*(?:[^\s()]+\s+)?|[A-Z][A-Z\d=-]*\s[^()]*(?=\([A-Z][A-Z\d=-]*\s))\([\s\S]*\)\s*$/;
const LAST_WORD = /^\([^()]+\)\s*\)[\s)]*$/;
const MAX_UNINDENTED_LINES = 1000;

export const blocksOf = (text: string): Block[] => finishedBlocks(text, true).blocks;

/** The blocks that no later line can change, and the start of the line on which the others begin. */
export function finishedBlocks(text: string, isLast: boolean): { blocks: Block[]; done: number } {
  let blocks = joinUnindented(blocksByLayout(text), text);
  let done = text.length;
  const lastTree = isLast ? -1 : blocks.findLastIndex(({ kind }) => kind === 'trees');
  if (lastTree >= 0) {
    // A block that is still open may be the first line of a tree without indentation.
    const firstOpen = blocks.findIndex(({ balance }, at) => balance > 0 && lastTree - at <= MAX_UNINDENTED_LINES);
    const unfinished = firstOpen >= 0 ? firstOpen : lastTree;
    done = text.lastIndexOf('\n', blocks[unfinished].start) + 1;
    blocks = blocks.slice(0, unfinished);
  }
  return { blocks: withNeighboursApart(blocks, text), done };
}

function blocksByLayout(text: string): Block[] {
  const blocks: Block[] = [];
  let current: Block | undefined;
  let currentIndent = 0;
  let isIndented = false;
  let offset = 0;
  for (const line of text.replace(/\n$/, '').split('\n')) {
    const start = offset;
    const end = offset + line.length;
    offset = end + 1;
    const content = line.trimStart();
    const indent = line.length - content.length;
    const isOpen = current !== undefined && current.balance > 0;
    const prefix = (indent === 0 && PREFIX.exec(content)?.[0].length) || 0;
    const opens = content[prefix] === '(';
    // The last word of an indented tree may have strayed into the margin.
    const isStrayEnd = isOpen && isIndented && indent <= currentIndent && LAST_WORD.test(content);
    if (content === '') blocks.push({ kind: 'blank', start, end, balance: 0 });
    else if ((!isOpen || indent === 0) && COMMENT.test(content)) current = isOpen ? current : undefined;
    else if (opens && !isStrayEnd && (!current || indent <= currentIndent || NAMED_WRAPPER.test(content))) {
      current = { kind: 'trees', start: start + indent + prefix, end, balance: balanceOf(content) };
      currentIndent = indent;
      isIndented = false;
      blocks.push(current);
    } else if (current && (isOpen || opens || content[0] === ')')) {
      while (blocks.at(-1) !== current) blocks.pop();
      current.end = end;
      isIndented ||= indent > currentIndent;
      current.balance += balanceOf(content);
    } else {
      current = undefined;
      blocks.push({ kind: 'text', start: start + indent, end, balance: 0 });
    }
  }
  return blocks;
}

/** Joins the lines of a tree that was written without indentation. */
function joinUnindented(blocks: Block[], text: string): Block[] {
  const textOf = ({ start, end }: Block) => text.slice(start, end).trimEnd();
  const trees = blocks.filter(({ kind }) => kind === 'trees');
  const mostlyWhole = trees.filter(({ balance }) => balance === 0).length * 2 >= trees.length;
  const joined: Block[] = [];
  for (let first = 0; first < blocks.length; first++) {
    const block = blocks[first];
    let { balance } = block;
    let last = first;
    if (balance > 0 && (!mostlyWhole || !textOf(block).endsWith(')') || ANY_WRAPPER.test(textOf(block)))) {
      while (balance > 0 && last - first < MAX_UNINDENTED_LINES && blocks[last + 1]?.kind === 'trees') {
        if (ANY_WRAPPER.test(textOf(blocks[last + 1]))) break;
        balance += blocks[++last].balance;
      }
    }
    joined.push(balance === 0 ? { ...block, end: blocks[last].end, balance } : block);
    if (balance === 0) first = last;
  }
  return joined;
}

function withNeighboursApart(blocks: Block[], text: string): Block[] {
  if (blocks.every(({ balance }) => balance === 0)) return blocks;
  const whole = blocks.filter(({ kind, balance }) => kind === 'trees' && balance === 0);
  const hasTreeALine = whole.length > 0 && whole.every(({ start, end }) => !text.slice(start, end).includes('\n'));
  return blocks.flatMap((block) => {
    if (block.balance === 0) return block;
    const pieces = splitBrokenTree(text.slice(block.start, block.end), hasTreeALine);
    return pieces.map(({ start, end, balance }) => ({
      ...block,
      start: block.start + start,
      end: block.start + end,
      balance,
    }));
  });
}

/** Tells bracketed trees from prose, TextTrees and grammars. */
export function looksLikeTrees(text: string): boolean {
  const sample = text.slice(0, 20_000);
  const blocks = blocksOf(sample).filter(({ kind }) => kind !== 'blank');
  const trees = blocks.filter(({ kind, start, end }) => kind === 'trees' && TREE.test(sample.slice(start, end).trim()));
  const size = (list: Block[]) => list.reduce((sum, { start, end }) => sum + end - start, 0);
  return trees.length > 0 && (trees.length * 2 >= blocks.length || size(trees) * 2 >= size(blocks));
}
