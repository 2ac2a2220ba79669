import { NO_ATOMS, type Vocabulary } from '../../features';
import { type ArgumentSymbol, type Budget, type Call, type Clause, type Rcg, SymbolTable, variable } from '../../rcg';
import type { Attachment } from '../trees';
import { allowsAdjunction } from './model';
import { isInitial, isSisterTree } from './schema';
import { ANY_CATEGORY, type Candidate } from './selection';

/** An elementary tree of an anchored tuple. */
export interface Elementary {
  id: number;
  candidate: Candidate;
  tree: number;
}

/** An argument tree on its way to where it adjoins: one of the clause's own tuple, or one that its caller passed in. */
type PendingRef = { own: number } | { inherited: number };

/** A call on the right-hand side of a clause. */
export interface SiteCall {
  site: number;
  /** A sister tree ends by calling the `next-sister` that goes to the same place as itself. */
  operation: Attachment['operation'] | 'next-sister';
  pending: PendingRef[];
  /** For sisters: how many of the node's own daughters stand to their left. */
  gap?: number;
}

/** What a clause stands for. Those for "no adjunction" and "no more sisters" have none. */
export interface ClauseMeaning {
  elementary: Elementary;
  calls: SiteCall[];
  /** For an argument tree: its place in the list of pending arguments. */
  self?: number;
}

export interface Conversion {
  rcg: Rcg;
  meanings: (ClauseMeaning | undefined)[];
  /** Whether the limit on pending arguments left a clause out. */
  isLimited: boolean;
}

interface ConversionOptions {
  axiom: string;
  /** The longest list of pending arguments. */
  pendingLimit: number;
  /** Also give a predicate to every other category of initial tree, so that chunks can be found. */
  everyCategory?: boolean;
}

interface Pending {
  elementary: Elementary;
  ref: PendingRef;
}

const NO_ADJUNCTION = [[], []];
const NO_SISTERS = [[]];
/** About what a clause takes, with its meaning and its plans. */
const CLAUSE_BYTES = 2000;

/**
 * TAG and TT-MCTAG to RCG, for one sentence (Boullier 1998; Kallmeyer and Parmentier 2008). `<sub,c>(X)` is an initial
 * tree of category `c`, and `<adj,c,P>(L,R)` is what adjoins at a node of that category, around its foot, using up the
 * pending arguments `P`. Each tree is a clause of these predicates, so that all nodes of one category share its work.
 * `<sister,c>(X)` is a row of sister trees, perhaps empty, in one gap between the daughters of a node of category `c`.
 *
 * `P` is a sorted list, not a set: two tokens of one form have the same trees, and their arguments stay apart by place.
 */
export class Converter {
  private readonly predicates = new SymbolTable();
  private readonly terminals = new SymbolTable();
  private readonly arities: number[] = [];
  private readonly clauses: Clause[] = [];
  private readonly meanings: Conversion['meanings'] = [];
  private readonly agenda: (() => void)[] = [];
  private readonly trees = new Map<Candidate, Elementary[]>();
  private readonly auxiliaries = new Map<number, Elementary[]>();
  private readonly sisterTrees: Elementary[];
  private readonly occurrences = new Map<string | undefined, number>();
  private isLimited = false;

  constructor(
    candidates: Candidate[],
    tokens: readonly string[],
    private readonly options: ConversionOptions,
    private readonly vocabulary: Vocabulary,
    private readonly budget: Budget,
  ) {
    let id = 0;
    for (const candidate of candidates) {
      this.trees.set(
        candidate,
        candidate.schema.trees.map((_, tree) => ({ id: id++, candidate, tree })),
      );
    }
    this.sisterTrees = [...this.trees].filter(([{ schema }]) => isSisterTree(schema)).map(([, [head]]) => head);
    for (const form of tokens) this.occurrences.set(form, (this.occurrences.get(form) ?? 0) + 1);
    // Without a lexicon, a tuple is taken to need a token of its own, or its list could grow without end.
    this.occurrences.set(undefined, tokens.length + 1);
  }

