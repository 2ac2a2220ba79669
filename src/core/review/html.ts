import { escapeXml } from '../text';
import {
  type Directives,
  generateTextTree,
  NO_PARSE,
  type TextTreeEntry,
  writeTextTree,
  writeTextTreeFile,
} from '../texttree';
import { foldTree, isLeaf, isPreterminal, makeContinuous, type Tree, type TreeNode, wordsOf } from '../tree';

interface ReviewedSentence {
  number: number;
  text: string;
  entry: TextTreeEntry;
  /** The best parse or, if the entry has the status `no-parse`, a root over the chunks. */
  tree?: Tree;
  /** The next best parses. */
  more: Tree[];
}

const STYLE = `body{max-width:60em;margin:2em auto;padding:0 1em;font:15px/1.45 system-ui,sans-serif;color-scheme:light dark}
section{padding:.5em 0;border-top:1px solid #8884}pre,code{font:14px/1.45 ui-monospace,monospace;white-space:pre;display:block;overflow:auto}
aside{display:none;padding:0 1em;border-left:3px solid #8886}aside:target{display:block;scroll-margin-top:40vh}nav a{margin-right:1em}`;

/**
 * The start of the stand-alone review file of Newman's figure 1. The sentences and `HTML_END` follow it. It runs no
 * script.
 */
export const htmlStart = (title: string): string => `<!doctype html>
<html lang="und">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeXml(title)}</title>
<style>${STYLE}</style>
<h1>${escapeXml(title)}</h1>
`;

export const HTML_END = '</html>\n';

/** Only the sentence's own TextTree stands in `<pre>`, so the file reads back as one sentence for each. */
export function htmlSentence({ number, text, entry, tree, more }: ReviewedSentence, directives: Directives): string {
  const isParsed = entry.metadata.status !== NO_PARSE;
  const code = (content: string) => `<code>${escapeXml(content)}</code>`;
  const alternative = (other: Tree) =>
    `${code(writeTextTree(generateTextTree(other, directives)))}${code(writeIndentedPenn(other))}`;
  const chunks = tree && (isParsed ? baseChunks(tree) : tree.children);
  const details = {
    best: tree && isParsed ? code(writeIndentedPenn(tree)) : '<p>There is no labelled parse.</p>',
    more: more.map(alternative).join('<hr>') || '<p>There are no more parses.</p>',
    chunks: chunks ? code(chunks.map(chunkText).join('\n')) : '<p>There are no chunks.</p>',
  };
  const { text: _, id, ...metadata } = entry.metadata;
  const source = writeTextTreeFile([{ ...entry, metadata, comments: [], closingComments: undefined }]);
  const shown = escapeXml(source).replace(/^# tokens = .*\n/m, '<span hidden>$&</span>');
  const links = Object.keys(details).map((name) => `<a href="#${name}${number}">${name}</a>`);
  return [
    `<section id="s${number}">`,
    `<p dir="auto"><b>${number}.</b> ${escapeXml(text)}</p>`,
    `<pre>${shown}</pre>`,
    `<nav>${links.join(' ')}</nav>`,
    ...Object.entries(details).map(([name, content]) => `<aside id="${name}${number}">${content}</aside>`),
    '</section>\n',
  ].join('\n');
}

const chunkText = (node: TreeNode) => (isLeaf(node) ? node.word : `[${node.label} ${wordsOf(node).join(' ')}]`);

const isFlat = (node: TreeNode) =>
  isLeaf(node) || node.children.every((child) => isLeaf(child) || isPreterminal(child));

/** The lowest phrases, and the words that stand beside them. */
function baseChunks(tree: Tree): TreeNode[] {
  return foldTree<TreeNode[]>(
    tree,
    (leaf) => [leaf],
    (node, parts) => (isFlat(node) ? [node] : parts.flat()),
  );
}

function writeIndentedPenn(tree: Tree): string {
  const lines = foldTree<string[]>(
    makeContinuous(tree),
    ({ word }) => [word],
    (node, parts) => {
      if (isFlat(node)) return [`(${[node.label, ...parts.flat()].join(' ')})`];
      const inner = parts.flat().map((line) => `  ${line}`);
      inner[inner.length - 1] += ')';
      return [`(${node.label}`, ...inner];
    },
  );
  return lines.join('\n');
}
