import { type Expression, makeApplication, makeBinding, uncurry } from './expression';
import type { Meaning } from './meaning';
import type { Readings } from './readings';
import { type Reduction, reduce } from './reduce';

/** `bo(Q,v)`: a quantifier that waits to bind its address. */
interface BindingOperator {
  quantifier: Expression;
  address: string;
}

/** A meaning in Cooper storage. */
export interface Storage {
  core: Expression;
  store: BindingOperator[];
}

function bindingOperatorOf(member: Meaning): BindingOperator | undefined {
  if (member.kind !== 'term') return undefined;
  const { head, args } = uncurry(member.expression);
  const [quantifier, address] = args;
  const isOperator = head.kind === 'name' && head.name === 'bo' && args.length === 2;
  return isOperator && address.kind === 'name' ? { quantifier, address: address.name } : undefined;
}

/** A structure with a term as its `CORE`, and a tuple or set of binding operators beside it under any name. */
export function storageOf(meaning: Meaning): Storage | undefined {
  if (meaning.kind !== 'structure') return undefined;
  const core = meaning.features.find(([name]) => name.toUpperCase() === 'CORE')?.[1];
  const stores = meaning.features.flatMap(([, value]) => {
    if (value.kind !== 'tuple' && value.kind !== 'set') return [];
    const operators = value.members.flatMap((member) => bindingOperatorOf(member) ?? []);
    return operators.length === value.members.length ? [operators] : [];
  });
  return core?.kind === 'term' && stores.length > 0 ? { core: core.expression, store: stores.flat() } : undefined;
}

const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));

/** One reading for each order of retrieval. What is retrieved first has the narrowest scope. */
export function storageReadingsOf({ core, store }: Storage): Readings {
  // Orders that begin alike share the work.
  const reductions = new Map<string, Reduction>();
  const at = (rank: bigint) => {
    let order = '';
    const remaining = [...store];
    const redexes: Expression[] = [];
    let expression = core;
    // The rank is read as a number in the factorial base, in which each digit picks one of the operators left.
    let rest = rank;
    while (remaining.length > 0) {
      const orders = factorial(remaining.length - 1);
      const digit = Number(rest / orders);
      const [{ quantifier, address }] = remaining.splice(digit, 1);
      order += `${digit} `;
      rest %= orders;
      const redex = makeApplication(quantifier, makeBinding('\\', [address], expression));
      redexes.push(redex);
      const reduction = reductions.get(order) ?? reduce(redex);
      reductions.set(order, reduction);
      const { result, problem } = reduction;
      if (problem) return { expression: result, redexes, problem };
      expression = result;
    }
    return { expression, redexes };
  };
  return { method: 'storage', count: factorial(store.length), at };
}