  convert(): Conversion {
    const { arities, clauses, meanings } = this;
    const start = this.substitution(this.vocabulary.atomSet([this.options.axiom]));
    if (this.options.everyCategory) {
      for (const { schema, categories } of this.trees.keys()) if (isInitial(schema)) this.substitution(categories[0]);
    }
    for (const define of this.agenda) define();
    const predicates = this.predicates.names;
    const terminals = this.terminals.names;
    return {
      rcg: { predicates, arities, terminals, clauses, start, weighted: false },
      meanings,
      isLimited: this.isLimited,
    };
  }

  private predicate(name: string, arity: number, define: (predicate: number) => void): number {
    const predicate = this.predicates.intern(name);
    if (predicate === this.arities.length) {
      this.arities.push(arity);
      this.agenda.push(() => define(predicate));
    }
    return predicate;
  }

  private substitution(category: number): number {
    return this.predicate(`<sub,${this.nameOf(category)}>`, 1, (predicate) => {
      for (const [{ schema, categories }, [head]] of this.trees) {
        if (isInitial(schema) && this.agree(categories[0], category)) this.addTree(predicate, head, []);
      }
    });
  }

  private adjunction(category: number, pending: Elementary[]): number {
    const names = pending.map(({ id, candidate, tree }) => `${candidate.schema.trees[tree].entry.name}#${id}`);
    const list = pending.length > 0 ? `,{${names}}` : '';
    return this.predicate(`<adj,${this.nameOf(category)}${list}>`, 2, (predicate) => {
      const inherited = pending.map((elementary, i) => ({ elementary, ref: { inherited: i } }));
      // Only the empty list may end a chain, which is what forces every argument to be used.
      if (pending.length === 0) this.addEmpty(predicate, NO_ADJUNCTION, 'no adjunction');
      for (const head of this.auxiliariesOf(category)) {
        if (this.hasTokenLeft(head.candidate, pending)) this.addTree(predicate, head, inherited);
      }
      for (const [i, argument] of pending.entries()) {
        if (this.adjoinsAt(argument, category)) this.addTree(predicate, argument, inherited.toSpliced(i, 1), i);
      }
    });
  }

  private sisters(category: number): number {
    return this.predicate(`<sister,${this.nameOf(category)}>`, 1, (predicate) => {
      this.addEmpty(predicate, NO_SISTERS, 'no more sisters');
      for (const head of this.sisterTreesOf(category)) this.addTree(predicate, head, []);
    });
  }

  private sisterTreesOf(category: number): Elementary[] {
    return this.sisterTrees.filter(({ candidate }) => this.agree(candidate.categories[0], category));
  }

  private addEmpty(predicate: number, args: ArgumentSymbol[][], comment: string): void {
    this.clauses.push({ lhs: { predicate, args }, rhs: [], probability: 1, comment });
    this.meanings.push(undefined);
  }

  private auxiliariesOf(category: number): Elementary[] {
    let heads = this.auxiliaries.get(category);
    if (!heads) {
      heads = [...this.trees.values()].map(([head]) => head).filter((head) => this.adjoinsAt(head, category));
      this.auxiliaries.set(category, heads);
    }
    return heads;
  }

  /** Whether a token of the head's form is left over when those that the pending arguments belong to are taken. */
  private hasTokenLeft({ reading }: Candidate, pending: Elementary[]): boolean {
    const form = reading?.morph.form;
    const uses = new Map<Candidate, number>();
    for (const elementary of pending) {
      if (elementary.candidate.reading?.morph.form !== form) continue;
      const copies = pending.filter((other) => other === elementary).length;
      uses.set(elementary.candidate, Math.max(copies, uses.get(elementary.candidate) ?? 0));
    }
    return [...uses.values()].reduce((a, b) => a + b, 0) < (this.occurrences.get(form) ?? 0);
  }

  /** Inherited arguments go to the root. A head's own go to any node that fits, with a clause for each way. */
  private addTree(predicate: number, elementary: Elementary, inherited: Pending[], self?: number): void {
    const { candidate, tree } = elementary;
    const { sites, trees } = candidate.schema;
    const { root, end } = trees[tree];
    if (inherited.length > 0 && !allowsAdjunction(sites[root].node)) return;
    const own = tree === 0 ? (this.trees.get(candidate)?.slice(1) ?? []) : [];
    const lists = new Map<number, Pending[]>([[root, inherited]]);
    const place = (index: number): void => {
      if (index === own.length) {
        this.addClause(predicate, elementary, lists, self);
        return;
      }
      for (let site = root; site < end; site++) {
        const list = lists.get(site) ?? [];
        if (!allowsAdjunction(sites[site].node) || !this.adjoinsAt(own[index], candidate.categories[site])) continue;
        if (list.length >= this.options.pendingLimit) {
          this.isLimited = true;
          continue;
        }
        lists.set(site, [...list, { elementary: own[index], ref: { own: own[index].tree } }]);
        place(index + 1);
        lists.set(site, list);
      }
    };
    place(0);
  }

