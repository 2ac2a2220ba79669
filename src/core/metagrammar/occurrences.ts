import type { Occurrence } from '../formalisms/occurrence';
import { type Constraint, showConstraint } from '../semantics/frames';
import type { SourceFile } from '../text';
import { attributeUses, frameTypeUses, typeHierarchyOf } from './hierarchy';
import { Metagrammar } from './metagrammar';
import {
  type Class,
  type Expression,
  expressionsOf,
  leavesOfStatement,
  type Name,
  type Statement,
  subexpressionsOf,
} from './syntax';

/** The names in some metagrammar files, taken as one whole, and for each class the variables that it imports. */
export function metagrammarOccurrences(files: readonly SourceFile[]): {
  written: Occurrence[];
  imported: Occurrence[];
} {
  const root = { name: '', text: files.map(({ name }) => `include "${name}"`).join('\n') };
  const metagrammar = new Metagrammar(root, files);
  const scopeOf = variableScopes(metagrammar);
  const written: Occurrence[] = [];
  const imported: Occurrence[] = [];
  const add = (kind: Occurrence['kind'], { name, at }: Name, more: Partial<Occurrence> = {}) =>
    written.push({ kind, name, scope: '', at, ...more });

  for (const include of metagrammar.all('includes')) add('file', include);
  for (const value of metagrammar.all('values')) add('class', value);
  for (const { member, ...set } of metagrammar.all('mutexes')) {
    add('mutex', set, { isDefinition: !member });
    if (member) add('class', member);
  }
  for (const type of metagrammar.all('types')) {
    add('type', type, { isDefinition: true });
    for (const member of type.members ?? []) add('constant', member, { isDefinition: true, type: type.name });
  }
  const fields = metagrammar.all('types').flatMap((type) => type.fields ?? []);
  for (const feature of [...metagrammar.all('features'), ...metagrammar.all('properties'), ...fields]) {
    add('feature', feature, { isDefinition: !fields.includes(feature), type: feature.type?.name });
    if (feature.type) add('type', feature.type);
  }
  for (const { written: names } of metagrammar.all('principles').flatMap(({ pairs }) => pairs)) {
    for (const [at, name] of names.entries()) add(at === 0 ? 'feature' : 'constant', name);
  }

  const constraints = typeHierarchyOf(metagrammar)?.constraints ?? [];
  for (const type of metagrammar.all('frameTypes'))
    add('frame type', type, { isDefinition: true, constraints: constraintsOn(type.name, constraints) });
  for (const attribute of metagrammar.all('frameAttributes')) add('attribute', attribute, { isDefinition: true });
  for (const attribute of attributeUses(metagrammar)) add('attribute', attribute);
  const typeUses = new Set(frameTypeUses(metagrammar));
  for (const type of typeUses) add('frame type', type);
  // A frame type can also stand as a plain constant, unless another type has that constant.
  const typeNames = new Set(metagrammar.all('frameTypes').map(({ name }) => name));
  for (const { kind, name } of written) if (kind === 'constant') typeNames.delete(name);
  const addValue: typeof add = (kind, name, more) =>
    add(kind === 'constant' && typeNames.has(name.name) ? 'frame type' : kind, name, more);

  const classes = metagrammar.all('classes');
  for (const [at, each] of classes.entries()) {
    const { file, line: from } = each.start;
    const next = classes[at + 1]?.start;
    const within = { file, from, to: next?.file === file ? next.line - 1 : Infinity };
    const addVariable = (name: Name, owner = each.name, more = {}) =>
      add('variable', name, { scope: scopeOf(owner, name.name), ...more });
    add('class', each, { isDefinition: true });
    for (const name of [...each.params, ...each.declared]) addVariable(name, each.name, { isDefinition: true, within });
    if (each.exports !== 'all') for (const name of each.exports) addVariable(name);
    for (const classImport of each.imports) {
      for (const { local: name } of metagrammar.importedBy(classImport))
        imported.push({ kind: 'variable', name, scope: scopeOf(each.name, name), at: classImport.at, within });
      for (const { exported, local } of classImport.kept ?? []) {
        addVariable(exported, classImport.name);
        if (local !== exported) addVariable(local, each.name, { isDefinition: true, within });
      }
    }
    const statements = [...each.imports, ...leavesOfStatement(each.body)];
    // A node in bracket notation is also in the relations that the brackets stand for.
    for (const part of new Set(statements.flatMap(expressionsOf).flatMap(subexpressionsOf))) {
      if (part.kind === 'name' && typeUses.has(part)) continue;
      if (part.kind === 'call') add('class', part);
      else if (part.kind === 'structure') for (const { feature } of part.features) add('feature', feature);
      else if (part.kind === 'dot') {
        const owner = classOf(part.owner, statements);
        if (owner) addVariable(part.member, owner);
        else add('feature', part.member);
      } else if ('name' in part && part.name[0] !== '#') {
        const isVariable = part.kind === 'name' && (part.sigil || metagrammar.scopeOf(each).has(part.name));
        if (isVariable) addVariable(part);
        else addConstant(part, statements, addValue);
      }
    }
  }
  return { written, imported };
}

