import { pennDirectives, projectionOf } from '../texttree';
import { categoryOf, foldTree, isLeaf, isPreterminal, isWrapperLabel, mapPhrases, type Tree } from '../tree';
import { DEFAULT_RULES } from './default-rules';
import { AttachmentModel } from './dependencies/habits';

/** How many of a document's trees, from the first, its rules are learned from. */
export const RULE_SAMPLE_SIZE = 1000;

/** The symbol of any root wrapper. */
export const ROOT_SYMBOL = 'ROOT';
/** The symbol of a word without a tag. */
export const BARE_WORD = '""';

/** Stands before a phrase's first child, and after its last. No label has a space. */
const EDGE = ' ';
const ANY_EDGE = ' edge';
const edgeContext = (parent: Tree, child: Tree) => `${ANY_EDGE} ${categoryOf(parent.label)} ${categoryOf(child.label)}`;
const DEFAULT_WEIGHT = 0.5;
const UNSEEN_PROBABILITY = 0.005;
/** Witten-Bell smoothing: how much each kind of child that a context has had speaks for a new kind. */
const SMOOTHING = 2;

interface Counts {
  total: number;
  bySymbol: Map<string, number>;
}

/** A phrase whose children have been listed up to some point. */
export interface RuleState {
  parent: string;
  /** The last two children. */
  history: [string, string];
  steps: Map<string, RuleStep>;
}

interface RuleStep {
  logProbability: number;
  state: RuleState;
}

/** How likely a treebank is to give a phrase some children: each child depends on its parent and the two before it. */
export class Rules {
  private readonly contexts = new Map<string, Counts>();
  private readonly parentsByFirstChild = new Map<string, Set<string>>();
  private readonly starts = new Map<string, RuleState>();
  private readonly states = new Map<string, RuleState>();
  private readonly views: Tree[] = [];
  private learntHabits?: AttachmentModel;

  constructor(trees: Iterable<Tree> = []) {
    const symbols = new Set<string>();
    for (const tree of trees) {
      if (tree.dependencies === undefined) this.learn(projectionOf(tree, pennDirectives()).tree, symbols);
      else this.views.push(tree);
    }
    const isPennStyle = symbols.size === 0 || symbols.has('NP') || symbols.has('NN');
    if (!isPennStyle) return;
    for (const line of DEFAULT_RULES.trim().split('\n')) {
      const [weight, parent, ...children] = line.split(' ');
      this.add(parent, children, DEFAULT_WEIGHT * Number(weight));
    }
  }

  /** What the trees that show dependencies teach. It is learned on first use. */
  get habits(): AttachmentModel {
    this.learntHabits ??= new AttachmentModel(this.views.splice(0));
    return this.learntHabits;
  }

  /** The categories of the phrases that have been seen to start with this symbol. */
  parentsStartingWith(symbol: string): Iterable<string> {
    return this.parentsByFirstChild.get(symbol) ?? [];
  }

  /** Every category of phrase, the commonest first. */
  categories(): string[] {
    const counts = [...(this.contexts.get('')?.bySymbol ?? [])];
    return counts.sort((a, b) => b[1] - a[1]).map(([category]) => category);
  }

  logPrior(category: string): number {
    return Math.log(this.interpolate('', category, UNSEEN_PROBABILITY));
  }

  start(parent: string): RuleState {
    let state = this.starts.get(parent);
    if (!state) {
      state = this.stateOf(parent, [EDGE, EDGE]);
      this.starts.set(parent, state);
    }
    return state;
  }

  step(from: RuleState, symbol: string): RuleStep {
    let step = from.steps.get(symbol);
    if (!step) {
      const { parent, history } = from;
      let probability = UNSEEN_PROBABILITY;
      for (const context of contextsOf(parent, history)) probability = this.interpolate(context, symbol, probability);
      step = { logProbability: Math.log(probability), state: this.stateOf(parent, [history[1], symbol]) };
      from.steps.set(symbol, step);
    }
    return step;
  }

  logProbabilityOfEnd(state: RuleState): number {
    return this.step(state, EDGE).logProbability;
  }

  /** In a treebank with edge labels, a new phrase gets the commonest one for its place. */
  withEdges(tree: Tree): Tree {
    if (!this.contexts.has(ANY_EDGE)) return tree;
    return mapPhrases(tree, (parent, children) => ({
      ...parent,
      children: children.map((child) => {
        if (
          isLeaf(child) ||
          child.edge !== undefined ||
          child.provenance === undefined ||
          child.provenance === 'person'
        )
          return child;
        const counts = this.contexts.get(edgeContext(parent, child))?.bySymbol ?? [];
        const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
        return commonest ? { ...child, edge: commonest[0] } : child;
      }),
    }));
  }

  private stateOf(parent: string, history: [string, string]): RuleState {
    const key = [parent, ...history].join('\n');
    const state = this.states.get(key) ?? { parent, history, steps: new Map() };
    this.states.set(key, state);
    return state;
  }

  private interpolate(context: string, symbol: string, fallback: number): number {
    const counts = this.contexts.get(context);
    if (!counts) return fallback;
    const reserved = SMOOTHING * counts.bySymbol.size;
    return ((counts.bySymbol.get(symbol) ?? 0) + reserved * fallback) / (counts.total + reserved);
  }

  /** Phrases without words, and guesses, teach nothing. */
  private learn(tree: Tree, symbols: Set<string>): void {
    const top = foldTree<string | undefined>(
      tree,
      () => BARE_WORD,
      (node, values) => {
        const children = values.filter((symbol) => symbol !== undefined);
        if (children.length === 0) return undefined;
        const symbol = node === tree && isWrapperLabel(node.label) ? ROOT_SYMBOL : categoryOf(node.label);
        symbols.add(symbol);
        for (const child of node.children) {
          if (isLeaf(child) || child.edge === undefined) continue;
          for (const context of [ANY_EDGE, edgeContext(node, child)]) this.count(context, child.edge, 1);
        }
        if (!isPreterminal(node) && node.provenance !== 'guessed') this.add(symbol, children, 1);
        return symbol;
      },
    );
    if (top !== undefined && top !== ROOT_SYMBOL) this.add(ROOT_SYMBOL, [top], 1);
  }

  private add(parent: string, children: string[], weight: number): void {
    if (parent !== ROOT_SYMBOL) {
      const parents = this.parentsByFirstChild.get(children[0]) ?? new Set();
      this.parentsByFirstChild.set(children[0], parents.add(parent));
      this.count('', parent, weight);
    }
    let history: [string, string] = [EDGE, EDGE];
    for (const symbol of [...children, EDGE]) {
      for (const context of contextsOf(parent, history)) this.count(context, symbol, weight);
      history = [history[1], symbol];
    }
  }

  private count(context: string, symbol: string, weight: number): void {
    const counts = this.contexts.get(context) ?? { total: 0, bySymbol: new Map() };
    counts.total += weight;
    counts.bySymbol.set(symbol, (counts.bySymbol.get(symbol) ?? 0) + weight);
    this.contexts.set(context, counts);
  }
}

/** The contexts of a daughter, from the least specific to the most. */
const contextsOf = (parent: string, [older, last]: [string, string]) => [
  `${parent}\n`,
  `${parent}\n${last}`,
  `${parent}\n${older}\n${last}`,
];
