import { findHead, type HeadRule } from '../../tree';
import { type Census, type Child, type Expansion, shareOf } from './census';
import {
  CLAUSE,
  CONJUNCT_EDGE,
  CONJUNCTION,
  CONJUNCTION_EDGE,
  MULTIWORD,
  MULTIWORD_EDGE,
  NON_FINITE_CLAUSE,
  PROPER_NOUN,
  SUBJECT,
  SUBORDINATOR,
  VERB,
} from './conventions';
import { markedHeadOf } from './heads';

// Which categories are conjunctions, coordinations, multi-words, clauses, verbs and adpositional phrases.

/** Fewer phrases of a category than this prove nothing about it. */
export const MIN_EVIDENCE = 5;

const hasEdge = (pattern: RegExp) => (child: Child) => child.edge !== undefined && pattern.test(child.edge);

const expansionsOf = (census: Census, category: string) => census.expansions.get(category) ?? [];

/** Whether the five commonest words are most of these. */
function isClosedClass(children: readonly Child[], commonest = 5): boolean {
  const counts = new Map<string, number>();
  for (const { firstWord } of children) counts.set(firstWord, (counts.get(firstWord) ?? 0) + 1);
  const top = [...counts.values()].sort((a, b) => b - a).slice(0, commonest);
  return top.reduce((sum, count) => sum + count, 0) > 0.6 * children.length;
}

/** A conjunction is one of a few small words, and mostly stands between two of a kind. */
export function conjunctionsOf(census: Census): string[] {
  const between = new Map<string, number>();
  for (const { children } of [...census.expansions.values()].flat()) {
    for (let at = 1; at < children.length - 1; at++) {
      const { category } = children[at];
      const joinsLikes =
        children[at - 1].category === children[at + 1].category && children[at - 1].category !== category;
      if (joinsLikes) between.set(category, (between.get(category) ?? 0) + 1);
    }
  }
  return [...census.occurrences].flatMap(([category, all]) => {
    if (category === '' || !census.isSmall(category)) return [];
    const isNamed = CONJUNCTION.test(category) || shareOf(all, hasEdge(CONJUNCTION_EDGE)) > 0.4;
    const count = between.get(category) ?? 0;
    const actsSo = count >= 4 * MIN_EVIDENCE && count > 0.5 * all.length && isClosedClass(all);
    return isNamed || actsSo ? category : [];
  });
}

/** Whether a category holds a conjunction and the conjunct after it, as in the Penn historical corpora. */
export function isConjunctPhrase(category: string, census: Census, conjunctions: string[]): boolean {
  const all = expansionsOf(census, category);
  const opensSo = ({ children }: Expansion) => children.length === 2 && conjunctions.includes(children[0].category);
  return /^(?:CONJP|COORD)$/.test(category) && (category === 'CONJP' || shareOf(all, opensSo) > 0.5);
}

export function isCoordination(category: string, census: Census, conjunctions: string[]): boolean {
  const all = expansionsOf(census, category);
  const isJoined = ({ children }: Expansion) =>
    children.slice(1, -1).some((child) => conjunctions.includes(child.category));
  const hasConjuncts = ({ children }: Expansion) => children.some(hasEdge(CONJUNCT_EDGE));
  return shareOf(all, hasConjuncts) > 0.8 || (all.length >= MIN_EVIDENCE && shareOf(all, isJoined) > 0.8);
}

export function isMultiWord(category: string, census: Census): boolean {
  if (census.isTag(category)) return PROPER_NOUN.test(category);
  const all = expansionsOf(census, category);
  const hasWordsOnly = shareOf(all, ({ children }) => children.every(({ isWord }) => isWord)) > 0.8;
  return (
    (MULTIWORD.test(category) && hasWordsOnly) ||
    shareOf(all, ({ children }) => children.every(hasEdge(MULTIWORD_EDGE))) > 0.8
  );
}

/** The Penn historical corpora split one written word in two with dollar signs: `hús$ $ið`. */
export const hasSplitWords = (census: Census): boolean =>
  [...census.occurrences.values()].flat().filter(({ firstWord }) => /^\$\p{L}/u.test(firstWord)).length >= MIN_EVIDENCE;

export function isClause(category: string, census: Census): boolean {
  const all = expansionsOf(census, category);
  const hasSubject = ({ roles }: Expansion) => roles.some((role) => SUBJECT.test(role));
  return CLAUSE.test(category) || (all.length >= MIN_EVIDENCE && shareOf(all, hasSubject) > 0.5);
}

/** In a treebank whose edges mark heads, whether a category is a row of phrases of which none is marked. */
export function isHeadless(category: string, census: Census): boolean {
  const all = expansionsOf(census, category);
  const children = all.flatMap((each) => each.children);
  const isRow = shareOf(children, ({ isWord, edge }) => !isWord && edge !== undefined) > 0.6;
  return isRow && shareOf(all, (each) => markedHeadOf(each) !== undefined) < 0.6 && !CLAUSE.test(category);
}

