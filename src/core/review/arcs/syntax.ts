import { positionsIn } from '../../tree';
import { type Dependency, type DependencySentence, type Token, universalRelation } from '../../treebank';
import { chainOf, dependantsOf } from './rows';

// What UD's guidelines forbid in any language. Each rule gives its objection to an arc that has a head.

type Rule = (sentence: DependencySentence, arc: Dependency & { head: number }) => string | undefined;

const listsOf = (texts: Record<string, string>) =>
  new Map(Object.entries(texts).map(([relation, text]) => [relation, text.split(' ')]));

const featureOf = ({ morphology = '' }: Token, name: string) =>
  morphology
    .split('|')
    .find((feature) => feature.startsWith(`${name}=`))
    ?.slice(name.length + 1);

const relationAt = ({ analysis }: DependencySentence, word: number) => universalRelation(analysis.arcs[word].label);

const relationsUnder = (sentence: DependencySentence, word: number) =>
  dependantsOf(sentence, word).map((dependant) => relationAt(sentence, dependant));

const UNDER_ANY = 'goeswith fixed reparandum conj punct';

/** For the relation of each kind of function word, the only relations that its dependants may have. */
const DEPENDANTS_ALLOWED = listsOf({
  case: `${UNDER_ANY} cc advmod obl`,
  mark: `${UNDER_ANY} cc advmod obl`,
  aux: `${UNDER_ANY} cc`,
  cop: `${UNDER_ANY} cc`,
  det: `${UNDER_ANY} cc det case advmod obl clf flat compound discourse parataxis`,
  clf: `${UNDER_ANY} cc advmod obl`,
  cc: UNDER_ANY,
  fixed: 'goeswith reparandum conj punct',
  goeswith: '',
  punct: 'punct',
});

const functionWordsAreLeaves: Rule = (sentence, arc) => {
  const head = sentence.tokens[arc.head];
  const word = sentence.tokens[arc.dependent];
  const headRelation = relationAt(sentence, arc.head);
  const relation = relationAt(sentence, arc.dependent);
  if (DEPENDANTS_ALLOWED.get(headRelation)?.includes(relation) ?? true) return undefined;
  // Negation may modify any function word, and a possessive determiner has the modifiers of a pronoun.
  const isNegation =
    relation === 'advmod' && ['PART', 'ADV'].includes(word.upos ?? '') && featureOf(word, 'Polarity') === 'Neg';
  if (isNegation && headRelation !== 'punct') return undefined;
  const isPossessive = headRelation === 'det' && featureOf(head, 'Poss') === 'Yes';
  if (isPossessive && ['acl', 'appos', 'nmod'].includes(relation)) return undefined;
  return `Its head “${head.form}” is ${headRelation}, which cannot have ${relation} under it.`;
};

const punctuationIsProjective: Rule = (sentence, { head, dependent }) => {
  if (relationAt(sentence, dependent) !== 'punct') return undefined;
  const between = positionsIn({ start: Math.min(head, dependent) + 1, end: Math.max(head, dependent) });
  const outsider = between.find((word) => !chainOf(sentence, word).includes(head));
  if (outsider === undefined) return undefined;
  return `Punctuation must not be attached across “${sentence.tokens[outsider].form}”, which is not under its head.`;
};

const HEAD_INITIAL = ['conj', 'fixed', 'flat', 'goeswith', 'appos'];

const headComesFirst: Rule = (sentence, { head, dependent, label }) =>
  head > dependent && HEAD_INITIAL.includes(relationAt(sentence, dependent))
    ? `The head of ${label} must come before it.`
    : undefined;

const TAGS_ALLOWED = listsOf({
  advmod: 'ADV ADJ CCONJ DET PART SYM',
  aux: 'AUX',
  cop: 'AUX PRON DET SYM',
  det: 'DET PRON',
  expl: 'PRON DET PART',
  nummod: 'NUM NOUN SYM',
  punct: 'PUNCT',
});

const TAGS_FORBIDDEN = listsOf({
  case: 'PROPN ADJ PRON DET NUM AUX',
  cc: 'NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ',
  fixed: 'PROPN',
  mark: 'NOUN PROPN ADJ PRON DET NUM AUX INTJ',
});

/** The first word of a fixed expression has the expression's tag in `ExtPos`. */
const tagSuitsRelation: Rule = (sentence, { dependent }) => {
  const word = sentence.tokens[dependent];
  const tag = featureOf(word, 'ExtPos') ?? word.upos;
  const relation = relationAt(sentence, dependent);
  const isPartOfAdverb = relation === 'advmod' && relationsUnder(sentence, dependent).includes('goeswith');
  if (tag === undefined || isPartOfAdverb) return undefined;
  const isAllowed = TAGS_ALLOWED.get(relation)?.includes(tag) ?? tag !== 'PUNCT';
  return isAllowed && !TAGS_FORBIDDEN.get(relation)?.includes(tag)
    ? undefined
    : `A word that is ${tag} cannot be ${relation}.`;
};

const oneSubjectAndObject: Rule = (sentence, { head, dependent }) => {
  const roleOf = (word: number) => {
    const { label } = sentence.analysis.arcs[word];
    if (/^[nc]subj(?!:outer)/.test(label)) return 'a subject';
    return universalRelation(label) === 'obj' ? 'an object' : undefined;
  };
  const role = roleOf(dependent);
  const first = role && dependantsOf(sentence, head).find((word) => roleOf(word) === role);
  if (first === undefined || first === dependent) return undefined;
  return `“${sentence.tokens[head].form}” already has ${role}, “${sentence.tokens[first].form}”.`;
};

/** The rules, grouped by the column in which a violation is most likely to be mended. */
export const SYNTAX_RULES = {
  head: [functionWordsAreLeaves, punctuationIsProjective],
  relation: [headComesFirst, tagSuitsRelation, oneSubjectAndObject],
};
