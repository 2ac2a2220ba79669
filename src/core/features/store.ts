import { type Budget, IntList } from '../rcg';
import { NO_ATOMS, type Vocabulary } from './vocabulary';

/** A feature value in a store: an atom, written `2 × set + 1`, or a cell, written `2 × address`. Never 0. */
export type Value = number;

/** Some values and all that they reach, apart from any store. Equal structures give equal graphs. */
export type Graph = Int32Array;

export type Arc = [feature: number, value: Value];

/** Hears of two values that do not unify, and of the features that lead to them. */
export type ClashListener = (a: Value, b: Value, path: readonly number[]) => void;

interface Mark {
  memory: number;
  trail: number;
}

const VARIABLE = 0;
const NO_PATH: readonly number[] = [];

const isAtom = (value: Value) => (value & 1) === 1;

/** Above this, sorting by insertion is slower than the built-in sort. */
const FEW_ARCS = 32;

const keyOf = (arc: Arc, ranks?: readonly number[]) => (ranks ? ranks[arc[0]] : arc[0]);

/** Sorts arcs in place by their features' ranks or, without `ranks`, by their numbers. */
export function sortArcs(arcs: Arc[], ranks?: readonly number[]): void {
  if (arcs.length > FEW_ARCS) {
    arcs.sort((a, b) => keyOf(a, ranks) - keyOf(b, ranks));
    return;
  }
  for (let next = 1; next < arcs.length; next++) {
    const arc = arcs[next];
    const key = keyOf(arc, ranks);
    let at = next;
    while (at > 0 && keyOf(arcs[at - 1], ranks) > key) {
      arcs[at] = arcs[at - 1];
      at--;
    }
    arcs[at] = arc;
  }
}

/**
 * Feature structures in one array of integers, unified by union-find with a trail (after Tomabechi 1991).
 *
 * A cell begins with a header: 0 for a variable, `~set` for a set of atoms or types, or `n + 1` for a structure, followed by
 * `n` pairs of feature and value, sorted by feature. A list is its length followed by values. Stored values point
 * relative to their own place, so a graph is copied in as a block. Cells never change: unification only forwards one to
 * another, so `undo` takes back anything, and a structure that is in the store need not be copied to be tried.
 */
export class FeatureStore {
  private readonly memory: IntList;
  /** For each address, the value that the cell has become, or 0. */
  private readonly forwards: IntList;
  /** For each address, the cell's place in the graph being written, or 0. */
  private readonly places: IntList;
  private readonly output: IntList;
  private readonly trail: number[] = [];
  private readonly pairs: Value[] = [];

  constructor(
    readonly vocabulary: Vocabulary,
    budget: Budget,
  ) {
    this.memory = new IntList(budget);
    this.forwards = new IntList(budget);
    this.places = new IntList(budget);
    this.output = new IntList(budget);
    this.allocate(1);
  }

  variable(): Value {
    return this.cell(VARIABLE, 1) << 1;
  }

  /** `asCell` gives even one atom an identity, by which its origin can be traced. */
  atoms(set: number, asCell = false): Value {
    return asCell || !this.vocabulary.isAtom(set) ? this.cell(~set, 1) << 1 : (set << 1) | 1;
  }

  /** Makes a structure, in which each feature may occur once. Sorts its argument. */
  structure(arcs: Arc[]): Value {
    sortArcs(arcs);
    const address = this.cell(arcs.length + 1, arcs.length * 2 + 1);
    for (let i = 0; i < arcs.length; i++) {
      this.memory.data[address + 1 + 2 * i] = arcs[i][0];
      this.write(address + 2 + 2 * i, arcs[i][1]);
    }
    return address << 1;
  }

  /** Stores the values, and returns the address by which `item` finds them. */
  list(values: readonly Value[]): number {
    const address = this.cell(values.length, values.length + 1);
    for (let i = 0; i < values.length; i++) this.write(address + 1 + i, values[i]);
    return address;
  }

  item(list: number, index: number): Value {
    return this.read(list + 1 + index);
  }

