/** An element with its attributes and content. An attribute without a value is left out. */
export interface Xml {
  name: string;
  attributes: Record<string, string | undefined>;
  content: (Xml | string)[];
}

export const element = (name: string, attributes: Xml['attributes'] = {}, content: Xml['content'] = []): Xml => ({
  name,
  attributes,
  content,
});

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n';

/** For XML and HTML. XML has no way to write most control characters, or lone surrogates. */
export const escapeXml = (text: string) =>
  text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD').replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const DEEPEST_INDENT = 40;

/** An element a line, indented, at any depth. An element that holds text stays on one line. */
export function writeXml(root: Xml, rootDepth = 0): string {
  const lines: string[] = [];
  const stack: [Xml | string, number][] = [[root, rootDepth]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [item, depth] = next;
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    if (typeof item === 'string') {
      lines.push(indent + item);
      continue;
    }
    const { name, attributes, content } = item;
    const written = Object.entries(attributes).map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${escapeXml(value)}"`,
    );
    const start = `${indent}<${name}${written.join('')}`;
    if (content.length === 0) lines.push(`${start}/>`);
    else if (content.every((part) => typeof part === 'string'))
      lines.push(`${start}>${escapeXml(content.join(''))}</${name}>`);
    else {
      lines.push(`${start}>`);
      stack.push([`</${name}>`, depth]);
      for (const part of content.toReversed())
        stack.push([typeof part === 'string' ? escapeXml(part) : part, depth + 1]);
    }
  }
  return `${lines.join('\n')}\n`;
}
