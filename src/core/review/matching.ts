import { diffArrays } from 'diff';
import { groupBy } from '../collections';

// Which sentences of several annotators' files are the same text. Nothing pairs by its position alone, unless it has
// no words to go by.

export interface Matchable {
  id?: string;
  words: readonly string[];
}

/** One stretch of text, as the sentences that each file has of it: none, one or, after a split or a join, several. */
export type Stretch<T> = T[][];

/** Past this many differences the search for the fewest is too slow, and equal sentences pair in the order they come. */
const MAX_EDITS = 3000;
/** How many unpaired sentences after its neighbour's partner a reworded sentence without an id is looked for. */
const FARTHEST_PARTNER = 30;
const MAX_STRETCH = 50;

interface Item {
  at: number;
  /** The sentence's id, unless that only counts the file's sentences: such a number shifts with every split. */
  id?: string;
  /** The text without spaces, so that it is the same however it is tokenised. */
  text: string;
  /** The words in lower case, without punctuation. */
  words: string[];
  match?: Match;
}

interface Match {
  left: Item[];
  right: Item[];
}

function itemOf({ id, words }: Matchable, at: number): Item {
  const letters = words.map((word) => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return { at, id, text: words.join('').replace(/\s/g, ''), words: letters.filter(Boolean) };
}

function withoutCountingIds(sentences: Matchable[]): Matchable[] {
  const areCounted = sentences.every(({ id }, at) => id === String(at + 1));
  return areCounted ? sentences.map(({ words }) => ({ words })) : sentences;
}

/** Every sentence of every file is in exactly one stretch. They are in the order of the first file that has them. */
export function matchSentences<T>(files: readonly T[][], describe: (sentence: T) => Matchable): Stretch<T>[] {
  let known: { stretch: Stretch<T>; described: Matchable }[] = [];
  for (const [index, sentences] of files.entries()) {
    const described = withoutCountingIds(sentences.map(describe));
    const earlier = known;
    const matcher = new Matcher(
      earlier.map((each, at) => itemOf(each.described, at)),
      described.map(itemOf),
    );
    known = matcher.matches().map(({ left, right }) => {
      const rows = left.map(({ at }) => earlier[at]);
      const stretch = files.slice(0, index).map((_, file) => rows.flatMap((row) => row.stretch[file]));
      stretch.push(right.map(({ at }) => sentences[at]));
      const own = right.map(({ at }) => described[at]);
      const wordsOfRows = rows.flatMap((row) => row.described.words);
      const words = wordsOfRows.length > 0 ? wordsOfRows : own.flatMap((each) => each.words);
      return { stretch, described: { id: rows.at(0)?.described.id ?? own.at(0)?.id, words } };
    });
  }
  return known.map(({ stretch }) => stretch);
}

const unpaired = (items: Item[]) => items.filter(({ match, text }) => !match && text !== '');

const textOf = (items: Item[]) => items.map(({ text }) => text).join('');

/** The share of their words that both sides have, from 0 to 1. */
function likeness({ left, right }: Match): number {
  const [own, others] = [left, right].map((items) => items.flatMap(({ words }) => words));
  const counts = new Map<string, number>();
  for (const word of own) counts.set(word, (counts.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of others) {
    const count = counts.get(word) ?? 0;
    if (count > 0) shared++;
    counts.set(word, count - 1);
  }
  return shared === 0 ? 0 : (2 * shared) / (own.length + others.length);
}

/** Pairs two lists of sentences, by the surest evidence first. */
class Matcher {
  /** The files name their sentences alike, so two ids that only one file has are two sentences. */
  private shareIds = false;
  private readonly leftIds: Set<string | undefined>;
  private readonly rightIds: Set<string | undefined>;

  constructor(
    private readonly left: Item[],
    private readonly right: Item[],
  ) {
    this.leftIds = new Set(left.map(({ id }) => id));
    this.rightIds = new Set(right.map(({ id }) => id));
  }

  matches(): Match[] {
    this.pairByKey(({ id, text }) => id && `${id}\n${text}`);
    this.shareIds = this.left.some(({ match }) => match);
    this.pairInOrder();
    this.pairStretches();
    this.pairByKey(({ text }) => text);
    this.pairByKey(({ words }) => words.join(''));
    this.pairRewordedById();
    this.pairRewordedNeighbours();
    this.pairWordless();
    return this.inOrder();
  }

  private pair(match: Match): void {
    for (const item of [...match.left, ...match.right]) item.match = match;
  }

  private mayPair(own: Item, other: Item): boolean {
    if (own.match || other.match) return false;
    if (!this.shareIds || own.id === undefined || other.id === undefined) return true;
    return this.rightIds.has(own.id) || this.leftIds.has(other.id);
  }

  private pairByKey(keyOf: (item: Item) => string | undefined): void {
    const candidates = groupBy(unpaired(this.right), keyOf);
    for (const own of unpaired(this.left)) {
      const key = keyOf(own);
      const other = key && candidates.get(key)?.find((each) => this.mayPair(own, each));
      if (other) this.pair({ left: [own], right: [other] });
    }
  }

  /** Where a sentence occurs several times, pairs the occurrences that have the same neighbours. */
  private pairInOrder(): void {
    const left = unpaired(this.left);
    const right = unpaired(this.right);
    const [leftTexts, rightTexts] = [left, right].map((items) => items.map(({ text }) => text));
    let i = 0;
    let j = 0;
    for (const { added, removed, count } of diffArrays(leftTexts, rightTexts, { maxEditLength: MAX_EDITS }) ?? []) {
      for (let step = 0; step < count && !added && !removed; step++) {
        const own = left[i + step];
        const other = right[j + step];
        if (this.mayPair(own, other)) this.pair({ left: [own], right: [other] });
      }
      if (!added) i += count;
      if (!removed) j += count;
    }
  }

  /** The match with the sentence that follows one of its sides, if that is still unpaired. */
  private extended(match: Match, side: keyof Match): Match | undefined {
    const items = match[side];
    const next: Item | undefined = this[side][items[items.length - 1].at + 1];
    if (!next || next.match || next.text === '' || items.length === MAX_STRETCH) return undefined;
    return { ...match, [side]: [...items, next] };
  }

  /** Runs of sentences that have the same text, divided in other places. */
  private pairStretches(): void {
    const openingOf = ({ words, text }: Item) => words.at(0) ?? text;
    const candidates = groupBy(unpaired(this.right), openingOf);
    for (const own of unpaired(this.left)) {
      for (const other of candidates.get(openingOf(own)) ?? []) {
        const isPrefix = own.text.startsWith(other.text) !== other.text.startsWith(own.text);
        const stretch = isPrefix && this.mayPair(own, other) && this.stretchFrom(own, other);
        if (stretch) this.pair(stretch);
      }
    }
  }

  private stretchFrom(own: Item, other: Item): Match | undefined {
    let match: Match | undefined = { left: [own], right: [other] };
    while (match) {
      const left: string = textOf(match.left);
      const right: string = textOf(match.right);
      if (left === right) return match;
      if (!left.startsWith(right) && !right.startsWith(left)) return undefined;
      match = this.extended(match, left.length < right.length ? 'left' : 'right');
    }
    return undefined;
  }

  /** Two sentences, with those after them that make the sides more alike, as when one is both joined and reworded. */
  private likestFrom(own: Item, other: Item): Match {
    let best: Match = { left: [own], right: [other] };
    for (;;) {
      const toBeat = likeness(best);
      const longer = [this.extended(best, 'left'), this.extended(best, 'right')];
      const better = toBeat > 0 && longer.find((match) => match && this.addsItsWords(match, best, toBeat));
      if (!better) return best;
      best = better;
    }
  }

  /** Most words of the added sentence must be ones that the other side had left over. */
  private addsItsWords(longer: Match, shorter: Match, likenessBefore: number): boolean {
    const sizeOf = ({ left, right }: Match) => [...left, ...right].flatMap(({ words }) => words).length;
    const gained = (likeness(longer) * sizeOf(longer) - likenessBefore * sizeOf(shorter)) / 2;
    return Math.round(gained) * 2 > sizeOf(longer) - sizeOf(shorter);
  }

  private pairRewordedById(): void {
    const candidates = groupBy(unpaired(this.right), ({ id }) => id);
    for (const own of unpaired(this.left)) {
      const other = own.id && candidates.get(own.id)?.find((each) => this.mayPair(own, each));
      const match = other && this.likestFrom(own, other);
      // Files that are numbered independently give one id to unrelated sentences.
      if (match && likeness(match) > (this.shareIds ? 1 / 3 : 1 / 2)) this.pair(match);
    }
  }

  /** The unpaired sentences of the right that follow the partner of a sentence's nearest paired predecessor. */
  private *gaps(): Generator<[own: Item, others: Item[]]> {
    let start = 0;
    for (const own of this.left) {
      if (!own.match) {
        const following = this.right.slice(start, start + FARTHEST_PARTNER);
        const end = following.findIndex(({ match }) => match);
        yield [own, end < 0 ? following : following.slice(0, end)];
      }
      const partner = own.match?.right.at(-1);
      if (partner) start = partner.at + 1;
    }
  }

  private pairRewordedNeighbours(): void {
    for (const [own, others] of this.gaps()) {
      const matches = others.filter((other) => this.mayPair(own, other)).map((other) => this.likestFrom(own, other));
      const [best] = matches.filter((match) => likeness(match) > 1 / 2).sort((a, b) => likeness(b) - likeness(a));
      if (best) this.pair(best);
    }
  }

  /** A failed parse or an unreadable sentence pairs with the one that has its id or, without ids, stands in its place. */
  private pairWordless(): void {
    const byId = new Map(this.right.map((item) => [item.id, item]));
    for (const [own, others] of this.gaps()) {
      const namesake = own.id === undefined ? undefined : byId.get(own.id);
      const other = namesake ?? others.at(0);
      if (!other || (own.text !== '' && other.text !== '')) continue;
      const areNamedApart = !namesake && this.shareIds && own.id !== undefined && other.id !== undefined;
      if (!areNamedApart && this.mayPair(own, other)) this.pair({ left: [own], right: [other] });
    }
  }

  /** A sentence that only the right has stands before the match of the next paired sentence, or at the end. */
  private inOrder(): Match[] {
    const before = new Map<Match, Match[]>();
    let waiting: Match[] = [];
    for (const item of this.right) {
      if (!item.match) waiting.push({ left: [], right: [item] });
      else if (waiting.length > 0) {
        before.set(item.match, waiting);
        waiting = [];
      }
    }
    const matches = new Set(this.left.map((item) => item.match ?? { left: [item], right: [] }));
    return [...[...matches].flatMap((match) => [...(before.get(match) ?? []), match]), ...waiting];
  }
}
