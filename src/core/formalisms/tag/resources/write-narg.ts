import type { Term } from '../../../features';
import { escapeXml, indentOf, type WrittenXml } from '../../../text';

/** In a derived tree, a name is a number, or the label of a frame. */
export const xmlName = (name: string) => (name[0] === '#' ? `F${name.slice(1)}` : `V${name}`);

/**
 * Writes the features of derived nodes, as `termXml` would. They are nearly all of a parse's XML, and most of them are
 * the same few, so no elements are built, and the lines of a feature with a simple value are put together once.
 */
export class NargWriter {
  /** By depth, feature and value. */
  private readonly withAtoms: Map<string, Map<string, string>>[] = [];
  private readonly withVariables: Map<string, Map<string, string>>[] = [];
  private text = '';
  /** The names of the values that are spelled out in the current node. */
  private written = new Set<string>();

  narg(category: string, top?: Term): WrittenXml {
    return (depth) => {
      this.text = `${indentOf(depth)}<narg>\n${indentOf(depth + 1)}<fs>\n`;
      this.written = new Set();
      this.feature('cat', { atoms: [category] }, depth + 2);
      for (const each of top?.features ?? []) this.feature(each[0], each[1], depth + 2);
      return `${this.text}${indentOf(depth + 1)}</fs>\n${indentOf(depth)}</narg>\n`;
    };
  }

  private feature(feature: string, term: Term, depth: number): void {
    const { name, atoms, features } = term;
    const atom = name === undefined && atoms?.length === 1 ? atoms[0] : undefined;
    const simple = atom ?? (atoms || features ? undefined : name);
    if (simple === undefined) {
      this.spellOut(feature, term, depth);
      return;
    }
    const known = valuesOf(atom === undefined ? this.withVariables : this.withAtoms, depth, feature);
    const lines = known.get(simple);
    if (lines !== undefined) {
      this.text += lines;
      return;
    }
    const sym = atom === undefined ? `varname="${escapeXml(xmlName(simple))}"` : `value="${escapeXml(atom)}"`;
    const indent = indentOf(depth);
    const parts = [indent, `<f name="${escapeXml(feature)}">\n`, indentOf(depth + 1), `<sym ${sym}/>\n`, indent];
    const made = [...parts, '</f>\n'].join('');
    known.set(simple, made);
    this.text += made;
  }

  private spellOut(feature: string, { name, atoms, features }: Term, depth: number): void {
    const { written } = this;
    const indent = indentOf(depth + 1);
    this.text += `${indentOf(depth)}<f name="${escapeXml(feature)}">\n`;
    if (!atoms && !features) this.text += `${indent}<sym varname="@_${written.add(`_${written.size}`).size}"/>\n`;
    else {
      const element = atoms ? 'vAlt' : 'fs';
      const coref = name === undefined ? undefined : xmlName(name);
      const isEmpty = (coref !== undefined && written.has(coref)) || (atoms ?? features)?.length === 0;
      if (coref !== undefined) written.add(coref);
      this.text += `${indent}<${element}${coref === undefined ? '' : ` coref="${escapeXml(coref)}"`}`;
      this.text += isEmpty ? '/>\n' : '>\n';
      if (!isEmpty) {
        if (atoms) for (const atom of atoms) this.text += `${indentOf(depth + 2)}<sym value="${escapeXml(atom)}"/>\n`;
        else for (const [inner, value] of features ?? []) this.feature(inner, value, depth + 2);
        this.text += `${indent}</${element}>\n`;
      }
    }
    this.text += `${indentOf(depth)}</f>\n`;
  }
}

function valuesOf(table: Map<string, Map<string, string>>[], depth: number, feature: string): Map<string, string> {
  table[depth] ??= new Map();
  let values = table[depth].get(feature);
  if (!values) {
    values = new Map();
    table[depth].set(feature, values);
  }
  return values;
}
