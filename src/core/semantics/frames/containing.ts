import { LimitError } from '../../rcg';
import type { Frame, FrameValue } from './model';

/** Many roots that are alike can be placed in very many ways. */
const MAX_STEPS = 100_000;

/** For each node of the wanted frame that has been placed so far, the node that it is. */
type Placing = ReadonlyMap<number, number>;

/** Whether a frame has all the types, attributes and relations of another, with a node of its own for each node. */
export function containsFrame(frame: Frame, wanted: Frame): boolean {
  const place = (value: FrameValue, at: FrameValue | undefined, placing: Map<number, number>): boolean => {
    if (typeof value === 'string' || typeof at !== 'number') return value === at;
    if (placing.has(value)) return placing.get(value) === at;
    if ([...placing.values()].includes(at)) return false;
    placing.set(value, at);
    const [{ types, attributes }, node] = [wanted.nodes[value], frame.nodes[at]];
    const valueAt = (name: string) => node.attributes.find((attribute) => attribute.name === name)?.value;
    return (
      types.every(({ name }) => node.types.some((type) => type.name === name)) &&
      attributes.every((attribute) => place(attribute.value, valueAt(attribute.name), placing))
    );
  };
  // Relations come first, since they leave few choices.
  const goals = [
    ...wanted.relations.map(({ name, args }) => ({
      values: args,
      choices: frame.relations
        .filter((relation) => relation.name === name && relation.args.length === args.length)
        .map((relation) => relation.args),
    })),
    ...wanted.roots.map((root) => ({ values: [root], choices: frame.nodes.map((_, node) => [node]) })),
  ];
  let steps = 0;
  const solve = (goal: number, before: Placing): boolean =>
    goal === goals.length ||
    goals[goal].choices.some((choice) => {
      if (++steps > MAX_STEPS) throw new LimitError('time');
      const placing = new Map(before);
      return goals[goal].values.every((value, at) => place(value, choice[at], placing)) && solve(goal + 1, placing);
    });
  return solve(0, new Map());
}
