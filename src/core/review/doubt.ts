import type { Rival } from '../formalisms';
import { type Directives, generateTextTree, type TextTree, withoutPunctuation } from '../texttree';

/** A key for each line's place, made of its words and the first word of the line that it hangs from. */
export function placesOf({ lines, tokens }: TextTree): string[] {
  const firstWords: number[] = [];
  return lines.map((line) => {
    const { start, end } = withoutPunctuation(line, tokens);
    firstWords.length = line.level;
    firstWords[line.level] = start;
    return `${start} ${end} ${firstWords.findLast((word, level) => level < line.level && word !== undefined)}`;
  });
}

// The confidence in a line that no rival has, and in one that all have. Both were fitted on held-out English trees.
const MIN_CONFIDENCE = 0.04;
const MAX_CONFIDENCE = 0.98;

/** A rival parse, with its TextTree and the places of its lines. */
export interface LaidOutRival {
  share: number;
  textTree: TextTree;
  places: string[];
}

export function layOutRival({ tree, share }: Rival, directives: Directives): LaidOutRival {
  const textTree = generateTextTree(tree, directives);
  return { share, textTree, places: placesOf(textTree) };
}

/** The confidence in each place, which follows from the share of the rivals that have a line there. */
export function placeConfidences(places: readonly string[], rivals: readonly LaidOutRival[]): number[] {
  const shares = new Map<string, number>();
  for (const rival of rivals) {
    for (const place of new Set(rival.places)) shares.set(place, (shares.get(place) ?? 0) + rival.share);
  }
  return places.map((place) => MIN_CONFIDENCE + (MAX_CONFIDENCE - MIN_CONFIDENCE) * (shares.get(place) ?? 0));
}

/** For each line of a TextTree, the probability that it has the right words and hangs from the right line. */
export function lineConfidences(textTree: TextTree, rivals: readonly Rival[], directives: Directives): number[] {
  const laidOut = rivals.map((rival) => layOutRival(rival, directives));
  return placeConfidences(placesOf(textTree), laidOut);
}
