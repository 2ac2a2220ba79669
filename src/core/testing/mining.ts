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
  /** The mean share of the blame that its sentences lay on it, from 0 to 1. */
  suspicion: number;
  /** The indices of the sentences with it that fail, and how many have it in all. */
  failures: number[];
  sentences: number;
}

const LONGEST = 4;
const ROUNDS = 30;

/**
 * Ranks words and n-grams by how strongly they predict failure. An n-gram counts only if it fails more often than its
 * parts do (van Noord 2004). Each failure then shares out its blame by the suspicions so far, again and again (Sagot and
 * de la Clergerie 2006). A lexical gap blames its unknown words alone, and a limit says nothing.
 */
export function suspectsOf(corpus: readonly MinedSentence[]): Suspect[] {
  const gramsOf = (tokens: readonly string[], size: number) =>
    new Set(tokens.slice(size - 1).map((_, at) => tokens.slice(at, at + size).join(' ')));
  const unknownIn = ({ tokens, unknown }: MinedSentence) => new Set(unknown.map((position) => tokens[position]));
  const suspects = new Map<string, Suspect>();
  const rate = (words: string[]) => {
    const suspect = suspects.get(words.join(' '));
    return suspect ? suspect.failures.length / suspect.sentences : 0;
  };
  for (let size = 1; size <= LONGEST; size++) {
    const found = new Map<string, Suspect>();
    for (const [index, sentence] of corpus.entries()) {
      const isGap = sentence.status === 'unknown-word';
      const grams =
        sentence.status === 'no-parse'
          ? gramsOf(sentence.tokens, size)
          : isGap && size === 1
            ? unknownIn(sentence)
            : [];
      for (const words of grams) {
        const suspect = found.get(words) ?? { words, isUnknown: isGap, suspicion: 1, failures: [], sentences: 0 };
        suspect.sentences = suspect.failures.push(index);
        found.set(words, suspect);
      }
    }
    for (const { tokens, status } of corpus) {
      for (const words of status === 'parsed' ? gramsOf(tokens, size) : []) {
        const suspect = found.get(words);
        if (suspect) suspect.sentences++;
      }
    }
    for (const suspect of found.values()) {
      const words = suspect.words.split(' ');
      const parts = words
        .flatMap((_, start) => words.slice(start).map((__, more) => words.slice(start, start + more + 1)))
        .filter((part) => part.length < size);
      const { failures, sentences } = suspect;
      if (size === 1 || (failures.length > 1 && parts.every((part) => rate(part) < failures.length / sentences)))
        suspects.set(suspect.words, suspect);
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
  /** Text for the ends of files. */
  additions: SourceFile[];
  /** How many of the sentences would then parse, given the other unknown words too. */
  sentences: number;
}

export const withAdditions = (files: readonly SourceFile[], additions: readonly SourceFile[]): SourceFile[] =>
  [...groupBy(additions, ({ name }) => name)].map(([name, added]) => ({
    name,
    text: `${[files.find((file) => file.name === name)?.text.trimEnd(), ...added.map(({ text }) => text)].filter(Boolean).join('\n')}\n`,
  }));

const WILDCARD = 'anyword·';

/** The entries for an unknown word that make its sentences parse. One word is given them all, and the forests tell. */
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
  const ids =
    trial
      ?.parts()
      .filter(isNew)
      .map(({ id }) => id) ?? [];
  const counts = guesses.map(() => 0);
  for (const { tokens, unknown } of sentences) {
    const uses = new Set(
      trial
        ?.parse(
          tokens.map((token, at) => (token !== word && unknown.includes(at) ? WILDCARD : token)),
          options,
        )
        .uses(),
    );
    for (const [at, id] of ids.entries()) if (uses.has(id)) counts[at]++;
  }
  return guesses
    .map(({ title, additions }, at) => ({ title, additions: additions(word, word), sentences: counts[at] }))
    .filter((suggestion) => suggestion.sentences > 0)
    .sort((a, b) => b.sentences - a.sentences || Number(b.title === word) - Number(a.title === word));
}
