import type { XmlElement } from '@rgrove/parse-xml';
import { type Diagnostic, elementsOf, XmlResource } from '../text';
import { type Tree, wordsOf } from '../tree';
import { sentenceOfTree } from './analysis';
import type { Part, PartReading, ReadSentence } from './format';

const OPENER = /<parsetree[\s>]/gi;

export const looksLikeParseTrees = (text: string): boolean =>
  /^(?![ \t]*#).*?<parsetree[\s>]/im.test(text.slice(0, 200_000));

export const commentsAroundParseTrees = (text: string): string[] =>
  text
    .normalize('NFC')
    .split('\n')
    .filter((line) => line.trim() && !/^\s*<\?xml[^>]*>\s*$/.test(line))
    .map((line) => `# ${line.trim()}`);

/** The standard ParseTrees of Newman's section 3.1, as XML among any other text. */
export function readParseTrees(part: Part): PartReading {
  const starts = [...part.text.matchAll(OPENER)].map(({ index }) => index);
  const reading: PartReading = { found: [], diagnostics: [], done: part.text.length };
  const endOf = (at: number) => {
    const text = part.text.slice(starts[at], starts[at + 1]);
    return starts[at] + text.replace(/(?<=<\/parsetree\s*>)[\s\S]*/i, '').length;
  };
  // The last tree may go on in the next part. It waits, with those that share its first line.
  for (let at = starts.length - 1; !part.isLast && at >= 0; at--) {
    if (at < starts.length - 1 && endOf(at) <= reading.done) break;
    reading.done = part.text.lastIndexOf('\n', starts[at]) + 1;
  }
  for (const [at, start] of starts.entries()) {
    if (start >= reading.done) break;
    const end = endOf(at);
    reading.found.push({ sentence: readSentence(part, start, end, reading.diagnostics), start, end });
  }
  return reading;
}

function readSentence(part: Part, start: number, end: number, diagnostics: Diagnostic[]): ReadSentence {
  const text = part.text.slice(start, end).normalize('NFC');
  const location = part.locate(start);
  const problems: Diagnostic[] = [];
  const xml = new XmlResource({ name: part.name, text }, problems);
  const [tree] = xml.each(xml.root ? [xml.root] : [], (root) => [treeOf(xml, root, { position: 0 })]);
  const located = problems.map(({ line, column, ...problem }) => ({
    ...problem,
    line: location.line + line - 1,
    column: line > 1 ? column : location.column + column - 1,
  }));
  diagnostics.push(...located);
  if (!tree) return { tokens: [], location, problem: located[0], brokenText: text };
  return { ...sentenceOfTree(wordsOf(tree).length > 0 ? tree : undefined), location };
}

function treeOf(xml: XmlResource, element: XmlElement, next: { position: number }): Tree {
  const flag = (name: string) => {
    const value = element.attributes[name] ?? 'false';
    if (value !== 'true' && value !== 'false') xml.fail(element, `expected ${name}="true" or ${name}="false"`);
    return value === 'true' || undefined;
  };
  const parts = elementsOf(element);
  const stranger = parts.find(({ name }) => name !== 'node');
  if (stranger) xml.fail(stranger, `expected <node>, but found <${stranger.name}>`);
  if (
    parts.length > 0 &&
    element.children.some((child) => child.type === 'text' && 'text' in child && child.text.trim())
  ) {
    xml.fail(element, 'expected either nodes or one token in this element, but it has both');
  }
  const word = parts.length === 0 && element.text.trim().replace(/\s+/g, ' ');
  return {
    label: element === xml.root ? (element.attributes.cat ?? 'ROOT') : xml.attribute(element, 'cat'),
    format: {
      isHead: flag('head'),
      isCoordination: flag('coord'),
      isMultiWord: flag('multiword'),
      rep: element.attributes.rep,
    },
    children: word
      ? [{ word, position: next.position++ }]
      : xml.nested(element, () => parts.map((part) => treeOf(xml, part, next))),
  };
}
