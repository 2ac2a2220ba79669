import { alignSentences, sentenceKey } from '../../text';
import { pairById } from '../ids';

/** What pairing needs of a sentence. Its characters are never empty. */
export interface Pairable {
  id?: string;
  forms: string[];
  characters: string;
}

/** Sentences in a row of each file, with the same text or else with none in common. */
export interface Passage<T> {
  gold: T[];
  system: T[];
  isPaired: boolean;
}

const EXCERPT_LENGTH = 20;

/** Where two texts part, with a quotation of each from there. */
export function firstDifference(gold: string, system: string) {
  let offset = 0;
  while (offset < gold.length && gold[offset] === system[offset]) offset++;
  const excerpts = [gold, system].map((text) =>
    offset < text.length ? `“${text.slice(offset, offset + EXCERPT_LENGTH)}”` : 'no more text',
  );
  return { offset, excerpts };
}

const textOf = (sentences: readonly Pairable[]) => sentences.map(({ characters }) => characters).join('');

/** Cuts two files into the passages that have the same text, however that is split, and those that have not. */
export function passagesOf<T extends Pairable>(gold: T[], given: T[]): Passage<T>[] {
  if (textOf(gold) === textOf(given)) return [{ gold, system: given, isPaired: true }];
  const system = inGoldOrder(gold, given);
  const passages: Passage<T>[] = [];
  let g = 0;
  let s = 0;
  const pairUpTo = (goldEnd: number, systemEnd: number) => {
    for (const passage of passagesBetween(gold.slice(g, goldEnd), system.slice(s, systemEnd))) passages.push(passage);
    g = goldEnd;
    s = systemEnd;
  };
  // Sentences that both files have whole keep the search between them short.
  const formsOf = (sentences: T[]) => sentences.map(({ forms }) => forms);
  for (const { left, right } of alignSentences(formsOf(gold), formsOf(system))) {
    if (left === undefined || right === undefined || gold[left].characters !== system[right].characters) continue;
    pairUpTo(left, right);
    pairUpTo(left + 1, right + 1);
  }
  pairUpTo(gold.length, system.length);
  return passages;
}

/** Where the ids show that the system has its sentences in another order. */
function inGoldOrder<T extends Pairable>(gold: T[], system: T[]): T[] {
  const marksOf = (sentences: T[]) => sentences.map(({ id, forms }) => ({ id, key: sentenceKey(forms) }));
  const pairings = pairById(marksOf(gold), marksOf(system)) ?? [];
  const shared = pairings.flatMap(({ left, right }) => (left === undefined ? [] : (right ?? [])));
  if (shared.every((place, at) => at === 0 || shared[at - 1] < place)) return system;
  return pairings.flatMap(({ right }) => (right === undefined ? [] : system[right]));
}

function* passagesBetween<T extends Pairable>(gold: T[], system: T[]): Generator<Passage<T>> {
  let g = 0;
  let s = 0;
  const take = ([goldEnd, systemEnd]: Places, isPaired: boolean) => {
    const passage = { gold: gold.slice(g, goldEnd), system: system.slice(s, systemEnd), isPaired };
    g = goldEnd;
    s = systemEnd;
    return passage;
  };
  while (g < gold.length || s < system.length) {
    const end = commonEnd(gold, system, [g, s]);
    yield end ? take(end, true) : take(nextCommonStart(gold, system, [g, s]), false);
  }
}

/** An index into the gold's sentences, and one into the system's. */
type Places = [number, number];

/** Where both files next end a sentence, if their texts agree up to there. */
function commonEnd(gold: readonly Pairable[], system: readonly Pairable[], from: Places): Places | undefined {
  let [g, s] = from;
  let goldRest = '';
  let systemRest = '';
  do {
    goldRest ||= gold[g++]?.characters ?? '';
    systemRest ||= system[s++]?.characters ?? '';
    const length = Math.min(goldRest.length, systemRest.length);
    if (length === 0 || goldRest.slice(0, length) !== systemRest.slice(0, length)) return undefined;
    goldRest = goldRest.slice(length);
    systemRest = systemRest.slice(length);
  } while (goldRest !== '' || systemRest !== '');
  return [g, s];
}

/** The search takes time in the square of this. */
const MAX_SKIPPED = 1000;

/** The nearest sentences from which the texts agree again, or else the ends. */
function nextCommonStart(gold: readonly Pairable[], system: readonly Pairable[], [g, s]: Places): Places {
  const goldLeft = gold.length - g;
  const systemLeft = system.length - s;
  for (let skipped = 1; skipped <= Math.min(MAX_SKIPPED, goldLeft + systemLeft); skipped++) {
    for (let ofGold = Math.max(0, skipped - systemLeft); ofGold <= Math.min(skipped, goldLeft); ofGold++) {
      const start: Places = [g + ofGold, s + skipped - ofGold];
      if (commonEnd(gold, system, start)) return start;
    }
  }
  return [gold.length, system.length];
}
