import { type Diagnostic, didYouMean, errorAt, type Location, warningAt } from '../text';
import { checkFrameNames, checkImpossibleTypes } from './check-frames';
import type { Metagrammar } from './metagrammar';
import { PRINCIPLES } from './principles';
import {
  type Class,
  type Expression,
  expressionsOf,
  leavesOfStatement,
  type Name,
  type Reference,
  type Structure,
  subexpressionsOf,
  type TypeDeclaration,
  type TypedName,
} from './syntax';
import { checkUninterpreted } from './uninterpreted';

const BUILT_IN_TYPES = ['bool', 'int', 'string'];
const MAX_DIAGNOSTICS = 500;

/** Finds undeclared variables and, unless types are off, features, properties and constants that have no place. */
export function checkMetagrammar(metagrammar: Metagrammar, checksTypes: boolean): Diagnostic[] {
  const checker = new Checker(metagrammar, checksTypes);
  for (const each of metagrammar.all('classes'))
    if (checker.diagnostics.length < MAX_DIAGNOSTICS) checker.checkClass(each);
  const frameProblems = checksTypes ? checkFrameNames(metagrammar).slice(0, MAX_DIAGNOSTICS) : [];
  return [
    ...checker.diagnostics,
    ...frameProblems,
    ...checkImpossibleTypes(metagrammar),
    ...checkUninterpreted(metagrammar),
  ];
}

const appendFix = ({ line, column, length = 0 }: Location, text: string, title: string) => ({
  title,
  line,
  column: column + length,
  length: 0,
  text,
});

const byName = <T extends Name>(items: T[]) => new Map(items.map((item) => [item.name, item]));

const featuresOf = (metagrammar: Metagrammar) => [
  ...metagrammar.all('types').flatMap(({ fields = [] }) => fields),
  ...metagrammar.all('features'),
];

const membersOf = (feature: TypedName | undefined, types: Map<string, TypeDeclaration>) =>
  feature?.type?.name === 'bool' ? ['+', '-'] : types.get(feature?.type?.name ?? '')?.members?.map(({ name }) => name);

/** Each feature, with its values if they are listed. A name that has several types has the values of all. */
export function declaredFeatures(metagrammar: Metagrammar): Map<string, string[] | undefined> {
  const types = byName(metagrammar.all('types'));
  const declared = new Map<string, string[] | undefined>();
  for (const feature of featuresOf(metagrammar)) {
    const earlier = declared.has(feature.name) ? declared.get(feature.name) : [];
    const own = membersOf(feature, types);
    declared.set(feature.name, earlier && own && [...new Set([...earlier, ...own])]);
  }
  return declared;
}

class Checker {
  readonly diagnostics: Diagnostic[] = [];
  private readonly types: Map<string, TypeDeclaration>;
  private readonly declared: Record<'feature' | 'property', Map<string, TypedName>>;
  private readonly constants: Set<string>;
  /** The classes with a line of `<lemma>` or `<morpho>`. */
  private readonly lexical = new Set<string>();
  private scope: ReadonlySet<string> = new Set();
  private current?: Class;

  constructor(
    private readonly metagrammar: Metagrammar,
    private readonly checksTypes: boolean,
  ) {
    const types = metagrammar.all('types');
    this.types = byName(types);
    this.declared = {
      feature: byName(featuresOf(metagrammar)),
      property: byName(metagrammar.all('properties')),
    };
    this.constants = new Set(
      [...types.flatMap(({ members = [] }) => members), ...metagrammar.all('frameTypes')].map(({ name }) => name),
    );
    for (const { name, body } of metagrammar.all('classes'))
      if (leavesOfStatement(body).some(({ kind }) => kind === 'lexical')) this.lexical.add(name);
    this.checkDeclarations();
  }

  checkClass(each: Class): void {
    this.current = each;
    this.scope = this.metagrammar.scopeOf(each);
    const hasAllImports = each.imports.every(({ name }) => this.metagrammar.definitions.has(name));
    const isLexicalClass =
      this.lexical.size > 0 && [...this.metagrammar.reachedFrom(each.name)].some((name) => this.lexical.has(name));
    // If an import is missing, any name might have come from it.
    if (!hasAllImports) return;
    for (const statement of [...each.imports, ...leavesOfStatement(each.body)]) {
      const expressions = expressionsOf(statement);
      for (const expression of expressions.flatMap(subexpressionsOf)) this.checkUse(expression);
      // Predicates, lemmas and word forms need no declaration, even where they are passed to a class.
      const isUntyped =
        statement.kind === 'formula' || statement.kind === 'lexical' || (isLexicalClass && statement.kind === 'call');
      if (!this.checksTypes || isUntyped) continue;
      for (const expression of expressions) {
        const isProperties = statement.kind === 'node' && expression === statement.properties;
        const isNode = statement.kind === 'relation' || (statement.kind === 'node' && expression === statement.node);
        if (!isNode) this.checkValue(expression, undefined, isProperties ? 'property' : 'feature');
        else if (expression.kind === 'name' && this.isConstant(expression)) this.reportUndeclared(expression);
      }
    }
  }

