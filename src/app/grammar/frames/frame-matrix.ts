import type { Frame, FrameValue, FromWords } from '../../../core/semantics/frames';
import { escapeLatex } from '../../../core/text';
import { FrameLabels, type FrameStyle, shownTypes } from './frame-labels';
import { type Block, column, labelBlock, outlineBlock, type Picture, row } from './picture';

/** Where each node is spelled out, and which occur more than once. */
class Sharing {
  /**
   * For each node, the attribute under which it is nearest to a root, which keeps the matrix narrow. A root has none.
   */
  private readonly homes = new Map<number, object | undefined>();
  private readonly counts = new Map<FrameValue, number>();

  constructor({ nodes, roots, relations }: Frame) {
    for (const root of roots) this.homes.set(root, undefined);
    for (const at of this.homes.keys()) {
      for (const attribute of nodes[at].attributes)
        if (typeof attribute.value === 'number' && !this.homes.has(attribute.value))
          this.homes.set(attribute.value, attribute);
    }
    const values = nodes.flatMap(({ attributes }) => attributes.map(({ value }) => value));
    for (const value of [...roots, ...values, ...relations.flatMap(({ args }) => args)])
      this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }

  isSpelledOut(node: number, under: object | undefined): boolean {
    return this.homes.get(node) === under;
  }

  isShared(node: number): boolean {
    return (this.counts.get(node) ?? 0) > 1;
  }
}

/** Attribute-value matrices, one for each root, and the relations below them. */
export function frameMatrix(frame: Frame, style: FrameStyle): Picture {
  const labels = new FrameLabels(frame, style);
  const sharing = new Sharing(frame);
  const sign = (text: string) => labelBlock(text, 'value', style.widthOf);

  const matrixOf = (at: number): Block | undefined => {
    const { attributes } = frame.nodes[at];
    const types = labels.types(at);
    const names = attributes.map((attribute) => labels.attribute(attribute));
    const width = Math.max(0, ...names.map((name) => name.width));
    const rows = attributes.map((attribute, place) =>
      row([{ ...names[place], width }, draw(attribute.value, attribute)], 6),
    );
    if (types) rows.unshift(types);
    return rows.length > 0 ? outlineBlock(column(rows, 1), 'brackets', 4, 2) : undefined;
  };
  const draw = (value: FrameValue, under?: FromWords): Block => {
    if (typeof value === 'string') return labels.atom(value, under ?? { positions: [] });
    const tag = outlineBlock(labels.number(value), 'tag', 0, 0);
    const matrix = sharing.isSpelledOut(value, under) ? matrixOf(value) : undefined;
    return matrix ? row([tag, matrix], 3) : tag;
  };

  const matrices = frame.roots.map((root) => draw(root));
  const relations = frame.relations.map((relation) => {
    const args = relation.args.flatMap((arg, place) => [...(place > 0 ? [sign(',')] : []), draw(arg, relation)]);
    return row([labels.relation(relation), sign('('), ...args, sign(')')]);
  });
  return { ...column([...matrices, ...relations], 6), lines: [] };
}

/** The same matrices, for the package langsci-avm. */
export function frameToLatex(frame: Frame, showsAllTypes: boolean): string {
  const sharing = new Sharing(frame);
  const write = (value: FrameValue, under?: object): string => {
    if (typeof value === 'string') return `{${escapeLatex(value)}}`;
    const tag = sharing.isShared(value) ? `\\tag{${value + 1}}` : '';
    if (!sharing.isSpelledOut(value, under)) return tag;
    const node = frame.nodes[value];
    const types = shownTypes(node, showsAllTypes).map(({ name }) => escapeLatex(name));
    const rows = node.attributes.map((each) => `${escapeLatex(each.name)} & ${write(each.value, each)}`);
    const head = types.length > 0 ? `\\type${rows.length > 0 ? '*' : ''}{${types.join(' $\\wedge$ ')}} ` : '';
    return tag && !head && rows.length === 0 ? tag : `${tag}[ ${head}${rows.join(' \\\\\n')} ]`;
  };
  const matrices = frame.roots.map((root) => `\\avm{${write(root)}}`);
  const relations = frame.relations.map((relation) => {
    const args = relation.args.map((arg) => `\\avm{${write(arg, relation)}}`);
    return `${escapeLatex(relation.name)}(${args.join(', ')})`;
  });
  return `${[...matrices, ...relations].join('\n\n')}\n`;
}
