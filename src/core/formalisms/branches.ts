import { type Budget, bottomUpOrder, type Forest, NONE, restrictForest } from '../rcg';
import type { Location } from '../text';
import type { LabelOf } from './discriminants';
import { showClause } from './parts';
import { type Expansion, type Place, Places, widthOf } from './places';

/** A rule, a clause or an anchored tree. */
export interface NamedRule {
  name: string;
  source?: Location;
  /** The lexical entries of an anchored tree's word, where only they differ between the alternatives. */
  entries?: Location[];
}

/** One way to build a phrase. */
export interface Alternative {
  /** Holds for this forest alone. */
  id: string;
  rule: NamedRule;
  daughters: Place[];
  /** The parses that take it. Not given where that cannot be counted exactly. */
  parses?: bigint;
  /** Where one rule divides the words in several ways: the rules further down that no other alternative uses. */
  ownRules: NamedRule[];
}

/** A phrase that the parses build in more than one way. */
export interface Branch {
  place: Place;
  alternatives: Alternative[];
  /** Whether there are more alternatives than these. */
  isCut: boolean;
}

export interface Branches {
  branches: Branch[];
  hasMore: boolean;
}

/** Names one alternative of a branch. */
export interface Turn {
  place: string;
  alternative: string;
}

/** How a formalism names what its forest holds. */
export interface Naming {
  labelOf: LabelOf;
  entriesOf?(clause: number): Location[];
}

const MAX_ALTERNATIVES = 12;
const MAX_OWN_RULES = 3;

/** An alternative, in each node of its place that has it. */
interface Way {
  id: string;
  uses: { node: number; expansion: Expansion }[];
  parses: bigint;
}

class BranchFinder {
  readonly places: Places;

  constructor(
    private readonly forest: Forest,
    private readonly naming: Naming,
    private readonly budget: Budget,
  ) {
    this.places = new Places(forest, naming.labelOf, budget);
  }

  /** The places that most parses have come first, and of those the narrowest, which is nearest to the cause. */
  *branches(): Generator<() => Branch> {
    const { places } = this;
    const ranked = [...places.nodes.values()]
      .map((nodes) => ({
        nodes,
        parses: nodes.reduce((sum, node) => sum + places.parsesThrough(node), 0n),
        width: widthOf(places.placeOf(nodes[0])),
      }))
      .sort((a, b) => Number(b.parses - a.parses) || a.width - b.width);
    for (const { nodes } of ranked) {
      const ways = this.waysOf(nodes);
      if (ways.length > 1) yield () => this.branchOf(nodes, ways);
    }
  }

  waysOf(nodes: number[]): Way[] {
    const ways = new Map<string, Way>();
    for (const node of nodes) {
      const nameOf = (edge: number) => (this.isAnnotated(edge) ? '' : String(this.clauseOf(edge)));
      for (const [id, expansion] of this.places.expand(node, nameOf)) {
        const way = ways.get(id) ?? { id, uses: [], parses: 0n };
        way.uses.push({ node, expansion });
        way.parses += this.places.parsesThrough(node, expansion.count);
        ways.set(id, way);
      }
    }
    return [...ways.values()];
  }

  private branchOf(nodes: number[], all: Way[]): Branch {
    const { places } = this;
    const place = places.placeOf(nodes[0]);
    const isPartial = nodes.some((node) => places.cut.has(node));
    // One parse may have an empty phrase twice in one place.
    const isCounted = places.isFinite && !isPartial && widthOf(place) > 0;
    const ways = all.toSorted((a, b) => Number(b.parses - a.parses)).slice(0, MAX_ALTERNATIVES);
    const rules = ways.map((way) => this.ruleOf(way, place));
    const clauses = ways.map(({ uses }) => this.clauseOf(uses[0].expansion.steps[0].edge));
    const isRepeated = (at: number) => clauses.some((clause, other) => other !== at && clause === clauses[at]);
    const below =
      ways.length === all.length && clauses.some((_, at) => isRepeated(at))
        ? ways.map((way) => this.clausesBelow(way))
        : [];

    const alternatives = ways.map((way, at): Alternative => {
      const isOwn = (clause: number) => below.every((used, other) => other === at || !used.has(clause));
      const own = isRepeated(at) ? [...(below[at] ?? [])].filter(isOwn) : [];
      const hasTwin = rules.some(({ name }, other) => name === rules[at].name && clauses[other] !== clauses[at]);
      const daughters = way.uses[0].expansion.daughters.filter((daughter) => widthOf(daughter) > 0);
      return {
        id: way.id,
        rule: { ...rules[at], entries: hasTwin ? this.naming.entriesOf?.(clauses[at]) : undefined },
        daughters: daughters.sort((a, b) => firstWordOf(a) - firstWordOf(b)),
        parses: isCounted ? way.parses : undefined,
        ownRules: this.distinctRules(own).slice(0, MAX_OWN_RULES),
      };
    });
    return { place, alternatives, isCut: isPartial || ways.length < all.length };
  }

