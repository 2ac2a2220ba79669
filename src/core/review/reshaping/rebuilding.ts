import { type Directives, PhraseLayouts } from '../../texttree';
import { contains, spanKey, type Tree } from '../../tree';
import { ROOT_SYMBOL, type Rules } from '../rules';
import type { TextTreeChange } from './change';
import { Chart } from './chart';
import { type Candidate, PhraseScorer, repeatsLabel } from './judge';
import { isWord, type Part, partsIn, phrasePart } from './parts';
import {
  hasAnnotation,
  isIndispensable,
  type Succession,
  successionOf,
  successorNode,
  withEmpties,
} from './succession';
import type { Support } from './support';

interface Inputs {
  tokens: readonly string[];
  directives: Directives;
  rules: Rules;
  change: TextTreeChange;
  support: Support;
  mismatchCost: number;
}

/** A chart has a cell for each pair of units. */
const MAX_UNITS = 300;
/** A new phrase with at least this much support from the grammar counts as the grammar's, and not as a guess. */
const CONFIRMED_SHARE = 0.5;

/**
 * Makes anew the phrases that an edit reaches. Each stretch of them lies under a frame, the nearest phrase that the edit
 * does not reach, and over units, the largest parts that it does not reach. Frames and units are kept as they are.
 */
export class Rebuilder {
  private readonly layouts: PhraseLayouts;

  /** `root` is a wrapper, which no edit reaches. */
  constructor(
    private readonly root: Part,
    private readonly inputs: Inputs,
  ) {
    this.layouts = new PhraseLayouts(root.node as Tree, inputs.directives);
  }

  rebuild(): Tree {
    const { change } = this.inputs;
    const rebuilt = new Map<Part, Part>();
    const isReached = (part: Part) => part !== this.root && !isWord(part) && change.reaches(part);
    const frames = partsIn(this.root).filter((part) => part === this.root || (!isWord(part) && !isReached(part)));
    for (const frame of frames.reverse()) {
      if (!change.liesIn(frame)) continue;
      const reached: Part[] = [];
      const units: Part[] = [];
      const stack = frame.children.toReversed();
      for (let part = stack.pop(); part; part = stack.pop()) {
        if (isReached(part)) {
          reached.push(part);
          stack.push(...part.children.toReversed());
        } else units.push(rebuilt.get(part) ?? part);
      }
      const isPassedOn = reached.length === 0 && frame.children.some((child) => rebuilt.has(child));
      const node = isPassedOn
        ? { ...(frame.node as Tree), children: withEmpties(units, frame.empties) }
        : this.rebuildFrame(frame, reached, units);
      rebuilt.set(frame, { ...frame, node });
    }
    return (rebuilt.get(this.root) ?? this.root).node as Tree;
  }

  private rebuildFrame(frame: Part, reached: Part[], units: Part[]): Tree {
    const best = units.length > MAX_UNITS ? undefined : this.bestChildren(frame, reached, units);
    if (!best) return frame.node as Tree;
    const news: Part[] = [];
    const top = { ...frame, children: best.map((candidate) => this.partOfCandidate(candidate, news)) };
    const { succession, orphans } = successionOf(reached, news.reverse());
    const draft = { top, newParts: new Set(news), succession };
    for (const orphan of orphans.filter(hasAnnotation)) this.placeOrphan(orphan, draft);
    return this.nodeOf(top, draft);
  }

  private bestChildren(frame: Part, reached: Part[], units: Part[]): Candidate[] | undefined {
    const { change, rules, support, mismatchCost } = this.inputs;
    const scorer = new PhraseScorer(change, reached, rules, this.layouts, support, mismatchCost);
    const candidates = units.map((unit) => ({ ...unit, children: [], score: 0, distance: 0, unit }));
    const isRoot = frame === this.root;
    const hasOneChild = isRoot && frame.children.length === 1;
    const chart = new Chart(candidates, rules, scorer);
    const lists = chart.childrenFor({ symbol: isRoot ? ROOT_SYMBOL : frame.symbol, hasOneChild });
    const mayRepeat = repeatsLabel(frame.symbol, frame.children);
    const allowed = lists.filter(({ children }) => mayRepeat || !repeatsLabel(frame.symbol, children));
    const wholes = allowed.map(({ children, score }) => {
      const node = { label: (frame.node as Tree).label, children: children.map((child) => child.node) };
      const distance = children.reduce((sum, child) => sum + child.distance, 0);
      return scorer.scoreLayout({ ...frame, node, children, score, distance });
    });
    return wholes.sort((a, b) => b.score - a.score)[0]?.children;
  }

