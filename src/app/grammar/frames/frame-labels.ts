import type { Frame, FrameNode, FromWords } from '../../../core/semantics/frames';
import { type Block, labelBlock, row, type WidthOf } from './picture';

export interface FrameStyle {
  widthOf: WidthOf;
  /** The sentence. Without one, the frame is that of a class, and no part of it comes from a word. */
  tokens?: readonly string[];
  /** Whether the types that follow from a node's other types are shown too. */
  showsAllTypes: boolean;
}

export const shownTypes = ({ types }: FrameNode, showsAllTypes: boolean) =>
  types.filter(({ isImplied }) => showsAllTypes || !isImplied);

/** The texts of a frame's parts, each of which knows the words that gave it. */
export class FrameLabels {
  constructor(
    private readonly frame: Frame,
    private readonly style: FrameStyle,
  ) {}

  /** The block that shows a node's types. Returns undefined for an untyped node. */
  types(at: number): Block | undefined {
    const node = this.frame.nodes[at];
    const { widthOf, showsAllTypes } = this.style;
    const implied = node.types.flatMap(({ name, isImplied }) => (isImplied ? [name] : []));
    const also = showsAllTypes || implied.length === 0 ? '' : ` (and so ${implied.join(', ')})`;
    const labels = shownTypes(node, showsAllTypes).map((type) =>
      labelBlock(type.name, 'type', widthOf, this.subject(`The type ${type.name}${also}`, type)),
    );
    const joined = labels.flatMap((label, place) =>
      place === 0 ? [label] : [labelBlock('&', 'note', widthOf), label],
    );
    return joined.length > 0 ? row(joined) : undefined;
  }

  attribute(attribute: FrameNode['attributes'][number]): Block {
    const subject = this.subject(`The attribute ${attribute.name}`, attribute);
    return labelBlock(attribute.name, 'attribute', this.style.widthOf, subject);
  }

  atom(text: string, from: FromWords): Block {
    return labelBlock(text, 'value', this.style.widthOf, this.subject(`The value ${text}`, from));
  }

  relation(relation: Frame['relations'][number]): Block {
    return labelBlock(
      relation.name,
      'value',
      this.style.widthOf,
      this.subject(`The relation ${relation.name}`, relation),
    );
  }

  /** The block that shows a node's number, which is the same in the frame's text and in the trees' features. */
  number(at: number): Block {
    const node = this.frame.nodes[at];
    const types = shownTypes(node, false).map(({ name }) => name);
    const subject = this.subject(
      types.length > 0 ? `A frame of the type ${types.join(' & ')}` : 'An untyped frame',
      node,
    );
    return labelBlock(`#${at + 1}`, 'note', this.style.widthOf, { ...subject, key: `node ${at}` });
  }

  private subject(what: string, { positions }: FromWords) {
    const { tokens } = this.style;
    if (!tokens) return { description: what };
    const words = positions.map((position) => `“${tokens[position]}”`).join(', ');
    return { description: `${what}: ${words ? `from ${words}` : 'given by no word'}`, positions };
  }
}