  private clauseOf(edge: number): number {
    return this.forest.rules[this.forest.rule(edge)].clause;
  }

  /** A treebank grammar's rules are binarised and annotated, and many of them stand for one plain rule. */
  private isAnnotated(edge: number): boolean {
    const { rcg } = this.forest;
    const { lhs, rhs, comment } = rcg.clauses[this.clauseOf(edge)];
    const isRenamed = ({ predicate }: { predicate: number }) =>
      this.naming.labelOf(predicate) !== rcg.predicates[predicate];
    return comment === undefined && [lhs, ...rhs].some(isRenamed);
  }

  private ruleOf({ uses: [{ expansion }] }: Way, { label }: Place): NamedRule {
    const { rcg } = this.forest;
    const { edge } = expansion.steps[0];
    const clause = rcg.clauses[this.clauseOf(edge)];
    if (!this.isAnnotated(edge)) return { name: showClause(rcg, clause), source: clause.source };
    const daughters = expansion.daughters.toSorted((a, b) => firstWordOf(a) - firstWordOf(b));
    const name = `${label} → ${daughters.map((daughter) => daughter.label ?? 'word').join(' ')}`;
    return { name, source: clause.source };
  }

  /** The clauses that the daughters of a way use, from the top down. */
  private clausesBelow({ uses }: Way): Set<number> {
    const { forest, places } = this;
    const daughters = new Set<number>();
    const seen = new Set<Expansion>();
    const collect = (expansion?: Expansion) => {
      if (!expansion || seen.has(expansion)) return;
      seen.add(expansion);
      for (const { edge, left, right } of expansion.steps) {
        for (const [child, key] of [[forest.left(edge), left] as const, [forest.right(edge), right] as const]) {
          if (places.isHidden(child)) collect(places.asDaughters(child).get(key));
          else if (child !== NONE) daughters.add(child);
        }
      }
    };
    for (const { expansion } of uses) collect(expansion);
    const clauses = new Set<number>();
    for (const node of bottomUpOrder(forest, [...daughters], this.budget).nodes.toReversed()) {
      for (const edge of places.edgesOf(node)) {
        if (forest.rule(edge) !== NONE && !this.isAnnotated(edge)) clauses.add(this.clauseOf(edge));
      }
    }
    return clauses;
  }

  private distinctRules(clauses: number[]): NamedRule[] {
    const { rcg } = this.forest;
    const rules = clauses
      .map((clause) => ({ name: showClause(rcg, rcg.clauses[clause]), source: rcg.clauses[clause].source }))
      .filter(({ source }) => source);
    return [...new Map(rules.map((rule) => [`${rule.name} ${rule.source?.line}`, rule])).values()];
  }
}

const firstWordOf = ({ ranges }: Place) => ranges.find(({ start, end }) => start < end)?.start ?? 0;

/** The first places where the forest branches, with the rules that compete there. No parse is listed. */
export function branchesOf(forest: Forest, naming: Naming, limit: number, budget: Budget): Branches {
  const branches: Branch[] = [];
  for (const branch of new BranchFinder(forest, naming, budget).branches()) {
    if (branches.length === limit) return { branches, hasMore: true };
    branches.push(branch());
  }
  return { branches, hasMore: false };
}

/** The forest of the parses that take one alternative. */
export function restrictToTurn(original: Forest, naming: Naming, turn: Turn, budget: Budget): Forest {
  // Partial nodes are shared between alternatives. So in a copy this one gets edges of its own, and those are required.
  const forest = restrictForest(original, () => false, false, budget);
  const finder = new BranchFinder(forest, naming, budget);
  const { places } = finder;
  const way = finder.waysOf(places.nodes.get(turn.place) ?? []).find(({ id }) => id === turn.alternative);

  const copies = new Map<Expansion, number>();
  const copyOf = (node: number, key: string): number => {
    const expansion = places.isHidden(node) ? places.asDaughters(node).get(key) : undefined;
    if (!expansion) return node;
    const known = copies.get(expansion);
    if (known !== undefined) return known;
    const symbol = forest.symbol(node);
    const copy = symbol < 0 ? forest.addNode(symbol, NONE, NONE) : forest.addCopy(forest, node);
    copies.set(expansion, copy);
    addEdges(copy, expansion);
    return copy;
  };
  const addEdges = (node: number, { steps }: Expansion): number[] =>
    steps.toReversed().map(({ edge, left, right }) => {
      forest.addEdge(node, forest.rule(edge), copyOf(forest.left(edge), left), copyOf(forest.right(edge), right));
      forest.weights?.push(forest.weights[edge]);
      return forest.edgeCount - 1;
    });
  const required = new Set(way?.uses.flatMap(({ node, expansion }) => addEdges(node, expansion)));
  return restrictForest(forest, (_, edge) => required.has(edge), true, budget);
}
