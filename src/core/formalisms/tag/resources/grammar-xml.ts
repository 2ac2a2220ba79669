import type { XmlElement } from '@rgrove/parse-xml';
import type { Term } from '../../../features';
import type { FrameDescription } from '../../../semantics/frames';
import { type Diagnostic, elementOf, elementsOf, type SourceFile } from '../../../text';
import { type Entry, type Formula, NODE_MARKS as MARKS, type TagNode, type Tuple } from '../model';
import { FeatureXml } from './feature-xml';
import { unreadInGrammar } from './unread';

export const isVariableName = (name: string) => /^[@?_\p{Lu}]/u.test(name);

/** XMG's grammar XML: `<entry>` for a tree, `<mcset>` for a tuple. */
export function readGrammarXml(file: SourceFile, diagnostics: Diagnostic[]): Tuple[] {
  const xml = new FeatureXml(file, diagnostics);
  diagnostics.push(...unreadInGrammar(xml));
  return xml.each<Tuple>(elementsOf(xml.root), (element) => {
    if (element.name === 'entry') return [[readEntry(xml, element)]];
    if (element.name !== 'mcset') xml.fail(element, `expected <entry> or <mcset>, but found <${element.name}>`);
    const entries = elementsOf(element, 'entry');
    const head = entries.find(({ attributes }) => attributes.type === 'anc') ?? entries[0];
    if (!head) xml.fail(element, 'expected an <entry> in <mcset>');
    return [[readEntry(xml, head), ...entries.filter((entry) => entry !== head).map((entry) => readEntry(xml, entry))]];
  });
}

function readEntry(xml: FeatureXml, entry: XmlElement): Entry {
  const tree = elementOf(entry, 'tree') ?? xml.fail(entry, 'expected a <tree> in <entry>');
  const [root, second] = elementsOf(tree, 'node');
  if (second) xml.fail(second, 'expected one root <node> in <tree>, but here is another');
  const frame = elementOf(entry, 'frame');
  return {
    name: tree.attributes.id ?? xml.attribute(entry, 'name'),
    family: elementOf(entry, 'family')?.text.trim() ?? '',
    trace: elementsOf(elementOf(entry, 'trace'), 'class').map(({ text }) => text.trim()),
    root: root && readNode(xml, root),
    interface: xml.structureIn(elementOf(entry, 'interface')),
    semantics: elementsOf(elementOf(entry, 'semantics')).map((formula) => readFormula(xml, formula)),
    frame: frame && elementOf(frame) ? readFrames(xml, frame) : undefined,
    source: xml.at(entry),
  };
}

function readFrames(xml: FeatureXml, frame: XmlElement): FrameDescription {
  const description: FrameDescription = { frames: [], relations: [] };
  for (const part of elementsOf(frame)) {
    if (part.name === 'relation') {
      const args = elementsOf(part).map((arg) => xml.term(arg));
      description.relations.push({ name: xml.attribute(part, 'name'), args });
    } else if (part.name === 'fs' || part.name === 'sym') description.frames.push(xml.term(part));
    else xml.warn(part, `<${part.name}> is not interpreted in a frame`);
  }
  return description;
}

function readNode(xml: FeatureXml, node: XmlElement): TagNode {
  const { type = 'std', name } = node.attributes;
  const mark = MARKS.find((known) => known === (type === 'flex' ? 'lex' : type));
  const otherMark = mark || type === 'std' ? undefined : type;
  return {
    mark,
    otherMark,
    name,
    features: xml.structureIn(elementOf(node, 'narg')),
    children: xml.nested(node, () => elementsOf(node, 'node').map((child) => readNode(xml, child))),
    source: xml.at(node),
  };
}

function readFormula(xml: FeatureXml, formula: XmlElement): Formula {
  if (formula.name === 'semdominance') {
    const [above, below] = elementsOf(formula).map((part) =>
      part.name === 'arg' ? xml.valueIn(part) : xml.term(part),
    );
    if (!below) xml.fail(formula, 'expected two <sym> in <semdominance>');
    return { kind: 'dominance', above: constantOr(above), below: constantOr(below) };
  }
  if (formula.name !== 'literal')
    xml.fail(formula, `expected <literal> or <semdominance>, but found <${formula.name}>`);
  const label = elementOf(formula, 'label');
  return {
    kind: 'literal',
    label: label && constantOr(xml.valueIn(label)),
    predicate: constantOr(xml.valueIn(elementOf(formula, 'predicate') ?? xml.fail(formula, 'expected a <predicate>'))),
    args: elementsOf(formula, 'arg').map((arg) => constantOr(xml.valueIn(arg))),
  };
}

/** XMG-2 writes a constant in a formula as a `varname` too. Only those of its variables begin with `@`. */
function constantOr(term: Term): Term {
  const { name, atoms, features } = term;
  return name !== undefined && !atoms && !features && !isVariableName(name) ? { atoms: [name] } : term;
}
