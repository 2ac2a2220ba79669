// Records are immutable, and an edit replaces one of many thousands. So a pass over a document compares references, and
// looks into those records alone that are new at their place.
import { type DependencyList, useMemo } from 'react';

const haveSameItems = <T>(first: readonly T[], second: readonly T[]) =>
  first.length === second.length && first.every((item, at) => item === second[at]);

/** A `map` for successive states of one list. It gives the same array for as long as the values are the same. */
export function incrementalMap<Item, Value>(compute: (item: Item) => Value): (items: readonly Item[]) => Value[] {
  let lastItems: readonly Item[] = [];
  let lastValues: Value[] = [];
  return (items) => {
    let values = items.length < lastValues.length ? lastValues.slice(0, items.length) : lastValues;
    for (let at = 0; at < items.length; at++) {
      if (items[at] === lastItems[at]) continue;
      const value = compute(items[at]);
      if (at < values.length && value === values[at]) continue;
      if (values === lastValues) values = values.slice();
      values[at] = value;
    }
    lastItems = items;
    lastValues = values;
    return values;
  };
}

/** A `filter` for successive states of one list. It gives the same array for as long as the same items pass. */
export function incrementalFilter<Item>(test: (item: Item) => unknown): (items: readonly Item[]) => Item[] {
  const map = incrementalMap((item: Item) => (test(item) ? item : undefined));
  let lastMapped: (Item | undefined)[] = [];
  let lastPassed: Item[] = [];
  return (items) => {
    const mapped = map(items);
    if (mapped === lastMapped) return lastPassed;
    lastMapped = mapped;
    const passed = mapped.filter((item) => item !== undefined);
    if (!haveSameItems(passed, lastPassed)) lastPassed = passed;
    return lastPassed;
  };
}

/** `inputs` lists what `compute` depends on, apart from its item. */
export function useMapped<Item, Value>(
  items: readonly Item[],
  compute: (item: Item) => Value,
  inputs: DependencyList = [],
) {
  const map = useMemo(() => incrementalMap(compute), inputs);
  return useMemo(() => map(items), [map, items]);
}

/** `inputs` lists what `test` depends on, apart from its item. */
export function useFiltered<Item>(items: readonly Item[], test: (item: Item) => unknown, inputs: DependencyList = []) {
  const filter = useMemo(() => incrementalFilter(test), inputs);
  return useMemo(() => filter(items), [filter, items]);
}
