import { fingerprintOf } from '../text';

/** What is kept of each sentence of a file while it waits for its partner: two short fingerprints. */
export class SentenceKeys {
  readonly ids: string[] = [];
  readonly words: string[] = [];

  /** Spaces do not count, since a bare TextTree may have been tokenised otherwise. */
  add(id: string | undefined, tokens: readonly string[]): void {
    this.ids.push(id === undefined ? '' : fingerprintOf(id));
    this.words.push(fingerprintOf(lettersOf(tokens)));
  }
}

export const lettersOf = (tokens: readonly string[]) => tokens.join('').replace(/\s/g, '');

export interface Pairing {
  /** For each sentence of the treebank, the index of its TextTree, or -1. */
  partners: Int32Array;
  /** The sentences that were paired by words alone, where another could have been meant. */
  doubtful: Set<number>;
  /** The TextTrees without a sentence. */
  unpaired: number[];
}

type KeyOf = (keys: SentenceKeys, at: number) => string;

const byIdAndWords: KeyOf = ({ ids, words }, at) => ids[at] && `${ids[at]} ${words[at]}`;
const byWords: KeyOf = ({ words }, at) => words[at];
const byId: KeyOf = ({ ids }, at) => ids[at];

/** Pairs by id and words, then what is left by words, and then by id. Equal sentences pair in their order. */
export function pairSentences(treebank: SentenceKeys, edited: SentenceKeys): Pairing {
  const partners = new Int32Array(treebank.ids.length).fill(-1);
  const doubtful = new Set<number>();
  let unpaired = [...edited.ids.keys()];
  for (const keyOf of [byIdAndWords, byWords, byId]) {
    if (unpaired.length === 0) break;
    // The free sentences of each key, as a chain: `first` leads to one, and `next` to each further one.
    const first = new Map<string, number>();
    const next = new Int32Array(partners.length);
    for (let at = partners.length - 1; at >= 0; at--) {
      if (partners[at] >= 0) continue;
      const key = keyOf(treebank, at);
      next[at] = first.get(key) ?? -1;
      first.set(key, at);
    }
    const remaining: number[] = [];
    const added: number[] = [];
    for (const entry of unpaired) {
      const key = keyOf(edited, entry);
      const sentence = first.get(key) ?? -1;
      if (key === '' || sentence < 0) {
        remaining.push(entry);
        continue;
      }
      partners[sentence] = entry;
      first.set(key, next[sentence]);
      added.push(sentence);
    }
    for (const sentence of added) {
      const hasFreeTwin = first.get(keyOf(treebank, sentence)) !== -1;
      if (hasFreeTwin) doubtful.add(sentence);
    }
    unpaired = remaining;
  }
  return { partners, doubtful, unpaired };
}
