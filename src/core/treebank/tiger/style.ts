import type { XmlElement } from '@rgrove/parse-xml';
import { elementOf, elementsOf, escapeXml } from '../../text';
import { NO_VALUE, optionalField } from '../graph/build';
import { attributeOf } from '../graph/xml-elements';
import { type Elements, idOf } from './elements';

export interface Link {
  name: 'edge' | 'secedge';
  label: string;
  idref: string;
}

/** What a `<t>` or an `<nt>` is to say. */
export interface NodeContent {
  attributes: Record<string, string | undefined> & { id: string };
  links: Link[];
}

const linkKey = ({ name, label, idref }: Link) => JSON.stringify([name, label, idref]);

const linkOf = (edge: XmlElement): Link => ({
  name: edge.name === 'edge' ? 'edge' : 'secedge',
  label: attributeOf(edge, 'label') || NO_VALUE,
  idref: attributeOf(edge, 'idref') ?? '',
});

const escapeValue = (value: string) => escapeXml(value).replace(/[\t\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Writes a sentence into an earlier text of it. The elements that have not changed stay as they were. */
export class TigerStyle {
  private readonly old: Map<string, XmlElement>;
  private readonly emptyEnd: string;

  constructor(
    private readonly text: string,
    readonly elements: Elements,
  ) {
    this.old = new Map([...elements.terminals, ...elements.phrases].map((element) => [idOf(element), element]));
    this.emptyEnd = text.includes(' />') ? ' />' : '/>';
  }

  /** The element that the node was, or else another of its kind. */
  modelFor(name: 't' | 'nt', id: string): XmlElement | undefined {
    const own = this.old.get(id);
    return own?.name === name ? own : this.elements[name === 't' ? 'terminals' : 'phrases'][0];
  }

  write(id: string, root: string, terminals: NodeContent[], phrases: NodeContent[]): string {
    const { sentence, graph = sentence } = this.elements;
    const margin = this.marginOf(graph);
    const inside = this.marginOf(elementOf(graph), margin);
    const places = new Map(this.elements.phrases.map((phrase, at) => [idOf(phrase), at]));
    // A new phrase goes before the next old one, so that it still comes before the phrase that holds it.
    let next = places.size;
    const placed = phrases.toReversed().map((node) => {
      const own = places.get(node.attributes.id);
      next = own ?? next;
      return { node, place: own ?? next - 0.5 };
    });
    const ordered = placed.toReversed().sort((a, b) => a.place - b.place);
    const lists = [
      this.list('terminals', 't', terminals, inside),
      this.list(
        'nonterminals',
        'nt',
        ordered.map(({ node }) => node),
        inside,
      ),
    ];
    const opening = withAttribute(this.openingOf(graph), 'root', root);
    const before = withAttribute(this.text.slice(0, graph.start), 'id', id);
    return `${before}${opening}${inside}${lists.join(inside)}${margin}</graph>${this.text.slice(graph.end)}`;
  }

  private list(listName: string, name: 't' | 'nt', nodes: NodeContent[], margin: string): string {
    const list = elementOf(this.elements.graph, listName);
    if (list && nodes.length === 0 && !elementOf(list)) return this.text.slice(list.start, list.end);
    const inside = this.marginOf(elementOf(list) ?? this.elements.terminals[0], margin);
    const items = nodes.map((node) => inside + this.node(name, node, inside));
    return `<${listName}>${items.join('')}${this.closingMarginOf(list, margin)}</${listName}>`;
  }

  private node(name: 't' | 'nt', { attributes, links }: NodeContent, margin: string): string {
    const model = this.modelFor(name, attributes.id);
    const old = model && idOf(model) === attributes.id ? model : undefined;
    const oldLinks = new Map(elementsOf(old).map((edge) => [linkKey(linkOf(edge)), edge]));
    const names = [...new Set([...Object.keys(model?.attributes ?? {}), ...Object.keys(attributes)])];
    const isSame = (key: string) =>
      old && (key.startsWith('xmlns') || optionalField(attributeOf(old, key)) === optionalField(attributes[key]));
    const hasSameLinks = links.length === elementsOf(old).length && links.every((link) => oldLinks.has(linkKey(link)));
    if (old && hasSameLinks && names.every(isSame))
      return this.commentsBefore(old) + this.text.slice(old.start, old.end);

    const pairs = names.flatMap((key) => {
      const value = isSame(key) ? old?.attributes[key] : (attributes[key] ?? (model?.attributes[key] && NO_VALUE));
      return value === undefined ? [] : ` ${key}="${escapeValue(value)}"`;
    });
    const opening = `${old ? this.commentsBefore(old) : ''}<${name}${pairs.join('')}`;
    if (links.length === 0) return opening + this.emptyEnd;
    const holder = [old, ...this.elements.phrases].find((element) => elementOf(element));
    const inside = this.marginOf(elementOf(holder), margin);
    const kept = links.flatMap((link) => oldLinks.get(linkKey(link)) ?? []).sort((a, b) => a.start - b.start);
    const lines = kept.map((edge) => ({ name: edge.name, text: this.text.slice(edge.start, edge.end) }));
    for (const link of links.filter((each) => !oldLinks.has(linkKey(each))))
      lines.push({ name: link.name, text: this.link(link) });
    // The schema wants the edges before the secondary edges.
    const sorted = lines.sort((a, b) => a.name.localeCompare(b.name)).map(({ text }) => inside + text);
    return `${opening}>${sorted.join('')}${this.closingMarginOf(holder, margin)}</${name}>`;
  }

  private link({ name, label, idref }: Link): string {
    const pairs = [`label="${escapeValue(label)}"`, `idref="${escapeValue(idref)}"`];
    if (/<edge\s+idref/.test(this.text)) pairs.reverse();
    return `<${name} ${pairs.join(' ')}${this.emptyEnd}`;
  }

  private openingOf(element: XmlElement): string {
    const tag = /^<(?:[^>"']|"[^"]*"|'[^']*')*>/.exec(this.text.slice(element.start))?.[0] ?? '';
    return tag.replace(/\s*\/>$/, '>');
  }

  /** The comments that stand just before an element, with the space after them. */
  private commentsBefore({ start }: XmlElement): string {
    let from = start;
    for (let rest = this.text.slice(0, from).trimEnd(); rest.endsWith('-->'); rest = this.text.slice(0, from).trimEnd())
      from = rest.lastIndexOf('<!--');
    return this.text.slice(from, start);
  }

  /** The line break and indentation before an element. Without the element, one step further in than `outer`. */
  private marginOf(element: XmlElement | undefined, outer = ''): string {
    return element ? this.spaceBefore(element.start) : outer && `${outer}  `;
  }

  private closingMarginOf(element: XmlElement | undefined, usual: string): string {
    return element && elementOf(element) ? this.spaceBefore(this.text.lastIndexOf('<', element.end - 1)) : usual;
  }

  private spaceBefore(offset: number): string {
    const before = this.text.slice(0, offset);
    return before.slice(Math.max(before.trimEnd().length, before.lastIndexOf('\n')));
  }
}

/** Sets an attribute of the first tag of a text, unless it has that value. */
function withAttribute(text: string, name: string, value: string): string {
  const pattern = new RegExp(`(?<=^<[^<>]*\\s${name}\\s*=\\s*)(["']).*?\\1`);
  return text.replace(pattern, (old) => (old.slice(1, -1) === value ? old : `"${escapeValue(value)}"`));
}
