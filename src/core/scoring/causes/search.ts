import { hasGap } from '../places';
import {
  codeAt,
  commonAncestor,
  dominates,
  isWord,
  liesIn,
  moveRun,
  type Node,
  type NodeTree,
  phrasesUnder,
  unwrap,
  wrap,
} from './nodes';

// The greedy search of Kummerfeld, Hall, Curran and Klein (2012), from a parse to its gold tree.

/** `mended` is the number of wrong brackets, missing or surplus, by which the step brings the parse closer. */
export type Step = { mended: number } & (
  | { kind: 'relabel'; node: Node; label: string }
  | { kind: 'add'; parent: Node; run: Node[]; label: string }
  | { kind: 'remove'; node: Node }
  | Move
);

export interface Move {
  kind: 'move';
  run: Node[];
  from: Node;
  to: Node;
  /** Whether `from` is left as a needless unary, and goes. */
  dissolves: boolean;
  /** A gold phrase that is made over the run and some of its new sisters. */
  added?: Node;
}

/** How many brackets one sentence's search may look at. Two very deep trees that share nothing would take hours. */
const MAX_WORK = 1e8;

/** What a move costs beside its brackets, in the same unit. */
const WORK_OF_MOVE = 50;

export class Search {
  private readonly labelCodes = new Map<string, number>();
  private readonly goldPhrases: Node[];
  private readonly mayCross: boolean;
  /** For each bracket, how many more of it the parse has than the gold. */
  private balance = new Map<number, number>();
  /** The brackets that the move in hand takes away (-1) or makes (+1). */
  private readonly trialKeys: number[] = [];
  private readonly trialSigns: number[] = [];
  private trialSize = 0;
  private work = 0;

  constructor(
    readonly parse: NodeTree,
    readonly gold: NodeTree,
    private readonly isLabelled: boolean,
  ) {
    this.goldPhrases = phrasesUnder(gold.root);
    this.mayCross = [...this.goldPhrases, ...phrasesUnder(parse.root)].some(({ place }) => hasGap(place));
  }

  /**
   * The step that mends most. Of equals, the first: relabel, add, remove, move.
   * None once the parse is right, or the search is past its limit.
   */
  next(): Step | undefined {
    const phrases = phrasesUnder(this.parse.root);
    this.balance = new Map();
    for (const node of phrases) this.balance.set(this.keyOf(node), this.balanceOf(node) + 1);
    for (const node of this.goldPhrases) this.balance.set(this.keyOf(node), this.balanceOf(node) - 1);
    const surplus = phrases.filter((node) => this.balanceOf(node) > 0);
    const missing = this.goldPhrases.filter((node) => this.balanceOf(node) < 0);
    let best = this.relabelling(surplus, missing) ?? this.addition(missing);
    if (surplus.length === 0) return best;
    best ??= { kind: 'remove', node: surplus[0], mended: 1 };
    const isSurplus = new Set(surplus);
    // Nothing can leave a phrase that is right, and has no wrong one inside it.
    const sources = new Set<Node>();
    for (const wrong of surplus) {
      for (let node: Node | undefined = wrong; node && !sources.has(node); node = node.parent) sources.add(node);
    }
    for (const from of [this.parse.root, ...phrases])
      if (sources.has(from)) best = this.bestMoveFrom(from, isSurplus, best.mended) ?? best;
    return this.work > MAX_WORK ? undefined : best;
  }

  /** Changes the parse, and gives the phrase that the step has made, if any. */
  take(step: Step): Node | undefined {
    if (step.kind === 'add') return wrap(step.parent, step.run, step.label);
    if (step.kind === 'relabel') step.node.label = step.label;
    else if (step.kind === 'remove') unwrap(step.node);
    else {
      const { run, from, to, dissolves, added } = step;
      moveRun(run, from, to);
      if (dissolves) unwrap(from);
      const site = added && this.siteOf(added);
      return site && wrap(site.parent, site.run, added.label);
    }
  }

  private keyOf({ label, code }: Node): number {
    if (!this.isLabelled) return code;
    let labelCode = this.labelCodes.get(label);
    if (labelCode === undefined) {
      labelCode = codeAt(this.parse.words.length + this.labelCodes.size);
      this.labelCodes.set(label, labelCode);
    }
    return code + labelCode;
  }

  private balanceOf(node: Node): number {
    return this.balance.get(this.keyOf(node)) ?? 0;
  }

  private relabelling(surplus: Node[], missing: Node[]): Step | undefined {
    for (const { code, label } of missing) {
      const node = surplus.find((each) => each.code === code);
      if (node) return { kind: 'relabel', node, label, mended: 2 };
    }
  }

  private addition(missing: Node[]): Step | undefined {
    for (const wanted of missing) {
      const site = this.siteOf(wanted);
      if (site) return { kind: 'add', ...site, label: wanted.label, mended: 1 };
    }
  }

  /** The sisters that a gold phrase would stand over. None if a phrase of the parse crosses it. */
  private siteOf(wanted: Node): { parent: Node; run: Node[] } | undefined {
    // In a chain of phrases over the same words, it goes under those that are above it in the gold.
    const isAbove = ({ code, label }: Node) => {
      for (let node = wanted.parent; node?.code === code; node = node.parent) if (node.label === label) return true;
      return false;
    };
    let parent = this.parse.words[wanted.place.start].parent ?? this.parse.root;
    while (parent.parent && liesIn(parent, wanted.place) && !isAbove(parent)) parent = parent.parent;
    const run = parent.children.filter((child) => liesIn(child, wanted.place));
    return run.reduce((size, child) => size + child.size, 0) === wanted.size ? { parent, run } : undefined;
  }

