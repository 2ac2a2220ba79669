/** Each key with its items, in the order in which they come. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return groups;
}

export function addToGroup<T, Key>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The list itself, unless an item is undefined. */
export const withoutUndefined = <T>(items: (T | undefined)[]): T[] =>
  items.includes(undefined) ? items.filter((item) => item !== undefined) : (items as T[]);

/** The first item with each key, in their order. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

/** Cuts a list wherever an item does not continue the one before it. */
export function runsOf<T>(items: readonly T[], continues: (last: T, next: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [at, item] of items.entries()) {
    if (at > 0 && continues(items[at - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Sets a key that comes from a file. A plain assignment would lose the key `__proto__`. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A copy with only the keys that pass the test. */
export function pickKeys<T>(record: Record<string, T>, test: (key: string) => boolean): Record<string, T> {
  const picked: Record<string, T> = {};
  for (const key of Object.keys(record)) if (test(key)) setOwn(picked, key, record[key]);
  return picked;
}
