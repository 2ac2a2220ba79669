import { XmlElement, XmlText } from '@rgrove/parse-xml';

// A compiled grammar is megabytes of the same few hundred tags. This reader takes each of them apart once. It knows only
// the plainest XML, and leaves every other file, and so every error, to the full parser.

interface Tag {
  name: string;
  /** Shared by all elements that have this tag. */
  attributes: Record<string, string>;
  isEmpty: boolean;
}

/** Reads the content of some elements straight from the text, so that no elements need be made for it. */
export interface ContentReader {
  /** The name of those elements. */
  name: string;
  /** Gives the offset after the element's end tag, or nothing to have its content read as usual. */
  read(element: XmlElement, text: string, contentStart: number): number | undefined;
}

const PROLOGUE =
  /[ \t\n]*(?:<\?xml\s[^>]*\?>[ \t\n]*)?(?:<!DOCTYPE +[A-Za-z_][\w.-]* +SYSTEM +"[\w.,/:-]*" *>[ \t\n]*)?/y;
const SOME_BLANKS = /[ \t\n]*/y;
const START_TAG = /^<([A-Za-z_][\w.-]*)((?:[ \t\n]+[A-Za-z_][\w.-]*="[^"<&\t\n]*")*)[ \t\n]*(\/?)>$/;
const ATTRIBUTE = /([\w.-]+)="([^"]*)"/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids these
const UNUSUAL_CHARACTER = /[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]/;
const NO_CHILDREN: XmlElement[] = [];
const MAX_DEPTH = 1000;
const [SLASH, LESS_THAN, GREATER_THAN] = [...'/<>'].map((sign) => sign.charCodeAt(0));

function readTag(written: string): Tag | undefined {
  const match = UNUSUAL_CHARACTER.test(written) ? null : START_TAG.exec(written);
  if (!match) return undefined;
  const attributes: Tag['attributes'] = Object.create(null);
  for (let found = ATTRIBUTE.exec(match[2]); found; found = ATTRIBUTE.exec(match[2])) {
    if (found[1] in attributes) {
      ATTRIBUTE.lastIndex = 0;
      return undefined;
    }
    attributes[found[1]] = found[2];
  }
  return { name: match[1], attributes, isEmpty: match[3] === '/' };
}

function afterBlanks(text: string, start: number): number {
  SOME_BLANKS.lastIndex = start;
  SOME_BLANKS.test(text);
  return SOME_BLANKS.lastIndex;
}

const isPlainText = (text: string) => !text.includes('&') && !text.includes(']]>') && !UNUSUAL_CHARACTER.test(text);

/**
 * The root of a well-formed file in which each element holds either elements or text, without comments or entities.
 * Blanks between elements are dropped, and an element knows its start but not its end or its parent.
 */
export function readPlainXml(text: string, contents?: ContentReader): XmlElement | undefined {
  const tags = new Map<string, Tag | undefined>();
  const open: XmlElement[] = [];
  /** The children of all open elements, each element's after those of its parent. */
  const children: (XmlElement | XmlText)[] = [];
  const firstChildren: number[] = [];
  PROLOGUE.lastIndex = 0;
  PROLOGUE.test(text);
  let at = PROLOGUE.lastIndex;
  do {
    let start = afterBlanks(text, at);
    const isFirstChild = open.length > 0 && firstChildren[open.length - 1] === children.length;
    if (isFirstChild && (text.charCodeAt(start) !== LESS_THAN || text.charCodeAt(start + 1) === SLASH)) {
      start = text.indexOf('<', start);
      if (start < 0 || text.charCodeAt(start + 1) !== SLASH) return undefined;
      const content = text.slice(at, start);
      if (!isPlainText(content)) return undefined;
      if (content) children.push(new XmlText(content));
    }
    if (text.charCodeAt(start) !== LESS_THAN) return undefined;

    if (text.charCodeAt(start + 1) === SLASH) {
      const element = open.pop();
      if (!element || !text.startsWith(element.name, start + 2)) return undefined;
      at = start + element.name.length + 3;
      if (text.charCodeAt(at - 1) !== GREATER_THAN) return undefined;
      const first = firstChildren.pop() ?? 0;
      // Most elements have one child, and `splice` is slow.
      element.children =
        first === children.length - 1 ? [children.pop() as XmlElement | XmlText] : children.splice(first);
      continue;
    }

    at = text.indexOf('>', start) + 1;
    const written = text.slice(start, at);
    let tag = tags.get(written);
    if (!tag) {
      tag = readTag(written);
      tags.set(written, tag);
    }
    if (!tag || open.length > MAX_DEPTH) return undefined;
    const element = new XmlElement(tag.name, tag.attributes, NO_CHILDREN);
    element.start = start;
    children.push(element);
    if (tag.isEmpty) continue;
    const end = tag.name === contents?.name ? contents.read(element, text, at) : undefined;
    if (end !== undefined) {
      at = end;
      continue;
    }
    open.push(element);
    firstChildren.push(children.length);
  } while (open.length > 0);
  const [root] = children;
  return root instanceof XmlElement && afterBlanks(text, at) === text.length ? root : undefined;
}
