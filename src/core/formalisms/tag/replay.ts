import { FeatureStore, Tracer, type Value } from '../../features';
import { UNLIMITED } from '../../rcg';
import type { Clash } from '../debugging';
import { anchor, anchorTraced } from './anchoring';
import { anchorsOf, nameOf, schemaTreeOf, type TagDerivation, type TreeUse, type TupleUse } from './derivation';
import { type Instance, instantiate, instantiateTraced } from './instance';

/** A clash, and the node of the derived tree at which it shows. */
interface PlacedClash {
  clash: Clash;
  use: TreeUse;
  site: number;
}

const ARRIVALS = { subst: 'is substituted', adj: 'adjoins', sister: 'adds a daughter' };

/** Carries out one derivation, an operation at a time, with TAG's unification rules. */
export class Replay {
  /** The trees that are attached so far. */
  readonly attached: TreeUse[] = [];
  readonly clashes: PlacedClash[] = [];
  isFinished = false;
  readonly store: FeatureStore;
  private readonly tracer: Tracer | undefined;
  private readonly instances = new Map<TupleUse, Instance>();
  private readonly adjoined = new Map<TreeUse, Set<number>>();

  /** Only a traced replay notices clashes. */
  constructor(
    readonly derivation: TagDerivation,
    isTraced = false,
  ) {
    this.store = new FeatureStore(derivation[0].tuple.candidate.vocabulary, UNLIMITED);
    this.tracer = isTraced ? new Tracer(this.store) : undefined;
  }

  run(): this {
    for (const use of this.derivation) this.attach(use);
    this.finish();
    return this;
  }

  instanceOf({ tuple }: TreeUse): Instance {
    const instance = this.instances.get(tuple) ?? this.instantiate(tuple);
    this.instances.set(tuple, instance);
    return instance;
  }

  attach(use: TreeUse): void {
    this.attached.push(use);
    if (!use.parent) return;
    const { use: host, site, operation } = use.parent;
    const { root, foot } = schemaTreeOf(use);
    const [arriving, hosting] = [this.instanceOf(use), this.instanceOf(host)];
    const where = () => `${this.describe(host, site)}, where ${nameOf(use)} ${ARRIVALS[operation]}`;
    if (operation === 'sister') {
      this.unify(hosting.bottom(site), arriving.top(root), host, site, where, use);
      return;
    }
    this.unify(hosting.top(site), arriving.top(root), use, root, where, host);
    if (foot === undefined) return;
    this.unify(hosting.bottom(site), arriving.bottom(foot), use, foot, () => `${where()} (at its foot)`, host);
    this.adjoined.set(host, (this.adjoined.get(host) ?? new Set()).add(site));
  }

  /** Top and bottom unify on every node of the derived tree. */
  finish(): void {
    this.isFinished = true;
    for (const use of this.attached) {
      const instance = this.instanceOf(use);
      const { root, end } = schemaTreeOf(use);
      // Bottom-up, so that a clash shows where the features of the words meet, not next to one of them.
      for (let site = end - 1; site >= root; site--) {
        if (instance.schema.sites[site].node.mark === 'subst' || this.adjoined.get(use)?.has(site)) continue;
        this.unify(
          instance.top(site),
          instance.bottom(site),
          use,
          site,
          () => `${this.describe(use, site)}, between top and bottom`,
        );
      }
    }
  }

  describe(use: TreeUse, site: number): string {
    const instance = this.instanceOf(use);
    return `${instance.categoryAtoms(site).join('|')} node ${instance.schema.sites[site].address} of ${nameOf(use)}`.trim();
  }

  private unify(a: Value, b: Value, use: TreeUse, site: number, where: () => string, host = use): void {
    if (!this.tracer) {
      this.store.unify(a, b);
      return;
    }
    const source = use.tuple.candidate.schema.sites[site].node.source;
    const positions = [...new Set([...anchorsOf(host), ...anchorsOf(use)])];
    for (const found of this.tracer.unify(a, b))
      this.clashes.push({ clash: { ...found, where: where(), positions, source }, use, site });
  }

  private instantiate({ candidate: { schema, reading } }: TupleUse): Instance {
    const { store, tracer } = this;
    const instance =
      (!tracer && instantiate(store, schema)) || instantiateTraced(store, schema, tracer, reading?.morph.form);
    if (reading && tracer) anchorTraced(instance, reading, tracer);
    else if (reading) anchor(instance, reading);
    return instance;
  }
}
