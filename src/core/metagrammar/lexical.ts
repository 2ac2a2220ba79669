import type { Feature, Term, Value } from '../features';
import { equationOf, type Lemma, type Morph, NO_FEATURES } from '../formalisms/tag/model';
import { type Diagnostic, type Location, warningAt } from '../text';
import { type Description, isLexical } from './description';
import type { Values } from './values';

const REQUIRED_FIELDS = { lemma: ['entry', 'cat', 'fam'], morpho: ['morph', 'lemma', 'cat'] };

const MAX_NAMED = 5;

/** A lemma or a word form that lacks a required field. */
export interface IncompleteEntry {
  /** What is missing, such as `<lemma> has no value for fam`. */
  problem: string;
  /** The entry's lemma or word form, unless that is what is missing. */
  word: string;
  at: Location;
}

/**
 * The lemma and the word form that a description defines, if any. If one lacks a required field, that is returned
 * instead.
 */
export function lexicalEntriesOf(
  { facts }: Description,
  store: Values,
): { lemmas: Lemma[]; morphs: Morph[] } | IncompleteEntry {
  const found = { lemmas: [] as Lemma[], morphs: [] as Morph[] };
  for (const dimension of ['lemma', 'morpho'] as const) {
    const dimensionFacts = facts.filter(isLexical).filter(({ statement }) => statement.dimension === dimension);
    if (dimensionFacts.length === 0) continue;
    const terms = store.terms(dimensionFacts.flatMap(({ values }) => values));
    const lines = dimensionFacts.map(({ statement, values }) => ({
      ...statement,
      terms: terms.splice(0, values.length),
    }));
    const withRole = (role: string) => lines.filter((line) => line.role === role);
    const textOf = (term?: Term) => term?.atoms?.join('|') ?? '';
    // As in XMG-2, a class can override a field of one that it imports.
    const field = (wanted: string) => withRole('field').findLast(({ name }) => name === wanted);
    const required = REQUIRED_FIELDS[dimension];
    const [first, second, third] = required.map((name) => textOf(field(name)?.terms[0]));
    const missing = required[[first, second, third].indexOf('')];
    if (missing) {
      const { at } = field(required[0]) ?? lines[lines.length - 1];
      return { problem: `<${dimension}> has no value for ${missing}`, word: first, at };
    }
    const featuresOf = (chosen: typeof lines) => ({
      features: chosen.map(({ name, terms }): Feature => [name, terms[0]]),
    });
    if (dimension === 'morpho') {
      const featureLines = withRole('field').filter(({ name }) => !required.includes(name));
      const features = featuresOf(featureLines.reverse());
      found.morphs.push({ form: first, lemma: second, category: third, features, source: lines[0].at });
      continue;
    }
    const sem = field('sem')?.terms;
    found.lemmas.push({
      name: first,
      category: second,
      family: third,
      filter: featuresOf(withRole('filter')),
      equations: withRole('equation').map(({ name, detail = '', terms, at }) => ({
        node: name,
        ...equationOf(detail, terms[0]),
        source: at,
      })),
      coanchors: withRole('coanchor').map(({ name, detail = '', terms, at }) => ({
        node: name,
        word: textOf(terms[0]),
        category: detail,
        source: at,
      })),
      semantics: sem ? [{ name: textOf(sem[0]), args: sem[1] ?? NO_FEATURES }] : [],
      source: field('fam')?.at ?? lines[0].at,
    });
  }
  return found;
}

/** One warning for each field that is lacking, at the first entry that lacks it. */
export function warnOfIncomplete(entries: IncompleteEntry[]): Diagnostic[] {
  return [...new Set(entries.map(({ problem: lack }) => lack))].map((lack) => {
    const alike = entries.filter((entry) => entry.problem === lack);
    const words = [...new Set(alike.map(({ word }) => word))].filter(Boolean);
    const named = words.slice(0, MAX_NAMED).map((word) => `"${word}"`);
    if (words.length > MAX_NAMED) named.push(`and ${words.length - MAX_NAMED} more`);
    const which = words.length > 0 ? `: ${named.join(', ')}` : '';
    const others = alike.length > 1 ? `, as are all that lack it (${alike.length})` : '';
    return warningAt(alike[0].at, `this ${lack}, so it is left out${others}${which}`);
  });
}

/**
 * Warns of the first thing in a lexical description that has no effect: another dimension, or a field's earlier value.
 */
export function checkUnusedStatements({ facts }: Description, store: Values): Diagnostic[] {
  const earlier = new Map<string, Value>();
  for (const { statement, values } of facts) {
    if (statement.kind !== 'lexical') {
      const message = 'this is left out, since it is joined with a <lemma> or <morpho>; give it a family of its own';
      return 'at' in statement ? [warningAt(statement.at, message)] : [];
    }
    const { dimension, role, name, at } = statement;
    if (role !== 'field' || (dimension === 'morpho' && !REQUIRED_FIELDS.morpho.includes(name))) continue;
    const key = `${dimension} ${name}`;
    const clash = store.clashOf(earlier.get(key) ?? values[0], values[0]);
    earlier.set(key, values[0]);
    if (clash)
      return [
        warningAt(at, `this value of ${name} replaces an earlier one (${clash}); to have both, join them with "|"`),
      ];
  }
  return [];
}
