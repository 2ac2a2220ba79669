import { countsInMetric, hasRightEdges, isCorrect, isWordMetric } from './metrics';
import type { ScoredSentence } from './study';
import type { Word } from './words';

const LONG = 10;
const rangeOf = (value: number) => (value < LONG ? String(value) : `${LONG}+`);

/** The classes of an arc's length or depth, in the order of a table's rows. */
export const RANGES = ['root', ...Array.from({ length: LONG }, (_, at) => rangeOf(at + 1))];

function depthOf(word: Word): number {
  let depth = 0;
  for (let head = word.head; head && depth < LONG; head = head.head) depth++;
  return depth;
}

/** Whether its head dominates every word between the two. */
function isProjective({ head, position, sentenceWords }: Word): boolean {
  if (!head) return true;
  const dominated = new Set([head]);
  const between = sentenceWords.slice(Math.min(position, head.position) + 1, Math.max(position, head.position));
  return between.every((word) => {
    let above: Word | undefined = word;
    while (above && !dominated.has(above)) {
      dominated.add(above);
      above = above.head;
    }
    return above !== undefined;
  });
}

/** The ways to sort arcs. Each side's arcs are sorted by that side's own tree. */
export const ARC_CLASSES = {
  relation: (word) => word.relation,
  length: ({ head, position }) => (head ? rangeOf(Math.abs(head.position - position)) : 'root'),
  depth: (word) => (word.head ? rangeOf(depthOf(word)) : 'root'),
  projectivity: (word) => (isProjective(word) ? 'projective' : 'non-projective'),
} satisfies Record<string, (word: Word) => string>;

const tagOf = ({ token }: Word) => token.upos ?? token.xpos ?? '_';

const headOf = ({ head, position }: Word) =>
  head ? `${tagOf(head)} to the ${head.position < position ? 'left' : 'right'}` : 'none';

/** What the system has in place of what a gold word has, if it is wrong. */
const CONFUSIONS = {
  relations(gold, system) {
    if (gold.relation === system.relation) return undefined;
    return [gold.relation, system.relation, isCorrect('UAS', gold) ? 'right' : 'wrong'];
  },
  heads: (gold, system) => (isCorrect('UAS', gold) ? undefined : [gold.relation, headOf(gold), headOf(system)]),
  tags: (gold, system) => (tagOf(gold) === tagOf(system) ? undefined : [tagOf(gold), tagOf(system)]),
} satisfies Record<string, (gold: Word, system: Word) => string[] | undefined>;

export type ArcClass = keyof typeof ARC_CLASSES;
export type Confusion = keyof typeof CONFUSIONS;

export const confusionOf = (kind: Confusion, gold: Word) =>
  gold.partner && CONFUSIONS[kind](gold, gold.partner)?.join('\t');

/** What a figure is about: a metric, or else a class of arcs or a confusion, with its key. */
export const focusOn = (kind: ArcClass | Confusion, key: string) => `${kind}\t${key}`;

const isArcClass = (name: string): name is ArcClass => Object.hasOwn(ARC_CLASSES, name);
const isConfusion = (name: string): name is Confusion => Object.hasOwn(CONFUSIONS, name);

/** The words that cost a figure something. Of an aligned pair, the gold word stands for both. */
export function faultsIn({ gold, system }: ScoredSentence, focus: string): Word[] {
  const [kind, ...parts] = focus.split('\t');
  const key = parts.join('\t');
  if (isConfusion(kind)) return gold.filter((word) => confusionOf(kind, word) === key);
  const faults = (counts: (word: Word) => boolean, isRight: (gold: Word) => boolean) => [
    ...gold.filter((word) => !isRight(word) && (counts(word) || (word.partner && counts(word.partner)))),
    ...system.filter((word) => !word.partner && counts(word)),
  ];
  if (isArcClass(kind))
    return faults(
      (word) => ARC_CLASSES[kind](word) === key,
      (word) => isCorrect('LAS', word),
    );
  if (isWordMetric(kind))
    return faults(
      (word) => countsInMetric(kind, word),
      (word) => isCorrect(kind, word),
    );
  if (kind === 'ELAS' || kind === 'EULAS')
    return faults(
      ({ edges }) => edges.length > 0,
      (word) => hasRightEdges(kind, word),
    );
  return kind === 'Tokens' ? [...gold, ...system].filter(({ partner }) => !partner) : [];
}
