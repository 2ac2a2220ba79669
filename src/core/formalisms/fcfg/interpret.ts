import { FeatureStore, TermLoader, TermReader, unifyApart, type Value, Vocabulary } from '../../features';
import { type Derivation, foldDerivation, UNLIMITED } from '../../rcg';
import { type Composition, type Meaning, type MeaningTree, writeMeaning } from '../../semantics/lambda';
import { foldTree } from '../../tree';
import { interpreterOf, type Production, showProduction } from '../cfg';
import type { Clash, NearMiss } from '../debugging';
import type { GrammarTree } from '../trees';
import { Evaluator, ValueTable } from './evaluation';
import { categoriesOf } from './flow';
import { displayTerm, SpellingTracer } from './spelling';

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
  /** The value of the feature that was asked for, as it is when the node is complete. */
  meaning?: Meaning;
  compositions: Composition[];
}

/** Unifies one derivation. Its values keep the spelling that their writer gave them. */
class Replay {
  readonly store = new FeatureStore(new Vocabulary(), UNLIMITED);
  readonly clashes: Clash[] = [];
  /** The nodes in postorder, like those of the derived tree. */
  readonly nodes: Node[] = [];
  readonly table = new ValueTable(writeMeaning);
  private readonly evaluator = new Evaluator(this.store, this.table);
  private readonly tracer = new SpellingTracer(this.store, this.table);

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
      for (const clash of unifyApart(this.store, tracer, wanted[i], child.value)) {
        const positions = [...tokens.keys()].slice(ranges[0].start, ranges[0].end);
        const where = `${productions[clause].lhs} node over "${positions.map((position) => tokens[position]).join(' ')}"`;
        child.wanted = wanted[i];
        this.clashes.push({ ...clash, where, positions, source });
      }
    }
    return value;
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
}

/** The trees of one derivation, with the features of their nodes and whatever clashes. */
export function replay(rules: Rules, root: Derivation, tokens: readonly string[]): NearMiss {
  const { store, table, nodes, clashes } = new Replay(rules, root, tokens);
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
        features: displayTerm(reader.read(side), table).features?.filter(([name]) => name !== 'type'),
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