  items(list: number, from = 0): Value[] {
    const values: Value[] = [];
    for (let i = from; i < this.memory.data[list]; i++) values.push(this.item(list, i));
    return values;
  }

  /** What the value has become. Two values are shared if this gives the same cell for both. */
  resolve(value: Value): Value {
    const forwards = this.forwards.data;
    let current = value;
    while (!isAtom(current) && forwards[current >> 1] !== 0) current = forwards[current >> 1];
    return current;
  }

  /** The set of atoms, or `NO_ATOMS` for a variable or a structure. */
  atomSetOf(value: Value): number {
    return this.setAsMade(this.resolve(value));
  }

  /** The same, but of the value as it was made, whatever it has become since. */
  setAsMade(value: Value): number {
    const header = this.header(value);
    return header < 0 ? ~header : NO_ATOMS;
  }

  /** The arcs of a structure. Returns undefined for any other value. */
  arcsOf(value: Value): Arc[] | undefined {
    const resolved = this.resolve(value);
    const count = this.header(resolved) - 1;
    if (count < 0) return undefined;
    const arcs: Arc[] = [];
    for (let i = 0, at = (resolved >> 1) + 1; i < count; i++, at += 2)
      arcs.push([this.memory.data[at], this.read(at + 1)]);
    return arcs;
  }

  /** Adds to a list what a structure has under its features. */
  pushValuesOf(value: Value, values: Value[]): void {
    const resolved = this.resolve(value);
    const end = (resolved >> 1) + this.header(resolved) * 2 - 1;
    for (let at = (resolved >> 1) + 1; at < end; at += 2) values.push(this.read(at + 1));
  }

  /** What a structure has under the feature, resolved. */
  valueAt(value: Value, feature: number): Value | undefined {
    const resolved = this.resolve(value);
    const end = (resolved >> 1) + this.header(resolved) * 2 - 1;
    for (let at = (resolved >> 1) + 1; at < end; at += 2)
      if (this.memory.data[at] === feature) return this.resolve(this.read(at + 1));
    return undefined;
  }

  /** The set of a frame's types, or `NO_ATOMS` for any other value. */
  typeSetOf(value: Value): number {
    const types = this.valueAt(value, this.vocabulary.typeFeature);
    return types === undefined ? NO_ATOMS : this.atomSetOf(types);
  }

  /**
   * After a failure the store is half changed, and must be taken back by `undo`. With a listener, unification does not
   * stop at a clash: it leaves the two values apart and goes on.
   */
  unify(first: Value, second: Value, onClash?: ClashListener): boolean {
    const { pairs } = this;
    const paths = onClash && [NO_PATH];
    let unifies = true;
    pairs.length = 0;
    pairs.push(NO_ATOMS, first, second);
    while (pairs.length > 0) {
      const b = this.resolve(pairs.pop() as Value);
      const a = this.resolve(pairs.pop() as Value);
      const feature = pairs.pop() as number;
      const above = paths?.pop() ?? NO_PATH;
      const path = paths && feature >= 0 ? [...above, feature] : NO_PATH;
      if (a === b) continue;
      if (this.merge(a, b)) {
        while (paths && paths.length * 3 < pairs.length) paths.push(path);
        continue;
      }
      if (!onClash) return false;
      onClash(a, b, path);
      unifies = false;
    }
    return unifies;
  }

  mark(): Mark {
    return { memory: this.memory.length, trail: this.trail.length };
  }

  undo({ memory, trail }: Mark): void {
    while (this.trail.length > trail) this.forwards.data[this.trail.pop() as number] = 0;
    this.memory.length = this.forwards.length = this.places.length = memory;
  }

