import type { XmlElement } from '@rgrove/parse-xml';
import { Causes } from './causes';
import { type Diagnostic, warningAt } from './diagnostic';
import { didYouMean } from './spelling';
import { elementsOf, type XmlResource } from './xml-read';

/** What a reader takes from an element. */
export interface ElementUse {
  attributes?: string[];
  /** Attributes that are read past, with the one value for which that changes nothing. */
  fixed?: Record<string, string>;
  /** Children of which the first of each name is read. */
  one?: string[];
  /** Children of which only the first is read, whatever its name. */
  either?: string[];
  many?: string[];
}

/** By the elements' names. What is inside an element that has no row is left to its reader. */
export type XmlUse = Record<string, ElementUse | undefined>;

/** Attributes of XML itself. */
const isMarkup = (attribute: string) => /^(?:xmlns|xml:|xsi:)/.test(attribute);

/** A warning for each kind of element and attribute that the reader passes over. The root may have any name. */
export function unreadParts(xml: XmlResource, root: ElementUse, uses: XmlUse): Diagnostic[] {
  const causes = new Causes();
  const warn = (element: XmlElement, message: string, hint = () => '') => {
    const at = xml.at(element);
    causes.add(message, at, () => warningAt(at, message + hint()));
  };
  const checkAttributes = (element: XmlElement, { attributes = [], fixed = {} }: ElementUse) => {
    for (const name in element.attributes) {
      const value = element.attributes[name];
      if (attributes.includes(name) || fixed[name] === value || isMarkup(name)) continue;
      const written = Object.hasOwn(fixed, name) ? `${name}="${value}"` : `the attribute ${name}`;
      warn(element, `${written} of <${element.name}> is ignored`, () => didYouMean(name, attributes));
    }
  };
  const pending: [XmlElement, ElementUse][] = xml.root ? [[xml.root, root]] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, use] = next;
    const { one = [], either = [], many = [] } = use;
    if (parent !== xml.root) checkAttributes(parent, use);
    const read: XmlElement[] = [];
    for (const child of elementsOf(parent)) {
      const { name } = child;
      const rivals = either.includes(name) ? either : one.includes(name) ? [name] : undefined;
      if (!rivals && !many.includes(name))
        warn(child, `<${name}> in <${parent.name}> is ignored`, () => didYouMean(name, [...one, ...either, ...many]));
      else if (rivals && read.some((earlier) => rivals.includes(earlier.name)))
        warn(child, `this second <${name}> in <${parent.name}> is ignored`);
      else read.push(child);
    }
    for (const child of read.reverse()) {
      const ofChild = Object.hasOwn(uses, child.name) ? uses[child.name] : undefined;
      if (ofChild) pending.push([child, ofChild]);
    }
  }
  return causes.list();
}
