import { groupBy } from '../../collections';
import {
  categoryOf,
  contains,
  indicesOf,
  parseLabel,
  type Span,
  spanKey,
  spansCross,
  type Tree,
  wordsOf,
  writeLabel,
} from '../../tree';
import { haveSameAnalysis } from '../tree-line';
import {
  type Address,
  extentOf,
  isDecomposable,
  isGap,
  looseIndicesOf,
  type Part,
  type Parts,
  partsAt,
  partsOf,
  targetsOf,
} from './parts';

/** A place where some trees of the same words differ, and that can be decided whatever is decided elsewhere. */
export interface Difference extends Span {
  kind: 'bracket' | 'empty' | 'label' | 'function' | 'tag' | 'lemma' | 'morphology';
  /** The cells that it takes in. A bracket or an empty element may have several, which stand or fall together. */
  spans: Span[];
  /** For a label or a function, the place of its phrase among those over the same words. */
  depth: number;
}

export const keyOf = ({ kind, spans, depth }: Difference) => [kind, ...spans.map(spanKey), depth].join(',');

const addressKey = (address?: Address) => (address ? `${spanKey(address)} ${address.depth}` : '');

const categoryReading = ({ fields }: Part) => categoryOf(fields.label);

function functionReading({ fields, isTarget, parallel }: Part): string {
  const { functions, index, gapIndex } = parseLabel(fields.label);
  const indices = [isTarget ? '' : index, parallel ? addressKey(parallel) : gapIndex];
  return [functions.toSorted().join('-'), ...indices, fields.edge].join('|');
}

function partReading(part: Part): string {
  const { fields, antecedent, parent } = part;
  const text = antecedent ? fields.empty?.replace(/-\d+$/, '') : fields.empty;
  return [categoryReading(part), functionReading(part), text, addressKey(antecedent), addressKey(parent)].join('|');
}

const cellReading = (tree: Parts, span: Span) => partsAt(tree, span).map(partReading).join('\n');

/** Whether they differ in no more than the numbers of their indices, and the root's wrapper. */
export function areEquivalent(trees: readonly Tree[]): boolean {
  if (trees.every((tree) => haveSameAnalysis(tree, trees[0]))) return true;
  const haveSameWords = new Set(trees.map((tree) => JSON.stringify(wordsOf(tree)))).size === 1;
  if (!haveSameWords || !trees.every(isDecomposable)) return false;
  const parts = trees.map((tree) => partsOf(tree));
  return differencesOf(parts).length === 0 && wordDifferencesOf(parts).length === 0;
}

export const WORD_FIELDS = ['lemma', 'morphology'] as const;

type WordField = (typeof WORD_FIELDS)[number];

export const isWordField = (kind: string): kind is WordField => WORD_FIELDS.some((field) => field === kind);

export const hasField = ({ tags }: Parts, field: WordField) =>
  [...tags.values()].some((tag) => tag[field] !== undefined);

/** The lemmas and the morphology that differ. A tree that has none at all has no say in them. */
export function wordDifferencesOf(trees: readonly Parts[]): Difference[] {
  return WORD_FIELDS.flatMap((kind) => {
    const having = trees.filter((tree) => hasField(tree, kind));
    const positions = new Set(having.flatMap(({ tags }) => [...tags.keys()]));
    const differs = (position: number) => new Set(having.map(({ tags }) => tags.get(position)?.[kind])).size > 1;
    return [...positions].filter(differs).map((start) => {
      const span = { start, end: start + 1 };
      return { kind, spans: [span], depth: 0, ...span };
    });
  });
}

/** What a tree has at a difference, as a text that is the same for all trees that agree there. */
export function readingOf(tree: Parts, difference: Difference): string | undefined {
  const { kind, spans, depth, start } = difference;
  if (kind === 'bracket' || kind === 'empty') return spans.map((span) => cellReading(tree, span)).join('\n\n');
  if (kind === 'tag') return [tree.tags.get(start)?.label, tree.tags.get(start)?.edge].join('|');
  if (isWordField(kind)) return tree.tags.get(start)?.[kind];
  const part: Part | undefined = partsAt(tree, difference)[depth];
  return part && (kind === 'label' ? categoryReading(part) : functionReading(part));
}

