import { groupBy } from '../../collections';
import type { HeadRule } from '../../tree';
import { type Census, type Child, type Expansion, shareOf } from './census';
import { HEAD_EDGE } from './conventions';

/** Rules are added until they serve this share of a category's phrases. */
const ENOUGH_SERVED = 0.98;
const MAX_RULES = 10;

export const markedHeadOf = ({ children }: Expansion) => children.find(({ edge }) => edge && HEAD_EDGE.test(edge));

const hasMarkedHeads = (all: Expansion[]) => shareOf(all, (each) => markedHeadOf(each) !== undefined) > 0.5;

const initialOf = (category: string) => category.replace(/^(?:GRUP\.|S\.|W(?:H)?(?=..))/, '').charAt(0);

/**
 * A head is what its phrase seldom lacks, what can be the whole phrase, and what the phrase is named after. Where edge
 * labels mark the heads, they alone count.
 */
function headness(category: string, child: string, open: Expansion[], all: Expansion[], census: Census): number {
  const holds = ({ children }: Expansion) => children.some((each) => each.category === child);
  const holding = open.filter(holds);
  const marked = holding.flatMap((each) => markedHeadOf(each) ?? []);
  if (hasMarkedHeads(all)) {
    const precision = shareOf(marked, (head) => head.category === child);
    return marked.length * precision ** 4;
  }
  const standsAlone = shareOf(all.filter(holds), ({ children }) => children.length === 1);
  const isNamesake = initialOf(child) === initialOf(category);
  const isTag = census.isTag(child);
  return holding.length * (1 + 2 * standsAlone) * (isNamesake && isTag ? 3 : 1) * (isTag ? 1.5 : 1);
}

/** A head is sought from the end of the phrase at which it mostly stands. */
function sideOf(child: string, expansions: Expansion[]): HeadRule['from'] {
  const isOfKind = (each: Child) => each.category === child;
  // Words of one tag in a row are a compound, which the last of them keeps on one line.
  const repeating = expansions
    .map(({ children }) => children)
    .filter((children) => children.filter(isOfKind).length > 1);
  const isRow = (children: Child[]) =>
    children.some((each, at) => each.isWord && isOfKind(each) && at > 0 && isOfKind(children[at - 1]));
  if (shareOf(repeating, isRow) > 0.7) return 'last';
  const mixed = expansions.filter(({ children }) => children.some(isOfKind) && !children.every(isOfKind));
  const first = shareOf(mixed, ({ children }) => isOfKind(children[0]));
  const last = shareOf(mixed, ({ children }) => isOfKind(children[children.length - 1]));
  return last > first ? 'last' : 'first';
}

/** The head rules of a category: the likeliest head first, then the likeliest among the phrases without that, and so on. */
export function inferHeadRules(category: string, census: Census, isBarred: (child: string) => boolean): HeadRule[] {
  const all = census.expansions.get(category) ?? [];
  const rules: HeadRule[] = [];
  let open = all;
  while (open.length > (1 - ENOUGH_SERVED) * all.length && rules.length < MAX_RULES) {
    const candidates = [
      ...groupBy(
        open.flatMap(({ children }) => children),
        (child) => child.category,
      ).keys(),
    ];
    const scored = candidates
      .filter((child) => child !== '' && (hasMarkedHeads(all) || !isBarred(child)))
      .map((child) => ({ child, score: headness(category, child, open, all, census) }));
    const [best] = scored.sort((a, b) => b.score - a.score);
    if (!best?.score) break;
    rules.push({ from: sideOf(best.child, all), patterns: [best.child] });
    open = open.filter(({ children }) => !children.some((child) => child.category === best.child));
  }
  return rules;
}
