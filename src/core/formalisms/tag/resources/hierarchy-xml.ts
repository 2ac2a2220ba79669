import type { XmlElement } from '@rgrove/parse-xml';
import { type Constraint, type Literal, type Path, type TypeHierarchy, typesNamedIn } from '../../../semantics/frames';
import { type Diagnostic, elementOf, elementsOf, type SourceFile, XmlResource } from '../../../text';
import { demandsIn, inclusionsIn, type ListedSet } from './listed-sets';

/** How XMG writes `-`. */
export const FAILURE = 'false';

/** How XMG writes `+`. */
const isAnyType = (name: string) => name.startsWith('@');

/**
 * What XMG's `--more` writes: a list of all valid sets of types, then the constraints, in one of three formats.
 * The oldest of them has only the constraints between types, so the others are worked out from the list.
 */
export function readHierarchyXml(file: SourceFile, diagnostics: Diagnostic[]): TypeHierarchy {
  const xml = new XmlResource(file, diagnostics);
  const part = (name: string) => (xml.root?.name === name ? xml.root : elementOf(xml.root, name));
  const declared = elementsOf(part('type_constraints'));
  const isOld = !declared.some((each) => elementOf(each, 'antecedent'));
  const sets = xml.each(elementsOf(part('hierarchy'), 'entry'), (entry) => [readListedSet(xml, entry, isOld)]);
  const stated = xml.each(declared, (element) => [readConstraint(xml, element)]);
  const betweenTypes = declared.length > 0 ? stated : inclusionsIn(sets);
  const constraints = isOld ? [...betweenTypes, ...demandsIn(sets, betweenTypes)] : stated;
  const places = [
    ...stated.map((constraint) => ({ types: typesNamedIn(constraint), source: constraint.source })),
    ...sets,
  ];
  const types = new Map<string, TypeHierarchy['types'][number]>();
  for (const { types: names, source } of places)
    for (const name of names) if (!types.has(name)) types.set(name, { name, source });
  return { types: [...types.values()], constraints, relations: [] };
}

const typesIn = (xml: XmlResource, ctype: XmlElement | undefined) =>
  elementsOf(ctype, 'type').map((type) => xml.attribute(type, 'val'));

const pathIn = (xml: XmlResource, parent: XmlElement): Path =>
  elementsOf(parent, 'attr').map((attr) => xml.attribute(attr, 'val'));

function readListedSet(xml: XmlResource, entry: XmlElement, withDemands: boolean): ListedSet {
  const ctype = elementOf(entry, 'ctype') ?? xml.fail(entry, 'expected a <ctype> in <entry>');
  const demands: Literal[] = [];
  const pathsByValue = new Map<string, Path[]>();
  const constraints = withDemands ? elementsOf(elementOf(entry, 'constraints'), 'constraint') : [];
  for (const { path, types, value } of constraints.flatMap((constraint) => readDemands(xml, constraint))) {
    demands.push(...literalsOf(path, types));
    if (value !== undefined) pathsByValue.set(value, [...(pathsByValue.get(value) ?? []), path]);
  }
  for (const paths of pathsByValue.values()) {
    const [path, ...others] = [...new Map(paths.map((each) => [each.join('.'), each])).values()];
    demands.push(...others.map((other): Literal => ({ kind: 'identity', path, other })));
  }
  return { types: typesIn(xml, ctype), demands, source: xml.at(entry) };
}

/** Some versions of XMG wrote `attribute-type,value` as text, with a Prolog variable for any type, and nested them. */
const DEMAND_AS_TEXT = /([\p{L}\p{N}_]+)-([^\s,]+),(_\w+),?/gu;

function readDemands(xml: XmlResource, constraint: XmlElement): { path: Path; types: string[]; value?: string }[] {
  const path = pathIn(xml, elementOf(constraint, 'path') ?? constraint);
  const types = typesIn(xml, elementOf(constraint, 'ctype') ?? constraint);
  if (path.length > 0) return [{ path, types, value: elementOf(constraint, 'val')?.attributes.val }];
  const written = [...constraint.text.matchAll(DEMAND_AS_TEXT)];
  if (written.length === 0 || constraint.text.replace(DEMAND_AS_TEXT, '').trim() !== '')
    xml.fail(constraint, 'expected a <path> or an <attr> in <constraint>');
  return written.map(([, attribute, type, value]) => ({
    path: [attribute],
    types: type[0] === '_' ? [] : [type],
    value,
  }));
}

function readConstraint(xml: XmlResource, element: XmlElement): Constraint {
  const side = (name: string, oldName: string) => {
    const found = elementOf(element, name) ?? elementOf(element, oldName);
    return readSide(xml, found ?? xml.fail(element, `expected <${name}> or <${oldName}> in <${element.name}>`));
  };
  const { type = 'implies' } = element.attributes;
  if (type !== 'implies' && type !== 'is_equivalent')
    xml.fail(element, `expected type="implies" or type="is_equivalent", but found "${type}"`);
  const constraint = {
    antecedent: side('antecedent', 'ctype1'),
    consequent: side('consequent', 'ctype2'),
    source: xml.at(element),
  };
  return type === 'is_equivalent' ? { ...constraint, isEquivalence: true } : constraint;
}

const WRAPPERS = ['type_constraint', 'attr_type', 'path_identity'];

function readSide(xml: XmlResource, side: XmlElement): Literal[] {
  const parts = elementsOf(side);
  if (parts.length > 0 && parts.every(({ name }) => WRAPPERS.includes(name)))
    return xml.nested(side, () => parts.flatMap((part) => readSide(xml, part)));
  const stray = parts.find(({ name }) => !['path', 'ctype', 'type'].includes(name));
  if (stray) xml.fail(stray, `expected <ctype> or <path> in <${side.name}>, but found <${stray.name}>`);
  const [path = [], other] = elementsOf(side, 'path').map((each) => pathIn(xml, each));
  if (other) return [{ kind: 'identity', path, other }];
  const types = typesIn(xml, elementOf(side, 'ctype') ?? side);
  if (path.length + types.length === 0) xml.fail(side, `expected a <type> or a <path> in <${side.name}>`);
  return literalsOf(path, types);
}

function literalsOf(path: Path, types: string[]): Literal[] {
  const named = types.filter((type) => !isAnyType(type));
  if (named.length === 0) return [{ kind: 'exists', path }];
  return named.map((type) => (type === FAILURE ? { kind: 'failure' } : { kind: 'type', path, type }));
}
