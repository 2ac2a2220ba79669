import { groupBy } from '../../collections';
import { type Corpus, type Entry, PHRASE, PHRASE_SIZE, type Place } from './corpus';

// Variation n-grams (Dickinson and Meurers 2003). A nucleus is a string of words that is a phrase somewhere, and has
// another label somewhere else, or none. The more context two such places share, the likelier one of them is wrong.

/** The label of words that are no phrase. */
export const NIL = 'NIL';

export interface Variation {
  kind: 'phrase' | 'function' | 'tag';
  nucleus: string[];
  /** The longest context that two places with different labels share. */
  before: string[];
  after: string[];
  /** Whether the places have different neighbours on one side or both, which may well explain their labels. */
  isFringe: boolean;
  /** The labels that the nucleus has, the commonest first. */
  analyses: { label: string; places: Place[] }[];
}

const BOUNDARY = -1;

/** All sentences in a row, with a boundary before and after each. Positions count through the whole. */
class FlatCorpus {
  readonly words: Int32Array;
  /** For each position, the length of the longest phrase that starts there. */
  readonly longest: Int32Array;
  private readonly sentenceAt: Int32Array;
  private readonly starts: number[] = [];

  constructor(
    private readonly entries: Entry[],
    private readonly texts: string[],
  ) {
    const size = entries.reduce((sum, { words }) => sum + words.length + 1, 1);
    this.words = new Int32Array(size).fill(BOUNDARY);
    this.longest = new Int32Array(size);
    this.sentenceAt = new Int32Array(size);
    let start = 1;
    for (const [sentence, { words, phrases }] of entries.entries()) {
      this.starts.push(start);
      this.words.set(words, start);
      this.sentenceAt.fill(sentence, start, start + words.length);
      // A phrase comes after those inside it, so the last one at a position is the longest.
      for (let at = 0; at < phrases.length; at += PHRASE_SIZE)
        this.longest[start + phrases[at + PHRASE.start]] = phrases[at + PHRASE.end] - phrases[at + PHRASE.start];
      start += words.length + 1;
    }
  }

  placeOf(position: number, length: number): Place {
    const sentence = this.sentenceAt[position];
    const start = position - this.starts[sentence];
    return { sentence: this.entries[sentence].id, start, end: start + length };
  }

  textOf(start: number, end: number): string[] {
    return [...this.words.subarray(start, end)].flatMap((word) => (word === BOUNDARY ? [] : this.texts[word]));
  }

  /** Phrases over the same words make one label, such as `S/VP`. */
  labelOf(kind: Variation['kind'], position: number, length: number): string {
    const sentence = this.sentenceAt[position];
    const { phrases, tags } = this.entries[sentence];
    const start = position - this.starts[sentence];
    if (kind === 'tag') return this.texts[tags[start]];
    if (this.longest[position] < length) return NIL;
    let chain = '';
    for (let at = 0; at < phrases.length && phrases[at + PHRASE.end] <= start + length; at += PHRASE_SIZE) {
      if (phrases[at + PHRASE.start] !== start || phrases[at + PHRASE.end] !== start + length) continue;
      const category = this.texts[phrases[at + PHRASE.category]];
      const functions = kind === 'function' ? this.texts[phrases[at + PHRASE.functions]] : '';
      const label = functions ? `${category}-${functions}` : category;
      chain = chain ? `${label}/${chain}` : label;
    }
    return chain || NIL;
  }
}

interface Occurrence {
  position: number;
  label: string;
}

const varies = (occurrences: Occurrence[]) => occurrences.some(({ label }) => label !== occurrences[0].label);

/** How many tokens of context are shared on each side. The sentence's edge counts as one. */
interface Context {
  position: number;
  left: number;
  right: number;
}

interface FoundVariation extends Context {
  kind: Variation['kind'];
  length: number;
  isFringe: boolean;
  occurrences: Occurrence[];
}

/** Groups items by key. Most lists have a single key, and skip the cost of grouping. */
function partition<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const first = keyOf(items[0]);
  return items.every((item) => keyOf(item) === first) ? [items] : [...groupBy(items, keyOf).values()];
}

/** Each string that occurs more than once and could be a nucleus, with its positions. Longer ones grow from shorter. */
function* repeatedStrings({ words, longest }: FlatCorpus): Generator<{ positions: number[]; length: number }> {
  const stack = [{ positions: Array.from(words.keys()), length: 0 }];
  for (let shorter = stack.pop(); shorter; shorter = stack.pop()) {
    const length = shorter.length + 1;
    const lastWord = (position: number) => words[position + length - 1];
    for (const positions of partition(shorter.positions, lastWord)) {
      if (positions.length < 2 || lastWord(positions[0]) === BOUNDARY) continue;
      yield { positions, length };
      if (positions.some((position) => longest[position] > length)) stack.push({ positions, length });
    }
  }
}

/** The groups that have the same token at some distance from their start, and still vary. */
function splitByNeighbour(occurrences: Occurrence[], distance: number, { words }: FlatCorpus): Occurrence[][] {
  return partition(occurrences, ({ position }) => words[position + distance]).filter(varies);
}

