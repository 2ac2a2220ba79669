import { FeatureStore, TermLoader, Tracer, unifyApart, type Value } from '../../features';
import { UNLIMITED } from '../../rcg';
import type { Clash } from '../debugging';
import { anchor, anchorTraced } from './anchoring';
import { anchorsOf, nameOf, schemaTreeOf, type TagDerivation, type TreeUse, type TupleUse } from './derivation';
import { FrameReplay } from './frames/replay';
import { type Instance, instantiate, instantiateTraced } from './instance';
import { NO_FEATURES } from './model';
import { instantiateCandidate } from './selection';

/** A clash, and the node of the derived tree at which it shows. */
export interface PlacedClash {
  clash: Clash;
  use: TreeUse;
  site: number;
  /** If a tree adjoins at the node, its top goes to that tree's root, and its bottom to the foot. */
  side: 'top' | 'bottom';
  /** The two structures that stay apart. */
  top: Value;
  bottom: Value;
}

type Joint = Omit<PlacedClash, 'clash'>;

/** One disagreement can show on both sides of a node, or of an auxiliary tree. */
const isSameClash = (one: Clash, other: Clash) =>
  one.values.every(({ value, origin }) => other.values.some((each) => each.value === value && each.origin === origin));

const ARRIVALS = { subst: 'is substituted', adj: 'adjoins', sister: 'adds a daughter' };

/** Carries out one derivation, an operation at a time, with TAG's unification rules. */
export class Replay {
  /** The trees that are attached so far. */
  readonly attached: TreeUse[] = [];
  readonly clashes: PlacedClash[] = [];
  isFinished = false;
  readonly store: FeatureStore;
  /** The replay of the frames, in a grammar that has them. */
  readonly frames: FrameReplay | undefined;
  private readonly tracer: Tracer | undefined;
  private readonly instances = new Map<TupleUse, Instance>();
  private readonly adjoined = new Map<TreeUse, Set<number>>();

  /** Only a traced replay notices clashes. The features of its `culprits` are unified last. */
  constructor(
    readonly derivation: TagDerivation,
    isTraced = false,
    readonly culprits: readonly TupleUse[] = [],
  ) {
    this.store = new FeatureStore(derivation[0].tuple.candidate.vocabulary, UNLIMITED);
    this.tracer = isTraced ? new Tracer(this.store) : undefined;
    const { hierarchy } = derivation[0].tuple.candidate.schema;
    this.frames = hierarchy && new FrameReplay(this.store, hierarchy, this.tracer);
  }

  run(): this {
    for (const use of this.derivation) this.attach(use);
    this.finish();
    this.applyConstraints();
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
    const arriving = this.instanceOf(use);
    const hosting = this.instanceOf(host);
    const where = () => `${this.describe(host, site)}, where ${nameOf(use)} ${ARRIVALS[operation]}`;
    if (operation === 'sister') {
      const joint: Joint = { use: host, site, side: 'bottom', top: hosting.bottom(site), bottom: arriving.top(root) };
      this.unify(joint, where, use);
      return;
    }
    this.unify({ use, site: root, side: 'top', top: hosting.top(site), bottom: arriving.top(root) }, where, host);
    if (foot === undefined) return;
    const joint: Joint = { use, site: foot, side: 'bottom', top: arriving.bottom(foot), bottom: hosting.bottom(site) };
    this.unify(joint, () => `${where()} (at its foot)`, host);
    this.adjoined.set(host, (this.adjoined.get(host) ?? new Set()).add(site));
  }

  /** Top and bottom unify on every node of the derived tree. */
  finish(): void {
    this.isFinished = true;
    const isCulprit = ({ tuple }: TreeUse) => this.culprits.includes(tuple);
    const culprits = this.attached.filter(isCulprit);
    for (const use of [...this.attached.filter((each) => !isCulprit(each)), ...culprits]) {
      const instance = this.instanceOf(use);
      const { root, end } = schemaTreeOf(use);
      // Bottom-up, so that a clash shows where the features of the words meet, not next to one of them.
      for (let site = end - 1; site >= root; site--) {
        if (instance.schema.sites[site].node.mark === 'subst' || this.adjoined.get(use)?.has(site)) continue;
        const joint: Joint = { use, site, side: 'bottom', top: instance.top(site), bottom: instance.bottom(site) };
        this.unify(joint, () => `${this.describe(use, site)}, between top and bottom`);
      }
    }
    for (const use of culprits) this.addMorphFeatures(use);
  }

  /** A clash in a frame has no node of its own, and shows at the anchor of a word that takes part. */
  applyConstraints(): void {
    for (const clash of this.frames?.finish() ?? []) {
      const heads = this.attached.filter(({ tree }) => tree === 0);
      const use = heads.findLast((each) => clash.positions.includes(anchorsOf(each)[0])) ?? heads[0];
      const site = use.tuple.candidate.schema.anchor ?? 0;
      const instance = this.instanceOf(use);
      if (!this.isRepeat(clash))
        this.clashes.push({ clash, use, site, side: 'bottom', top: instance.top(site), bottom: instance.bottom(site) });
    }
  }

  describe(use: TreeUse, site: number): string {
    const instance = this.instanceOf(use);
    return `${instance.categoryAtoms(site).join('|')} node ${instance.schema.sites[site].address} of ${nameOf(use)}`.trim();
  }

  private addMorphFeatures(use: TreeUse): void {
    const { schema, reading } = use.tuple.candidate;
    const site = schema.anchor;
    if (!reading || site === undefined || use.tree > 0) return;
    const { form, features, source } = reading.morph;
    const origin = this.tracer?.from({ description: `the morph entry of "${form}"`, source });
    const bottom = new TermLoader(this.store).load(features, origin);
    const joint: Joint = { use, site, side: 'bottom', top: this.instanceOf(use).bottom(site), bottom };
    this.unify(joint, () => `${this.describe(use, site)}, between the node and its word`);
  }

  private unify(joint: Joint, where: () => string, other = joint.use): void {
    const { use, site, top, bottom } = joint;
    if (!this.tracer) {
      this.store.unify(top, bottom);
      return;
    }
    const source = use.tuple.candidate.schema.sites[site].node.source;
    const positions = [...new Set([...anchorsOf(other), ...anchorsOf(use)])];
    for (const found of unifyApart(this.store, this.tracer, top, bottom)) {
      const clash = { ...found, where: where(), positions, source };
      if (!this.isRepeat(clash)) this.clashes.push({ ...joint, clash });
    }
  }

  private isRepeat(clash: Clash): boolean {
    return this.clashes.some((earlier) => isSameClash(earlier.clash, clash));
  }

  private instantiate(tuple: TupleUse): Instance {
    const isPlain = !this.tracer && !this.culprits.includes(tuple);
    const instance = isPlain ? instantiateCandidate(this.store, tuple.candidate) : this.instantiateAnew(tuple);
    this.frames?.add(instance, tuple.positions);
    return instance;
  }

  private instantiateAnew(tuple: TupleUse): Instance {
    const { store, tracer } = this;
    const { schema } = tuple.candidate;
    let { reading } = tuple.candidate;
    if (reading && this.culprits.includes(tuple))
      reading = { ...reading, morph: { ...reading.morph, features: NO_FEATURES } };
    const instance =
      (!tracer && instantiate(store, schema)) || instantiateTraced(store, schema, tracer, reading?.morph.form);
    if (reading && tracer) anchorTraced(instance, reading, tracer);
    else if (reading) anchor(instance, reading);
    return instance;
  }
}
