import { coversPosition } from './places';
import type { LabelledSpan } from './prepare';
import type { ScoreSettings } from './settings';

/** A column of two aligned lineages. A side is missing where the other has a symbol too many. */
export interface AlignmentStep {
  operation: 'match' | 'substitute' | 'delete' | 'insert';
  gold?: string;
  test?: string;
}

/**
 * Each word's phrases, from the word up to the root (Sampson and Babarczy 2003). `[` stands before the highest
 * phrase that starts at the word, and `]` after the highest that ends there.
 */
export function lineagesOf(brackets: readonly LabelledSpan[], length: number): string[][] {
  const lineages: string[][] = [];
  for (let at = 0; at < length; at++) lineages.push([]);
  /** The highest phrase over each word so far. It is added once its parent is known. */
  const highest = new Array<LabelledSpan | undefined>(length);
  for (const bracket of brackets) {
    for (let at = bracket.start; at < Math.min(bracket.end, length); at++) {
      if (bracket.gaps && !coversPosition(bracket, at)) continue;
      const below = highest[at];
      if (below) addPhrase(lineages[at], at, below, bracket);
      highest[at] = bracket;
    }
  }
  for (let at = 0; at < length; at++) {
    const top = highest[at];
    if (top) addPhrase(lineages[at], at, top, undefined);
  }
  return lineages;
}

function addPhrase(lineage: string[], at: number, { label, start, end }: LabelledSpan, parent?: LabelledSpan): void {
  if (start === at && parent?.start !== at) lineage.push('[');
  lineage.push(label);
  if (end === at + 1 && parent?.end !== end) lineage.push(']');
}

/** At `g * (test.length + 1) + t`, the distance between what follows g in gold and what follows t in test. */
function distancesOf(gold: string[], test: string[], near: ScoreSettings['nearLabels']): number[] {
  const width = test.length + 1;
  const distances = new Array<number>((gold.length + 1) * width);
  for (let g = gold.length; g >= 0; g--) {
    for (let t = test.length; t >= 0; t--) {
      const at = g * width + t;
      if (g === gold.length || t === test.length) distances[at] = gold.length - g + test.length - t;
      else {
        const paired = distances[at + width + 1] + costOf(gold[g], test[t], near);
        distances[at] = Math.min(paired, distances[at + width] + 1, distances[at + 1] + 1);
      }
    }
  }
  return distances;
}

/** An edit costs 1 unless its labels are near. */
function costOf(a: string, b: string, near: ScoreSettings['nearLabels']): number {
  if (a === b) return 0;
  for (const { labels, cost } of near ?? []) if (labels.includes(a) && labels.includes(b)) return cost;
  return 1;
}

/** 1 - distance / (sum of both lengths). */
export function lineageScore(gold: string[], test: string[], near?: ScoreSettings['nearLabels']): number {
  if (gold.length === test.length && gold.every((symbol, at) => symbol === test[at])) return 1;
  return 1 - distancesOf(gold, test, near)[0] / (gold.length + test.length);
}

/** A cheapest alignment. */
export function alignLineages(gold: string[], test: string[], near?: ScoreSettings['nearLabels']): AlignmentStep[] {
  const width = test.length + 1;
  const distances = distancesOf(gold, test, near);
  const paired = (g: number, t: number) => distances[(g + 1) * width + t + 1] + costOf(gold[g], test[t], near);
  const alignment: AlignmentStep[] = [];
  let g = 0;
  let t = 0;
  while (g < gold.length || t < test.length) {
    const here = distances[g * width + t];
    if (g < gold.length && t < test.length && here === paired(g, t)) {
      alignment.push({ operation: gold[g] === test[t] ? 'match' : 'substitute', gold: gold[g++], test: test[t++] });
    } else if (g < gold.length && here === distances[(g + 1) * width + t] + 1) {
      alignment.push({ operation: 'delete', gold: gold[g++] });
    } else alignment.push({ operation: 'insert', test: test[t++] });
  }
  return alignment;
}
