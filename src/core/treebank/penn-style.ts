import { isEmptyElement, isLeaf, type Tree, type TreeNode } from '../tree';
import { counterpartsOf } from './counterparts';
import { contextOf, type Gap, type Layout, layoutOf, type NodeLayout } from './penn-layout';
import { escapeLabel, escapeWord, writePenn } from './penn-write';

/** A phrase whose closing bracket is still to be written. */
interface OpenPhrase {
  tree: Tree;
  old?: NodeLayout;
  column: number;
  /** The indentation of the line on which the phrase starts. */
  indent: string;
  next: number;
  firstChildColumn?: number;
}

/**
 * Writes an edited tree as its original, `source`, was written from the column `margin` on. What is still there keeps
 * its spelling and its line breaks, so that a diff shows the correction alone. What is new follows the rest.
 */
export function writeInStyleOf(tree: Tree, source: string, margin = 0): string {
  const layout = layoutOf(source, margin);
  return layout ? new StyledWriter(tree, layout, margin, source.includes('\n')).write() : writePenn(tree);
}

class StyledWriter {
  private text = '';
  private indent = '';
  private readonly open: OpenPhrase[] = [];
  private readonly counterparts: Map<TreeNode, TreeNode>;
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly tree: Tree,
    private readonly layout: Layout,
    private column: number,
    private readonly hasLines: boolean,
  ) {
    this.counterparts = counterpartsOf(tree, layout.tree);
    for (const [node, { head }] of layout.nodes) if (isLeaf(node)) this.spellings.set(node.word, head);
  }

  write(): string {
    this.start(this.tree);
    while (this.open.length > 0) {
      const parent = this.open[this.open.length - 1];
      const context = contextOf(parent.tree, parent.next);
      const child = parent.tree.children[parent.next++];
      if (child) {
        this.emit(this.gapBefore(child, parent, context));
        if (parent.next === 1) parent.firstChildColumn = this.column;
        this.start(child);
      } else {
        this.emit(`${this.closingGap(parent, context)})`);
        this.open.pop();
      }
    }
    return this.text;
  }

  private emit(piece: string): void {
    this.text += piece;
    const lineBreak = piece.lastIndexOf('\n');
    if (lineBreak >= 0) this.indent = piece.slice(lineBreak + 1).replace(/\S.*/, '');
    this.column = lineBreak < 0 ? this.column + piece.length : piece.length - lineBreak - 1;
  }

  private oldLayoutOf(node: TreeNode): NodeLayout | undefined {
    const old = this.counterparts.get(node);
    return old && this.layout.nodes.get(old);
  }

  private start(node: TreeNode): void {
    if (!isLeaf(node) && !isEmptyElement(node))
      this.open.push({ tree: node, old: this.oldLayoutOf(node), column: this.column, indent: this.indent, next: 0 });
    this.emit(this.headOf(node));
  }

  private headOf(node: TreeNode): string {
    const old = this.counterparts.get(node);
    const head = this.oldLayoutOf(node)?.head;
    if (isLeaf(node)) {
      if (head && old && isLeaf(old) && old.word === node.word) return head;
      return this.spellings.get(node.word) ?? escapeWord(node.word);
    }
    if (head && node.label && old && !isLeaf(old) && old.label === node.label && old.empty === node.empty) return head;
    return node.empty === undefined ? `(${escapeLabel(node)}` : writePenn(node);
  }

  /** The old gap if it stands between the same kinds of node, and otherwise the usual one, without indentation. */
  private gapIn(context: string, old: Gap | undefined): string {
    if (old?.context === context) return old.text;
    const usual = this.layout.gaps.get(context);
    if (usual !== undefined) return usual;
    if (context.endsWith('end')) return '';
    return this.hasLines && context.includes('phrase') && !context.startsWith('bracket') ? '\n' : ' ';
  }

  private closingGap(phrase: OpenPhrase, context: string): string {
    const old = phrase.old?.closing;
    const gap = this.gapIn(context, old);
    if (!gap.includes('\n') || (gap === old?.text && phrase.column === phrase.old?.column)) return gap;
    return withIndent(gap, phrase.indent);
  }

  private gapBefore(child: TreeNode, parent: OpenPhrase, context: string): string {
    const old = this.oldLayoutOf(child);
    const gap = this.gapIn(context, old?.before);
    if (!gap.includes('\n')) return gap;
    const isInPlace = old?.before?.context === context && old.parent === this.counterparts.get(parent.tree);
    if (!isInPlace || !parent.old) return withIndent(gap, this.newIndent(parent));
    const shift = parent.column - parent.old.column;
    if (shift === 0) return gap;
    const usesSpaces = this.layout.indentation === 'steps' || this.layout.indentation === 'aligned';
    const keepsStep = usesSpaces && old.column > parent.old.column;
    return withIndent(gap, keepsStep ? ' '.repeat(old.column + shift) : this.newIndent(parent));
  }

  private newIndent({ column, indent, old, firstChildColumn }: OpenPhrase): string {
    const { indentation, step } = this.layout;
    if (indentation === 'none') return '';
    if (indentation === 'tabs') return `${indent}\t`;
    if (indentation === 'aligned' && firstChildColumn !== undefined) return ' '.repeat(firstChildColumn);
    // A line that is not indented would be read as the start of the next tree.
    return ' '.repeat(Math.max(indent.length + 1, column + (old?.step ?? step)));
  }
}

const withIndent = (gap: string, indent: string) => gap.slice(0, gap.lastIndexOf('\n') + 1) + indent;
