import { groupBy } from '../../collections';
import type { Term } from '../../features';
import { evaluate, problemOf, valuesIn, variablesOf } from '../../semantics/lambda';
import { type Diagnostic, warningAt } from '../../text';
import type { Production } from '../cfg';
import { type Computed, isComputed, isOpen, termsIn } from './values';

// Where the computed values of a grammar come from, and where they can go.

/** The categories of a production, its left-hand side first. */
export const categoriesOf = ({ features, rhs }: Production): Term[] => [
  features ?? {},
  ...rhs.flatMap((symbol) => symbol.features ?? []),
];

/** Each term of a production, with the outermost feature above it. */
const placedTermsOf = (production: Production) =>
  categoriesOf(production).flatMap(({ features = [] }, place) =>
    features.flatMap(([feature, value]) => termsIn(value).map((term) => ({ term, feature, isDaughter: place > 0 }))),
  );

const holdsComputed = (term: Term): boolean =>
  isComputed(term) || (term.features?.some(([, value]) => holdsComputed(value)) ?? false);

export const hasComputedValues = (production: Production): boolean => categoriesOf(production).some(holdsComputed);

export const hasRuleVariables = (term: Term): boolean =>
  isComputed(term) && variablesOf(term.meaning).some((name) => name[0] === '?');

/** Each spelling of `SEM` with the productions that use it, the commonest first. */
function spellingsOfSem(productions: Production[]): [string, Production[]][] {
  const uses = productions.flatMap((production) => {
    const names = categoriesOf(production).flatMap(({ features = [] }) => features.map(([name]) => name));
    return names.filter((name) => name.toUpperCase() === 'SEM').map((name) => ({ name, production }));
  });
  const groups = [...groupBy(uses, ({ name }) => name)].sort(([, a], [, b]) => b.length - a.length);
  return groups.map(([name, own]) => [name, [...new Set(own.map(({ production }) => production))]]);
}

/** Feature names are case-sensitive, so a stray `sem` among `SEM`s passes no meaning on. */
export function checkSpellingOfSem(productions: Production[]): Diagnostic[] {
  const [usual, ...strays] = spellingsOfSem(productions);
  return strays.flatMap(([name, users]) =>
    users.map(({ at }) =>
      warningAt(at, `${name} is another feature than ${usual[0]}, which holds this grammar's meanings`),
    ),
  );
}

/** The feature that holds a constituent's meaning: `SEM` in any case, or else the first that holds a term. */
export function meaningFeatureOf(productions: Production[], computing: Production[]): string | undefined {
  const [usual] = spellingsOfSem(productions);
  if (usual) return usual[0];
  const holdsTerm = (term: Term) => isComputed(term) && valuesIn(term.meaning).some(({ kind }) => kind === 'term');
  return computing.flatMap(placedTermsOf).find(({ term }) => holdsTerm(term))?.feature;
}

/** What the values that wait for variables can decide. Mostly it is nothing, and they are worked out for one parse at a time. */
export interface Flow {
  /** One may be unified with another value. */
  isCompared: boolean;
  /** Whether one may be among the bindings of the production. */
  reaches(production: Production): boolean;
}

export function flowOf(productions: Production[]): Flow {
  const placed = new Map(productions.map((production) => [production, placedTermsOf(production)]));
  const all = [...placed.values()];
  const carriers = new Set(all.flat().flatMap(({ term, feature }) => (isOpen(term) ? feature : [])));
  const carriedIn = (terms: (typeof all)[number]) =>
    new Set(terms.flatMap(({ term, feature }) => (carriers.has(feature) && term.name) || []));
  // A variable takes what one feature carries to every other that it stands in.
  let sizeBefore = 0;
  while (sizeBefore < carriers.size) {
    sizeBefore = carriers.size;
    for (const terms of all) {
      const carried = carriedIn(terms);
      for (const { term, feature } of terms) if (term.name && carried.has(term.name)) carriers.add(feature);
    }
  }
  const isCompared = all.some((terms) => {
    const demands = terms.filter(({ feature, isDaughter }) => isDaughter && carriers.has(feature));
    const names = demands.flatMap(({ term }) => term.name ?? []);
    return demands.some(({ term }) => isComputed(term)) || new Set(names).size < names.length;
  });
  const reaches = (production: Production) => {
    const terms = placed.get(production) ?? [];
    return carriedIn(terms).size > 0 || terms.some(({ term }) => hasRuleVariables(term));
  };
  return { isCompared, reaches };
}

/** Warns of computed values that cannot do what their writer is likely to expect. */
export function checkValues(productions: Production[]): Diagnostic[] {
  const warnings = new Map<Computed, string>();
  for (const production of productions) {
    const placed = placedTermsOf(production);
    const bindable = new Set(placed.map(({ term }) => term.name));
    for (const { term, isDaughter } of placed) {
      if (!isComputed(term) || warnings.has(term)) continue;
      const doubt = doubtAbout(term, isDaughter, bindable);
      if (doubt) warnings.set(term, doubt);
    }
  }
  return [...warnings].map(([{ at }, message]) => warningAt(at, message));
}

function doubtAbout({ meaning }: Computed, isDaughter: boolean, bindable: Set<string | undefined>): string | undefined {
  const variables = variablesOf(meaning);
  const unbound = variables.find((name) => name[0] === '?' && !bindable.has(name));
  if (unbound && isDaughter) return `${unbound} gets no value here: terms, tuples and sets are compared whole`;
  if (unbound) return `nothing in this rule gives ${unbound} a value`;
  const free = variables.find((name) => name[0] !== '?' && name[0] !== '@');
  if (free)
    return `${free} is a free variable here: a single letter is no constant, and a binder's body may need brackets`;
  return problemOf(evaluate(meaning));
}
