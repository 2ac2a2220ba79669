import type { ReadOptions } from '../formalisms/grammar';
import type { Location, SourceFile } from '../text';
import { Metagrammar } from './metagrammar';

export interface ClassLink {
  name: string;
  /** True for an import, and false for a call. */
  isImport: boolean;
}

export interface ClassNeighbours {
  at: Location;
  uses: ClassLink[];
  usedBy: ClassLink[];
}

/** Which classes import or call which. It needs no compilation, so it is available even if the file has errors. */
export function classGraphOf(root: SourceFile, { others }: ReadOptions): Map<string, ClassNeighbours> {
  const { definitions } = new Metagrammar(root, others);
  const graph = new Map<string, ClassNeighbours>();
  for (const [name, { classes }] of definitions) graph.set(name, { at: classes[0].at, uses: [], usedBy: [] });
  for (const [user, { classes, calls }] of definitions) {
    const imports = new Set(classes.flatMap((each) => each.imports.map(({ name }) => name)));
    for (const name of new Set(calls.map((call) => call.name))) {
      const used = graph.get(name);
      if (!used) continue;
      graph.get(user)?.uses.push({ name, isImport: imports.has(name) });
      used.usedBy.push({ name: user, isImport: imports.has(name) });
    }
  }
  return graph;
}