/** The differences between some trees, in the order of their words and the widest first. */
export function differencesOf(trees: readonly Parts[]): Difference[] {
  const varies = (read: (tree: Parts) => unknown) => new Set(trees.map(read)).size > 1;
  const spans = [...new Map(trees.flatMap(({ cells }) => [...cells])).values()].map(({ start, end }) => ({
    start,
    end,
  }));
  const differing = spans.filter((span) => varies((tree) => cellReading(tree, span)));
  const isIndexedLoosely = (span: Span) =>
    isTargetOrLoose(span, trees) || differing.some((other) => shareLooseIndex(span, other, trees));
  const structural = differing.filter(
    (span) => isGap(span) || varies((tree) => partsAt(tree, span).length) || isIndexedLoosely(span),
  );
  const groups = groupsOf(structural, spans, trees);
  const grouped = new Set(groups.flat());

  const candidates = groups.map(
    (group): Difference => ({
      kind: group.every(isGap) ? 'empty' : 'bracket',
      spans: group.toSorted(compareSpans),
      depth: 0,
      ...extentOf(group),
    }),
  );
  for (const span of differing.filter((each) => !grouped.has(each))) {
    for (const depth of partsAt(trees[0], span).keys()) {
      for (const kind of ['label', 'function'] as const) candidates.push({ kind, spans: [span], depth, ...span });
    }
  }
  for (const at of trees[0].leaves.keys()) {
    const span = { start: trees[0].offset + at, end: trees[0].offset + at + 1 };
    candidates.push({ kind: 'tag', spans: [span], depth: 0, ...span });
  }
  return candidates.filter((candidate) => varies((tree) => readingOf(tree, candidate))).sort(compareSpans);
}

export const compareSpans = (a: Span, b: Span) => a.start - b.start || b.end - a.end;

/** Each cell whose nodes differ in number, with all the cells that cannot be decided apart from it. */
function groupsOf(structural: Span[], spans: Span[], trees: readonly Parts[]): Span[][] {
  const leaders = new Map(structural.map((span) => [span, span]));
  const leaderOf = (span: Span): Span => {
    const next = leaders.get(span) ?? span;
    return next === span ? span : leaderOf(next);
  };
  for (const own of structural) {
    for (const other of spans) {
      if (other === own) continue;
      const isStructural = structural.includes(other);
      const isRival = isStructural
        ? areRivals(own, other, trees) || shareLooseIndex(own, other, trees)
        : passesOnLabel(own, other, trees);
      if (!isRival && !dependsOn(other, own, trees) && !wouldCapture(own, other, trees)) continue;
      leaders.set(leaderOf(other), leaderOf(own));
    }
  }
  return [...groupBy(leaders.keys(), leaderOf).values()];
}

const sharesEdge = (a: Span, b: Span) => !isGap(a) && !isGap(b) && (a.start === b.start || a.end === b.end);

/** Whether two spans cross, or are one phrase to which the trees give different extents. */
function areRivals(a: Span, b: Span, trees: readonly Parts[]): boolean {
  if (isGap(a) || isGap(b)) return false;
  if (spansCross(a, b)) return true;
  const surplus = (own: Span, other: Span) =>
    trees.flatMap((tree) =>
      trees.flatMap((rival) => {
        const hasMore = partsAt(tree, own).length > partsAt(rival, own).length;
        const hasFewer = partsAt(tree, other).length < partsAt(rival, other).length;
        return hasMore && hasFewer ? partsAt(tree, own).map(categoryReading) : [];
      }),
    );
  return sharesEdge(a, b) && surplus(a, b).some((category) => surplus(b, a).includes(category));
}

/**
 * Whether a label moves between the two spans, as when a subject is `(NP-SBJ (NP …) PP)` in one tree, and the inner
 * phrase is itself the `NP-SBJ` in another.
 */
function passesOnLabel(disputed: Span, shared: Span, trees: readonly Parts[]): boolean {
  if (!sharesEdge(disputed, shared)) return false;
  const labelsAt = (tree: Parts, span: Span) =>
    partsAt(tree, span).map((part) => `${categoryReading(part)} ${functionReading(part)}`);
  return trees.some((tree) =>
    trees.some((rival) => {
      const moved = labelsAt(tree, disputed).filter((label) => !labelsAt(rival, disputed).includes(label));
      return moved.some((label) => labelsAt(rival, shared).includes(label) && !labelsAt(tree, shared).includes(label));
    }),
  );
}

