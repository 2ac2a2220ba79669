import type { Composition } from './composition';
import { type Expression, isLambda, partsOf, type Role } from './expression';
import { evaluate, fillIn, type Meaning, problemOf, valuesIn, variablesOf } from './meaning';
import { changeAt, type ReductionStep, reduce } from './reduce';
import { type Piece, typeset, typesetMeaning, typesetName } from './typeset';
import { replaceFree } from './variables';

/** A term, and the step that leads to the next line. The last line has no step. */
export interface Line {
  pieces: Piece[];
  next?: { rule: string; reason: string };
}

/** A calculation, line by line. */
export interface Working {
  lines: Line[];
  /** How many steps before the last line are not listed. */
  omitted: number;
  problem?: string;
}

const MAX_LINES = 40;

const withRole = (expression: Expression, role: Role): Expression => ({ ...expression, role });

/** Marks the variable of a function, the places that it binds, and the argument that will stand there. */
function markRedex(redex: Expression): Expression {
  if (redex.kind !== 'application' || !isLambda(redex.head)) return withRole(redex, 'redex');
  const { variable, body } = redex.head;
  const places = replaceFree(body, new Map([[variable, { kind: 'name', name: variable, role: 'variable' }]]));
  const head = withRole({ ...redex.head, body: places }, 'variable');
  return withRole({ ...redex, head, argument: withRole(redex.argument, 'argument') }, 'redex');
}

function explainStep(step: ReductionStep): Line['next'] {
  const [head] = partsOf(step.path.reduce((part, at) => partsOf(part)[at], step.before));
  const variable = head && isLambda(head) ? typesetName(head.variable) : undefined;
  if (!('renamings' in step)) {
    if (variable) return { rule: 'β', reason: `drop λ${variable}, and put the argument in place of each ${variable}` };
    return { rule: 'merge', reason: 'one box takes the referents and conditions of both' };
  }
  const renamings = step.renamings.map(([from, to]) => `${typesetName(from)} to ${typesetName(to)}`).join(' and ');
  const capture = 'or it would capture a free variable of the argument';
  const purpose = step.rule === 'alpha' && variable ? capture : 'so that each referent has a name of its own';
  return { rule: 'α', reason: `rename the bound ${renamings}, ${purpose}` };
}

export function workingOf(expression: Expression): Working {
  const steps: ReductionStep[] = [];
  const { result, problem } = reduce(expression, (step) => steps.push(step));
  const lines = steps.slice(0, MAX_LINES).map((step): Line => {
    const shown = step.rule === 'referents' ? step.before : changeAt(step.before, step.path, markRedex);
    return { pieces: typeset(shown), next: explainStep(step) };
  });
  return { lines: [...lines, { pieces: typeset(result) }], omitted: steps.length - lines.length, problem };
}

/** A tuple or set comes after the terms in it, each of which is worked out by itself. */
export function workingsOf({ written, values }: Composition): Working[] {
  const terms = valuesIn(written).filter((value) => value !== written && value.kind === 'term');
  const inner = terms.map((term) => workingOfValue(term, values)).filter(({ lines }) => lines.length > 2);
  return [...inner, workingOfValue(written, values)];
}

/** The steps from a value as its rule has it, through the values of its variables, to the result. */
function workingOfValue(written: Meaning, values: Composition['values']): Working {
  const variables = variablesOf(written);
  const changed = [...values].filter(
    ([name, value]) => variables.includes(name) && (value.kind !== 'variable' || value.name !== name),
  );
  const given = changed.flatMap(([name, value]) => (value.kind === 'variable' ? [] : name));
  const renamed = changed.flatMap(([name, value]) =>
    value.kind === 'variable' ? `a variable of its own, ${typesetName(value.name)}, for ${typesetName(name)}` : [],
  );
  const givenNames = given.join(', ').replace(/, (?=[^,]*$)/, ' and ');
  const noun = given.length === 1 ? 'value' : 'values';
  const filled = given.length > 0 ? [`the ${noun} of ${givenNames}`] : [];
  const reason = `put in ${[...filled, ...renamed].join(', and ')}`;
  const opening = changed.length > 0 ? [{ pieces: typesetMeaning(written), next: { rule: 'rule', reason } }] : [];

  const start = written.kind === 'term' ? fillIn(written.expression, values) : evaluate(written, values);
  if (start.kind !== 'term') {
    return { lines: [...opening, { pieces: typesetMeaning(start) }], omitted: 0, problem: problemOf(start) };
  }
  const working = workingOf(start.expression);
  return { ...working, lines: [...opening, ...working.lines] };
}
