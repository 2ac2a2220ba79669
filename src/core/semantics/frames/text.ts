import type { Constraint, Frame, FrameValue, Literal } from './model';

export function showLiteral(literal: Literal): string {
  if (literal.kind === 'failure') return '-';
  const path = literal.path.join('.');
  if (literal.kind === 'exists') return `${path}:+`;
  if (literal.kind === 'identity') return `${path} = ${literal.other.join('.')}`;
  return path ? `${path}:${literal.type}` : literal.type;
}

/** Writes a constraint in the notation of a metagrammar. */
export function showConstraint({ antecedent, consequent, isEquivalence }: Constraint): string {
  const [left, right] = [antecedent, consequent].map((side) => side.map(showLiteral).join(' '));
  return `${left} ${isEquivalence ? '<->' : '->'} ${right}`;
}

/** The number of each node that has been printed. */
export type Numbering = Map<number, number>;

/** A node is spelled out where it is first printed, and is its number after that. */
export function showValue(frame: Frame, value: FrameValue, numbers: Numbering): string {
  if (typeof value === 'string') return value;
  if (numbers.has(value)) return `#${numbers.get(value)}`;
  const number = numbers.size + 1;
  numbers.set(value, number);
  const { types, attributes } = frame.nodes[value];
  const parts = attributes.map(({ name, value }) => `${name}:${showValue(frame, value, numbers)}`);
  if (types.length > 0) parts.unshift(types.map(({ name }) => name).join(' '));
  return `#${number}[${parts.join(', ')}]`;
}

/** The texts of a frame's relations, sorted and without repeats. */
export function showRelations(frame: Frame, numbers: Numbering): string[] {
  const show = (value: FrameValue) => showValue(frame, value, numbers);
  return [...new Set(frame.relations.map(({ name, args }) => `${name}(${args.map(show).join(',')})`))].sort();
}

/** On one line: `#1[eat event, actor:#2[person, name:John], theme:#3[]]; likes(#2,#3)`. */
export function showFrame(frame: Frame): string {
  const numbers: Numbering = new Map();
  const roots = frame.roots.map((root) => showValue(frame, root, numbers));
  return [...roots, ...showRelations(frame, numbers)].join('; ');
}