/** The cell's index is a link in one tree and none in another, so it goes with what points to it. */
function isTargetOrLoose(span: Span, trees: readonly Parts[]): boolean {
  const parts = trees.flatMap((tree) => partsAt(tree, span));
  const hasLooseIndex = ({ isTarget, fields }: Part) => !isTarget && parseLabel(fields.label).index !== undefined;
  return parts.some(({ isTarget }) => isTarget) && parts.some(hasLooseIndex);
}

/** Both cells have a number that is no link in one of them. Were they decided apart, it could become one by accident. */
function shareLooseIndex(a: Span, b: Span, trees: readonly Parts[]): boolean {
  const partsIn = (span: Span) => trees.flatMap((tree) => partsAt(tree, span));
  const isLooseInFirst = (first: Span, second: Span) =>
    partsIn(first)
      .flatMap(looseIndicesOf)
      .some((index) => partsIn(second).some(({ node }) => indicesOf(node).includes(index)));
  return a !== b && (isLooseInFirst(a, b) || isLooseInFirst(b, a));
}

/** Whether, in some tree, a node of the first cell hangs from a node of the second, or points to it. */
const dependsOn = (span: Span, support: Span, trees: readonly Parts[]) =>
  trees.some((tree) =>
    partsAt(tree, span)
      .flatMap(supportsOf)
      .some(({ start, end }) => start === support.start && end === support.end),
  );

/** Whether the phrase closes around a gap whose empty elements, in some tree, hang from further up. */
function wouldCapture(phrase: Span, gap: Span, trees: readonly Parts[]): boolean {
  if (!isGap(gap) || gap.start <= phrase.start || phrase.end <= gap.end) return false;
  return trees.some((tree) => partsAt(tree, gap).some(({ parent }) => !parent || !contains(phrase, parent)));
}

export const supportsOf = (part: Part): Address[] => [...(part.parent ? [part.parent] : []), ...targetsOf(part)];

/**
 * The tree with the source's reading of a difference. Returns undefined if it lacks the phrase, or has one that would
 * cross.
 */
export function takeDifference(tree: Parts, source: Parts, difference: Difference): Parts | undefined {
  const { kind, spans, depth, start } = difference;
  if (kind === 'tag') {
    const tags = new Map(tree.tags);
    const tag = source.tags.get(start);
    const own = tree.tags.get(start);
    // The word's lemma and morphology are decided by themselves.
    const word = { ...(own?.lemma && { lemma: own.lemma }), ...(own?.morphology && { morphology: own.morphology }) };
    if (tag) tags.set(start, { ...tag, ...word });
    else tags.delete(start);
    return { ...tree, tags };
  }
  if (isWordField(kind)) {
    const own = tree.tags.get(start);
    return own && { ...tree, tags: new Map(tree.tags).set(start, { ...own, [kind]: source.tags.get(start)?.[kind] }) };
  }
  const cells = new Map(tree.cells);
  if (kind === 'label' || kind === 'function') {
    const chain = partsAt(tree, difference);
    const wanted = partsAt(source, difference);
    if (chain.length !== wanted.length) return undefined;
    const take = kind === 'label' ? withCategory : withFunctions;
    cells.set(spanKey(difference), { ...spans[0], parts: chain.with(depth, take(chain[depth], wanted[depth])) });
    return { ...tree, cells };
  }
  for (const span of spans) cells.delete(spanKey(span));
  const kept = [...cells.values()].filter((cell) => !isGap(cell));
  for (const span of spans) {
    const parts = partsAt(source, span).map((part) => ({ ...part, isTaken: true }));
    if (parts.length === 0) continue;
    if (!isGap(span) && kept.some((cell) => spansCross(cell, span))) return undefined;
    cells.set(spanKey(span), { ...span, parts });
  }
  return { ...tree, cells };
}

function withCategory(part: Part, { fields: { label, provenance } }: Part): Part {
  const rest = part.fields.label.slice(categoryOf(part.fields.label).length);
  return { ...part, fields: { ...part.fields, label: categoryOf(label) + rest, provenance } };
}

function withFunctions(part: Part, source: Part): Part {
  const own = parseLabel(part.fields.label);
  const wanted = parseLabel(source.fields.label);
  const looseIndex = source.isTarget ? undefined : wanted.index;
  const label = writeLabel({ ...wanted, category: own.category, index: part.isTarget ? own.index : looseIndex });
  const { edge, provenance } = source.fields;
  return { ...part, parallel: source.parallel, fields: { ...part.fields, label, edge, provenance } };
}
