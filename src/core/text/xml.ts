/** An element with its attributes and content. An attribute without a value is left out. */
export interface Xml {
  name: string;
  attributes: Record<string, string | undefined>;
  content: (Xml | WrittenXml | string)[];
}

/** Elements that write themselves, in whole lines, at the depth that they are given. */
export type WrittenXml = (depth: number) => string;

export const element = (name: string, attributes: Xml['attributes'] = {}, content: Xml['content'] = []): Xml => ({
  name,
  attributes,
  content,
});

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n';

/** For XML and HTML. XML has no way to write most control characters, or lone surrogates. */
export const escapeXml = (text: string) =>
  NEEDS_NO_ESCAPE.test(text)
    ? text
    : text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD').replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

const NEEDS_NO_ESCAPE = /^[\w @.+-]*$/;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MAX_INDENT = 40;
const INDENTS = Array.from({ length: MAX_INDENT + 1 }, (_, depth) => '  '.repeat(depth));

export const indentOf = (depth: number) => INDENTS[Math.min(depth, MAX_INDENT)];

const isText = (part: Xml['content'][number]) => typeof part === 'string';

/** An element a line, indented, at any depth. An element that holds text stays on one line. */
export function writeXml(root: Xml, rootDepth = 0): string {
  let text = '';
  const open: { element: Xml; next: number }[] = [];
  const write = (part: Xml['content'][number]) => {
    const depth = rootDepth + open.length;
    if (typeof part === 'function') text += part(depth);
    else if (isText(part)) text += `${indentOf(depth)}${escapeXml(part)}\n`;
    else {
      const { name, attributes, content } = part;
      text += `${indentOf(depth)}<${name}`;
      for (const key in attributes) {
        const value = attributes[key];
        if (value !== undefined) text += ` ${key}="${escapeXml(value)}"`;
      }
      if (content.length === 0) text += '/>\n';
      else if (content.every(isText)) text += `>${escapeXml(content.join(''))}</${name}>\n`;
      else {
        text += '>\n';
        open.push({ element: part, next: 0 });
      }
    }
  };
  write(root);
  while (open.length > 0) {
    const innermost = open[open.length - 1];
    const { name, content } = innermost.element;
    if (innermost.next < content.length) write(content[innermost.next++]);
    else {
      open.pop();
      text += `${indentOf(rootDepth + open.length)}</${name}>\n`;
    }
  }
  return text;
}
