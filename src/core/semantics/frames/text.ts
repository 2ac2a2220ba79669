import type { Constraint, Frame, FrameValue, Literal } from './model';

export function showLiteral(literal: Literal): string {
  if (literal.kind === 'failure') return '-';
  const path = literal.path.join('.');
  if (literal.kind === 'exists') return `${path}:+`;
  if (literal.kind === 'identity') return `${path} = ${literal.other.join('.')}`;
  return path ? `${path}:${literal.type}` : literal.type;
}

/** As a metagrammar writes it. */
export function showConstraint({ antecedent, consequent, isEquivalence }: Constraint): string {
  const [left, right] = [antecedent, consequent].map((side) => side.map(showLiteral).join(' '));
  return `${left} ${isEquivalence ? '<->' : '->'} ${right}`;
}

/** On one line: `#1[eat event, actor:#2[person, name:John], theme:#3[]]; likes(#2,#3)`. */
export function showFrame({ nodes, roots, relations }: Frame): string {
  const numbers = new Map<number, number>();
  const show = (value: FrameValue): string => {
    if (typeof value === 'string') return value;
    if (numbers.has(value)) return `#${numbers.get(value)}`;
    const number = numbers.size + 1;
    numbers.set(value, number);
    const { types, attributes } = nodes[value];
    const parts = attributes.map(({ name, value }) => `${name}:${show(value)}`);
    if (types.length > 0) parts.unshift(types.map(({ name }) => name).join(' '));
    return `#${number}[${parts.join(', ')}]`;
  };
  const frames = roots.map(show);
  const related = relations.map(({ name, args }) => `${name}(${args.map(show).join(',')})`);
  return [...frames, ...related.sort()].join('; ');
}
