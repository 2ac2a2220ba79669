import type { Frame, HierarchyOutline, OutlinedType } from '../../../core/semantics/frames';
import { graphPicture } from './graph';
import { type Block, column, labelBlock, outlineBlock, type Picture, placeBlocks, type WidthOf } from './picture';

export const edgeCountIn = (types: OutlinedType[]) => types.flatMap(({ supertypes }) => supertypes).length;

/** One type with all that lie above it, and as many of those directly below it as there is room for. */
export function typesAround(outline: HierarchyOutline, name: string, limit: number): OutlinedType[] {
  const { types } = outline;
  const own = types.filter((type) => type.name === name);
  const implied = new Set(own.flatMap((type) => outline.implied(type)));
  const above = types.filter((type) => implied.has(type.name));
  const below = types.filter(({ supertypes }) => supertypes.includes(name));
  return [...new Set([...own, ...above, ...below])].slice(0, limit);
}

function describe(outline: HierarchyOutline, type: OutlinedType): string {
  const implied = outline.implied(type);
  const excluded = outline.excluded(type);
  const widest = outline.types.filter(
    ({ name, supertypes }) => excluded.includes(name) && !supertypes.some((above) => excluded.includes(above)),
  );
  const is = implied.length > 0 ? `is also ${implied.join(', ')}` : 'has no supertype';
  const not = widest.length > 0 ? `excludes ${widest.map(({ name }) => name).join(', ')}` : 'excludes no type';
  return `${type.name} ${is}; it ${not}`;
}

/** Each type stands to the right of its supertypes, with what it demands. A type that `frame` has knows its words. */
export function hierarchyPicture(
  outline: HierarchyOutline,
  types: OutlinedType[],
  widthOf: WidthOf,
  frame?: Frame,
): Picture {
  const inFrame = frame?.nodes.flatMap((node) => node.types) ?? [];
  const nodeOf = (type: OutlinedType): Block => {
    const { name, source, demands } = type;
    const title = labelBlock(name, 'type', widthOf, {
      // It is worked out when it is pointed at, since it compares the type with all others.
      get description() {
        return describe(outline, type);
      },
      source,
      key: name,
      positions: inFrame.flatMap((each) => (each.name === name ? each.positions : [])),
      relatives: () => ({ implied: outline.implied(type), excluded: outline.excluded(type) }),
    });
    const notes = demands.map(({ text, source }) =>
      labelBlock(text, 'note', widthOf, { description: `Holds of every ${name}: ${text}`, source }),
    );
    return outlineBlock(column([title, ...notes], -2), 'node', 5, 2);
  };
  const places = new Map(types.map(({ name }, at) => [name, at]));
  const edges = types.flatMap(({ supertypes }, to) =>
    supertypes.flatMap((name) => places.get(name) ?? []).flatMap((from) => (from === to ? [] : [{ from, to }])),
  );
  const graph = graphPicture(types.map(nodeOf), edges);
  if (outline.general.length === 0) return graph;
  const rules = outline.general.map(({ text, source }) =>
    labelBlock(text, 'note', widthOf, { description: `Holds of every frame: ${text}`, source }),
  );
  const general = outlineBlock(column([labelBlock('Every frame', 'attribute', widthOf), ...rules], -2), 'node', 5, 2);
  const whole = placeBlocks([
    [graph, 0, 0],
    [general, 0, graph.height + 12],
  ]);
  return { ...whole, lines: graph.lines };
}
