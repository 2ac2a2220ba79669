import type { XmlElement } from '@rgrove/parse-xml';
import type { Diagnostic, SourceFile } from '../../text';
import { elementOf, elementsOf, unreadParts, XmlResource, type XmlUse } from '../../text';
import { escapeName, escapeTerminal } from './write';

export const isRcgXml = ({ text }: SourceFile) => /^\s*<[\s\S]*<clause[\s>][\s\S]*<pred\s/.test(text.slice(0, 5000));

function unreadIn(xml: XmlResource): Diagnostic[] {
  // A clause may wrap its predicates in elements of any name.
  const parts = elementsOf(xml.root, 'clause').flatMap((clause) => elementsOf(clause));
  const wrappers = new Set(parts.filter((part) => elementOf(part, 'pred')).map(({ name }) => name));
  const uses: XmlUse = {
    ...Object.fromEntries([...wrappers].map((name) => [name, { many: ['pred'] }])),
    clause: { attributes: ['id'], many: ['pred', ...wrappers] },
    pred: { attributes: ['name', 'isstart'], many: ['range'] },
    range: { attributes: ['type', 'content'], many: ['range'] },
  };
  return unreadParts(xml, { many: ['clause'] }, uses);
}

/** TuLiPA's RCG XML as RCG text, with each clause on its own line where the layout allows. */
export function rcgXmlAsText(file: SourceFile, diagnostics: Diagnostic[]): SourceFile {
  const xml = new XmlResource(file, diagnostics);
  diagnostics.push(...unreadIn(xml));
  if (xml.root?.attributes.start !== undefined)
    xml.warn(xml.root, 'the attribute start is ignored; give the start predicate isstart="y"');
  const lines: string[] = [];
  const starts = new Set<string>();
  const rangeOf = (range: XmlElement): string => {
    const type = xml.attribute(range, 'type');
    if (type === 'seq') return xml.nested(range, () => elementsOf(range, 'range').map(rangeOf).join(''));
    if (type === 'eps') return '[eps]';
    if (type !== 'var' && type !== 'const') xml.fail(range, `expected const, var, eps or seq, but found "${type}"`);
    return `[${type === 'var' ? '_' : ''}${escapeTerminal(xml.attribute(range, 'content'))}]`;
  };
  const callOf = (pred: XmlElement) => {
    const name = escapeName(xml.attribute(pred, 'name'));
    if (pred.attributes.isstart === 'y') starts.add(`#start ${name}`);
    return `${name}(${elementsOf(pred, 'range').map(rangeOf)})`;
  };
  xml.each(elementsOf(xml.root, 'clause'), (clause) => {
    const [lhs, ...rhs] = elementsOf(clause)
      .flatMap((part) => (part.name === 'pred' ? part : elementsOf(part, 'pred')))
      .map(callOf);
    if (!lhs) xml.fail(clause, 'expected a <pred> in <clause>');
    lines[Math.max(lines.length, xml.at(clause).line - 1)] = `${lhs} --> ${rhs.join(' ')}`;
    return [];
  });
  return { name: file.name, text: [...lines, ...starts].join('\n') };
}
