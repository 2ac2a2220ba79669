import type { Frame, FrameValue } from './model';
import { type Numbering, showRelations, showValue } from './text';

/**
 * How many orders of the roots with the same text so far are followed. Only a frame with many interchangeable roots has
 * more.
 */
const MAX_TIES = 200;

interface Printing {
  roots: number[];
  numbers: Numbering;
}

const nodesAmong = (values: readonly FrameValue[]) => values.filter((value) => typeof value === 'number');

function reachedFrom({ nodes }: Frame, start: number): Set<number> {
  const reached = new Set([start]);
  for (const node of reached)
    for (const below of nodesAmong(nodes[node].attributes.map(({ value }) => value))) reached.add(below);
  return reached;
}

/** The roots and the relations' arguments that lie inside no other, except one on the same cycle. */
function outermost(frame: Frame): number[] {
  const related = new Set(nodesAmong(frame.relations.flatMap(({ args }) => args)));
  const isEmpty = (node: number) => frame.nodes[node].types.length + frame.nodes[node].attributes.length === 0;
  const given = [...new Set([...frame.roots.filter((root) => !isEmpty(root)), ...related])];
  const reached = given.map((root) => reachedFrom(frame, root));
  return given.filter((root, at) => given.every((other, i) => !reached[i].has(root) || reached[at].has(other)));
}

function smallest<T>(choices: { text: string; choice: T }[]): T[] {
  const [least] = choices.map(({ text }) => text).sort();
  return choices.filter(({ text }) => text === least).map(({ choice }) => choice);
}

/** The order of the roots that gives the smallest text. */
function printingOf(frame: Frame): Printing {
  const candidates = outermost(frame);
  let tied: Printing[] = [{ roots: [], numbers: new Map() }];
  for (;;) {
    const choices = tied.flatMap(({ roots, numbers: before }) =>
      candidates
        .filter((root) => !before.has(root))
        .map((root) => {
          const numbers = new Map(before);
          return { text: showValue(frame, root, numbers), choice: { roots: [...roots, root], numbers } };
        }),
    );
    if (choices.length === 0) break;
    tied = withoutEquivalentOrders(frame, candidates, smallest(choices)).slice(0, MAX_TIES);
  }
  return smallest(tied.map((choice) => ({ text: showRelations(frame, choice.numbers).join('; '), choice })))[0];
}

/** Orders that differ only in nodes which nothing later will mention have the same text, and one of them will do. */
function withoutEquivalentOrders(frame: Frame, candidates: number[], tied: Printing[]): Printing[] {
  if (tied.length === 1) return tied;
  const keyOf = ({ numbers }: Printing) => {
    const later = new Map(numbers);
    const rest = candidates.filter((root) => !numbers.has(root)).map((root) => showValue(frame, root, later));
    return [...rest, ...showRelations(frame, later)].join();
  };
  return [...new Map(tied.map((printing) => [keyOf(printing), printing])).values()];
}

/**
 * Puts a frame in canonical form, so that equal graphs have equal texts. Its roots become the outermost nodes, and its
 * nodes take the order of its text. `order` has each node's former place.
 */
export function canonicaliseFrame(frame: Frame): { frame: Frame; order: number[] } {
  const { roots, numbers } = printingOf(frame);
  const order = [...numbers.keys()];
  const newPlaceOf = (node: number) => (numbers.get(node) as number) - 1;
  const moveValue = (value: FrameValue) => (typeof value === 'number' ? newPlaceOf(value) : value);
  const nodes = order.map((node) => ({
    ...frame.nodes[node],
    attributes: frame.nodes[node].attributes.map((attribute) => ({ ...attribute, value: moveValue(attribute.value) })),
  }));
  const relations = new Map<string, Frame['relations'][number]>();
  for (const { name, args, positions } of frame.relations) {
    const key = JSON.stringify([name, ...args.map(moveValue)]);
    const all = new Set([...(relations.get(key)?.positions ?? []), ...positions]);
    relations.set(key, { name, args: args.map(moveValue), positions: [...all].sort((a, b) => a - b) });
  }
  const sorted = [...relations].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, relation]) => relation);
  return { frame: { nodes, roots: roots.map(newPlaceOf), relations: sorted }, order };
}
