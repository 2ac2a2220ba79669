import type { Diagnostic, Location } from '../text';

// A metagrammar file as it is written.

export interface Name {
  name: string;
  at: Location;
}

/** Without a sigil, a name is a variable if its class has one so named, and a constant otherwise. */
export interface Reference extends Name {
  kind: 'name';
  sigil?: '?' | '!';
}

/** A number, a truth value or a string. */
export interface Literal extends Name {
  kind: 'literal';
}

export interface Structure {
  kind: 'structure';
  features: { feature: Name; value: Expression }[];
  at: Location;
}

export interface Call extends Name {
  kind: 'call';
  args: Expression[];
}

/** `?E[event & motion, actor: ?X]`. A type may be a variable. */
export interface FrameExpression {
  kind: 'frame';
  label?: Reference;
  types: Reference[];
  attributes: { attribute: Name; value: Expression }[];
  at: Location;
}

export type Expression =
  | FrameExpression
  | Reference
  | Literal
  | Structure
  | Call
  | { kind: 'atoms'; members: (Reference | Literal)[]; at: Location }
  | { kind: 'choice'; branches: Expression[]; at: Location }
  | { kind: 'dot'; owner: Expression; member: Name; at: Location };

export type Operator = '->' | '->+' | '->*' | '-L>' | '-R>' | '>>' | '>>+' | '>>*';

/** `tree` is empty in `<syn>`, and the argument's name in `<arg name>`. */
export interface NodeStatement {
  kind: 'node';
  tree: string;
  /** A node without a variable gets one that no file can name. */
  node: Expression;
  properties?: Expression;
  features?: Expression;
  at: Location;
}

export interface RelationStatement {
  kind: 'relation';
  operator: Operator;
  isNegated?: boolean;
  left: Expression;
  right: Expression;
  at: Location;
}

/** A line of `<lemma>` or `<morpho>`: `cat <- v`, `filter f = v`, `equation N -> f = v` or `coanchor N -> w/c`. */
export interface LexicalStatement {
  kind: 'lexical';
  dimension: 'lemma' | 'morpho';
  role: 'field' | 'filter' | 'equation' | 'coanchor';
  /** The field, the filter's feature, or the node. */
  name: string;
  /** An equation's path, or a co-anchor's category. */
  detail?: string;
  /** The value and, for `sem`, a structure of arguments. */
  values: Expression[];
  at: Location;
}

export type Statement =
  | Call
  | NodeStatement
  | RelationStatement
  | LexicalStatement
  | { kind: 'and' | 'or'; parts: Statement[] }
  | { kind: 'equation'; left: Expression; right: Expression; at: Location }
  | { kind: 'interface'; features: Expression; at: Location }
  /** A literal's label, predicate and arguments, or the two sides of `<<`. */
  | { kind: 'formula'; isDominance: boolean; values: Expression[]; at: Location }
  /** One frame that lies inside no other, or the two sides of `>*`. */
  | { kind: 'frames' | 'frame-dominance'; values: Expression[]; at: Location }
  | { kind: 'frame-relation'; name: string; values: Expression[]; at: Location };

export interface Import extends Call {
  /** With `as`: the exports that are kept, each under its own name or a new one. */
  kept?: { exported: Name; local: Name }[];
}

export interface Class extends Name {
  params: Name[];
  imports: Import[];
  exports: Name[] | 'all';
  declared: Name[];
  body: Statement;
  /** The place of the keyword `class`. */
  start: Location;
  /** The class as it is written. It is empty if the class could not be read to its end. */
  text: string;
}

export interface TypeDeclaration extends Name {
  /** The listed constants. An open type, a range and a structure have none. */
  members?: Name[];
  range?: [number, number];
  /** The features of a structured type, at any depth. */
  fields?: TypedName[];
}

export interface TypedName extends Name {
  type?: Name;
}

/** `feature=value` in a principle's parameters. */
export interface Pair {
  feature: string;
  value: string;
  written: Name[];
}

export interface Principle extends Name {
  pairs: Pair[];
}

export type FrameLiteral = { at: Location } & (
  | { kind: 'type'; path: Name[]; type: Name }
  | { kind: 'exists'; path: Name[] }
  | { kind: 'identity'; path: Name[]; other: Name[] }
  | { kind: 'failure' }
  | { kind: 'truth' }
);

export interface FrameConstraint {
  antecedent: FrameLiteral[];
  consequent: FrameLiteral[];
  isEquivalence: boolean;
  at: Location;
}

export interface MetagrammarFile {
  includes: Name[];
  types: TypeDeclaration[];
  features: TypedName[];
  properties: TypedName[];
  principles: Principle[];
  /** A line without a member declares the set, and one with a member adds to it. */
  mutexes: (Name & { member?: Name })[];
  frameTypes: Name[];
  frameConstraints: FrameConstraint[];
  frameRelations: (Name & { argumentTypes: Name[] })[];
  frameAttributes: Name[];
  classes: Class[];
  values: Name[];
  diagnostics: Diagnostic[];
  end: Location;
}

/** The statements under all conjunctions and disjunctions. */
export const leavesOfStatement = (statement: Statement): Statement[] =>
  'parts' in statement ? statement.parts.flatMap(leavesOfStatement) : [statement];

export function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === 'call') return [statement];
  if (statement.kind === 'node')
    return [statement.node, statement.properties, statement.features].filter((part) => part !== undefined);
  if (statement.kind === 'interface') return [statement.features];
  if ('left' in statement) return [statement.left, statement.right];
  return 'values' in statement ? statement.values : [];
}

/** An expression, and all those inside it. */
export function subexpressionsOf(expression: Expression): Expression[] {
  const all = [expression];
  for (const each of all) {
    if (each.kind === 'structure') all.push(...each.features.map(({ value }) => value));
    else if (each.kind === 'call') all.push(...each.args);
    else if (each.kind === 'atoms') all.push(...each.members);
    else if (each.kind === 'choice') all.push(...each.branches);
    else if (each.kind === 'dot') all.push(each.owner);
    else if (each.kind === 'frame') {
      if (each.label) all.push(each.label);
      all.push(...each.types, ...each.attributes.map(({ value }) => value));
    }
  }
  return all;
}

/** Every expression in a class, its imports included. */
export const expressionsIn = ({ imports, body }: Class): Expression[] =>
  [...imports, ...leavesOfStatement(body).flatMap(expressionsOf)].flatMap(subexpressionsOf);
