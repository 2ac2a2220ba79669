import { type FeatureStore, NO_ATOMS, type Vocabulary } from '../../features';
import type { Budget } from '../../rcg';
import { anchor, missingNode, type Reading, wordsAtSites } from './anchoring';
import { type Instance, instantiate } from './instance';
import type { Lexicon } from './lexicon';
import type { Schema } from './schema';

/** The category of a node whose `cat` is a variable. */
export const ANY_CATEGORY = NO_ATOMS;

/** A tuple that is anchored for a word form. It serves every token of that form. */
export interface Candidate {
  schema: Schema;
  /** None in a grammar without a lexicon. */
  reading?: Reading;

  vocabulary: Vocabulary;
  /** By site: the word beneath it. */
  words: (string | undefined)[];
  /** By site: a set of atoms, or `ANY_CATEGORY`. */
  categories: number[];
}

/** The tuples that the words of a sentence select. Few get into a parse, so their features do not stay in the store. */
export function selectCandidates(
  lexicon: Lexicon,
  tokens: readonly string[],
  store: FeatureStore,
  budget: Budget,
): Candidate[] {
  const forms = new Set(tokens);
  const candidates: Candidate[] = [];
  const offer = (schema: Schema, reading?: Reading) => {
    budget.step(16);
    const mark = store.mark();
    const candidate = candidateOf(store, schema, reading);
    if (candidate && absentWord(candidate.words, forms) === undefined) candidates.push(candidate);
    store.undo(mark);
  };
  if (!lexicon.isLexicalised) for (const schema of lexicon.schemas) offer(schema);
  for (const form of lexicon.isLexicalised ? forms : []) {
    for (const reading of lexicon.readingsOf(form)) {
      if (reading.lemma.coanchors.some(({ word }) => word !== '' && !forms.has(word))) continue;
      for (const schema of lexicon.family(reading.lemma.family) ?? []) offer(schema, reading);
    }
  }
  return candidates;
}

/** A fresh instance, with all that the lexicon says of it. Nothing if that clashes. */
export function anchoredInstance(
  store: FeatureStore,
  { schema, reading }: Pick<Candidate, 'schema' | 'reading'>,
): Instance | undefined {
  const instance = instantiate(store, schema);
  return instance && (!reading || anchor(instance, reading)) ? instance : undefined;
}

function candidateOf(store: FeatureStore, schema: Schema, reading?: Reading): Candidate | undefined {
  if (reading && missingNode(schema, reading)) return undefined;
  const instance = anchoredInstance(store, { schema, reading });
  if (!instance) return undefined;
  const categories = schema.sites.map((_, site) => store.atomSetOf(instance.category(site)));
  return { schema, reading, vocabulary: store.vocabulary, words: wordsAtSites(instance, reading), categories };
}

export const absentWord = (words: Candidate['words'], forms: ReadonlySet<string>) =>
  words.find((word) => word !== undefined && !forms.has(word));