function longestContext(occurrences: Occurrence[], length: number, flat: FlatCorpus): Context {
  let best = { position: occurrences[0].position, left: 0, right: 0 };
  const stack = [{ group: occurrences, left: 0, right: 0 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { group, left, right } = next;
    const [{ position }] = group;
    if (left + right > best.left + best.right) best = { position, left, right };
    // Each context is reached once: first to the left, and then to the right.
    if (right === 0 && flat.words[position - left] !== BOUNDARY)
      for (const wider of splitByNeighbour(group, -left - 1, flat)) stack.push({ group: wider, left: left + 1, right });
    if (flat.words[position + length + right - 1] !== BOUNDARY)
      for (const wider of splitByNeighbour(group, length + right, flat))
        stack.push({ group: wider, left, right: right + 1 });
  }
  return best;
}

/** The non-fringe heuristic: variation counts where the nucleus has the same neighbour on both sides. */
function findIn(
  kind: Variation['kind'],
  positions: number[],
  length: number,
  flat: FlatCorpus,
  withFringe: boolean,
): FoundVariation[] {
  const all = positions.map((position) => ({ position, label: flat.labelOf(kind, position, length) }));
  if (!varies(all)) return [];
  const inner = splitByNeighbour(all, -1, flat).flatMap((group) => splitByNeighbour(group, length, flat));
  const isFringe = inner.length === 0;
  const groups = isFringe && withFringe ? [all] : inner;
  return groups.map((occurrences) => ({
    kind,
    length,
    isFringe,
    occurrences,
    ...longestContext(occurrences, length, flat),
  }));
}

function findAll(flat: FlatCorpus, withFringe: boolean): FoundVariation[] {
  const found: FoundVariation[][] = [];
  for (const { positions, length } of repeatedStrings(flat)) {
    if (length === 1) found.push(findIn('tag', positions, length, flat, withFringe));
    const categoryAt = (position: number) => flat.labelOf('phrase', position, length);
    const byCategory = partition(positions, categoryAt);
    if (byCategory.length > 1) found.push(findIn('phrase', positions, length, flat, withFringe));
    for (const alike of byCategory)
      if (alike.length > 1 && categoryAt(alike[0]) !== NIL)
        found.push(findIn('function', alike, length, flat, withFringe));
  }
  return found.flat();
}

/**
 * Sorts variations by the length of their context. Punctuation and the sentence's edges say less than words do, so they
 * only break ties.
 */
function sortByContext(found: FoundVariation[], flat: FlatCorpus): FoundVariation[] {
  const isWord = (token: string) => /[\p{L}\p{N}]/u.test(token);
  const scored = found.map((each) => {
    const { position, length, left, right } = each;
    const before = flat.textOf(position - left, position).filter(isWord).length;
    const after = flat.textOf(position + length, position + length + right).filter(isWord).length;
    return { each, words: before + after, tokens: left + right };
  });
  scored.sort(
    (a, b) =>
      Number(a.each.isFringe) - Number(b.each.isFringe) ||
      b.words - a.words ||
      b.tokens - a.tokens ||
      b.each.length - a.each.length ||
      a.each.position - b.each.position,
  );
  return scored.map(({ each }) => each);
}

/**
 * One choice of structure makes several nuclei vary. Of those that overlap and divide the same sentences, only the
 * first is kept.
 */
function withoutRedundant(found: FoundVariation[], flat: FlatCorpus): FoundVariation[] {
  const kept = new Map<string, FoundVariation[]>();
  return found.filter((each) => {
    const { kind, length, occurrences } = each;
    const sides = [...groupBy(occurrences, ({ label }) => label).values()];
    const split = sides.map((side) => side.map(({ position }) => flat.placeOf(position, 0).sentence)).join('|');
    const earlier = kept.get(`${kind} ${split}`) ?? [];
    const [{ position }] = occurrences;
    const overlaps = ({ occurrences: [other], length: otherLength }: FoundVariation) =>
      position < other.position + otherLength && other.position < position + length;
    if (earlier.some(overlaps)) return false;
    kept.set(`${kind} ${split}`, [...earlier, each]);
    return true;
  });
}

export interface VariationOptions {
  withFringe?: boolean;
  /** The one kind to list. By default all kinds are listed. */
  kind?: Variation['kind'];
  limit?: number;
}

/** The first variations by rank, and how many there are. */
export function variationsOf(corpus: Corpus, { withFringe = false, kind, limit }: VariationOptions = {}) {
  const flat = new FlatCorpus(corpus.sentences(), corpus.texts);
  const wanted = findAll(flat, withFringe).filter((each) => kind === undefined || each.kind === kind);
  const found = withoutRedundant(sortByContext(wanted, flat), flat);
  const variations = found.slice(0, limit).map((each): Variation => {
    const { position, length, left, right, occurrences } = each;
    const analyses = [...groupBy(occurrences, ({ label }) => label)].map(([label, members]) => ({
      label,
      places: members.map((member) => flat.placeOf(member.position, length)),
    }));
    return {
      kind: each.kind,
      nucleus: flat.textOf(position, position + length),
      before: flat.textOf(position - left, position),
      after: flat.textOf(position + length, position + length + right),
      isFringe: each.isFringe,
      analyses: analyses.sort((a, b) => b.places.length - a.places.length),
    };
  });
  return { variations, total: found.length };
}
