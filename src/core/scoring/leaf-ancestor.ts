import { positionsOf } from './places';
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
  const ancestors = Array.from({ length }, (): LabelledSpan[] => []);
  for (const bracket of brackets) for (const at of positionsOf(bracket)) ancestors[at].push(bracket);
  return ancestors.map((phrases, at) => {
    const lineage: string[] = [];
    phrases.forEach(({ label, start, end }, height) => {
      if (start === at && phrases[height + 1]?.start !== at) lineage.push('[');
      lineage.push(label);
      if (end === at + 1 && phrases[height + 1]?.end !== end) lineage.push(']');
    });
    return lineage;
  });
}

/** A cheapest alignment, where an edit costs 1 unless its labels are near, and the score: 1 - distance / (sum of both lengths). */
export function compareLineages(
  gold: string[],
  test: string[],
  near: ScoreSettings['nearLabels'] = [],
): { score: number; alignment: AlignmentStep[] } {
  // distances[g * width + t] is the distance between what follows g in gold and what follows t in test.
  const width = test.length + 1;
  const distances = new Array<number>((gold.length + 1) * width).fill(0);
  const costOf = (a: string, b: string) =>
    a === b ? 0 : (near.find(({ labels }) => labels.includes(a) && labels.includes(b))?.cost ?? 1);
  const paired = (g: number, t: number) => distances[(g + 1) * width + t + 1] + costOf(gold[g], test[t]);
  for (let g = gold.length; g >= 0; g--) {
    for (let t = test.length; t >= 0; t--) {
      const at = g * width + t;
      distances[at] =
        g === gold.length || t === test.length
          ? gold.length - g + test.length - t
          : Math.min(paired(g, t), distances[at + width] + 1, distances[at + 1] + 1);
    }
  }
  const alignment: AlignmentStep[] = [];
  for (let g = 0, t = 0; g < gold.length || t < test.length; ) {
    const here = distances[g * width + t];
    if (g < gold.length && t < test.length && here === paired(g, t)) {
      alignment.push({ operation: gold[g] === test[t] ? 'match' : 'substitute', gold: gold[g++], test: test[t++] });
    } else if (g < gold.length && here === distances[(g + 1) * width + t] + 1) {
      alignment.push({ operation: 'delete', gold: gold[g++] });
    } else alignment.push({ operation: 'insert', test: test[t++] });
  }
  return { score: 1 - distances[0] / (gold.length + test.length || 1), alignment };
}
