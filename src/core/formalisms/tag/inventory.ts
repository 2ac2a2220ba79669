import { groupBy } from '../../collections';
import { atom, FeatureStore, type Term } from '../../features';
import type { Budget } from '../../rcg';
import type { Location } from '../../text';
import type { Generative, Guess, Part } from '../parts';
import type { Reading } from './anchoring';
import { clauseFeatures } from './clause-features';
import { Converter } from './conversion';
import { FrameConstraints } from './frames/constraints';
import type { Lexicon } from './lexicon';
import type { Lemma } from './model';
import { headOf } from './schema';
import { type Candidate, selectCandidates } from './selection';

/** The name of the text files that take new entries for a lexicon in another form. */
export const ADDITIONS = 'additions';

// A tree grammar as a whole: its parts, the entries that a new word might have, and all of it as one RCG.

const lemmaId = ({ name, family, source }: Lemma) => `${name} ${family} ${source.file}:${source.line}:${source.column}`;

export const partIdsOf = ({ schema, reading }: Candidate): string[] => [
  headOf(schema).name,
  ...(reading ? [lemmaId(reading.lemma)] : []),
];

export const tagParts = ({ schemas, resources }: Lexicon): Part[] => [
  ...schemas.map(headOf).map(({ name, source }): Part => ({ id: name, kind: 'tree', name, source })),
  ...resources.lemmas.map(
    (lemma): Part => ({
      id: lemmaId(lemma),
      kind: 'lemma',
      name: `${lemma.name} (${lemma.family})`,
      source: lemma.source,
    }),
  ),
];

const MAX_GUESSES = 400;

const writeTerm = ({ atoms, features }: Term): string =>
  atoms
    ? atoms.map(quoteName).join(' | ')
    : `[${(features ?? [])
        .filter(([, value]) => value.atoms ?? value.features)
        .map(([name, value]) => `${name} = ${writeTerm(value)}`)
        .join('; ')}]`;

const quoteName = (name: string) => (/^[\p{L}\p{N}_+-]+$/u.test(name) ? name : `"${name}"`);

/** A word could be like any that the lexicon has without co-anchors or equations, with itself as its predicate. */
export function tagGuesses(lexicon: Lexicon): Guess[] {
  const readings = [...lexicon.words]
    .flatMap((form) => lexicon.readingsOf(form))
    .filter(({ lemma }) => lemma.coanchors.length + lemma.equations.length === 0);
  const titleOf = ({ lemma, morph }: Reading) =>
    [lemma.family, ...[lemma.filter, morph.features].map(writeTerm).filter((text) => text !== '[]')].join(' ');
  const fileFor = ({ file }: Location, ending: string) =>
    file.toLowerCase().endsWith(ending) ? file : `${ADDITIONS}${ending}`;
  return [...groupBy(readings, (reading) => `${reading.lemma.category}: ${titleOf(reading)}`)]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MAX_GUESSES)
    .map(([title, [{ lemma, morph }]]) => ({
      title,
      additions(word, name) {
        const renamed = (args: Term): Term => ({
          features: args.features?.map(([feature, value]) => [
            feature,
            value.atoms?.[0].toLowerCase() === lemma.name.toLowerCase() ? atom(word) : value,
          ]),
        });
        const fields = [
          `*ENTRY: ${quoteName(name)} *CAT: ${quoteName(lemma.category)} *FAM: ${quoteName(lemma.family)}`,
          ...(lemma.semantics.length > 0
            ? [`*SEM: ${lemma.semantics.map((each) => each.name + writeTerm(renamed(each.args))).join(' ')}`]
            : []),
          ...(lemma.filter.features?.length ? [`*FILTERS: ${writeTerm(lemma.filter)}`] : []),
        ];
        const features = writeTerm({ features: [['pos', atom(lemma.category)], ...(morph.features.features ?? [])] });
        return [
          { name: fileFor(lemma.source, '.lex'), text: fields.join(' ') },
          { name: fileFor(morph.source, '.mph'), text: `${quoteName(word)} ${quoteName(name)} ${features}` },
        ];
      },
    }));
}

/** The conversion for a sentence that has every word. */
export function tagGenerative(lexicon: Lexicon, axiom: string, budget: Budget): Generative {
  const store = new FeatureStore(lexicon.vocabulary, budget);
  const words = [...lexicon.words];
  const candidates = selectCandidates(lexicon, words, store, budget);
  const conversion = new Converter(candidates, words, { axiom, pendingLimit: 0 }, lexicon.vocabulary, budget).convert();
  const { rcg } = conversion;
  return {
    rcg,
    labelOf: (predicate) => /^<sub,(.*)>$/.exec(rcg.predicates[predicate])?.[1],
    features: {
      store,
      featuresOf: clauseFeatures(store, conversion),
      constraints: FrameConstraints.of(store, lexicon.hierarchy),
    },
  };
}
