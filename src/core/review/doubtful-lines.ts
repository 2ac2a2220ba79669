import { greatest, group, sum } from 'd3';
import type { Rival } from '../formalisms';
import { type Directives, readTextTree, type TextTree, withoutPunctuation, writeTextTree } from '../texttree';
import { type LaidOutRival, layOutRival, placeConfidences, placesOf } from './doubt';
import type { SentenceDraft } from './schema';
import { textOf } from './status';

/** What the parser thinks of one line of a sentence's text. */
export interface LineDoubt {
  /** The line's number, from 1. */
  line: number;
  confidence: number;
  isDoubtful: boolean;
  /** The likeliest other place for the line's first word, with the text that puts it there. */
  other?: { text: string; description: string; share: number };
}

const DOUBT_THRESHOLD = 0.7;

/** Whether the parser's doubts are still of use: it gave the parse, and nobody has passed a verdict. */
export const hasDoubts = ({ parse, shown, review }: SentenceDraft): boolean =>
  parse?.confidence !== undefined && shown !== undefined && review.status === 'unreviewed' && !review.fault;

/**
 * The parser's doubts about each line of a sentence's text. Only the rivals that keep the lines that a person has
 * changed are counted.
 */
export function lineDoubts(sentence: SentenceDraft, rivals: readonly Rival[], directives: Directives): LineDoubt[] {
  const tokens = sentence.shown?.tokens;
  const { textTree, places: locations } = readTextTree(textOf(sentence), tokens);
  const places = placesOf(textTree);
  const parsed = new Set(placesOf(readTextTree(sentence.shown?.text ?? '', tokens).textTree));
  const changed = places.filter((place) => !parsed.has(place));
  const readings = rivals
    .map((rival) => layOutRival(rival, directives))
    .filter((reading) => changed.every((place) => reading.places.includes(place)));
  const total = sum(readings, ({ share }) => share);
  // No parse agrees with the person, so the parser has nothing more to say.
  if (total === 0) return [];
  const normalised = readings.map((reading) => ({ ...reading, share: reading.share / total }));
  const confidences = placeConfidences(places, normalised);
  return textTree.lines.map((line, at) => {
    const word = withoutPunctuation(line, textTree.tokens).start;
    const other = otherPlace(word, places[at], places, readings);
    return {
      line: locations[line.start].line,
      confidence: confidences[at],
      isDoubtful: confidences[at] < DOUBT_THRESHOLD,
      other: other && { ...other, share: other.share / total },
    };
  });
}

const lineWith = (word: number, { lines }: TextTree) =>
  lines.findIndex(({ start, end }) => start <= word && word < end);

/**
 * Among the readings that give the word its likeliest other place, finds the one that changes the fewest other lines.
 */
function otherPlace(word: number, own: string, places: string[], readings: LaidOutRival[]): LineDoubt['other'] {
  const byPlace = group(readings, (reading) => reading.places[lineWith(word, reading.textTree)]);
  byPlace.delete(own);
  const shareOf = (rivals: LaidOutRival[]) => sum(rivals, ({ share }) => share);
  const likeliest = greatest(byPlace.values(), shareOf);
  // A share is at most 1, so half of it only breaks ties.
  const nearest = greatest(
    likeliest ?? [],
    (reading) => reading.share / 2 - reading.places.filter((place) => !places.includes(place)).length,
  );
  if (!likeliest || !nearest) return undefined;
  const { textTree } = nearest;
  return { text: writeTextTree(textTree), description: describePlace(word, textTree), share: shareOf(likeliest) };
}

const MAX_WORDS_QUOTED = 5;

function describePlace(word: number, textTree: TextTree): string {
  const { lines, tokens } = textTree;
  const quote = (line: TextTree['lines'][number]) => {
    const { start, end } = withoutPunctuation(line, tokens);
    const words = tokens.slice(start, end);
    const shown = words.length > MAX_WORDS_QUOTED ? [...words.slice(0, 2), '…', ...words.slice(-2)] : words;
    return `“${shown.join(' ')}”`;
  };
  const at = lineWith(word, textTree);
  const head = lines.slice(0, at).findLast(({ level }) => level < lines[at].level);
  return `${quote(lines[at])} ${head ? `under ${quote(head)}` : 'at the margin'}`;
}
