import { type Category, LIST } from './categories';
import { type ParseTree, phrase, spanOf, unit } from './parsetree';
import type { Words } from './words';

const MAX_LOOSE_WORDS = 2;

/** Gives a flat clause the verb phrase that it lacks: its verb, with the words of its group, over all that follows. */
export function flatClause(category: Category, children: ParseTree[], head: number, sentence: Words): ParseTree {
  const verb = head >= 0 ? head : predicateWordIn(children, sentence);
  if (verb < 0) {
    const whole = spanOf(children);
    return whole.end - whole.start <= MAX_LOOSE_WORDS ? unit(children, category) : phrase(category, children, -1);
  }
  const isInGroup = (child?: ParseTree) => child?.concatenable && sentence.isListed(LIST['verb-group'], child);
  let start = verb;
  let end = verb + 1;
  while (isInGroup(children[start - 1]) && children[start - 1].end === children[start].start) start--;
  while (isInGroup(children[end]) && children[end - 1].end === children[end].start) end++;
  const isClause = category.format === 'Align';
  // A verb phrase is aligned only if whole phrases precede its verb, since one line would hide their attachments.
  if (!isClause && start <= MAX_LOOSE_WORDS && children.slice(0, start).every((child) => child.end - child.start === 1))
    start = 0;
  let group = children.slice(start, end);
  let rest = children.slice(end);
  // An auxiliary shares the line of the verb that follows it.
  if (rest[0]?.isPredicate && rest[0].start === children[end - 1].end) {
    const [mainVerb, ...dependants] = rest[0].children;
    group = [...group, mainVerb];
    rest = [...dependants, ...rest.slice(1)];
  }
  const parts = [unit(group, sentence.categories.none), ...rest];
  const predicate = phrase(category, parts, 0);
  predicate.directive = 'ConcatHead';
  predicate.isPredicate = true;
  if (start === 0) return predicate;
  const clause = phrase(category, [...children.slice(0, start), predicate], -1);
  clause.directive = 'Align';
  clause.concatenable = false;
  return clause;
}

/** In a clause without a verb: the word that a copula or an ending follows, or else that copula. -1 without any. */
function predicateWordIn(children: ParseTree[], sentence: Words): number {
  const last = children.findLastIndex((child) => !sentence.isListed(LIST['verb-group'], child));
  if (last === children.length - 1) return -1;
  return last >= 0 && children[last].end - children[last].start === 1 ? last : last + 1;
}
