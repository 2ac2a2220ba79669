import { groupBy } from '../../collections';
import { type Call, type Clause, isVariable } from '../rcg';

/** A variable or an occurrence of a terminal: what lies between two boundaries. */
export interface Stretch {
  from: number;
  to: number;
  /** The least distance between them: 1 for a terminal, 0 for a variable. */
  gap: number;
}

/**
 * A clause seen as constraints on positions in the sentence. Each variable, terminal and empty argument has
 * boundaries; symbols that are adjacent in an argument share one. An instantiation gives each boundary a position.
 */
export interface Boundaries {
  count: number;
  /** The start and end of each argument in turn. */
  lhs: number[];
  rhs: number[][];
  /** The clause's terminals, in the order of `terminalsOf`. */
  terminals: (Stretch & { onLeft: boolean })[];
  stretches: Stretch[];
  /** For each boundary, the stretches that start there, and those that end there. */
  touching: Record<'from' | 'to', Map<number, Stretch[]>>;
}

/** The clause's terminals, left-hand side first. */
export function terminalsOf({ lhs, rhs }: Clause): number[] {
  const terminals: number[] = [];
  const addTerminals = ({ args }: Call) => {
    for (let index = 0; index < args.length; index++) {
      const argument = args[index];
      for (let at = 0; at < argument.length; at++) if (!isVariable(argument[at])) terminals.push(argument[at]);
    }
  };
  addTerminals(lhs);
  rhs.forEach(addTerminals);
  return terminals;
}

/** Equal for clauses that differ only in their predicates and terminals, and so have the same boundaries. */
export function shapeOf({ lhs, rhs }: Clause): string {
  let shape = shapeOfCall(lhs);
  for (let call = 0; call < rhs.length; call++) shape += shapeOfCall(rhs[call]);
  return shape;
}

function shapeOfCall({ args }: Call): string {
  let shape = '';
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    for (let at = 0; at < argument.length; at++) shape += isVariable(argument[at]) ? argument[at] : 't';
    shape += ',';
  }
  return `${shape};`;
}

export function boundariesOf(clause: Clause): Boundaries {
  // Union-find over fresh boundaries.
  const parents: number[] = [];
  const fresh = () => {
    const boundary = parents.length;
    parents.push(boundary);
    return boundary;
  };
  const find = (boundary: number): number => {
    let root = boundary;
    while (parents[root] !== root) root = parents[root];
    return root;
  };
  const variables = new Map<number, Stretch>();
  const terminals: Boundaries['terminals'] = [];

  const stretchOf = (symbol: number, onLeft: boolean): Stretch => {
    if (!isVariable(symbol)) {
      const terminal = { from: fresh(), to: fresh(), gap: 1, onLeft };
      terminals.push(terminal);
      return terminal;
    }
    const stretch = variables.get(symbol) ?? { from: fresh(), to: fresh(), gap: 0 };
    variables.set(symbol, stretch);
    return stretch;
  };
  const ofCall = (call: Call, onLeft: boolean): number[] =>
    call.args.flatMap((argument) => {
      const start = fresh();
      let end = start;
      for (const symbol of argument) {
        const { from, to } = stretchOf(symbol, onLeft);
        parents[find(end)] = find(from);
        end = to;
      }
      return [start, end];
    });

  const lhs = ofCall(clause.lhs, true);
  const rhs = clause.rhs.map((call) => ofCall(call, false));
  const numbers = new Map<number, number>();
  const renumber = (boundary: number): number => {
    const number = numbers.get(find(boundary)) ?? numbers.size;
    numbers.set(find(boundary), number);
    return number;
  };
  const stretches = [...variables.values(), ...terminals];
  for (const stretch of stretches) {
    stretch.from = renumber(stretch.from);
    stretch.to = renumber(stretch.to);
  }
  return {
    lhs: lhs.map(renumber),
    rhs: rhs.map((call) => call.map(renumber)),
    terminals,
    stretches,
    touching: { from: groupBy(stretches, ({ from }) => from), to: groupBy(stretches, ({ to }) => to) },
    count: numbers.size,
  };
}
