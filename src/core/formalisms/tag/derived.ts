import { type Feature, type Term, TermReader, type TypeSystem, type Value } from '../../features';
import type { TreeNode } from '../../tree';
import type { TagTree } from '../trees';
import { schemaTreeOf, type TreeUse } from './derivation';
import type { Instance } from './instance';
import type { PlacedClash, Replay } from './replay';
import { readerOf } from './semantics';

/** How an empty word is shown. */
export const EMPTY_WORD = '_';

interface DerivedOptions {
  features?: boolean;
  numbered?: boolean;
  /** The tree to show as just added. */
  newest?: TreeUse;
  /** The nodes of a frame that is shown by itself. A feature shows just the label of one. */
  labels?: ReadonlyMap<Value, string>;
}

/** The category is a node's label, and a feature whose value is free says nothing. */
function isShown(feature: Feature): boolean {
  const { name, atoms, features } = feature[1];
  return feature[0] !== 'cat' && (name !== undefined || atoms !== undefined || features !== undefined);
}

export function withoutHiddenFeatures(term: Term): Term {
  return term.features ? { ...term, features: term.features.filter(isShown) } : term;
}

/** The term without the types that follow from its others. */
function withSpecificTypes(term: Term, system: TypeSystem): Term {
  if (!term.features) return term;
  const features = term.features.map(([name, value]): Feature => [name, withSpecificTypes(value, system)]);
  return { ...term, features, ...(term.types && { types: system.mostSpecific(term.types) }) };
}

export const labelOf = (instance: Instance, site: number) => instance.categoryAtoms(site).join('|') || '?';

/** The tree that the operations so far have built. Until the replay is finished, it shows its marks and both sides. */
export function derivedTree(replay: Replay, options: DerivedOptions = {}): TagTree {
  const { features, newest } = options;
  const { attached, isFinished } = replay;
  const built = new Map<TreeUse, Map<number, { root: TreeNode; foot?: TagTree }>>();
  /** The sister adjunctions, from right to left. */
  const sisters: { place: NonNullable<TreeUse['parent']>; daughters: TagTree['children']; clashes: PlacedClash[] }[] =
    [];
  const places = new Map<TagTree, { instance: Instance; site: number }>();
  const apart = new Map<TreeNode, PlacedClash>();
  let top: TreeNode = { label: '', children: [] };
  // In reverse preorder, whatever is attached to a tree is built before it, and so is each node's child.
  for (const use of attached.toReversed()) {
    const instance = replay.instanceOf(use);
    const { candidate, positions } = use.tuple;
    const { root, end } = schemaTreeOf(use);
    const nodes: TreeNode[] = [];
    let foot: TagTree | undefined;
    for (let site = end - 1; site >= root; site--) {
      const { node, children } = instance.schema.sites[site];
      const word = candidate.words[site];
      const position = positions[site];
      const leaf = word === undefined || position === undefined ? undefined : { word, position };
      if (node.mark === 'lex') {
        nodes[site] = leaf ?? { label: EMPTY_WORD, children: [] };
        continue;
      }
      const tree: TagTree = {
        label: labelOf(instance, site),
        children: leaf ? [leaf] : children.map((child) => nodes[child]),
        source: node.source,
      };
      const clashes = replay.clashes.filter((placed) => placed.use === use && placed.site === site);
      for (const sister of sisters.filter(({ place }) => place.use === use && place.site === site)) {
        tree.children.splice(sister.place.gap ?? 0, 0, ...sister.daughters);
        clashes.push(...sister.clashes);
      }
      if (node.mark === 'star' && use.parent) {
        sisters.push({ place: use.parent, daughters: tree.children, clashes });
        continue;
      }
      if (!isFinished && (node.mark === 'subst' || node.mark === 'nadj')) tree.mark = node.mark;
      if (use === newest) tree.emphasis = 'new';
      const arriving = built.get(use)?.get(site);
      for (const placed of clashes) {
        const shownAt = (placed.side === 'top' ? arriving?.root : arriving?.foot) ?? tree;
        Object.assign(shownAt, { emphasis: 'clash' });
        if (!apart.has(shownAt)) apart.set(shownAt, placed);
      }
      // The foot takes the place of the node, and is in turn the foot if the node was.
      if (arriving?.foot) arriving.foot.children = tree.children;
      if (node.mark === 'foot') foot = tree;
      nodes[site] = arriving?.root ?? tree;
      places.set(tree, { instance, site });
      if (arriving) places.delete(tree);
    }
    if (use.parent?.operation === 'sister') continue;
    top = nodes[root];
    if (!use.parent) continue;
    built.set(use.parent.use, (built.get(use.parent.use) ?? new Map()).set(use.parent.site, { root: top, foot }));
  }
  if (features) addFeatures(replay, [...places].reverse(), apart, options);
  return 'word' in top ? { label: top.word, children: [top] } : top;
}

/** A node that clashes shows the two structures that did not unify. */
function addFeatures(
  replay: Replay,
  places: [TagTree, { instance: Instance; site: number }][],
  apart: Map<TreeNode, PlacedClash>,
  { labels, numbered }: DerivedOptions,
): void {
  const sidesOf = (tree: TagTree, { instance, site }: (typeof places)[number][1]) => {
    const clash = apart.get(tree);
    if (clash && replay.store.resolve(clash.top) !== replay.store.resolve(clash.bottom))
      return [clash.top, clash.bottom];
    const hasOneSide = replay.isFinished || instance.schema.sites[site].node.mark === 'subst';
    return hasOneSide ? [instance.top(site)] : [instance.top(site), instance.bottom(site)];
  };
  const sides = places.map((entry) => sidesOf(entry[0], entry[1]));
  const shownValues: Value[] = [];
  for (const values of sides) shownValues.push(...values);
  const reader = numbered
    ? new TermReader(replay.store, shownValues, false, labels)
    : readerOf(replay, shownValues, labels);
  const read = (value: Value) => {
    const term = withoutHiddenFeatures(reader.read(value));
    return replay.frames ? withSpecificTypes(term, replay.store.vocabulary.typeSystem) : term;
  };
  sides.forEach((values, at) => {
    const top = read(values[0]);
    places[at][0].features = values.length > 1 ? { top, bottom: read(values[1]) } : { top };
  });
}
