import type { FeatureStore, Value } from './store';
import type { ClashingValue, Tracer, ValueClash } from './trace';

/**
 * Unifies two values as far as they agree, and lists where they do not. The structures that lead to a clash stay two,
 * so each side keeps its own value, and neither value reaches what the other side is shared with.
 */
export function unifyApart(store: FeatureStore, tracer: Tracer, first: Value, second: Value): ValueClash[] {
  const mark = store.mark();
  const clashes = tracer.unify(first, second);
  if (clashes.length === 0) return clashes;
  store.undo(mark);
  unifyWhatAgrees(store, first, second, new Set());
  return onePerSource(clashes);
}

function unifyWhatAgrees(store: FeatureStore, first: Value, second: Value, seen: Set<string>): void {
  const mark = store.mark();
  if (store.unify(first, second)) return;
  store.undo(mark);
  const pair = `${store.resolve(first)} ${store.resolve(second)}`;
  const left = store.arcsOf(first);
  const right = store.arcsOf(second);
  if (!left || !right || seen.has(pair)) return;
  // Frames whose types clash are two things, so one does not get the other's attributes.
  const isFrame = store.valueAt(first, store.vocabulary.typeFeature) !== undefined;
  if (isFrame) return;
  seen.add(pair);
  for (const [feature, value] of left) {
    const other = store.valueAt(second, feature);
    if (other !== undefined) unifyWhatAgrees(store, value, other, seen);
  }
  const lend = (arcs: typeof left, to: Value) => {
    const missing = arcs.filter(([feature]) => store.valueAt(to, feature) === undefined);
    store.unify(to, store.structure(missing));
  };
  lend(left, second);
  lend(right, first);
}

/** A word may be wrong in number and in person. That is one clash, of both features. */
function onePerSource(clashes: ValueClash[]): ValueClash[] {
  const groups: ValueClash[][] = [];
  for (const clash of clashes) {
    const group = groups.find(([other]) => !clash.constraint && !other.constraint && shareOrigin(clash, other));
    if (group) group.push(clash);
    else groups.push([clash]);
  }
  return groups.map((group) => (group.length === 1 ? group[0] : joinClashes(group)));
}

const shareOrigin = (one: ValueClash, other: ValueClash) =>
  one.values.some(({ origin }, side) => origin !== undefined && origin === other.values[side].origin);

function joinClashes(clashes: ValueClash[]): ValueClash {
  const sorted = clashes.toSorted((a, b) => a.feature.localeCompare(b.feature));
  const sideOf = (side: number): ClashingValue => {
    const pairs = sorted.map(({ feature, values }) => `${feature.split('.').at(-1)}=${values[side].value}`);
    const origins = sorted.flatMap(({ values }) => values[side].origin ?? []);
    const description = [...new Set(origins.map((origin) => origin.description))].join(' and ');
    return { value: `[${pairs.join(', ')}]`, origin: origins[0] && { ...origins[0], description } };
  };
  return { feature: sorted.map(({ feature }) => feature).join(' and '), values: [sideOf(0), sideOf(1)] };
}
