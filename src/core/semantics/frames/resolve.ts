import { type FeatureStore, HIDDEN, NO_ATOMS, reachableCells, type Term, type Value } from '../../features';
import { canonicaliseFrame } from './canonical';
import type { Frame, FrameDescription, FrameNode, FrameValue } from './model';

/** A frame description whose terms have been loaded into a store. */
export interface LoadedFrames {
  frames: Value[];
  relations: { name: string; args: Value[] }[];
}

export interface ResolvedFrame {
  frame: Frame;
  /** For the cell of each node, its number as the frame's text has it: `#1`. */
  labels: Map<Value, string>;
}

export const termsIn = ({ frames, relations }: FrameDescription): Term[] => [
  ...frames,
  ...relations.flatMap(({ args }) => args),
];

export const valuesIn = ({ frames, relations }: LoadedFrames): Value[] => [
  ...frames,
  ...relations.flatMap(({ args }) => args),
];

/** `load` is asked for the terms in the order of `termsIn`. */
export const loadFrames = ({ frames, relations }: FrameDescription, load: (term: Term) => Value): LoadedFrames => ({
  frames: frames.map((frame) => load(frame)),
  relations: relations.map(({ name, args }) => ({ name, args: args.map((arg) => load(arg)) })),
});

/** What some words said of a node, before it was unified with what other words say. */
interface Mention {
  cell: Value;
  types: readonly string[];
  attributes: string[];
  positions: readonly number[];
}

const positionsOf = (mentions: readonly Mention[]) =>
  [...new Set(mentions.flatMap(({ positions }) => positions))].sort((a, b) => a - b);

/** Gathers the frames of a derivation's entries, and reads what they have become. */
export class FrameCollector {
  private readonly entries: { loaded: LoadedFrames; positions: readonly number[] }[] = [];
  private readonly mentions: Mention[] = [];

  constructor(private readonly store: FeatureStore) {}

  get values(): Value[] {
    return this.entries.flatMap(({ loaded }) => valuesIn(loaded));
  }

  /** Adds the frames of one entry. Call it before they are unified with those of other words. */
  add(loaded: LoadedFrames, positions: readonly number[] = []): void {
    this.entries.push({ loaded, positions });
    for (const cell of reachableCells(this.store, valuesIn(loaded)).keys()) {
      const attributes = this.attributesOf(cell).map(({ name }) => name);
      this.mentions.push({ cell, types: this.typesOf(cell), attributes, positions });
    }
  }

  /** The words that say something of this node or, if none does, those that name it. */
  positionsAt(cell: Value): number[] {
    const mentions = this.mentionsOf(cell);
    const informative = mentions.filter(({ types, attributes }) => types.length + attributes.length > 0);
    return positionsOf(informative.length > 0 ? informative : mentions);
  }

  resolve(): ResolvedFrame {
    const { store } = this;
    const places = new Map<Value, number>();
    const frameValueOf = (value: Value): FrameValue => {
      const cell = store.resolve(value);
      const set = store.atomSetOf(cell);
      const atoms = set === NO_ATOMS ? [] : store.vocabulary.atoms(set);
      if (atoms.length > 0) return atoms.join(store.vocabulary.isTypeSet(set) ? '&' : '|');
      if (!places.has(cell)) places.set(cell, places.size);
      return places.get(cell) as number;
    };
    const roots = this.entries.flatMap(({ loaded }) => loaded.frames.map(frameValueOf));
    const relations = this.entries.flatMap(({ loaded, positions }) =>
      loaded.relations.map(({ name, args }) => ({ name, args: args.map(frameValueOf), positions: [...positions] })),
    );
    const nodes: FrameNode[] = [];
    // Reading a node adds the nodes below it to the map, and the loop goes on to those.
    for (const cell of places.keys()) nodes.push(this.nodeOf(cell, frameValueOf));
    const { frame, order } = canonicaliseFrame({
      nodes,
      roots: roots.filter((root) => typeof root === 'number'),
      relations,
    });
    const cells = [...places.keys()];
    return { frame, labels: new Map(order.map((node, at) => [cells[node], `#${at + 1}`])) };
  }

  private nodeOf(cell: Value, frameValueOf: (value: Value) => FrameValue): FrameNode {
    const mentions = this.mentionsOf(cell);
    const contributorsOf = (part: 'types' | 'attributes', name: string) =>
      positionsOf(mentions.filter((mention) => mention[part].includes(name)));
    const types = this.typesOf(cell);
    const specific = this.store.vocabulary.typeSystem.mostSpecific(types);
    return {
      types: types.map((name) => ({
        name,
        isImplied: !specific.includes(name),
        positions: contributorsOf('types', name),
      })),
      attributes: this.attributesOf(cell).map(({ name, value }) => ({
        name,
        value: frameValueOf(value),
        positions: contributorsOf('attributes', name),
      })),
      positions: this.positionsAt(cell),
    };
  }

  private mentionsOf(value: Value): Mention[] {
    const resolved = this.store.resolve(value);
    return this.mentions.filter(({ cell }) => this.store.resolve(cell) === resolved);
  }

  private typesOf(cell: Value): readonly string[] {
    const set = this.store.typeSetOf(cell);
    return set === NO_ATOMS ? [] : this.store.vocabulary.atoms(set);
  }

  private attributesOf(cell: Value): { name: string; value: Value }[] {
    return (this.store.arcsOf(cell) ?? [])
      .map(([feature, value]) => ({ name: this.store.vocabulary.features.names[feature], value }))
      .filter(({ name }) => !name.startsWith(HIDDEN))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