  /** A list of these values as they now are, written breadth first. It is valid until the next snapshot. */
  snapshot(values: readonly Value[]): Graph {
    const { output } = this;
    const memory = this.memory.data;
    const places = this.places.data;
    const queue: number[] = [];
    const put = (at: number, value: Value) => {
      const resolved = this.resolve(value);
      const header = this.header(resolved);
      if (header < 0 && (isAtom(resolved) || this.vocabulary.isAtom(~header))) {
        output.data[at] = (~header << 1) | 1;
        return;
      }
      const address = resolved >> 1;
      if (places[address] === 0) {
        places[address] = output.reserve(header > 0 ? header * 2 - 1 : 1);
        queue.push(address);
      }
      output.data[at] = (places[address] - at) << 1;
    };
    output.length = 0;
    output.reserve(values.length + 1);
    output.data[0] = values.length;
    for (let i = 0; i < values.length; i++) put(i + 1, values[i]);
    for (let next = 0; next < queue.length; next++) {
      const address = queue[next];
      const place = places[address];
      output.data[place] = memory[address];
      for (let i = 1; i < memory[address] * 2 - 1; i += 2) {
        output.data[place + i] = memory[address + i];
        put(place + i + 1, this.read(address + i + 1));
      }
    }
    for (let i = 0; i < queue.length; i++) places[queue[i]] = 0;
    return output.data.subarray(0, output.length);
  }

  /** Copies a graph in, with fresh variables, and returns the address of its list. */
  thaw(graph: Graph): number {
    const address = this.allocate(graph.length);
    this.memory.data.set(graph, address);
    return address;
  }

  /** Makes two distinct, resolved values one. The features that two structures have in common are left in `pairs`. */
  private merge(a: Value, b: Value): boolean {
    const headerA = this.header(a);
    const headerB = this.header(b);
    if (headerA === VARIABLE) this.forward(a, b);
    else if (headerB === VARIABLE) this.forward(b, a);
    else if (headerA > 0 && headerB > 0) this.mergeStructures(a, b);
    else if (headerA > 0 || headerB > 0) return false;
    else {
      const set = this.vocabulary.intersect(~headerA, ~headerB);
      if (set === NO_ATOMS) return false;
      let merged = a;
      if (set !== ~headerA) merged = set === ~headerB ? b : this.atoms(set);
      if (a !== merged && !isAtom(a)) this.forward(a, merged);
      if (b !== merged && !isAtom(b)) this.forward(b, merged);
    }
    return true;
  }

  private mergeStructures(a: Value, b: Value): void {
    const endA = (a >> 1) + this.header(a) * 2 - 1;
    const endB = (b >> 1) + this.header(b) * 2 - 1;
    const union = this.allocate(endA - (a >> 1) + endB - (b >> 1));
    const memory = this.memory.data;
    let at = union + 1;
    for (let i = (a >> 1) + 1, j = (b >> 1) + 1; i < endA || j < endB; at += 2) {
      const inA = i < endA && (j >= endB || memory[i] <= memory[j]);
      const inB = j < endB && (i >= endA || memory[j] <= memory[i]);
      const value = this.read(inA ? i + 1 : j + 1);
      memory[at] = memory[inA ? i : j];
      this.write(at + 1, value);
      if (inA && inB && value !== this.read(j + 1)) this.pairs.push(memory[at], value, this.read(j + 1));
      if (inA) i += 2;
      if (inB) j += 2;
    }
    memory[union] = (at - union + 1) >> 1;
    // Both are forwarded before their features are unified, which is why unification ends on cycles.
    this.forward(a, union << 1);
    this.forward(b, union << 1);
  }

  private header(resolved: Value): number {
    return isAtom(resolved) ? ~(resolved >> 1) : this.memory.data[resolved >> 1];
  }

  private forward(from: Value, to: Value): void {
    this.forwards.data[from >> 1] = to;
    this.trail.push(from >> 1);
  }

  private read(at: number): Value {
    const stored = this.memory.data[at];
    return isAtom(stored) ? stored : stored + (at << 1);
  }

  private write(at: number, value: Value): void {
    this.memory.data[at] = isAtom(value) ? value : value - (at << 1);
  }

  private cell(header: number, size: number): number {
    const address = this.allocate(size);
    this.memory.data[address] = header;
    return address;
  }

  private allocate(size: number): number {
    this.forwards.reserve(size);
    this.places.reserve(size);
    return this.memory.reserve(size);
  }
}