  private checkDeclarations(): void {
    const { metagrammar, diagnostics, types } = this;
    const typed = this.checksTypes ? [...metagrammar.all('features'), ...metagrammar.all('properties')] : [];
    for (const { type } of typed) {
      if (!type || types.has(type.name) || BUILT_IN_TYPES.includes(type.name)) continue;
      diagnostics.push(warningAt(type.at, `there is no type ${type.name}${didYouMean(type.name, types.keys())}`));
    }
    for (const { name, at } of metagrammar.all('principles')) {
      if (PRINCIPLES.includes(name) || name === 'dimtype') continue;
      diagnostics.push(
        warningAt(at, `the principle ${name} is unknown, and has no effect${didYouMean(name, PRINCIPLES)}`),
      );
    }
    const sets = new Set(metagrammar.all('mutexes').flatMap(({ name, member }) => (member ? [] : [name])));
    for (const { name, at, member } of metagrammar.all('mutexes')) {
      if (!sets.has(name)) diagnostics.push(warningAt(at, `this has no effect without the line "mutex ${name}"`));
      else if (member && !metagrammar.definitions.has(member.name))
        diagnostics.push(warningAt(member.at, `there is no class ${member.name}`));
    }
  }

  private isVariable({ name }: Name): boolean {
    return name.startsWith('#') || this.scope.has(name);
  }

  private isConstant(reference: Reference): boolean {
    return !reference.sigil && !this.isVariable(reference);
  }

  private reportUndeclared({ name, at }: Name): void {
    const error = errorAt(
      at,
      `${this.current?.name} has no variable ${name}: declare it, or import it${didYouMean(name, this.scope)}`,
    );
    const last = this.current?.declared.at(-1)?.at;
    this.diagnostics.push({ ...error, fix: last && appendFix(last, ` ?${name}`, `Declare ?${name}`) });
  }

  private checkUse(expression: Expression): void {
    if (expression.kind === 'name' && expression.sigil && !this.isVariable(expression))
      this.reportUndeclared(expression);
    if (expression.kind !== 'call') return;
    const { name, args, at } = expression;
    const counts = this.metagrammar.definitions.get(name)?.classes.map(({ params }) => params.length) ?? [args.length];
    if (counts.includes(args.length)) return;
    this.diagnostics.push(
      warningAt(
        at,
        `${name} takes ${counts[0]} argument${counts[0] === 1 ? '' : 's'}, not ${args.length}, so this call gives no tree`,
      ),
    );
  }

  private checkValue(
    value: Expression,
    feature: TypedName | undefined,
    kind: 'feature' | 'property' = 'feature',
  ): void {
    switch (value.kind) {
      case 'structure':
        this.checkStructure(value, feature, kind);
        break;
      case 'frame':
        if (value.label && this.isConstant(value.label)) this.reportUndeclared(value.label);
        for (const attribute of value.attributes) this.checkValue(attribute.value, undefined);
        break;
      case 'atoms':
        for (const member of value.members) this.checkValue(member, feature);
        break;
      case 'choice':
        for (const branch of value.branches) this.checkValue(branch, feature);
        break;
      case 'call':
        for (const arg of value.args) this.checkValue(arg, undefined);
        break;
      case 'literal':
        this.checkConstant(value, feature);
        break;
      case 'name':
        if (this.isConstant(value)) this.checkConstant(value, feature);
    }
  }

  private checkStructure(structure: Structure, owner: TypedName | undefined, kind: 'feature' | 'property'): void {
    const fields = byName(this.types.get(owner?.type?.name ?? '')?.fields ?? []);
    const otherKind = kind === 'feature' ? 'property' : 'feature';
    for (const { feature, value } of structure.features) {
      const { name, at } = feature;
      const declaration = fields.get(name) ?? this.declared[kind].get(name) ?? this.declared[otherKind].get(name);
      if (!declaration) {
        const hint = didYouMean(name, this.declared[kind].keys()) || `; add the line "${kind} ${name} : TYPE"`;
        this.diagnostics.push(errorAt(at, `the ${kind} ${name} is not declared${hint}`));
        continue;
      }
      if (kind === 'feature' && declaration === this.declared.property.get(name)) {
        this.diagnostics.push(warningAt(at, `${name} is a property, and has its effect only in round brackets`));
      }
      this.checkValue(value, declaration);
    }
  }

  private checkConstant({ kind, name, at }: Name & { kind: string }, feature: TypedName | undefined): void {
    const type = this.types.get(feature?.type?.name ?? '');
    const members = membersOf(feature, this.types);
    const expected = `expected a value of ${feature?.type?.name} for ${feature?.name}`;
    if (members && !members.includes(name)) {
      const last = kind === 'name' ? type?.members?.at(-1)?.at : undefined;
      const advice = last ? `; if it is new, add it to the type (${last.file}:${last.line})` : '';
      const hint = didYouMean(name, members) || ` (there are: ${members.join(', ')})${advice}`;
      const fix = last?.file === at.file ? appendFix(last, `, ${name}`, `Add ${name} to ${type?.name}`) : undefined;
      // XMG-2 accepts any string or number here, so only a name is an error.
      const problem = (kind === 'name' ? errorAt : warningAt)(at, `${expected}, but found ${name}${hint}`);
      this.diagnostics.push({ ...problem, fix });
    } else if (kind === 'name' && !this.constants.has(name)) {
      const hint = didYouMean(name, [...this.constants, ...this.scope]);
      this.diagnostics.push(errorAt(at, `${name} is neither a variable nor a constant of any type${hint}`));
    } else if (type?.range && !(Number(name) >= type.range[0] && Number(name) <= type.range[1])) {
      this.diagnostics.push(warningAt(at, `${expected} (${type.range.join(' to ')}), but found ${name}`));
    }
  }
}
