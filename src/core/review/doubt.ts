import type { Rival } from '../formalisms';
import { type Directives, generateTextTree, type TextTree, withoutPunctuation } from '../texttree';

/** For each line: its words, and the first word of the line that it hangs from. */
export function placesOf({ lines, tokens }: TextTree): string[] {
  const firstWords: number[] = [];
  return lines.map((line) => {
    const { start, end } = withoutPunctuation(line, tokens);
    firstWords.length = line.level;
    firstWords[line.level] = start;
    return `${start} ${end} ${firstWords.findLast((word, level) => level < line.level && word !== undefined)}`;
  });
}

/** Of a line that no rival has, and of one that all have. They were fitted on English trees that were held out. */
const [LEAST, MOST] = [0.04, 0.98];

/**
 * For each line of a TextTree: the probability that it has the right words, and hangs from the right line. It follows
 * from the share of the sentence's rival parses that have such a line.
 */
export function lineConfidences(textTree: TextTree, rivals: readonly Rival[], directives: Directives): number[] {
  const shares = new Map<string, number>();
  for (const { tree, share } of rivals)
    for (const place of new Set(placesOf(generateTextTree(tree, directives))))
      shares.set(place, (shares.get(place) ?? 0) + share);
  return placesOf(textTree).map((place) => LEAST + (MOST - LEAST) * (shares.get(place) ?? 0));
}
