import {
  atom,
  type Feature,
  FeatureStore,
  featureOf,
  showTerm,
  type Term,
  TermLoader,
  TermReader,
  Tracer,
  unifyApart,
  type Value,
  type ValueClash,
  Vocabulary,
} from '../../features';
import { type Derivation, foldDerivation, UNLIMITED } from '../../rcg';
import { type Composition, keyOf, type Meaning, type MeaningTree, writeMeaning } from '../../semantics/lambda';
import { foldTree } from '../../tree';
import { interpreterOf, type Production, showProduction } from '../cfg';
import type { Clash, NearMiss } from '../debugging';
import type { GrammarTree } from '../trees';
import { Evaluator, OWNER, ValueTable } from './evaluation';
import { categoriesOf } from './flow';
import { isList, NO_SLASH, normalAtom, SLASH, TYPE } from './values';

/** A grammar's productions, the last of which stands above the root of every parse. */
interface Rules {
  productions: Production[];
  /** Whether any has a term, a tuple or a set. */
  computes: boolean;
}

interface Node {
  value: Value;
  /** If it clashes: what its parent's rule wants of it. */
  wanted?: Value;
  /** Of the feature that was asked for, as it is when the node is complete. */
  meaning?: Meaning;
  compositions: Composition[];
}

/** Unifies one derivation. Its atoms keep the spelling that their writer gave them, so equal ones may be spelled apart. */
class Replay {
  readonly store = new FeatureStore(new Vocabulary(), UNLIMITED);
  readonly clashes: Clash[] = [];
  /** In postorder, like the nodes of the derived tree. */
  readonly nodes: Node[] = [];
  private readonly table = new ValueTable(writeMeaning);
  private readonly evaluator = new Evaluator(this.store, this.table);
  private readonly tracer = new Tracer(this.store, (term) => showTerm(this.shown(term)));

  constructor(
    private readonly rules: Rules,
    root: Derivation,
    private readonly tokens: readonly string[],
    private readonly meaningFeature?: string,
  ) {
    const top = root.clause === rules.productions.length - 1 ? root.children[0] : root;
    foldDerivation<Node>(root, (step, children) => {
      const node = this.finish(this.combine(step, children), step === top);
      this.nodes.push(node);
      return node;
    });
  }

  /** Unifies a rule's right-hand side with its daughters, and gives its left-hand side. */
  private combine(step: Derivation, children: Node[]): Value {
    const { tokens, tracer } = this;
    const { productions, computes } = this.rules;
    const production = productions[step.clause];
    const source = production.at;
    const origin = { description: `the rule ${showProduction(production)} on line ${source.line}`, source };
    const loader = new TermLoader(this.store);
    const [value, ...wanted] = categoriesOf(production).map((category, place) =>
      loader.load(computes ? this.table.category(category, place) : category, tracer.from(origin)),
    );
    for (const [i, child] of children.entries()) {
      const { clause, ranges } = step.children[i];
      for (const clash of this.unify(wanted[i], child.value)) {
        const positions = [...tokens.keys()].slice(ranges[0].start, ranges[0].end);
        const where = `${productions[clause].lhs} node over "${positions.map((position) => tokens[position]).join(' ')}"`;
        child.wanted = wanted[i];
        this.clashes.push({ ...this.reworded(clash), where, positions, source });
      }
    }
    return value;
  }

  private unify(wanted: Value, found: Value): ValueClash[] {
    const { store, tracer } = this;
    const mark = store.mark();
    if (!tracer.unify(wanted, found).some((clash) => this.isReal(clash))) return [];
    store.undo(mark);
    return unifyApart(store, tracer, wanted, found).filter((clash) => this.isReal(clash));
  }

  private finish(category: Value, isRoot: boolean): Node {
    const { store, evaluator, meaningFeature } = this;
    const compositions: Composition[] = [];
    const record = (composition: Composition) => {
      if (composition.path[0] === meaningFeature) compositions.push(composition);
    };
    const value = this.rules.computes ? evaluator.finish(category, isRoot, record) : category;
    const held = meaningFeature && store.valueAt(value, store.vocabulary.features.intern(meaningFeature));
    return { value, compositions, meaning: held ? evaluator.meaningOf(held) : undefined };
  }

  private isReal({ feature, values }: ValueClash): boolean {
    const [a, b] = values.map(({ value }) => {
      const meaning = this.table.meaningOf(value);
      return meaning ? keyOf(meaning) : normalAtom(value);
    });
    return a !== b && !feature.endsWith(OWNER);
  }

  /** Values of different kinds clash in their slashes, where no writer would look. */
  private reworded({ feature, values: [first, second] }: ValueClash): ValueClash {
    const isKind = (value: string) => isList(value) || this.table.meaningOf(value) !== undefined;
    if (!feature.endsWith(`.${SLASH}`) || !(isKind(first.value) || isKind(second.value))) {
      return { feature: feature.replaceAll('*', ''), values: [first, second] };
    }
    const [a, b] = [first, second].map((side) => (isKind(side.value) ? side : { ...side, value: 'a structure' }));
    return { feature: feature.slice(0, -SLASH.length - 1).replaceAll('*', ''), values: [a, b] };
  }

  /** A term as its writer would know it: with its computed values whole, and no slash where there is none. */
  shown(term: Term): Term {
    if (!term.features) return term;
    const slash = featureOf(term, SLASH)?.atoms?.[0];
    if (slash !== undefined && this.table.meaningOf(slash)) return atom(slash);
    const features = term.features
      .filter(([name]) => name !== SLASH || (slash !== NO_SLASH && !isList(slash)))
      .map(([name, value]): Feature => [name === TYPE || name === SLASH ? name.slice(1, -1) : name, this.shown(value)]);
    if (isList(slash)) features.sort(([a], [b]) => Number(a) - Number(b));
    return { ...term, features };
  }
}

/** The trees of one derivation, with the features of their nodes and whatever clashes. */
export function replay(rules: Rules, root: Derivation, tokens: readonly string[]): NearMiss {
  const replayed = new Replay(rules, root, tokens);
  const { store, nodes, clashes } = replayed;
  const { derived, derivation } = interpreterOf(rules.productions)(root, tokens);
  const reader = new TermReader(
    store,
    nodes.flatMap(({ value, wanted }) => (wanted ? [wanted, value] : [value])),
  );
  let next = 0;
  foldTree<unknown>(
    derived,
    () => undefined,
    (tree: GrammarTree) => {
      const { value, wanted } = nodes[next++];
      const read = (side: Value) => ({
        features: replayed.shown(reader.read(side)).features?.filter(([name]) => name !== 'type'),
      });
      tree.features = wanted ? { top: read(wanted), bottom: read(value) } : { top: read(value) };
      if (wanted) tree.emphasis = 'clash';
    },
  );
  return { derived, derivation, clashes };
}

/** What each node of a parse has under the feature, as its daughters alone make it. */
export function meaningTreeOf(rules: Rules, feature: string, root: Derivation, tokens: readonly string[]): MeaningTree {
  const { nodes } = new Replay(rules, root, tokens, feature);
  const { derived } = interpreterOf(rules.productions)(root, tokens);
  const trees: MeaningTree[] = [];
  foldTree<MeaningTree['children'][number]>(
    derived,
    (leaf) => leaf,
    ({ label, source }: GrammarTree, children) => {
      const { meaning, compositions } = nodes[trees.length];
      trees.push({ label, source, children, meaning, compositions });
      return trees[trees.length - 1];
    },
  );
  return trees[trees.length - (root.clause === rules.productions.length - 1 ? 2 : 1)];
}
