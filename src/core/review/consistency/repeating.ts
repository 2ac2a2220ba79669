import { runsOf } from '../../collections';
import {
  categoryOf,
  contains,
  isLeaf,
  type PackedTree,
  type Span,
  spansCross,
  type Tree,
  taggedWords,
  unpackTree,
  withoutBrokenLinks,
  wordsOf,
} from '../../tree';
import { dependenciesIn, viewOfDependencies } from '../../treebank';
import { type Cells, differingCells, excerptOfCells } from '../arcs/disputes';
import { cellCorrectionOf, withCorrectionAt } from '../arcs/repeating';
import { dependenciesOfPacked } from '../dependencies';
import { assembleTree } from '../disputes/assembling';
import { type Difference, differencesOf, readingOf, supportsOf, takeDifference } from '../disputes/differences';
import { type ExcerptLine, excerptOf } from '../disputes/excerpt';
import { extentOf, isDecomposable, isGap, type Parts, partsAt, partsOf } from '../disputes/parts';
import type { Corpus, Place } from './corpus';

// A correction, made again wherever the same words have the analysis that was corrected.

/** Some of the differences between a tree and its correction, with all the words that they bear on. */
export interface Change extends Span {
  before: PackedTree;
  after: PackedTree;
  differences: Difference[];
  /** In a dependency treebank, the corrected cells take the place of the differences. */
  cells?: Cells;
}

export interface Offer {
  change: Change;
  words: string[];
  before: ExcerptLine[];
  after: ExcerptLine[];
  /** The places where the change fits. Those with the same neighbours as the corrected words come first. */
  places: (Place & { hasSameNeighbours: boolean })[];
}

/** What can be repeated of a sentence's correction. Changes to the same words are offered together, if any place needs all. */
export function offersFor(corpus: Corpus, sentence: string, before: PackedTree, after: PackedTree): Offer[] {
  const [old, corrected] = [before, after].map(unpackTree);
  const words = wordsOf(corrected);
  if (String(wordsOf(old)) !== String(words)) return [];
  if (old.dependencies !== undefined) return dependencyOffers(corpus, sentence, before, after);
  if (!isDecomposable(old) || !isDecomposable(corrected)) return [];
  const trees = [partsOf(old), partsOf(corrected)];
  const changeOf = (differences: Difference[]): Change => ({
    before,
    after,
    differences,
    ...extentOf(differences.map((difference) => reachOf(difference, trees))),
  });
  const offersOf = (differences: Difference[]): Offer[] => {
    const change = changeOf(differences);
    const places = placesFor(corpus, sentence, change, words);
    const excerpts = { before: excerptOf(old, differences), after: excerptOf(corrected, differences) };
    const offer = { change, words: words.slice(change.start, change.end), ...excerpts, places };
    if (places.length > 0) return [offer];
    if (differences.length === 1) return [];
    // Without the widest change, the others may fall apart into smaller groups.
    const widths = differences.map((each) => changeOf([each])).map(({ start, end }) => end - start);
    const widest = differences[widths.indexOf(Math.max(...widths))];
    const others = differences.filter((each) => each !== widest);
    return [[widest], ...groupOverlapping(others, trees)].flatMap(offersOf);
  };
  return groupOverlapping(differencesOf(trees), trees).flatMap(offersOf);
}

/** Each corrected cell is offered by itself. */
function dependencyOffers(corpus: Corpus, sentence: string, before: PackedTree, after: PackedTree): Offer[] {
  const [old, corrected] = [before, after].map(dependenciesOfPacked);
  if (!old || !corrected) return [];
  const words = corrected.tokens.map(({ form }) => form);
  return differingCells([old, corrected]).flatMap((cells) => {
    const correction = cellCorrectionOf(old, corrected, cells);
    if (!correction) return [];
    const { start, end } = correction;
    const change = { before, after, differences: [], cells, start, end };
    const places = placesFor(corpus, sentence, change, words);
    const excerpts = { before: excerptOfCells(old, cells), after: excerptOfCells(corrected, cells) };
    return places.length > 0 ? { change, words: words.slice(start, end), ...excerpts, places } : [];
  });
}

/** An empty element has no words, so it is known by those of its phrase and its antecedent. */
function reachOf({ spans }: Difference, trees: Parts[]): Span {
  const supports = trees.flatMap((tree) => spans.flatMap((span) => partsAt(tree, span).flatMap(supportsOf)));
  const reach = extentOf([...spans, ...supports]);
  return isGap(reach) ? { start: 0, end: trees[0].leaves.length } : reach;
}

function groupOverlapping(differences: Difference[], trees: Parts[]): Difference[][] {
  const reaches = differences.map((difference) => ({ difference, ...reachOf(difference, trees) }));
  reaches.sort((a, b) => a.start - b.start);
  let end = 0;
  const runs = runsOf(reaches, (last, next) => {
    end = Math.max(end, last.end);
    return next.start < end;
  });
  return runs.map((run) => run.map(({ difference }) => difference));
}

