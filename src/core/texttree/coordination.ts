import { type ParseTree, phrase, spanOf } from './parsetree';
import type { Words } from './words';

export function coordinationOf(category: string, members: ParseTree[], sentence: Words): ParseTree {
  const concatenable = sentence.fits(spanOf(members), 'coordination-width');
  const directive = sentence.formatOf(category) ?? 'ConcatHead';
  return { ...phrase(category, members, -1, sentence), directive, coordDom: true, concatenable };
}

/** How many children, from the first, take part in a coordination. The rest modify it: "[read and write] books". */
export function countConjuncts(whole: ParseTree, children: ParseTree[], sentence: Words): number {
  const conjunction = children.findLastIndex(
    (child, index) => index > 0 && index < children.length - 1 && sentence.isListed('conjunction', child),
  );
  if (conjunction < 0) return children.length > 1 && sentence.isListed('coordination', whole) ? children.length : 0;
  // In a flat clause, a conjunction is often just one more adverb.
  if (
    sentence.isListed('flat-clause', whole) &&
    children[conjunction - 1].category !== children[conjunction + 1].category
  )
    return 0;
  // "Well, but it works" joins nothing: in a clause, the two sides must have something in common.
  if (sentence.formatOf(whole.category) === 'Align') {
    const kindOf = ({ category, directive }: ParseTree) => (directive === 'Align' ? directive : category);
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
  !children.slice(1, -1).some((child) => sentence.isListed('conjunction', child)) &&
  (children.length === 1 || sentence.isListed('conjunction', children[0]));
