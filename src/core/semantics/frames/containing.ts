import { LimitError } from '../../rcg';
import type { Frame, FrameValue } from './model';

/** Many roots that are alike can be placed in very many ways. */
const MAX_STEPS = 100_000;

/** Maps each node of the wanted frame that has been matched so far to a node of the other frame. */
type NodeMapping = ReadonlyMap<number, number>;

/** Whether a frame has all the types, attributes and relations of the wanted one, with distinct nodes kept distinct. */
export function containsFrame(frame: Frame, wanted: Frame): boolean {
  const match = (value: FrameValue, at: FrameValue | undefined, mapping: Map<number, number>): boolean => {
    if (typeof value === 'string' || typeof at !== 'number') return value === at;
    if (mapping.has(value)) return mapping.get(value) === at;
    if ([...mapping.values()].includes(at)) return false;
    mapping.set(value, at);
    const { types, attributes } = wanted.nodes[value];
    const node = frame.nodes[at];
    const valueAt = (name: string) => node.attributes.find((attribute) => attribute.name === name)?.value;
    return (
      types.every(({ name }) => node.types.some((type) => type.name === name)) &&
      attributes.every((attribute) => match(attribute.value, valueAt(attribute.name), mapping))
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
  const solve = (goal: number, before: NodeMapping): boolean => {
    if (goal === goals.length) return true;
    const { values, choices } = goals[goal];
    for (const choice of choices) {
      steps++;
      if (steps > MAX_STEPS) throw new LimitError('time');
      const mapping = new Map(before);
      const isMatch = values.every((value, at) => match(value, choice[at], mapping));
      if (isMatch && solve(goal + 1, mapping)) return true;
    }
    return false;
  };
  return solve(0, new Map());
}
