import type { Feature, Term, Value } from '../features';
import { equationOf, type Lemma, type Morph, NO_FEATURES } from '../formalisms/tag/model';
import { type Diagnostic, warningAt } from '../text';
import { type Description, type Fail, isLexical } from './description';
import type { Values } from './values';

const REQUIRED = { lemma: ['entry', 'cat', 'fam'], morpho: ['morph', 'lemma', 'cat'] };

/** The lemma and the word form that a description has, if it has any. Nothing if one of them is not whole. */
export function lexicalEntriesOf(
  { facts }: Description,
  store: Values,
  fail: Fail,
): { lemmas: Lemma[]; morphs: Morph[] } | undefined {
  const found = { lemmas: [] as Lemma[], morphs: [] as Morph[] };
  for (const dimension of ['lemma', 'morpho'] as const) {
    const own = facts.filter(isLexical).filter(({ statement }) => statement.dimension === dimension);
    if (own.length === 0) continue;
    const terms = store.terms(own.flatMap(({ values }) => values));
    const lines = own.map(({ statement, values }) => ({ ...statement, terms: terms.splice(0, values.length) }));
    const withRole = (role: string) => lines.filter((line) => line.role === role);
    const textOf = (term?: Term) => term?.atoms?.join('|') ?? '';
    // As in XMG-2, a class can override a field of one that it imports.
    const field = (wanted: string) => withRole('field').findLast(({ name }) => name === wanted);
    const required = REQUIRED[dimension];
    const [first, second, third] = required.map((name) => textOf(field(name)?.terms[0]));
    const missing = required[[first, second, third].indexOf('')];
    if (missing)
      return void fail(() => ({
        stage: 2,
        at: lines[0].at,
        message: `this <${dimension}> has no value for ${missing}`,
      }));
    const featuresOf = (chosen: typeof lines) => ({
      features: chosen.map(({ name, terms }): Feature => [name, terms[0]]),
    });
    if (dimension === 'morpho') {
      const features = featuresOf(
        withRole('field')
          .filter(({ name }) => !required.includes(name))
          .reverse(),
      );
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

/** What a description of a lemma or a word form says in vain: other dimensions, and a field's earlier value. */
export function unusedBesideLexicon({ facts }: Description, store: Values): Diagnostic[] {
  const earlier = new Map<string, Value>();
  for (const { statement, values } of facts) {
    if (statement.kind !== 'lexical') {
      const message = 'this is left out, since it is joined with a <lemma> or <morpho>; give it a family of its own';
      return 'at' in statement ? [warningAt(statement.at, message)] : [];
    }
    const { dimension, role, name, at } = statement;
    if (role !== 'field' || (dimension === 'morpho' && !REQUIRED.morpho.includes(name))) continue;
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