/** The constraints that mention a type. Those that have it in their antecedent come first. */
function constraintsOn(name: string, constraints: Constraint[]): string[] {
  const isIn = (side: Constraint['antecedent']) =>
    side.some((literal) => literal.kind === 'type' && literal.type === name);
  const triggered = constraints.filter(({ antecedent }) => isIn(antecedent));
  const demanding = constraints.filter(({ consequent }) => isIn(consequent));
  return [...new Set([...triggered, ...demanding].map(showConstraint))];
}

/** The class of which an expression is an instance, if an equation among the statements says so. */
function classOf(owner: Expression, statements: Statement[]): string | undefined {
  if (owner.kind !== 'name') return owner.kind === 'call' ? owner.name : undefined;
  for (const statement of statements) {
    const sides = statement.kind === 'equation' ? [statement.left, statement.right] : [];
    const call = sides.find((side) => side.kind === 'call');
    if (call && sides.some((side) => side.kind === 'name' && side.name === owner.name)) return call.name;
  }
  return undefined;
}

/** Adds the occurrence of a constant or, in the lexicon's dimensions, of the name of a family, a lemma or a form. */
function addConstant(
  part: Name & { kind: string },
  statements: Statement[],
  add: (kind: Occurrence['kind'], name: Name, more?: Partial<Occurrence>) => void,
) {
  const line = statements.find((statement) => statement.kind === 'lexical' && statement.values[0] === part);
  const field = line?.kind === 'lexical' ? line.name : undefined;
  const isQuoted = part.at.length === part.name.length + 2;
  const name = isQuoted ? { ...part, at: { ...part.at, column: part.at.column + 1, length: part.name.length } } : part;
  if (field === 'fam' || (field === 'sem' && line?.kind === 'lexical' && line.values.length === 1)) add('class', name);
  else if (field === 'entry' || field === 'lemma') add('lemma', name, { isDefinition: field === 'entry' });
  else if (field === 'morph') add('form', name, { isDefinition: true });
  else if (part.kind === 'name') add('constant', name);
}

/**
 * Returns a function that gives a variable's scope. All the classes that pass a variable on under its name share one.
 */
function variableScopes(metagrammar: Metagrammar): (owner: Class['name'], variable: string) => string {
  const joined = new Map<string, string>();
  const find = (owner: string, variable: string) => {
    let key = `${owner} ${variable}`;
    for (let next = joined.get(key); next; next = joined.get(key)) key = next;
    return key;
  };
  for (const each of metagrammar.all('classes')) {
    for (const classImport of each.imports) {
      for (const { exported, local } of metagrammar.importedBy(classImport)) {
        const below = find(each.name, local);
        const above = find(classImport.name, exported);
        if (exported === local && below !== above) joined.set(below, above);
      }
    }
  }
  return find;
}
