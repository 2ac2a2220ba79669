import { type DominanceGraph, dominanceGraphOf } from './dominance-graph';
import type { FlatFormula } from './formula';

interface Scope {
  graph: DominanceGraph;
  count: bigint;
  /** Why there is no count, if the graph was too hard. */
  problem?: string;
  reading(rank: bigint): ScopeReading | undefined;
}

interface ScopeReading {
  formula: string;
  /** The hole that each fragment is plugged into, by the fragment's label. The fragments at the top have none. */
  plugging: Record<string, string>;
}

/** A connected set of fragments, with each way to put one of them on top. */
interface Subgraph {
  count: bigint;
  splits: { root: number; count: bigint; parts: { hole: string; subgraph: Subgraph }[] }[];
}

const MAX_SUBGRAPHS = 100_000;

class ChartTooLarge extends Error {}

/** The chart solver of Koller and Thater (2005), section 3.4. Returns undefined if the formulas constrain no scope. */
export function solveScope(formulas: readonly FlatFormula[]): Scope | undefined {
  if (!formulas.some(({ kind }) => kind === 'dominance')) return undefined;
  const { graph, write } = dominanceGraphOf(formulas);
  let tops: Subgraph[];
  try {
    tops = chartOf(graph);
  } catch (error) {
    if (!(error instanceof ChartTooLarge)) throw error;
    return { graph, count: 0n, problem: `the chart has over ${MAX_SUBGRAPHS} subgraphs`, reading: () => undefined };
  }
  const count = product(tops);

  const reading = (rank: bigint): ScopeReading | undefined => {
    if (rank < 0n || rank >= count) return undefined;
    const plugging: ScopeReading['plugging'] = {};
    // A rank is a number in mixed radix, with a digit for each part.
    const writeParts = (parts: { hole?: string; subgraph: Subgraph }[], whole: bigint) => {
      let rest = whole;
      return parts.map(({ hole, subgraph }) => {
        let partRank = rest % subgraph.count;
        rest /= subgraph.count;
        let at = 0;
        while (partRank >= subgraph.splits[at].count) {
          partRank -= subgraph.splits[at].count;
          at++;
        }
        const { label } = graph.fragments[subgraph.splits[at].root];
        if (hole !== undefined) plugging[label] = hole;
        const below: { hole?: string; text: string }[] = writeParts(subgraph.splits[at].parts, partRank);
        const inside = (name: string) => below.flatMap((part) => (part.hole === name ? [part.text] : []));
        return { hole, text: [write(label, (name) => inside(name).join(' ∧ ') || name), ...inside(label)].join(' ∧ ') };
      });
    };
    const written = writeParts(
      tops.map((subgraph) => ({ subgraph })),
      rank,
    );
    return { formula: written.map(({ text }) => text).join(' ∧ '), plugging };
  };
  return { graph, count, reading };
}

const product = (subgraphs: Subgraph[]) => subgraphs.reduce((count, subgraph) => count * subgraph.count, 1n);

function chartOf({ fragments, edges }: DominanceGraph): Subgraph[] {
  const numbers = new Map(
    fragments.flatMap(({ label, holes }, at) => [label, ...holes].map((name) => [name, at] as const)),
  );
  const links = edges.map(({ hole, label }) => ({ hole, from: numbers.get(hole) ?? 0, to: numbers.get(label) ?? 0 }));
  const neighbours = fragments.map((_, at) =>
    links.filter(({ from, to }) => from === at || to === at).map(({ from, to }) => (from === at ? to : from)),
  );
  const chart = new Map<string, Subgraph>();

  const componentsOf = (members: number[]): number[][] => {
    const unvisited = new Set(members);
    const components: number[][] = [];
    for (const first of unvisited) {
      const component = [first];
      unvisited.delete(first);
      for (const member of component) {
        for (const other of neighbours[member]) {
          if (!unvisited.has(other)) continue;
          unvisited.delete(other);
          component.push(other);
        }
      }
      components.push(component.sort((a, b) => a - b));
    }
    return components;
  };

  const solve = (members: number[]): Subgraph => {
    const known = chart.get(members.join());
    if (known) return known;
    if (chart.size >= MAX_SUBGRAPHS) throw new ChartTooLarge();
    const subgraph: Subgraph = { count: 0n, splits: [] };
    for (const root of members) {
      if (links.some(({ from, to }) => to === root && members.includes(from))) continue;
      const { label } = fragments[root];
      const components = componentsOf(members.filter((member) => member !== root));
      const fromHoles = links.filter(({ hole, from }) => from === root && hole !== label);
      const holes = components.map((component) => {
        const entering = fromHoles.filter(({ to }) => component.includes(to));
        return [...new Set(entering.map(({ hole }) => hole))];
      });
      // A fragment is free unless two of its holes are connected below it.
      if (holes.some((names) => names.length > 1)) continue;
      const parts = components.map((component, at) => ({ hole: holes[at][0] ?? label, subgraph: solve(component) }));
      const count = product(parts.map((part) => part.subgraph));
      if (count > 0n) subgraph.splits.push({ root, count, parts });
      subgraph.count += count;
    }
    chart.set(members.join(), subgraph);
    return subgraph;
  };
  return componentsOf([...fragments.keys()]).map(solve);
}
