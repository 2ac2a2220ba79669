import { type Category, LIST } from './categories';
import { type ParseTree, phrase } from './parsetree';
import type { Words } from './words';

export function coordinationOf(category: Category, members: ParseTree[], sentence: Words): ParseTree {
  const coordination = phrase(category, members, -1);
  coordination.directive = category.format ?? 'ConcatHead';
  coordination.coordDom = true;
  coordination.concatenable = sentence.fits(coordination, 'coordination-width');
  return coordination;
}

/** How many children, from the first, take part in a coordination. The rest modify it: "[read and write] books". */
export function countConjuncts(whole: ParseTree, children: ParseTree[], sentence: Words): number {
  let conjunction = children.length - 2;
  while (conjunction > 0 && !sentence.isListed(LIST.conjunction, children[conjunction])) conjunction--;
  if (conjunction <= 0) return children.length > 1 && sentence.isListed(LIST.coordination, whole) ? children.length : 0;
  // In a flat clause, a conjunction is often just one more adverb.
  if (
    sentence.isListed(LIST['flat-clause'], whole) &&
    children[conjunction - 1].category !== children[conjunction + 1].category
  )
    return 0;
  // "Well, but it works" joins nothing: in a clause, the two sides must have something in common.
  if (whole.category.format === 'Align') {
    const kindOf = ({ category, directive }: ParseTree) => (directive === 'Align' ? directive : category.name);
    const before = new Set(children.slice(0, conjunction).map(kindOf));
    const after = children.slice(conjunction + 1);
    return after.length === 1 || after.some((child) => before.has(kindOf(child))) ? children.length : 0;
  }
  const model = children[conjunction - 1];
  const last = children.findLastIndex((child) => (model.lexical ? child.lexical : child.category === model.category));
  const sharesWords = !model.lexical && children.slice(last + 1).some((child) => child.lexical);
  return last > conjunction && !sharesWords ? last + 1 : children.length;
}

/** Whether the children are one conjunct, with or without the conjunctions before it. */
export const addsOneConjunct = (children: ParseTree[], sentence: Words) =>
  !children.slice(1, -1).some((child) => sentence.isListed(LIST.conjunction, child)) &&
  (children.length === 1 || sentence.isListed(LIST.conjunction, children[0]));