  /** Adds each new phrase to `news`, after those inside it. */
  private partOfCandidate(candidate: Candidate, news: Part[]): Part {
    if (candidate.unit) return candidate.unit;
    const { tokens, directives } = this.inputs;
    const children = candidate.children.map((child) => this.partOfCandidate(child, news));
    const part = phrasePart(candidate.node as Tree, candidate.symbol, children, tokens, directives);
    news.push(part);
    return part;
  }

  /**
   * Finds a place for an annotated phrase that has no successor: as a new phrase of the same head, or round what is left
   * of it, wherever that does not show in the TextTree. Failing that, only what cannot be spared is kept.
   */
  private placeOrphan(orphan: Part, draft: Draft): void {
    const headWord = { start: orphan.head, end: orphan.head + 1 };
    const path = [draft.top];
    while (path.length === 1 || draft.newParts.has(path[path.length - 1])) {
      path.push(path[path.length - 1].children.find((child) => contains(child, headWord)) as Part);
    }
    const placings: (() => Undo)[] = [];
    for (const [at, part] of path.slice(1).entries()) {
      const isFree = draft.newParts.has(part) && !draft.succession.has(part) && part.head === orphan.head;
      const isRemainder = contains(orphan, part) || part === path[path.length - 1];
      if (isFree) placings.push(() => relabel(part, orphan, draft));
      if (isRemainder) placings.push(() => wrap(part, path[at], orphan, draft));
    }
    const before = this.distanceOf(draft);
    for (const place of placings) {
      const undo = place();
      if (this.distanceOf(draft) <= before) return;
      undo();
    }
    if (isIndispensable(orphan)) placings[placings.length - 1]();
    else {
      const holder = path[path.length - 2];
      holder.empties = [...holder.empties, ...orphan.empties];
    }
  }

  private distanceOf(draft: Draft): number {
    const { change } = this.inputs;
    const textTree = this.layouts.textTreeOf(this.nodeOf(draft.top, draft), change.isSentence(draft.top));
    return change.distanceOf(textTree, draft.top);
  }

  private nodeOf(part: Part, draft: Draft): Tree {
    const children = part.children.map((child) =>
      draft.newParts.has(child) ? { ...child, node: this.nodeOf(child, draft) } : child,
    );
    if (part === draft.top) return { ...(part.node as Tree), children: withEmpties(children, part.empties) };
    const predecessors = draft.succession.get(part);
    if (predecessors) return successorNode(predecessors, children, part.empties);
    const share = this.inputs.support.get(spanKey(part))?.get(part.symbol) ?? 0;
    const provenance = share >= CONFIRMED_SHARE ? 'grammar' : 'guessed';
    return { label: part.symbol, provenance, children: withEmpties(children, part.empties) };
  }
}

/** A frame over its new phrases, while old phrases are still being placed among them. */
interface Draft {
  top: Part;
  newParts: Set<Part>;
  succession: Succession;
}

type Undo = () => void;

function relabel(part: Part, orphan: Part, { succession }: Draft): Undo {
  succession.set(part, [orphan]);
  return () => succession.delete(part);
}

function wrap(part: Part, parent: Part, orphan: Part, { newParts: news, succession }: Draft): Undo {
  const wrapper: Part = { ...part, symbol: orphan.symbol, children: [part], empties: [] };
  const sisters = parent.children;
  parent.children = sisters.map((sister) => (sister === part ? wrapper : sister));
  news.add(wrapper);
  succession.set(wrapper, [orphan]);
  return () => {
    parent.children = sisters;
  };
}