/** The places where a change can be repeated, except the one in `sentence` where it was made. */
function placesFor(corpus: Corpus, sentence: string, change: Change, words: string[]): Offer['places'] {
  const numbers = words.map((word) => corpus.find(word) ?? -1);
  const wanted = numbers.slice(change.start, change.end);
  const tags = taggedWords(unpackTree(change.before))
    .slice(change.start, change.end)
    .map((node) => corpus.find(isLeaf(node) ? '' : node.label));
  const repeater = repeaterOf(change);
  const places: Offer['places'] = [];
  for (const entry of corpus.sentences()) {
    for (let start = entry.words.indexOf(wanted[0]); start >= 0; start = entry.words.indexOf(wanted[0], start + 1)) {
      if (entry.id === sentence && start === change.start) continue;
      if (!wanted.every((word, at) => entry.words[start + at] === word)) continue;
      if (!change.cells && !tags.every((tag, at) => entry.tags[start + at] === tag)) continue;
      if (!repeater.changedAt(unpackTree(entry.tree), start)) continue;
      const end = start + wanted.length;
      const hasSameNeighbours =
        entry.words[start - 1] === numbers[change.start - 1] && entry.words[end] === numbers[change.end];
      places.push({ sentence: entry.id, start, end, hasSameNeighbours });
    }
  }
  return places.sort((a, b) => Number(b.hasSameNeighbours) - Number(a.hasSameNeighbours));
}

function repeaterOf(change: Change) {
  const [before, after] = [change.before, change.after].map(dependenciesOfPacked);
  const { cells, start, end } = change;
  if (!cells || !before || !after) return new Repeater(change);
  const changedAt = (tree: Tree, at: number) => {
    const sentence = dependenciesIn(tree);
    return sentence && withCorrectionAt(sentence, at, { before, after, cells, start, end });
  };
  const applyTo = (tree: Tree, at: number) => {
    const changed = changedAt(tree, at);
    return changed && viewOfDependencies(changed);
  };
  return { changedAt, applyTo };
}

/** Makes one change in other trees. */
class Repeater {
  private readonly before: Parts;
  private readonly after: Parts;

  constructor(private readonly change: Change) {
    this.before = partsOf(unpackTree(change.before));
    this.after = partsOf(unpackTree(change.after));
  }

  /**
   * The tree with the change made to the words from `start` on, or undefined unless they have the analysis that was
   * corrected.
   */
  applyTo(tree: Tree, start: number): Tree | undefined {
    const changed = this.changedAt(tree, start);
    return changed && withoutBrokenLinks(assembleTree(changed), tree);
  }

  changedAt(tree: Tree, start: number): Parts | undefined {
    if (!isDecomposable(tree)) return undefined;
    // Its words are counted so that they have the positions of the corrected ones.
    let parts: Parts | undefined = partsOf(tree, this.change.start - start);
    if (!this.isAsBefore(parts)) return undefined;
    for (const difference of this.change.differences) parts &&= takeDifference(parts, this.after, difference);
    return parts;
  }

  private isAsBefore(parts: Parts): boolean {
    const { before, change } = this;
    const isAlike = (read: (tree: Parts) => string | undefined) => read(parts) === read(before);
    const movesBrackets = change.differences.some(({ kind }) => kind === 'bracket');
    const losesTarget = ({ kind, spans }: Difference) =>
      (kind === 'bracket' || kind === 'empty') &&
      spans.some((span) => targetsAt(parts, span) > targetsAt(before, span));
    return (
      isAlike((tree) => insideOf(tree, change)) &&
      change.differences.every((difference) => isAlike((tree) => readingOf(tree, difference))) &&
      // Whether a phrase can be added or taken away depends on the phrase that it is in.
      (!movesBrackets || isAlike((tree) => categoryAround(tree, change))) &&
      !change.differences.some(losesTarget)
    );
  }
}

const targetsAt = (tree: Parts, span: Span) => partsAt(tree, span).filter(({ isTarget }) => isTarget).length;

/** The words, tags and categories inside a span, and the phrases that reach into it. */
function insideOf({ cells, tags, leaves, offset }: Parts, span: Span): string {
  const words = leaves
    .slice(span.start - offset, span.end - offset)
    .map(({ word }, at) => `${word}/${tags.get(span.start + at)?.label}`);
  const phrases = [...cells.values()]
    .filter((cell) => !isGap(cell) && !contains(cell, span) && (contains(span, cell) || spansCross(span, cell)))
    .map(({ start, end, parts }) => [
      Math.max(start, span.start - 1),
      Math.min(end, span.end + 1),
      parts.map(({ fields }) => categoryOf(fields.label)),
    ]);
  return JSON.stringify([words, phrases]);
}

function categoryAround({ cells }: Parts, span: Span): string {
  const around = [...cells.values()].findLast((cell) => contains(cell, span) && !contains(span, cell));
  return categoryOf(around?.parts.at(-1)?.fields.label ?? '');
}

/**
 * Repeats changes at the wanted places. Returns each changed sentence's old tree, its new tree and its number of
 * changes.
 */
export function applyRepeats(corpus: Corpus, wanted: readonly { change: Change; places: readonly Place[] }[]) {
  const changed = new Map<string, { was: PackedTree; tree: Tree; count: number }>();
  for (const { change, places } of wanted) {
    const repeater = repeaterOf(change);
    for (const { sentence, start } of places) {
      const was = corpus.get(sentence)?.tree;
      if (was === undefined) continue;
      const earlier = changed.get(sentence);
      const tree = repeater.applyTo(earlier?.tree ?? unpackTree(was), start);
      if (tree) changed.set(sentence, { was, tree, count: (earlier?.count ?? 0) + 1 });
    }
  }
  return changed;
}
