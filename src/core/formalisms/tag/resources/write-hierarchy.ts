import {
  type Constraint,
  implicationsOf,
  isOwnType,
  type Literal,
  ownTypesIn,
  type Path,
  type TypeHierarchy,
  TypeLattice,
} from '../../../semantics/frames';
import { type Diagnostic, element, warningAt, writeXml, XML_DECLARATION, type Xml } from '../../../text';
import { FAILURE } from './hierarchy-xml';
import { ctypeXml } from './write-terms';

/** Each type that no constraint mentions doubles the number of valid sets. */
const MAX_LISTED = 20_000;

/**
 * Writes a hierarchy as XMG's `--more` does. The list of valid sets is there for TuLiPA, which looks types up in it.
 */
export function writeHierarchy({ types, constraints }: TypeHierarchy, diagnostics: Diagnostic[]): string {
  const { sets, isWhole } = validSets(
    types.map(({ name }) => name),
    constraints,
  );
  if (!isWhole) {
    const message = `these types have more than ${MAX_LISTED} valid sets, and the XML lists only that many`;
    diagnostics.push(
      warningAt(types[0].source, `${message}. Espalier needs only its constraints, but TuLiPA the list`),
    );
  }
  const unconditional = implicationsOf(constraints).filter(({ antecedent }) => antecedent.every(isOwnType));
  const entries = sets.map((set) => {
    const holding = unconditional.filter(({ antecedent }) =>
      ownTypesIn(antecedent).every((type) => set.includes(type)),
    );
    const demands = demandsXml(holding.flatMap(({ consequent }) => consequent));
    return element('entry', {}, [ctypeXml(set), element('constraints', {}, demands)]);
  });
  const parts = [element('hierarchy', {}, entries), element('type_constraints', {}, constraints.map(constraintXml))];
  return XML_DECLARATION + writeXml(element('type_info', {}, parts));
}

/** Breadth first, so that even a list that is cut short has each type's own set. */
function validSets(types: string[], constraints: Constraint[]): { sets: string[][]; isWhole: boolean } {
  const lattice = new TypeLattice(constraints);
  const found = new Map<string, string[]>([['', []]]);
  for (const set of found.values()) {
    for (const type of types) {
      const larger = set.includes(type) ? undefined : lattice.close([...set, type]);
      if (!larger || found.has(larger.join(' '))) continue;
      if (found.size === MAX_LISTED) return { sets: [...found.values()], isWhole: false };
      found.set(larger.join(' '), larger);
    }
  }
  return { sets: [...found.values()], isWhole: true };
}

const pathXml = (path: Path) =>
  element(
    'path',
    {},
    path.map((val) => element('attr', { val })),
  );

/** Paths that lead to one node have one `val`. */
function demandsXml(literals: Literal[]): Xml[] {
  const demands: { path: Path; type?: string }[] = [];
  const joined = new Map<string, string>();
  const nodeAt = (path: Path) => {
    let node = path.join('.');
    while (joined.has(node)) node = joined.get(node) as string;
    return node;
  };
  for (const literal of literals) {
    if (literal.kind === 'failure' || literal.path.length === 0) continue;
    demands.push({ path: literal.path, type: literal.kind === 'type' ? literal.type : undefined });
    if (literal.kind !== 'identity') continue;
    demands.push({ path: literal.other });
    if (nodeAt(literal.other) !== nodeAt(literal.path)) joined.set(nodeAt(literal.other), nodeAt(literal.path));
  }
  const nodes = demands.map(({ path }) => nodeAt(path));
  return demands.map(({ path, type }, at) =>
    element('constraint', {}, [
      pathXml(path),
      element('type', { val: type ?? `@${nodes.length + at}` }),
      element('val', { val: `@${nodes.indexOf(nodes[at])}` }),
    ]),
  );
}

function constraintXml({ antecedent, consequent, isEquivalence }: Constraint): Xml {
  return element(
    antecedent.every(isOwnType) ? 'type_constraint' : 'type_attribute_constraint',
    { type: isEquivalence ? 'is_equivalent' : 'implies' },
    [element('antecedent', {}, sideXml(antecedent)), element('consequent', {}, sideXml(consequent))],
  );
}

function sideXml(literals: Literal[]): Xml[] {
  const own = [...ownTypesIn(literals), ...(literals.some(({ kind }) => kind === 'failure') ? [FAILURE] : [])];
  const others = literals.flatMap((literal) => {
    if (literal.kind === 'failure' || (literal.kind === 'type' && literal.path.length === 0)) return [];
    if (literal.kind === 'identity') return element('path_identity', {}, [literal.path, literal.other].map(pathXml));
    return element('attr_type', {}, [pathXml(literal.path), ctypeXml([literal.kind === 'type' ? literal.type : '@0'])]);
  });
  return own.length > 0 ? [element('type_constraint', {}, [ctypeXml(own)]), ...others] : others;
}
