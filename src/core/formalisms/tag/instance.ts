import type { Graph } from '../../features';
import { type Arc, type FeatureStore, NO_ATOMS, TermLoader, type Tracer, type Value } from '../../features';
import { type LoadedFrames, termsIn } from '../../semantics/frames';
import { isAnchor, isCoanchor, type TagNode, termsOf } from './model';
import { headOf, type Schema } from './schema';

/** The category of a node that has none. */
export const NO_CATEGORY = '?';

/**
 * The features of one use of a tuple, as a list in a store: the interface; the top, bottom and category of each site;
 * then the terms of the head's formulas, and those of the frames. The category of a `lex` node is its word.
 */
export class Instance {
  /** Once it is anchored: the frames of its entry of the frame lexicon. */
  lexicalFrames: LoadedFrames | undefined;

  constructor(
    readonly store: FeatureStore,
    readonly schema: Schema,
    private readonly list: number,
  ) {}

  get interface(): Value {
    return this.store.item(this.list, 0);
  }

  top(site: number): Value {
    return this.store.item(this.list, 1 + site * 3);
  }

  bottom(site: number): Value {
    return this.store.item(this.list, 2 + site * 3);
  }

  category(site: number): Value {
    return this.store.item(this.list, 3 + site * 3);
  }

  /** The category's atoms; none while it is a variable. */
  categoryAtoms(site: number): readonly string[] {
    const set = this.store.atomSetOf(this.category(site));
    return set === NO_ATOMS ? [] : this.store.vocabulary.atoms(set);
  }

  values(): Value[] {
    return this.store.items(this.list);
  }

  formulaValues(): Value[] {
    return this.tail().slice(0, this.formulaTermCount());
  }

  frameValues(): Value[] {
    return this.tail().slice(this.formulaTermCount());
  }

  private tail(): Value[] {
    return this.store.items(this.list, 1 + this.schema.sites.length * 3);
  }

  private formulaTermCount(): number {
    return headOf(this.schema).semantics.flatMap(termsOf).length;
  }
}

const frameTermsOf = ({ trees }: Schema) => trees.flatMap(({ entry }) => (entry.frame ? termsIn(entry.frame) : []));

/** A schema's features, which are compiled once. Null if they contradict themselves. */
export function graphOf(store: FeatureStore, schema: Schema): Graph | null {
  if (schema.graph === undefined) {
    const mark = store.mark();
    const { values, isConsistent } = load(store, schema);
    schema.graph = isConsistent ? store.snapshot(values).slice() : null;
    store.undo(mark);
  }
  return schema.graph;
}

/** A fresh instance, copied from the compiled features. Returns undefined if they contradict themselves. */
export function instantiate(store: FeatureStore, schema: Schema): Instance | undefined {
  const graph = graphOf(store, schema);
  return graph ? new Instance(store, schema, store.thaw(graph)) : undefined;
}

/** A fresh instance, loaded from its terms, so that a tracer can know where each value was written. */
export function instantiateTraced(store: FeatureStore, schema: Schema, tracer?: Tracer, word?: string): Instance {
  return new Instance(store, schema, store.list(load(store, schema, tracer, word).values));
}

function load(store: FeatureStore, schema: Schema, tracer?: Tracer, word?: string) {
  const loader = new TermLoader(store);
  const head = headOf(schema);
  const ofWord = word === undefined ? '' : ` for "${word}"`;
  // These come first, so that a clash is traced to a frame, and not to a node that merely names it.
  const inFrame = tracer?.from({ description: `the frame of ${head.name}${ofWord}`, source: head.source });
  const frames = frameTermsOf(schema).map((term) => loader.load(term, inFrame));
  const nodes = schema.sites.map(({ node, tree, address }) => {
    if (!tracer) return loader.load(node.features);
    const description = `node ${address} of ${schema.trees[tree].entry.name}${ofWord}`;
    return loader.load(node.features, tracer.from({ description, source: node.source }));
  });
  const inHead = tracer?.from({
    description: `the interface or semantics of ${head.name}${ofWord}`,
    source: head.source,
  });
  const tail = head.semantics.flatMap(termsOf).map((term) => loader.load(term, inHead));
  const values = [loader.load(head.interface, inHead)];
  const sides = new Sides(store, nodes);
  for (const [site, { node }] of schema.sites.entries()) values.push(...sides.of(site, node));
  return { values: values.concat(tail, frames), isConsistent: sides.isConsistent && loader.isConsistent };
}

const SHARED = -1;

/** Parts each node's features into top and bottom. A plain feature goes to each side that has no value of its own. */
class Sides {
  isConsistent = true;
  private readonly cat: number;
  private readonly lex: number;
  /** The nodes as they were written, before any plain feature is added. */
  private readonly nodes: { plain: Arc[]; sides: { value: Value; own: Arc[] }[] }[];
  /** For each side, the site that has it, or `SHARED`. */
  private readonly users = new Map<Value, number>();

  constructor(
    private readonly store: FeatureStore,
    nodes: Value[],
  ) {
    const [cat, lex, ...sideFeatures] = ['cat', 'lex', 'top', 'bot'].map((name) =>
      store.vocabulary.features.intern(name),
    );
    this.cat = cat;
    this.lex = lex;
    this.nodes = nodes.map((node, site) => {
      const arcs = store.arcsOf(node) ?? [];
      const sides = sideFeatures.map((feature) => {
        const value = store.resolve(valueIn(arcs, feature) ?? store.variable());
        this.users.set(value, (this.users.get(value) ?? site) === site ? site : SHARED);
        return { value, own: store.arcsOf(value) ?? [] };
      });
      return { plain: arcs.filter((arc) => !sideFeatures.includes(arc[0])), sides };
    });
  }

  /** Top, bottom and category. */
  of(site: number, node: TagNode): Value[] {
    const { store } = this;
    const { plain, sides } = this.nodes[site];
    for (const { value, own } of sides) {
      // Nodes of different categories may share a side. The category is then left to the conversion to check.
      const isShared = this.users.get(value) === SHARED;
      const added = plain.filter((arc) => !valueIn(own, arc[0]) && !(isShared && arc[0] === this.cat));
      if (!store.unify(value, store.structure(added))) this.isConsistent = false;
    }
    const written = plain.concat(sides[0].own, sides[1].own);
    const isWord = node.mark === 'lex';
    const category = (isWord ? valueIn(written, this.lex) : undefined) ?? valueIn(written, this.cat);
    // The lemma gives an anchor or a co-anchor the category that it lacks.
    const isOpen = isWord || isAnchor(node) || isCoanchor(node);
    const missing = () => (isOpen ? store.variable() : store.atoms(store.vocabulary.atomSet([NO_CATEGORY])));
    return [sides[0].value, sides[1].value, category ?? missing()];
  }
}

const valueIn = (arcs: Arc[], feature: number): Value | undefined => arcs.find((arc) => arc[0] === feature)?.[1];
