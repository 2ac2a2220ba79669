import type { XmlElement } from '@rgrove/parse-xml';
import { type Diagnostic, elementsOf, locator, type SourceFile, XmlResource } from '../text';
import { type Tree, wordsOf } from '../tree';
import type { Treebank } from './treebank';

const OPENER = /<parsetree[\s>]/gi;

export const looksLikeParseTrees = (text: string): boolean =>
  /^(?![ \t]*#).*?<parsetree[\s>]/im.test(text.slice(0, 200_000));

/** The standard ParseTrees of Newman's section 3.1, as XML among any other text. That text is kept as comments. */
export function readParseTrees(file: SourceFile): Treebank {
  const treebank: Treebank = { entries: [], diagnostics: [] };
  const locate = locator(file);
  const starts = [...file.text.matchAll(OPENER)].map(({ index }) => index);
  const commentsIn = (text: string) =>
    text
      .split('\n')
      .filter((line) => line.trim() && !/^\s*<\?xml[^>]*>\s*$/.test(line))
      .map((line) => `# ${line.trim()}`);
  let done = 0;
  for (const [at, start] of starts.entries()) {
    const text = file.text.slice(start, starts[at + 1]).replace(/(?<=<\/parsetree\s*>)[\s\S]*/i, '');
    const location = locate(start);
    const problems: Diagnostic[] = [];
    const xml = new XmlResource({ name: file.name, text }, problems);
    const [tree] = xml.each(xml.root ? [xml.root] : [], (root) => [treeOf(xml, root, { position: 0 })]);
    for (const { line, column, ...problem } of problems) {
      treebank.diagnostics.push({
        ...problem,
        line: location.line + line - 1,
        column: line > 1 ? column : location.column + column - 1,
      });
    }
    const comments = commentsIn(file.text.slice(done, start));
    treebank.entries.push(
      tree
        ? { tree: wordsOf(tree).length > 0 ? tree : undefined, location, comments }
        : { location, comments, brokenText: text },
    );
    done = start + text.length;
  }
  const [last, closing] = [treebank.entries.at(-1), commentsIn(file.text.slice(done))];
  if (last && closing.length > 0) last.closingComments = closing;
  return treebank;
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