/** Whether edges mark a verb as its head, or a word like "to" that stands right before one. */
export function isVerbPhrase(category: string, census: Census): boolean {
  const isHeadedBy = (each: string, test: (head: Child, next?: Child) => boolean) =>
    shareOf(expansionsOf(census, each), (expansion) => {
      const head = markedHeadOf(expansion);
      return head?.isWord === true && test(head, expansion.children[expansion.children.indexOf(head) + 1]);
    }) > 0.6;
  const verbal = [...census.expansions.keys()].filter(
    (each) => !isClause(each, census) && isHeadedBy(each, (head) => VERB.test(head.category)),
  );
  const precedesVerb = (_: Child, next?: Child) =>
    next !== undefined && (verbal.includes(next.category) || VERB.test(next.category));
  return verbal.includes(category) || NON_FINITE_CLAUSE.test(category) || isHeadedBy(category, precedesVerb);
}

/** The children of this category that are its verbs: those that edges mark as heads, or else those named as verbs. */
export function verbsIn(category: string, census: Census): string[] {
  const all = expansionsOf(census, category);
  const marked = all.flatMap((each) => markedHeadOf(each) ?? []).filter(({ isWord }) => isWord);
  const named = all
    .flatMap(({ children }) => children)
    .filter((child) => VERB.test(child.category) && child.category !== 'VP');
  const verbs = marked.length > all.length / 2 ? marked : named;
  const kinds = [...new Set(verbs.map((verb) => verb.category))];
  const isCommon = (kind: string) => shareOf(verbs, (verb) => verb.category === kind) > 0.02 || VERB.test(kind);
  const isFlat =
    shareOf(all, ({ children }) => children.some((child) => verbs.length > 0 && kinds.includes(child.category))) > 0.4;
  return isFlat ? kinds.filter(isCommon) : [];
}

function wordsAfterVerb(children: Child[], verbs: string[]): Child[] {
  const verb = children.findIndex(({ category }) => verbs.includes(category));
  const following = verb < 0 ? [] : children.slice(verb + 1);
  const phrase = following.findIndex(({ isWord }) => !isWord);
  return phrase < 0 ? following : following.slice(0, phrase);
}

/** The words that belong to a clause's verb: further verbs, and small words such as negations and particles. */
export function verbGroupOf(clauses: string[], verbs: string[], census: Census, conjunctions: string[]): string[] {
  const children = clauses.flatMap((clause) => expansionsOf(census, clause)).flatMap((each) => each.children);
  // Where edges give each word a role, none is a mere part of another.
  if (children.some(({ edge }) => edge)) return [];
  const endings = new Set(
    clauses.flatMap((clause) => expansionsOf(census, clause)).flatMap((each) => wordsAfterVerb(each.children, verbs)),
  );
  return [...new Set(children.map(({ category }) => category))].filter((category) => {
    const own = children.filter((child) => child.category === category);
    if (verbs.includes(category)) return true;
    if (category === '' || conjunctions.includes(category) || SUBORDINATOR.test(category) || own.length < MIN_EVIDENCE)
      return false;
    const isArgument = shareOf(own, ({ roles }) => roles.some((role) => SUBJECT.test(role))) > 0.1;
    const endsVerb = shareOf(own, (child) => endings.has(child)) > 0.3;
    return census.isSmall(category) && !isArgument && (isClosedClass(own) || endsVerb);
  });
}

export function headsIn(category: string, rules: HeadRule[], census: Census): { head: number; children: Child[] }[] {
  return expansionsOf(census, category).map((expansion) => {
    const { children } = expansion;
    const marked = markedHeadOf(expansion);
    const candidates = children.map((child) => ({ category: child.category, lexical: child.isWord }));
    return { children, head: marked ? children.indexOf(marked) : findHead(category, candidates, rules) };
  });
}

/** Whether its head is one of a few words that need a complement after them, as a preposition does. */
export function takesComplement(phrases: ReturnType<typeof headsIn>): boolean {
  const heads = phrases.flatMap(({ head, children }) => children[head] ?? []);
  const isFollowed = ({ head, children }: (typeof phrases)[number]) =>
    head >= 0 && head === children.length - 2 && children[head].length <= 3;
  const isVerbal = shareOf(heads, ({ category }) => VERB.test(category)) > 0.5;
  return shareOf(phrases, isFollowed) > 0.7 && !isVerbal && isClosedClass(heads, 15);
}

/** The tags of the few words that end a phrase and need a complement before them, as postpositions do. */
export function postpositionsOf(phrases: ReturnType<typeof headsIn>, census: Census): string[] {
  const closed = phrases.filter(
    ({ head, children }) => head > 0 && head === children.length - 1 && children[head].isWord,
  );
  const heads = closed.map(({ head, children }) => children[head]);
  const followsPhrase = shareOf(closed, ({ children }) => !children[0].isWord) > 0.8;
  if (closed.length < 0.5 * phrases.length || !followsPhrase || !isClosedClass(heads, 8)) return [];
  const tags = [...new Set(heads.map(({ category }) => category))];
  const isCommon = (tag: string) => shareOf(heads, ({ category }) => category === tag) > 0.1;
  return tags.filter((tag) => isCommon(tag) && isClosedClass(census.occurrences.get(tag) ?? [], 8));
}

/** Whether it is nearly always a few words, with no phrase in it. */
export function isFlatCategory(category: string, census: Census): boolean {
  const branching = expansionsOf(census, category).filter(({ children }) => children.length > 1);
  return shareOf(branching, ({ children }) => children.every(({ isWord, edge }) => isWord && !edge)) > 0.75;
}
