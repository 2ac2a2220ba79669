import { groupBy } from '../collections';
import type { Tree } from '../tree';
import type { AnchoredFormula } from './formula';

/** A literal over what fills its holes, or a conjunction. It has no leaves. */
interface ReadingTree extends Tree {
  children: ReadingTree[];
  /** The label, and the hole that it is plugged into. */
  note?: string;
  anchors: number[];
}

const conjoin = (parts: ReadingTree[]): ReadingTree =>
  parts.length === 1 ? parts[0] : { label: '∧', children: parts, anchors: parts.flatMap(({ anchors }) => anchors) };

/** One scope reading as a tree. `roots` are the labels of the fragments, and `plugging` is where each of them goes. */
export function readingTree(
  formulas: readonly AnchoredFormula[],
  roots: readonly string[],
  plugging: Record<string, string>,
): Tree {
  const literals = groupBy(
    formulas.filter((formula) => formula.kind === 'literal'),
    ({ label }) => label,
  );
  const plugs = groupBy(roots, (label) => plugging[label]);
  const drawn = new Set(roots);

  const fillHole = (hole: string): ReadingTree[] => {
    const labels = plugs.get(hole) ?? [];
    plugs.delete(hole);
    return labels.map((label) => treeOf(label, `${hole} = ${label}`));
  };
  const argumentTree = (name: string): ReadingTree[] => {
    if (!literals.has(name)) {
      const parts = fillHole(name);
      return parts.length > 0 ? [conjoin(parts)] : [];
    }
    if (drawn.has(name)) return [];
    drawn.add(name);
    return [treeOf(name, name)];
  };
  const treeOf = (label: string, note: string): ReadingTree => {
    const own = (literals.get(label) ?? []).map(({ predicate, args, anchors }) => ({
      label: `${predicate}(${args.join(', ')})`,
      children: args.flatMap(argumentTree),
      anchors,
    }));
    const below = (plugs.get(label) ?? []).map((other) => treeOf(other, other));
    return { ...conjoin([...own, ...below]), note };
  };
  return conjoin(roots.filter((label) => plugging[label] === undefined).map((label) => treeOf(label, label)));
}
