import { XmlElement } from '@rgrove/parse-xml';
import { Causes } from './causes';
import { type Diagnostic, warningAt } from './diagnostic';
import { didYouMean } from './spelling';
import type { XmlResource } from './xml-read';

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

/** What is read of each element, by its name. What is inside an element that has no row is left to its reader. */
export type XmlUse = Record<string, ElementUse | undefined>;

/** Attributes of XML itself. */
const isMarkup = (attribute: string) => /^(?:xmlns|xml:|xsi:)/.test(attribute);

const NONE: string[] = [];

const firstNamed = (parent: XmlElement, names: string[]) =>
  parent.children.find((child) => child instanceof XmlElement && names.includes(child.name));

/** A warning for each kind of element and attribute that the reader passes over. The root may have any name. */
export function unreadParts(xml: XmlResource, root: ElementUse, uses: XmlUse): Diagnostic[] {
  const causes = new Causes();
  const warn = (element: XmlElement, message: string, hint = () => '') => {
    const at = xml.at(element);
    causes.add(message, at, () => warningAt(at, message + hint()));
  };
  /** Elements with the same tag may share their attributes, and what is sound once is sound again. */
  const sound = new Set<XmlElement['attributes']>();
  const checkAttributes = (element: XmlElement, { attributes = NONE, fixed = {} }: ElementUse) => {
    let isSound = true;
    for (const name in element.attributes) {
      const value = element.attributes[name];
      if (attributes.includes(name) || fixed[name] === value || isMarkup(name)) continue;
      const written = Object.hasOwn(fixed, name) ? `${name}="${value}"` : `the attribute ${name}`;
      warn(element, `${written} of <${element.name}> is ignored`, () => didYouMean(name, attributes));
      isSound = false;
    }
    if (isSound) sound.add(element.attributes);
  };
  const isRead = (child: XmlElement, parent: XmlElement, { one = NONE, either = NONE, many = NONE }: ElementUse) => {
    const { name } = child;
    const isEither = either.includes(name);
    if (!isEither && !one.includes(name)) {
      if (many.includes(name)) return true;
      warn(child, `<${name}> in <${parent.name}> is ignored`, () => didYouMean(name, [...one, ...either, ...many]));
      return false;
    }
    if (child === parent.children[0] || child === firstNamed(parent, isEither ? either : [name])) return true;
    warn(child, `this second <${name}> in <${parent.name}> is ignored`);
    return false;
  };
  const useOf = new Map(Object.entries(uses));
  const pending = xml.root ? [xml.root] : [];
  const read: XmlElement[] = [];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const use = parent === xml.root ? root : useOf.get(parent.name);
    if (!use) continue;
    if (parent !== xml.root && !sound.has(parent.attributes)) checkAttributes(parent, use);
    for (let at = 0; at < parent.children.length; at++) {
      const child = parent.children[at];
      if (child instanceof XmlElement && isRead(child, parent, use)) read.push(child);
    }
    // The first child is to be taken first.
    for (let child = read.pop(); child; child = read.pop()) pending.push(child);
  }
  return causes.list();
}
