import { groupBy } from '../collections';
import type { Grammar, ParseOptions, ParseStatus, Part } from '../formalisms';
import type { SourceFile } from '../text';

export interface MinedSentence {
  tokens: readonly string[];
  status: ParseStatus;
  unknown: readonly number[];
}

export interface Suspect {
  words: string;
  isUnknown: boolean;
  /** The mean share of the blame that these words take in their sentences, from 0 to 1. */
  suspicion: number;
  /** The indices of the failed sentences that contain these words. */
  failures: number[];
  /** How many sentences contain these words, failed or not. */
  sentences: number;
}

const MAX_NGRAM_LENGTH = 4;
const ROUNDS = 30;

/** Every run of up to `maxLength` consecutive words. */
function partsOf(words: string[], maxLength: number): string[][] {
  const parts: string[][] = [];
  for (let length = 1; length <= maxLength; length++) {
    for (let start = 0; start + length <= words.length; start++) parts.push(words.slice(start, start + length));
  }
  return parts;
}

/**
 * Ranks words and n-grams by how strongly they predict failure. An n-gram counts only if it fails more often than its
 * parts do (van Noord 2004). Each failure then shares out its blame in proportion to the suspicions so far, and this is
 * iterated (Sagot and de la Clergerie 2006). A sentence with unknown words blames only those, and one that reached a
 * limit is ignored.
 */
export function rankSuspects(corpus: readonly MinedSentence[]): Suspect[] {
  const gramsOf = (tokens: readonly string[], size: number) =>
    new Set(tokens.slice(size - 1).map((_, at) => tokens.slice(at, at + size).join(' ')));
  const unknownIn = ({ tokens, unknown }: MinedSentence) => new Set(unknown.map((position) => tokens[position]));
  const blamableIn = (sentence: MinedSentence, size: number) => {
    if (sentence.status === 'no-parse') return gramsOf(sentence.tokens, size);
    return sentence.status === 'unknown-word' && size === 1 ? unknownIn(sentence) : [];
  };
  const suspects = new Map<string, Suspect>();
  const failureRate = (words: string[]) => {
    const suspect = suspects.get(words.join(' '));
    return suspect ? suspect.failures.length / suspect.sentences : 0;
  };
  for (let size = 1; size <= MAX_NGRAM_LENGTH; size++) {
    const found = new Map<string, Suspect>();
    for (const [index, sentence] of corpus.entries()) {
      const isUnknown = sentence.status === 'unknown-word';
      for (const words of blamableIn(sentence, size)) {
        const suspect = found.get(words) ?? { words, isUnknown, suspicion: 1, failures: [], sentences: 0 };
        suspect.failures.push(index);
        suspect.sentences++;
        found.set(words, suspect);
      }
    }
    for (const { tokens, status } of corpus) {
      if (status !== 'parsed') continue;
      for (const words of gramsOf(tokens, size)) {
        const suspect = found.get(words);
        if (suspect) suspect.sentences++;
      }
    }
    for (const suspect of found.values()) {
      const { words, failures, sentences } = suspect;
      const isBetterPredictor = (part: string[]) => failureRate(part) >= failures.length / sentences;
      const isInformative = failures.length > 1 && !partsOf(words.split(' '), size - 1).some(isBetterPredictor);
      if (size === 1 || isInformative) suspects.set(words, suspect);
    }
  }

  const all = [...suspects.values()];
  const totals = new Float64Array(corpus.length);
  for (let round = 0; round < ROUNDS; round++) {
    totals.fill(0);
    for (const { failures, suspicion } of all) for (const index of failures) totals[index] += suspicion;
    // Each unknown word is enough to fail its sentence.
    for (const suspect of all) {
      if (!suspect.isUnknown)
        suspect.suspicion *= suspect.failures.reduce((sum, index) => sum + 1 / totals[index], 0) / suspect.sentences;
    }
  }
  const weight = ({ suspicion, failures }: Suspect) => suspicion * Math.log(1 + failures.length);
  return all.sort((a, b) => weight(b) - weight(a));
}

export interface Suggestion {
  title: string;
  /** The text to append to each file. */
  additions: SourceFile[];
  /** How many of the sentences would then parse, given the other unknown words too. */
  sentences: number;
}

/** The files that the additions change, each with its additions appended. */
export function withAdditions(files: readonly SourceFile[], additions: readonly SourceFile[]): SourceFile[] {
  return [...groupBy(additions, ({ name }) => name)].map(([name, added]) => {
    const existing = files.find((file) => file.name === name)?.text.trimEnd();
    const pieces = [existing, ...added.map(({ text }) => text)].filter(Boolean);
    return { name, text: `${pieces.join('\n')}\n` };
  });
}

const WILDCARD = 'anyword·';

/**
 * Suggests entries for an unknown word that make its sentences parse. The word is given every candidate entry at once,
 * and the forests show which are used.
 */
export function suggestEntries(
  grammar: Grammar,
  word: string,
  sentences: readonly MinedSentence[],
  compileWith: (additions: SourceFile[]) => Grammar | undefined,
  options: ParseOptions,
): Suggestion[] {
  const guesses = grammar.guesses?.() ?? [];
  const forms = [word, WILDCARD];
  const trial = compileWith(
    forms.flatMap((form) => guesses.flatMap((guess, at) => guess.additions(form, `${form}·${at}`))),
  );
  const isNew = ({ name }: Part) => name.startsWith(`${word}·`) || name.endsWith(`→ '${word}'`);
  const newParts = trial?.parts().filter(isNew) ?? [];
  const counts = guesses.map(() => 0);
  for (const { tokens, unknown } of sentences) {
    const masked = tokens.map((token, at) => (token !== word && unknown.includes(at) ? WILDCARD : token));
    const uses = new Set(trial?.parse(masked, options).uses());
    for (const [at, { id }] of newParts.entries()) if (uses.has(id)) counts[at]++;
  }
  return guesses
    .map(({ title, additions }, at) => ({ title, additions: additions(word, word), sentences: counts[at] }))
    .filter((suggestion) => suggestion.sentences > 0)
    .sort((a, b) => b.sentences - a.sentences || Number(b.title === word) - Number(a.title === word));
}
