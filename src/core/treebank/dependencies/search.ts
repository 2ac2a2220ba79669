import { errorAt, foldCase, InputError, unicodePattern } from '../../text';
import type { DependencySentence } from '../sentence';
import { universalRelation } from './arcs';

type Field = (sentence: DependencySentence, word: number) => (string | undefined)[];

/** The fields of a search. Each gives the values by which a word can be found. */
const FIELDS = new Map(
  Object.entries<Field>({
    word: ({ tokens }, word) => [tokens[word].form],
    lemma: ({ tokens }, word) => [tokens[word].lemma],
    tag: ({ tokens }, word) => [tokens[word].upos, tokens[word].xpos],
    upos: ({ tokens }, word) => [tokens[word].upos],
    xpos: ({ tokens }, word) => [tokens[word].xpos],
    rel: ({ analysis: { arcs } }, word) => [arcs[word].label, universalRelation(arcs[word].label)],
  }),
);

const SYNONYMS: Record<string, string | undefined> = {
  form: 'word',
  head: 'head.word',
  deprel: 'rel',
  relation: 'rel',
};

const featureNamed =
  (name: string): Field =>
  ({ tokens }, word) => {
    const feature = tokens[word].morphology?.split('|').find((each) => each.startsWith(`${name}=`));
    return feature?.slice(name.length + 1).split(',') ?? [];
  };

function fieldNamed(name: string): Field | undefined {
  const synonym = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : undefined;
  if (synonym) return fieldNamed(synonym);
  if (!name.startsWith('head.')) return /^\p{Lu}/u.test(name) ? featureNamed(name) : FIELDS.get(name);
  const ofHead = fieldNamed(name.slice('head.'.length));
  if (!ofHead) return undefined;
  return (sentence, word) => {
    const { head } = sentence.analysis.arcs[word];
    return head === undefined ? [] : ofHead(sentence, head);
  };
}

const failAt = (offset: number, message: string) =>
  new InputError(errorAt({ file: 'pattern', line: 1, column: offset + 1 }, message));

function matcherOf(value: string, offset: number): (text: string) => boolean {
  if (value === '') throw failAt(offset, 'expected a value');
  if (value === '*') return () => true;
  if (/^\/.+\/$/.test(value)) {
    try {
      const pattern = unicodePattern(value.slice(1, -1));
      return (text) => pattern.test(text);
    } catch {
      throw failAt(offset, 'expected a regular expression between the slashes');
    }
  }
  const wanted = /^".+"$/.test(value) ? [value.slice(1, -1)] : value.split('|');
  const inAnyCase = new Set(wanted.map(foldCase));
  return (text) => inAnyCase.has(foldCase(text));
}

const TERM = /(?:([^\s=!"]+)(!?=))?("[^"]+"(?!\S)|\/.+?\/(?!\S)|\S*)/g;

/**
 * Reads conditions on one word, such as `upos=NOUN Number=Plur head.lemma=eat`. The search gives the words that meet all.
 * Throws an `InputError` that says where the query goes wrong.
 */
export function dependencySearch(query: string): (sentence: DependencySentence) => number[] {
  const terms = [...query.matchAll(TERM)].filter(([whole]) => whole !== '');
  const conditions = terms.map(({ 0: whole, 1: name = 'word', 2: sign, 3: value, index }) => {
    const field = fieldNamed(name);
    if (!field)
      throw failAt(
        index,
        `expected ${[...FIELDS.keys()].join(', ')}, head or a feature such as Case, but found ${name}`,
      );
    const matches = matcherOf(value, index + whole.length - value.length);
    return (sentence: DependencySentence, word: number) =>
      field(sentence, word).some((text) => text !== undefined && matches(text)) !== (sign === '!=');
  });
  return (sentence) => [...sentence.tokens.keys()].filter((word) => conditions.every((holds) => holds(sentence, word)));
}
