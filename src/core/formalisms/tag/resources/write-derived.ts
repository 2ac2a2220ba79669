import type { Term } from '../../../features';
import { type ByteWriter, encodeText, escapeXml, indentOf } from '../../../text';
import { isLeaf, type Tree, type TreeNode } from '../../../tree';
import type { GrammarTree } from '../../trees';
import { EMPTY_WORD } from '../derived';

/** In a derived tree, a name is a number, or the label of a frame. */
export const xmlName = (name: string) => (name[0] === '#' ? `F${name.slice(1)}` : `V${name}`);

/** Lines that depend on their depth alone. */
function fixedLines(write: (depth: number) => string): (depth: number) => Uint8Array {
  const encoded: Uint8Array[] = [];
  return (depth) => {
    encoded[depth] ??= encodeText(write(depth));
    return encoded[depth];
  };
}

const line = (depth: number, text: string) => `${indentOf(depth)}${text}\n`;

const NODE_START = fixedLines((depth) => line(depth, '<node type="std">'));
const NODE_END = fixedLines((depth) => line(depth, '</node>'));
const NARG_START = fixedLines((depth) => line(depth, '<narg>') + line(depth + 1, '<fs>'));
const NARG_END = fixedLines((depth) => line(depth + 1, '</fs>') + line(depth, '</narg>'));
const EMPTY_NODE = fixedLines((depth) => {
  const narg = line(depth + 1, '<narg>') + line(depth + 2, '<fs/>') + line(depth + 1, '</narg>');
  return line(depth, '<node type="lex" value="">') + narg + line(depth, '</node>');
});

const MAX_KEPT_FEATURES = 20_000;

/** Keeps the encoded lines of features whose value is one `<sym>`. */
class SimpleFeatures {
  /** The lines already encoded, by depth, then by feature, then by value. */
  private known: Map<string, Map<string, Uint8Array>>[] = [];
  private count = 0;

  constructor(private readonly writeSym: (value: string) => string) {}

  linesOf(feature: string, value: string, depth: number): Uint8Array {
    return this.known[depth]?.get(feature)?.get(value) ?? this.add(feature, value, depth);
  }

  private add(feature: string, value: string, depth: number): Uint8Array {
    this.count++;
    if (this.count % MAX_KEPT_FEATURES === 0) this.known = [];
    const start = line(depth, `<f name="${escapeXml(feature)}">`);
    const lines = encodeText(start + line(depth + 1, this.writeSym(value)) + line(depth, '</f>'));
    this.known[depth] ??= new Map();
    const values = this.known[depth].get(feature) ?? new Map();
    this.known[depth].set(feature, values.set(value, lines));
    return lines;
  }
}

const WITH_ATOMS = new SimpleFeatures((atom) => `<sym value="${escapeXml(atom)}"/>`);
const WITH_VARIABLES = new SimpleFeatures((name) => `<sym varname="${escapeXml(xmlName(name))}"/>`);

/**
 * Writes derived trees, with their features as `termXml` would have them. They are nearly all of a parse's XML, and most
 * of their lines are the same few, so no elements are built, and a feature with a simple value is encoded once.
 */
export class DerivedTreeWriter {
  /** The names of the values that are spelled out in the current node. */
  private readonly written = new Set<string>();

  constructor(private readonly output: ByteWriter) {}

  tree(root: Tree, rootDepth: number): void {
    const { output } = this;
    const pending: (TreeNode | 'end')[] = [root];
    let depth = rootDepth;
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node === 'end') output.writeBytes(NODE_END(--depth));
      else if (isLeaf(node)) this.leaf(node.word, depth);
      else if (node.label === EMPTY_WORD && node.children.length === 0) output.writeBytes(EMPTY_NODE(depth));
      else {
        output.writeBytes(NODE_START(depth++));
        this.narg(node.label, (node as GrammarTree).features?.top, depth);
        pending.push('end');
        for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]);
      }
    }
  }

  narg(category: string, top: Term | undefined, depth: number): void {
    if (this.written.size > 0) this.written.clear();
    this.output.writeBytes(NARG_START(depth));
    this.output.writeBytes(WITH_ATOMS.linesOf('cat', category, depth + 2));
    const features = top?.features ?? [];
    for (let at = 0; at < features.length; at++) this.feature(features[at][0], features[at][1], depth + 2);
    this.output.writeBytes(NARG_END(depth));
  }

  private leaf(word: string, depth: number): void {
    this.output.write(line(depth, `<node type="lex" value="${escapeXml(word)}">`));
    this.narg(word, undefined, depth + 1);
    this.output.writeBytes(NODE_END(depth));
  }

  private feature(feature: string, term: Term, depth: number): void {
    const { name, atoms, features } = term;
    if (name === undefined && atoms?.length === 1) this.output.writeBytes(WITH_ATOMS.linesOf(feature, atoms[0], depth));
    else if (name !== undefined && !atoms && !features)
      this.output.writeBytes(WITH_VARIABLES.linesOf(feature, name, depth));
    else this.spellOut(feature, term, depth);
  }

  private spellOut(feature: string, term: Term, depth: number): void {
    const { output, written } = this;
    output.write(line(depth, `<f name="${escapeXml(feature)}">`));
    if (term.atoms || term.features) this.complexValue(term, depth + 1);
    else {
      written.add(`_${written.size}`);
      output.write(line(depth + 1, `<sym varname="@_${written.size}"/>`));
    }
    output.write(line(depth, '</f>'));
  }

  private complexValue({ name, atoms, features = [] }: Term, depth: number): void {
    const { output, written } = this;
    const element = atoms ? 'vAlt' : 'fs';
    const coref = name === undefined ? undefined : xmlName(name);
    const isEmpty = (coref !== undefined && written.has(coref)) || (atoms ?? features).length === 0;
    if (coref !== undefined) written.add(coref);
    const attribute = coref === undefined ? '' : ` coref="${escapeXml(coref)}"`;
    output.write(line(depth, `<${element}${attribute}${isEmpty ? '/' : ''}>`));
    if (isEmpty) return;
    if (atoms) for (const atom of atoms) output.write(line(depth + 1, `<sym value="${escapeXml(atom)}"/>`));
    else for (const [inner, value] of features) this.feature(inner, value, depth + 1);
    output.write(line(depth, `</${element}>`));
  }
}