  /** The left-hand side walks round the tree: `Xn` and `Yn` about a node, `Sn` at a site, `Zn` in a gap that takes sisters, and a comma at the foot. */
  private addClause(predicate: number, elementary: Elementary, lists: Map<number, Pending[]>, self?: number): void {
    const { schema, words, categories, reading } = elementary.candidate;
    const { root, entry } = schema.trees[elementary.tree];
    const args: ArgumentSymbol[][] = [[]];
    const rhs: Call[] = [];
    const calls: SiteCall[] = [];
    const variableNames: string[] = [];
    const fresh = (letter: string, address: string) => {
      variableNames.push(letter + address);
      return variable(variableNames.length - 1);
    };
    const emit = (symbol: ArgumentSymbol) => args[args.length - 1].push(symbol);
    const callRow = (callee: number, name: string, call: SiteCall) => {
      const symbol = fresh('Z', name);
      emit(symbol);
      rhs.push({ predicate: callee, args: [[symbol]] });
      calls.push(call);
    };
    const walk = (site: number): void => {
      const { node, address, children } = schema.sites[site];
      const pending = lists.get(site)?.toSorted((a, b) => a.elementary.id - b.elementary.id) ?? [];
      const word = words[site];
      let closing: ArgumentSymbol | undefined;
      if (node.mark === 'foot') args.push([]);
      else if (node.mark === 'subst') {
        const symbol = fresh('S', address);
        emit(symbol);
        rhs.push({ predicate: this.substitution(categories[site]), args: [[symbol]] });
        calls.push({ site, operation: 'subst', pending: [] });
      } else if (allowsAdjunction(node) && (pending.length > 0 || this.auxiliariesOf(categories[site]).length > 0)) {
        const opening = fresh('X', address);
        closing = fresh('Y', address);
        emit(opening);
        const callee = this.adjunction(
          categories[site],
          pending.map((each) => each.elementary),
        );
        rhs.push({ predicate: callee, args: [[opening], [closing]] });
        calls.push({ site, operation: 'adj', pending: pending.map(({ ref }) => ref) });
      }
      const hasDaughters = word !== undefined || children.length > 0;
      const takesSisters = hasDaughters && allowsAdjunction(node) && this.sisterTreesOf(categories[site]).length > 0;
      const leaveGap = (gap: number) => {
        if (!takesSisters) return;
        callRow(this.sisters(categories[site]), `${address}_${gap}`, { site, operation: 'sister', pending: [], gap });
      };
      leaveGap(0);
      if (word !== undefined) {
        emit(this.terminals.intern(word));
        leaveGap(1);
      }
      for (let at = 0; at < children.length; at++) {
        walk(children[at]);
        leaveGap(at + 1);
      }
      if (node.mark === 'star') callRow(predicate, '', { site, operation: 'next-sister', pending: [] });
      if (closing !== undefined) emit(closing);
    };
    walk(root);
    this.budget.step(64);
    this.budget.allocate(CLAUSE_BYTES);
    const comment = reading ? `${entry.name}[${reading.morph.form}]` : entry.name;
    this.clauses.push({ lhs: { predicate, args }, rhs, probability: 1, variableNames, source: entry.source, comment });
    this.meanings.push({ elementary, calls, self });
  }

  private adjoinsAt({ candidate: { schema, categories }, tree }: Elementary, category: number): boolean {
    const { root, foot } = schema.trees[tree];
    return foot !== undefined && this.agree(categories[root], category) && this.agree(categories[foot], category);
  }

  private agree(a: number, b: number): boolean {
    return a === ANY_CATEGORY || b === ANY_CATEGORY || this.vocabulary.intersect(a, b) !== NO_ATOMS;
  }

  private nameOf(category: number): string {
    return category === ANY_CATEGORY ? '*' : this.vocabulary.atoms(category).join('|');
  }
}
