import type { Token } from '../sentence';
import { universalRelation } from './arcs';

// What the tags and relations of other schemes are in Universal Dependencies, as far as a layout needs to know.

export const UPOS_TAGS: ReadonlySet<string> = new Set(
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' '),
);

export const UNIVERSAL_RELATIONS: ReadonlySet<string> = new Set(
  `acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated expl fixed flat
  goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root vocative xcomp`.split(/\s+/),
);

/** Penn's tags, STTS, and those of the Prague, French, Dutch, Iberian and Nordic treebanks. The first match counts. */
const WORD_CLASSES: [RegExp, string][] = [
  [/^(?:TO|PTKZU)$/, 'PART'],
  [/^(?:IN$|AP[PZ]|P$|P\+|PP$|PREP|PR$|R[RVF]|SP$|vz)|^(?:prp|prep|s)$/i, 'ADP'],
  [/^(?:CC|KON$|CONJ|J\^)/i, 'CCONJ'],
  [/^(?:V|MD$|WW)/i, 'VERB'],
  [/^(?:W?RB|ADV|D[bg]|BW)/i, 'ADV'],
  [/^(?:JJ|ADJ|AA|A$)/i, 'ADJ'],
  [/^(?:W?DT|DET|ART|D$|LID|PRP\$)/i, 'DET'],
  [/^(?:PRP|PRO|PPER|WP)/i, 'PRON'],
  [/^N/i, 'NOUN'],
];

/** A word's universal tag or, in a treebank without them, the one that its own tag suggests. */
export function wordClassOf({ upos, xpos }: Pick<Token, 'upos' | 'xpos'>): string {
  if (upos !== undefined && UPOS_TAGS.has(upos)) return upos;
  const classOf = (tag = '') => WORD_CLASSES.find(([pattern]) => pattern.test(tag))?.[1];
  return classOf(xpos) ?? classOf(upos) ?? 'X';
}

/**
 * The universal relations for the labels of Stanford's, CoNLL's, Prague's, TIGER's and other schemes, and of the first
 * version of UD.
 */
const ROLES: [RegExp, string][] = [
  [/^(?:[nc]subjpass|sbj|subj|sb|su|suj|ss|ep)(?![a-z])/, 'nsubj'],
  [/^(?:auxpass|aux_\w+|auxv)$/, 'aux'],
  [/^(?:complm|cp)$/, 'mark'],
  [/^(?:mwe|name|pnc|mwp)$/, 'flat'],
  [/^(?:p|punc|ponct|pnct|aux[xgk])$/, 'punct'],
  [/^(?:nn|neg|num|poss|predet|prt|ng|pm|nk|atr)$/, 'compound'],
];

/** The universal relation that a relation is, or is laid out like. Otherwise the relation itself. */
export function roleOf(label: string): string {
  const own = universalRelation(label);
  if (UNIVERSAL_RELATIONS.has(own)) return own;
  const name = own.toLowerCase();
  if (['root', 'punct', 'subj'].includes(name)) return name === 'subj' ? 'nsubj' : name;
  return ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? own;
}
