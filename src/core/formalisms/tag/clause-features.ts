import {
  type Arc,
  type ClauseFeatures,
  type FeatureStore,
  type FeaturesOf,
  reachableCells,
  type Value,
} from '../../features';
import { valuesIn } from '../../semantics/frames';
import type { ClauseMeaning, Conversion } from './conversion';
import { framesOf } from './frames/entries';
import type { Instance } from './instance';
import { instantiateCandidate } from './selection';

/**
 * TAG's unification rules, as features of the converted clauses. A `<sub>` predicate shows the top of its root. An
 * `<adj>` predicate shows the top of its root and the bottom of its foot, which without adjunction are one value, and
 * for each pending argument a link: whatever that argument shares with the rest of its tuple. A `<sister>` predicate
 * shows the one value that its starred roots share with the bottom of their host.
 */
export function clauseFeatures(store: FeatureStore, { meanings, rcg }: Conversion): FeaturesOf {
  const { features } = store.vocabulary;
  const adjunction = (top: Value, bottom: Value, links: Value[]) =>
    store.structure([
      [features.intern('top'), top],
      [features.intern('bot'), bottom],
      ...links.map((link, i): Arc => [features.intern(`#${i}`), link]),
    ]);
  const featuresOf = ({ elementary: { candidate, tree }, calls, self }: ClauseMeaning): ClauseFeatures => {
    const { schema } = candidate;
    // Every instance lists its shared cells in the same order.
    const instance = instantiateCandidate(store, candidate);
    const cells = schema.trees.length > 1 ? sharedCells(instance) : [];
    const linkOf = (of: number) => store.structure(cells[of].map((cell, i): Arc => [features.intern(`#${i}`), cell]));
    const { root, end, foot } = schema.trees[tree];
    const inherited: Value[] = [];
    if (self !== undefined) inherited[self] = linkOf(tree);
    const rhs = calls.map(({ site, operation, pending }) => {
      if (operation === 'subst' || operation === 'next-sister') return instance.top(site);
      if (operation === 'sister') return instance.bottom(site);
      const links = pending.map((ref) => {
        if ('own' in ref) return linkOf(ref.own);
        inherited[ref.inherited] = store.variable();
        return inherited[ref.inherited];
      });
      return adjunction(instance.top(site), instance.bottom(site), links);
    });
    const equations: ClauseFeatures['equations'] = [];
    for (let site = root; site < end; site++) {
      const isTaken = calls.some(
        (call) => call.site === site && (call.operation === 'subst' || call.operation === 'adj'),
      );
      if (!isTaken) equations.push([instance.top(site), instance.bottom(site)]);
    }
    const lhs =
      foot === undefined ? instance.top(root) : adjunction(instance.top(root), instance.bottom(foot), inherited);
    return { lhs, rhs, equations, frames: tree === 0 ? frameValuesOf(instance) : undefined };
  };

  return (clause) => {
    const meaning = meanings[clause];
    if (meaning) return featuresOf(meaning);
    const value = store.variable();
    const endsSisters = rcg.clauses[clause].lhs.args.length === 1;
    return { lhs: endsSisters ? value : adjunction(value, value, []), rhs: [], equations: [] };
  };
}

const frameValuesOf = (instance: Instance) => instance.schema.hierarchy && valuesIn(framesOf(instance));

/** For each tree, the values that its nodes share with those of the tuple's other trees. */
function sharedCells(instance: Instance): Value[][] {
  const reached = instance.schema.trees.map(({ root, end }, tree) => {
    const sides: Value[] = [];
    for (let site = root; site < end; site++) sides.push(instance.top(site), instance.bottom(site));
    // The frames go with the head, so that all that is said of them meets there.
    return reachableCells(instance.store, tree === 0 ? [...sides, ...(frameValuesOf(instance) ?? [])] : sides);
  });
  return reached.map((own) =>
    [...own.keys()].filter((cell) => reached.some((other) => other !== own && other.has(cell))),
  );
}
