import { uniqueBy } from '../../collections';
import { alphaKey } from './canonical';
import { type Expression, makeName } from './expression';
import { factsOf, freeIn, MAX_DEPTH, MAX_SIZE } from './facts';
import { print } from './print';
import { reduce } from './reduce';
import { substitute } from './variables';

/** The value of a feature in one of NLTK's grammars, as plain data. */
export type Meaning =
  | { kind: 'term'; expression: Expression }
  | { kind: 'string'; text: string }
  /** A number, `True`, `False` or `None`. */
  | { kind: 'constant'; text: string }
  | { kind: 'variable'; name: string }
  | Collection
  | { kind: 'structure'; features: [name: string, value: Meaning][] }
  /** Stands for a value that could not be worked out, and for all that would be made from it. */
  | { kind: 'failure'; problem: string };

export interface Collection {
  kind: 'tuple' | 'set' | 'list';
  members: Meaning[];
  /** The members are the operands of a `+` that waits for a variable. */
  isSum?: boolean;
}

export const termOf = (expression: Expression): Meaning => ({ kind: 'term', expression });

export const failure = (problem: string): Meaning => ({ kind: 'failure', problem });

function membersOf(meaning: Meaning): Meaning[] {
  if (meaning.kind === 'structure') return meaning.features.map(([, value]) => value);
  return 'members' in meaning ? meaning.members : [];
}

/** The meaning and all the values inside it. */
export const valuesIn = (meaning: Meaning): Meaning[] => [meaning, ...membersOf(meaning).flatMap(valuesIn)];

export const problemOf = (meaning: Meaning): string | undefined =>
  valuesIn(meaning).find((value) => value.kind === 'failure')?.problem;

/** A meaning's `?names`, and the free variables of its terms. */
export function variablesOf(meaning: Meaning): string[] {
  const names = valuesIn(meaning).flatMap((value) => {
    if (value.kind === 'term') return [...freeIn(value.expression)];
    return value.kind === 'variable' ? [value.name] : [];
  });
  return [...new Set(names)];
}

/** A tuple or a set. With `isSum`, the operands of the same kind are spliced in as soon as none is a variable. */
export function collection(kind: Collection['kind'], operands: Meaning[], isSum = false): Meaning {
  const splice = (members: Meaning[], areSums: boolean) =>
    members.flatMap((member) => (member.kind === kind && Boolean(member.isSum) === areSums ? member.members : member));
  let members = isSum ? splice(operands, true) : operands;
  const isPending = isSum && members.some((member) => member.kind === 'variable');
  if (isPending && members.length === 1) return members[0];
  if (isSum && !isPending) members = splice(members, false);
  if (kind === 'set') members = uniqueBy(members, keyOf);
  return isPending ? { kind, members, isSum } : { kind, members };
}

/** The term with values for its variables, not yet reduced. Only a term can stand inside a term. */
export function fillIn(expression: Expression, values: ReadonlyMap<string, Meaning>): Meaning {
  const bindings = new Map<string, Expression>();
  for (const name of freeIn(expression)) {
    const value = values.get(name);
    if (!value) continue;
    if (value.kind === 'failure') return value;
    if (value.kind === 'term') bindings.set(name, value.expression);
    else if (value.kind === 'variable') bindings.set(name, makeName(value.name));
    else {
      const advice = value.kind === 'string' ? `; write <${value.text}>` : '';
      return failure(
        `${name} in <${print(expression)}> is the ${value.kind} ${writeMeaning(value)}, not a term${advice}`,
      );
    }
  }
  return termOf(substitute(expression, bindings));
}

/** Puts values in for variables, reduces the terms and works out the sums. */
export function evaluate(meaning: Meaning, values: ReadonlyMap<string, Meaning> = new Map()): Meaning {
  const walk = (value: Meaning): Meaning => {
    if (value.kind === 'variable') return values.get(value.name) ?? value;
    if (value.kind === 'structure')
      return { ...value, features: value.features.map(([name, part]) => [name, walk(part)]) };
    if ('members' in value) return collection(value.kind, value.members.map(walk), value.isSum);
    if (value.kind !== 'term') return value;
    const filled = fillIn(value.expression, values);
    if (filled.kind !== 'term') return filled;
    const { result, problem } = reduce(filled.expression);
    return problem ? failure(problem) : termOf(result);
  };
  const result = walk(meaning);
  const all = valuesIn(result);
  const size = all.reduce((sum, value) => sum + (value.kind === 'term' ? factsOf(value.expression).size : 1), 0);
  if (size > MAX_SIZE || depthOf(result) > MAX_DEPTH) return failure('the value grows too large');
  return all.find((value) => value.kind === 'failure') ?? result;
}

const depthOf = (meaning: Meaning): number =>
  1 + membersOf(meaning).reduce((deepest, member) => Math.max(deepest, depthOf(member)), 0);

/** The numbers that truth values equal: as in Python, 1 is True and 0 is False. */
const NUMBERS: Record<string, string | undefined> = { True: '1', False: '0' };

/** The same text for two meanings exactly if they are equal. */
export function keyOf(meaning: Meaning): string {
  switch (meaning.kind) {
    case 'term':
      return `<${alphaKey(meaning.expression)}>`;
    case 'string':
      return JSON.stringify(meaning.text);
    case 'constant':
      return NUMBERS[meaning.text] ?? meaning.text;
    case 'structure':
      return `[${meaning.features.map(([name, value]) => `${name}=${keyOf(value)}`).sort()}]`;
    case 'variable':
    case 'failure':
      return writeMeaning(meaning);
    default: {
      const keys = meaning.members.map(keyOf);
      return writeCollection(meaning, meaning.kind === 'set' ? keys.sort() : keys);
    }
  }
}

export const BRACKETS = { tuple: '()', set: '{}', list: '[]' };

const writeCollection = ({ kind, isSum }: Collection, members: string[]) =>
  BRACKETS[kind][0] + members.join(isSum ? ' + ' : ', ') + BRACKETS[kind][1];

/** A value as it would be written in a grammar. */
export function writeMeaning(meaning: Meaning): string {
  switch (meaning.kind) {
    case 'term':
      return `<${print(meaning.expression)}>`;
    case 'string':
      return `'${meaning.text.replace(/['\\]/g, '\\$&')}'`;
    case 'constant':
      return meaning.text;
    case 'variable':
      return meaning.name;
    case 'structure':
      return `[${meaning.features.map(([name, value]) => `${name}=${writeMeaning(value)}`).join(', ')}]`;
    case 'failure':
      return `(no value: ${meaning.problem})`;
    default:
      return writeCollection(meaning, meaning.members.map(writeMeaning));
  }
}

/**
 * A tuple of strings as running text, which is how a grammar builds a query. Returns undefined for any other meaning.
 */
export function joinedText(meaning: Meaning): string | undefined {
  const words: string[] = [];
  for (const value of valuesIn(meaning)) {
    if (value.kind === 'string' || value.kind === 'constant') words.push(value.text);
    else if (value.kind !== 'tuple') return undefined;
  }
  return words.filter(Boolean).join(' ');
}
