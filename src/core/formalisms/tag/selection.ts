import { type FeatureStore, type Graph, NO_ATOMS, type Vocabulary } from '../../features';
import type { Budget } from '../../rcg';
import { anchor, missingNode, type Reading, wordsAtSites } from './anchoring';
import { Instance, instantiate } from './instance';
import type { Lexicon } from './lexicon';
import type { Schema } from './schema';

/** The category of a node whose `cat` is a variable. */
export const ANY_CATEGORY = NO_ATOMS;

/** A tuple that is anchored for a word form. It serves every token of that form. */
export interface Candidate {
  schema: Schema;
  /** The lexical entries that anchor it. A grammar without a lexicon has none. */
  reading?: Reading;

  vocabulary: Vocabulary;
  /** For each site, the word beneath it. */
  words: (string | undefined)[];
  /** For each site, a set of atoms, or `ANY_CATEGORY`. */
  categories: number[];
  /** The candidate's features once it is anchored. They are compiled when a parse first needs them. */
  graph?: Graph;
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
  if (!lexicon.isLexicalised) {
    for (const schema of lexicon.schemas) offer(schema);
    return candidates;
  }
  for (const form of forms) {
    for (const reading of lexicon.readingsOf(form)) {
      if (reading.lemma.coanchors.some(({ word }) => word !== '' && !forms.has(word))) continue;
      for (const schema of lexicon.family(reading.lemma.family) ?? []) offer(schema, reading);
    }
  }
  return candidates;
}

/** A fresh instance, with all that the lexicon says of it. Returns undefined if that clashes. */
function anchoredInstance(
  store: FeatureStore,
  { schema, reading }: Pick<Candidate, 'schema' | 'reading'>,
): Instance | undefined {
  const instance = instantiate(store, schema);
  return instance && (!reading || anchor(instance, reading)) ? instance : undefined;
}

/** Like `anchoredInstance`, but a candidate is anchored only once, and copied after that. */
export function instantiateCandidate(store: FeatureStore, candidate: Candidate): Instance {
  // It was anchored when it was selected, so that cannot fail.
  const anchorAnew = () => anchoredInstance(store, candidate) as Instance;
  // The frames of a lexical entry lie outside the instance's list.
  if (candidate.schema.hierarchy) return anchorAnew();
  if (!candidate.graph) {
    const mark = store.mark();
    candidate.graph = store.snapshot(anchorAnew().values()).slice();
    store.undo(mark);
  }
  return new Instance(store, candidate.schema, store.thaw(candidate.graph));
}

function candidateOf(store: FeatureStore, schema: Schema, reading?: Reading): Candidate | undefined {
  if (reading && missingNode(schema, reading)) return undefined;
  const instance = anchoredInstance(store, { schema, reading });
  if (!instance) return undefined;
  const categories = schema.sites.map((_, site) => store.atomSetOf(instance.category(site)));
  const words = wordsAtSites(instance, reading);
  return { schema, reading, vocabulary: store.vocabulary, words, categories, graph: undefined };
}

export const absentWord = (words: Candidate['words'], forms: ReadonlySet<string>) =>
  words.find((word) => word !== undefined && !forms.has(word));
