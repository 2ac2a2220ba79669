import { parseXml, type XmlElement, XmlError } from '@rgrove/parse-xml';
import type { Part } from '../format';
import { Fault } from './fault';

// An XML treebank is cut into its sentences by their tags, and each is parsed alone. So it may be of any size, and a
// fault costs one sentence.

export interface Stretch {
  start: number;
  end: number;
}

export interface SentenceTags {
  /** The element of a sentence. */
  name: string;
  /** Matches the name of an element that only a sentence holds. One outside any sentence has lost its opening tag. */
  inner: RegExp;
  /** Matches the name of an element that holds sentences. It ends a sentence that has lost its closing tag. */
  outer: RegExp;
}

/** The sentences that are finished, and where the rest of the part starts. */
export function sentenceElementsIn({ text, isLast }: Part, tags: SentenceTags): { found: Stretch[]; done: number } {
  const found: Stretch[] = [];
  const pattern = /<!--|<(\/?)([\w.:-]+)/g;
  let start: number | undefined;
  const finish = (limit: number) => {
    if (start !== undefined) found.push({ start, end: start + text.slice(start, limit).trimEnd().length });
    start = undefined;
  };
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 1: slash, 2: name, index } = match;
    if (name === undefined) {
      const end = endOfComment(text, index);
      if (end === text.length && !isLast) return { found, done: start ?? index };
      if (end < text.length) pattern.lastIndex = end;
    } else if (name === tags.name) {
      if (!slash) finish(index);
      start ??= slash ? undefined : index;
      const tag = /^[^<>]*>/.exec(text.slice(index + 1, index + 2000))?.[0];
      if (tag !== undefined && (slash || tag.endsWith('/>'))) finish(index + 1 + tag.length);
    } else if (start === undefined) start = tags.inner.test(name) ? index : undefined;
    else if (tags.outer.test(name)) finish(index);
  }
  if (!isLast) return { found, done: start ?? text.length };
  finish(text.length);
  return { found, done: text.length };
}

/** A comment that is not closed before the next one opens hides nothing. Without either, the length of the text. */
function endOfComment(text: string, start: number): number {
  const ending = /<!--|-->/g;
  ending.lastIndex = start + 4;
  return ending.exec(text)?.index ?? text.length;
}

/** Throws a `Fault` if the text is not one element of this name. */
export function parseElement(text: string, name: string): XmlElement {
  if (/^<([\w.:-]+)/.exec(text)?.[1] !== name) throw new Fault(0, `expected <${name}> before this element`);
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) throw new Fault(0, 'the XML is nested too deeply');
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message.split(/ \(line \d+/)[0];
    const at = [...text].slice(0, error.pos).join('').length;
    throw new Fault(at, `expected well-formed XML: ${problem[0].toLowerCase()}${problem.slice(1)}`);
  }
}

export const attributeOf = (element: XmlElement, name: string | undefined): string | undefined =>
  name === undefined ? undefined : element.attributes[name]?.normalize('NFC');

export function requiredAttribute(element: XmlElement, name: string): string {
  const value = attributeOf(element, name);
  if (value === undefined) throw new Fault(element.start, `expected a "${name}" attribute on <${element.name}>`);
  return value;
}

/** The attributes with a value, but for those that are named. */
export function otherAttributes(element: XmlElement, known: readonly (string | undefined)[]) {
  const others = Object.entries(element.attributes)
    .filter(([name, value]) => !known.includes(name) && value !== '--' && value !== '' && !name.startsWith('xmlns'))
    .map(([name, value]) => [name, value.normalize('NFC')] as const);
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

/** The id in the opening tag of a sentence that may be broken. */
export const idInTag = (text: string, name: string) =>
  new RegExp(`^<${name}\\s(?:[^<>]*\\s)?id\\s*=\\s*["']([^"'<>]*)`).exec(text.slice(0, 2000))?.[1];
