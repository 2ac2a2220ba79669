import type { ElementaryView, Grammar } from '../formalisms';
import { byName } from '../text';
import { nodesOf } from '../tree';
import { type TreeName, treeNamesOf } from './gallery-names';

/** An entry among its sisters. */
export interface GalleryTree extends TreeName {
  /** The tree's place in its family. */
  index: number;
  /** The number of nodes. */
  size: number;
  view: ElementaryView;
}

/** The trees of a family or a class. */
export interface Gallery {
  name: string;
  /** The number of all its trees, which may be more than `trees` holds. */
  count: number;
  trees: GalleryTree[];
}

const MAX_TREES = 500;

export function galleryOf(name: string, count: number, viewAt: (index: number) => ElementaryView | undefined): Gallery {
  const views = Array.from({ length: Math.min(count, MAX_TREES) }, (_, index) => viewAt(index) ?? []).flat();
  const names = treeNamesOf(views);
  const sizeOf = ({ trees }: ElementaryView) => trees.flatMap(({ tree }) => nodesOf(tree)).length;
  return { name, count, trees: views.map((view, index) => ({ ...names[index], index, size: sizeOf(view), view })) };
}

export function familyGallery(grammar: Grammar, name: string): Gallery {
  const count = grammar.families?.().find((family) => family.name === name)?.trees.length ?? 0;
  return galleryOf(name, count, (index) => grammar.elementary?.(name, index));
}

export const titleOf = ({ classes, marks }: TreeName): string => [...classes, ...marks].join(' · ');

/** Puts `n0V2` before `n0V10`, and heeds case last. */

export const GALLERY_ORDERS = {
  name: (a, b) => byName(titleOf(a), titleOf(b)),
  size: (a, b) => a.size - b.size,
  grammar: (a, b) => a.index - b.index,
} satisfies Record<string, (a: GalleryTree, b: GalleryTree) => number>;

/** A tree passes if the class had a part in making it or, if not `isWanted`, had none. */
export interface ClassFilter {
  name: string;
  isWanted: boolean;
}

export const filterByClasses = (trees: readonly GalleryTree[], filters: readonly ClassFilter[]) =>
  trees.filter(({ view }) => filters.every(({ name, isWanted }) => view.trace.includes(name) === isWanted));

/** The classes that made some of these trees but not all, by name, with how many. */
export function dividingClasses(trees: readonly GalleryTree[]): { name: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const { view } of trees) for (const name of new Set(view.trace)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count < trees.length)
    .map(([name, count]) => ({ name, count }))
    .sort((a, b) => byName(a.name, b.name));
}