  private bestMoveFrom(from: Node, surplus: ReadonlySet<Node>, toBeat: number): Step | undefined {
    const { children } = from;
    const last = children.length - 1;
    const anywhere = this.mayCross ? targetsAnywhere(from, surplus) : undefined;
    const rightward = anywhere ? undefined : Array.from(children, (_, at) => targetsBeside(from, at, 1, surplus));
    let best: Step | undefined;
    for (let first = 0; first <= last && this.work <= MAX_WORK; first++) {
      const leftward = anywhere ?? targetsBeside(from, first, -1, surplus);
      for (let end = first; end <= (first === 0 ? last - 1 : last); end++) {
        const targets = rightward?.[end].length ? leftward.concat(rightward[end]) : leftward;
        if (targets.length === 0) continue;
        const run = children.slice(first, end + 1);
        for (const to of targets) best = this.betterMove(run, from, to, best?.mended ?? toBeat) ?? best;
      }
    }
    return best;
  }

  /** The move, if it can be made and mends more than so many. The parse is left as it is. */
  private betterMove(run: Node[], from: Node, to: Node, toBeat: number): Step | undefined {
    this.work += WORK_OF_MOVE + run.length;
    let code = 0;
    for (const node of run) {
      if (this.mayCross && dominates(node, to)) return undefined;
      code += node.code;
    }
    this.trialSize = 0;
    const top = commonAncestor(from, to);
    let mended = this.resize(from, top, -code) + this.resize(to, top, code);
    // A unary that goes and a phrase that is added mend one each.
    if (mended + 2 <= toBeat) return undefined;

    const remainingKey = this.keyOf(from) - (from === top ? 0 : code);
    const remaining = from.children.length === run.length + 1 && from.children.find((child) => !run.includes(child));
    const repeatsChild = !!remaining && !isWord(remaining) && (!this.isLabelled || remaining.label === from.label);
    const dissolves = repeatsChild && from.parent !== undefined && this.trialBalance(remainingKey) > 0;
    if (dissolves) mended += this.count(remainingKey, -1);
    if (mended + 1 <= toBeat) return undefined;
    const added = this.missingOver(run, to, top === to);
    if (added) mended++;
    return mended > toBeat ? { kind: 'move', run, from, to, dissolves, added, mended } : undefined;
  }

  /** What is mended when the phrases from `lowest` up to, but without, `top` gain or lose the words of a code. */
  private resize(lowest: Node, top: Node, code: number): number {
    let mended = 0;
    for (let node = lowest; node !== top && node.parent; node = node.parent) {
      const key = this.keyOf(node);
      mended += this.count(key, -1) + this.count(key + code, 1);
    }
    return mended;
  }

  /** The smallest missing phrase that the run would make with some of its new sisters. */
  private missingOver(run: Node[], to: Node, isRaised: boolean): Node | undefined {
    const runSize = run.reduce((sum, node) => sum + node.size, 0);
    const room = to.size + (isRaised ? 0 : runSize);
    let wanted = this.gold.words[run[0].place.start].parent;
    for (; wanted?.parent && wanted.size <= room; wanted = wanted.parent) {
      const { place, size } = wanted;
      if (size <= runSize || this.trialBalance(this.keyOf(wanted)) >= 0) continue;
      if (!run.every((node) => liesIn(node, place))) continue;
      let covered = runSize;
      for (const sister of to.children) {
        if (liesIn(sister, place)) covered += sister.size - (dominates(sister, run[0]) ? runSize : 0);
      }
      if (covered === size) return wanted;
    }
  }

  private trialBalance(key: number): number {
    let balance = this.balance.get(key) ?? 0;
    this.work += this.trialSize;
    for (let at = 0; at < this.trialSize; at++) if (this.trialKeys[at] === key) balance += this.trialSigns[at];
    return balance;
  }

  /** Notes a bracket that the trial makes or takes away. Gives 1 if that mends one, and -1 if it breaks one. */
  private count(key: number, sign: 1 | -1): number {
    const mends = this.trialBalance(key) * sign < 0;
    this.trialKeys[this.trialSize] = key;
    this.trialSigns[this.trialSize++] = sign;
    return mends ? 1 : -1;
  }
}

const edgeChild = ({ children }: Node, side: number) => children[side < 0 ? 0 : children.length - 1];

/** Where a run that ends with this child can go on that side (-1 is the left), with the words staying in order. */
function targetsBeside(from: Node, at: number, side: number, surplus: ReadonlySet<Node>): Node[] {
  const targets: Node[] = [];
  let neighbour: Node | undefined = from.children[at + side];
  if (!neighbour && surplus.has(from)) {
    for (let node = from; !neighbour && node.parent; node = node.parent) {
      targets.push(node.parent);
      neighbour = node.parent.children[node.parent.children.indexOf(node) + side];
    }
  }
  while (neighbour && !isWord(neighbour)) {
    if (surplus.has(neighbour)) targets.push(neighbour);
    neighbour = edgeChild(neighbour, -side);
  }
  return targets;
}

/** Where branches may cross, a run can go to any phrase, if neither that nor its parent is right and would change. */
function targetsAnywhere(from: Node, surplus: ReadonlySet<Node>): Node[] {
  if (!surplus.has(from)) return [...surplus].filter((node) => dominates(from, node));
  const targets = new Set(surplus);
  for (let node = from.parent; node; node = node.parent) targets.add(node);
  targets.delete(from);
  return [...targets];
}
