import { withPlainSpaces } from '../text';
import { isEmptyElement, isLeaf, isPreterminal, nodesOf, type Tree, type TreeNode } from '../tree';
import { type Extent, readBrackets } from './penn-brackets';

/** The blank text before a node or a closing bracket. */
export interface Gap {
  text: string;
  context: string;
}

/** How a node stood in its text. */
export interface NodeLayout {
  /** A word or an empty element whole, or else the opening bracket with its label. */
  head: string;
  column: number;
  parent?: Tree;
  before?: Gap;
  closing?: Gap;
  /** How far right of it the first child stands that starts a line. */
  step?: number;
}

export interface Layout {
  nodes: Map<TreeNode, NodeLayout>;
  tree: Tree;
  /** The commonest gap in each context. */
  gaps: Map<string, string>;
  /** The commonest of the nodes' steps. */
  step: number;
  /** `aligned` puts a child under the first child, as the historical Penn corpora do. */
  indentation: 'steps' | 'aligned' | 'tabs' | 'none';
}

function kindOf(node: TreeNode): string {
  if (isLeaf(node)) return 'word';
  return isPreterminal(node) || isEmptyElement(node) ? 'tag' : 'phrase';
}

/** What stands on the two sides of the gap before a child or, past the last child, before the closing bracket. */
export function contextOf({ label, children }: Tree, at: number): string {
  const opening = label === '' ? 'bracket' : 'label';
  return `${at > 0 ? kindOf(children[at - 1]) : opening} ${at < children.length ? kindOf(children[at]) : 'end'}`;
}

function commonest<T>(values: readonly T[]): { value?: T; count: number } {
  const counts = new Map<T, number>();
  let best: { value?: T; count: number } = { count: 0 };
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count) best = { value, count };
  }
  return best;
}

/** The layout of the text of one tree, which starts at the column `margin`. */
export function layoutOf(text: string, margin: number): Layout | undefined {
  const extents = new Map<TreeNode, Extent>();
  const tree = readBrackets(withPlainSpaces(text), extents).trees[0]?.tree;
  if (!tree) return undefined;
  const nodes = new Map<TreeNode, NodeLayout>();
  const seen = new Map<string, string[]>();
  const breaks: { indent: string; step: number; isAligned: boolean }[] = [];
  const extentOf = (node: TreeNode) => extents.get(node) ?? { start: 0, end: 0 };
  const gapOf = (start: number, end: number, context: string): Gap => {
    const gap = text.slice(start, end);
    if (!seen.has(context)) seen.set(context, []);
    seen.get(context)?.push(gap.replace(/\n[\s\S]*/, '\n'));
    return { text: gap, context };
  };
  const add = (node: TreeNode, parent?: Tree, before?: Gap): NodeLayout => {
    const { start, end } = extentOf(node);
    const whole = text.slice(start, end);
    const head = isLeaf(node) || isEmptyElement(node) ? whole : (/^\(\s*[^\s()]+/.exec(whole)?.[0] ?? '(');
    const lineBreak = text.lastIndexOf('\n', start);
    const layout = { head, column: lineBreak < 0 ? margin + start : start - lineBreak - 1, parent, before };
    nodes.set(node, layout);
    return layout;
  };

  add(tree);
  for (const node of nodesOf(tree)) {
    const own = nodes.get(node);
    if (!own || isLeaf(node) || isEmptyElement(node)) continue;
    let end = extentOf(node).start + own.head.length;
    for (const [at, child] of node.children.entries()) {
      const gap = gapOf(end, extentOf(child).start, contextOf(node, at));
      const { column } = add(child, node, gap);
      end = extentOf(child).end;
      if (!gap.text.includes('\n')) continue;
      const first = nodes.get(node.children[0]);
      const isAligned = column === first?.column && !first.before?.text.includes('\n');
      breaks.push({ indent: gap.text.slice(gap.text.lastIndexOf('\n') + 1), step: column - own.column, isAligned });
      own.step ??= column - own.column;
    }
    own.closing = gapOf(end, extentOf(node).end - 1, contextOf(node, node.children.length));
  }

  const gaps = new Map([...seen].map(([context, texts]) => [context, commonest(texts).value ?? '']));
  const step = commonest(breaks.map((each) => each.step)).value ?? 2;
  let indentation: Layout['indentation'] = 'steps';
  if (breaks.every(({ indent }) => indent === '')) indentation = 'none';
  else if (breaks.every(({ indent }) => /^\t+$/.test(indent))) indentation = 'tabs';
  else if (breaks.every(({ isAligned }) => isAligned)) indentation = 'aligned';
  return { nodes, tree, gaps, step, indentation };
}
