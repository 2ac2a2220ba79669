import type { Term } from '../../../features';
import { type ByteWriter, encodeText, escapeXml, indentOf } from '../../../text';
import { isLeaf, type Tree, type TreeNode } from '../../../tree';
import type { GrammarTree } from '../../trees';
import { EMPTY_WORD } from '../derived';

/** In a derived tree, a name is a number, or the label of a frame. */
export const xmlName = (name: string) => (name[0] === '#' ? `F${name.slice(1)}` : `V${name}`);

/** The lines of features with simple values: by depth, then by feature, then by value. */
type EncodedFeatures = Map<string, Map<string, Uint8Array>>[];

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

/**
 * Writes derived trees, with their features as `termXml` would have them. They are nearly all of a parse's XML, and most
 * of their lines are the same few, so no elements are built, and a feature with a simple value is encoded once.
 */
export class DerivedTreeWriter {
  private readonly withAtoms: EncodedFeatures = [];
  private readonly withVariables: EncodedFeatures = [];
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
    this.simpleFeature('cat', category, true, depth + 2);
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
    if (name === undefined && atoms?.length === 1) this.simpleFeature(feature, atoms[0], true, depth);
    else if (name !== undefined && !atoms && !features) this.simpleFeature(feature, name, false, depth);
    else this.spellOut(feature, term, depth);
  }

  private simpleFeature(feature: string, value: string, isAtom: boolean, depth: number): void {
    const known = valuesOf(isAtom ? this.withAtoms : this.withVariables, depth, feature);
    let lines = known.get(value);
    if (!lines) {
      const sym = isAtom ? `<sym value="${escapeXml(value)}"/>` : `<sym varname="${escapeXml(xmlName(value))}"/>`;
      lines = encodeText(line(depth, `<f name="${escapeXml(feature)}">`) + line(depth + 1, sym) + line(depth, '</f>'));
      known.set(value, lines);
    }
    this.output.writeBytes(lines);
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

function valuesOf(table: EncodedFeatures, depth: number, feature: string): Map<string, Uint8Array> {
  table[depth] ??= new Map();
  let values = table[depth].get(feature);
  if (!values) {
    values = new Map();
    table[depth].set(feature, values);
  }
  return values;
}
