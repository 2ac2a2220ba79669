import type { Value } from '../features';
import { type DescribedNode, type Fail, STAGE, type TreeDescription } from './description';
import { LEFT, SAME } from './network';
import type { Pair, Principle } from './syntax';
import type { Values } from './values';

export const PRINCIPLES = ['color', 'colors', 'rank', 'unicity', 'requires', 'excludes', 'precedes'];

/** All that the solver is given for one tree. Each demand names the principle that made it. */
export interface Problem extends TreeDescription {
  /** Each node's properties and features, which are unified when nodes merge. */
  contents: Value[];
  /** Each node's colour, if the colour principle is in use. */
  colours?: (string | undefined)[];
  demands: { left: number; right: number; allowed: number; principle: Principle }[];
  /** Pairs of nodes in order of rank. If the two are sisters, the first stands further left. */
  ranked: [number, number][];
}

export const showPrinciple = ({ name, pairs }: Principle) =>
  pairs.length > 0 ? `${name} (${pairs.map(({ feature, value }) => `${feature}=${value}`).join(', ')})` : name;

const isColour = ({ name }: Principle) => name === 'color' || name === 'colors';

/**
 * The `feature=value` pairs of a node that principles look at: the exact atoms in its properties, features, `top` and
 * `bot`, before any merging.
 */
function pairsOn(
  { properties, features }: DescribedNode,
  store: Values,
  wanted: ReadonlySet<number | undefined>,
): Set<string> {
  const pairs = new Set<string>();
  for (const value of [properties, features, store.get(features, 'top'), store.get(features, 'bot')]) {
    if (value === undefined) continue;
    for (const [feature, inner] of store.arcsOf(value) ?? []) {
      if (wanted.has(feature)) pairs.add(`${store.vocabulary.features.names[feature]}=${store.constantOf(inner)}`);
    }
  }
  return pairs;
}

/** A problem for each tree, or undefined if `requires` or `excludes` drops the description. */
export function problemsOf(
  trees: TreeDescription[],
  principles: Principle[],
  store: Values,
  fail: Fail,
): Problem[] | undefined {
  const wanted = new Set(
    principles.flatMap(({ pairs }) => pairs.map(({ feature }) => store.vocabulary.features.find(feature))),
  );
  const pairs = new Map(trees.flatMap(({ nodes }) => nodes.map((node) => [node, pairsOn(node, store, wanted)])));
  const nodesWith = (nodes: DescribedNode[], pair?: Pair) => {
    const key = `${pair?.feature}=${pair?.value}`;
    return [...nodes.keys()].filter((at) => pairs.get(nodes[at])?.has(key));
  };
  for (const principle of principles) {
    if (principle.name !== 'requires' && principle.name !== 'excludes') continue;
    const nodes = [...pairs.keys()];
    const [first] = nodesWith(nodes, principle.pairs[0]);
    const hasSecond = nodesWith(nodes, principle.pairs[1]).length > 0;
    const isMet = principle.name === 'requires' ? hasSecond : !hasSecond;
    if (first === undefined || isMet) continue;
    fail(() => ({
      stage: STAGE.requirements,
      at: nodes[first].at,
      message: `${nodes[first].label} breaks the principle ${showPrinciple(principle)}`,
    }));
    return undefined;
  }

  const hasColours = principles.some(isColour);
  const colour = hasColours ? store.vocabulary.features.find('color') : undefined;
  return trees.map((tree) => {
    const { nodes } = tree;
    const demands = principles.flatMap((principle) => {
      if (principle.name !== 'unicity' && principle.name !== 'precedes') return [];
      const isUnicity = principle.name === 'unicity';
      const lefts = nodesWith(nodes, principle.pairs[0]);
      const rights = isUnicity ? lefts.slice(0, 1) : nodesWith(nodes, principle.pairs[1]);
      return lefts.flatMap((left) =>
        rights.map((right) => ({ left, right, allowed: isUnicity ? SAME : LEFT, principle })),
      );
    });
    const ranks = nodes
      .map(({ properties, last }, at) => ({ at, last, rank: Number(store.constantOf(store.get(properties, 'rank'))) }))
      .filter(({ rank }) => !Number.isNaN(rank) && principles.some(({ name }) => name === 'rank'))
      .sort((a, b) => a.rank - b.rank || b.last - a.last);
    return {
      ...tree,
      contents: nodes.map(({ properties, features }) =>
        store.record([
          ['#properties', store.structure((store.arcsOf(properties) ?? []).filter(([feature]) => feature !== colour))],
          ['#features', features],
        ]),
      ),
      colours: hasColours ? nodes.map(({ properties }) => store.constantOf(store.get(properties, 'color'))) : undefined,
      demands,
      ranked: ranks.flatMap((first, i) => ranks.slice(i + 1).map((second): [number, number] => [first.at, second.at])),
    };
  });
}
