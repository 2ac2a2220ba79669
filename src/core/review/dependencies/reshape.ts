import { type Directives, generateTextTree, type TextTree, textTreesAgree } from '../../texttree';
import { positionsIn } from '../../tree';
import {
  type DependencySentence,
  projectiveHeads,
  roleOf,
  unrootedWord,
  viewOfDependencies,
  withArc,
} from '../../treebank';
import { type AttachmentModel, markersOf, type Word, wordsIn } from './habits';
import { marksIn, reattachMarks } from './punctuation';
import { type Reading, readHeads } from './reading';

export interface DependencyContext {
  directives: Directives;
  habits: AttachmentModel;
}

/** The head of each word. That of the root is -1. */
export const headsOf = ({ analysis }: DependencySentence) => analysis.arcs.map(({ head }) => head ?? -1);

export const liftHeads = (heads: readonly number[]) => projectiveHeads(heads.map((head) => ({ head })));

/** How many of a word's likeliest relations are tried, for one that is laid out as the text is. */
const MAX_RELATIONS_TRIED = 3;
/** How much less likely than the arc that a text shows a lifted arc may be, in units of log probability. */
const LIFTED_ARC_CREDIT = 2;
/** In a larger edit, each word takes its likeliest relation. */
const MAX_WORDS_TRIED = 4;

/**
 * The sentence, changed to have the heads that a TextTree of its words shows. Its own TextTree is read in the same way,
 * and only a word whose line or head differs between the two changes. So what a TextTree cannot show stays as it is.
 */
export function reshapeDependencies(
  sentence: DependencySentence,
  wanted: TextTree,
  { directives, habits }: DependencyContext,
): DependencySentence {
  const old = headsOf(sentence);
  const lifted = liftHeads(old);
  const words = wordsIn(sentence);
  const isMark = marksIn(sentence);
  const context = { words, heads: old, lifted, habits, isWord: (at: number) => !isMark[at] };
  const layOut = (each: DependencySentence) => generateTextTree(viewOfDependencies(each), directives);
  const own = layOut(sentence);
  const shown = readHeads(own, context);
  const asked = readHeads(wanted, context);

  const [ownLines, wantedLines] = [own, wanted].map((textTree) => linesOfWords(textTree, isMark));
  const isTouched = (at: number) =>
    asked.heads[at] !== lifted[at] && (asked.heads[at] !== shown.heads[at] || ownLines[at] !== wantedLines[at]);
  const isPlausible = (at: number, instead: number) =>
    habits.costOfArc(words[at], words[old[at]]) <= habits.costOfArc(words[at], words[instead]) + LIFTED_ARC_CREDIT;
  const moved = restoreLiftedArcs(moveHeads(old, shown, asked, isTouched), old, lifted, isPlausible);
  const heads = reattachMarks(moved, old, isMark);
  const proposals = words.flatMap((word) => {
    const { position: at } = word;
    const isMoved = heads[at] !== old[at];
    const isAlone = () => wanted.lines.some(({ start, end }) => isOnlyWord(at, isMark, start, end));
    // A word that was lifted has a role under its true head. One that stands on its own line may have any.
    const isRecast = !isMoved && old[at] === lifted[at] && asked.roles[at] !== shown.roles[at];
    const needsRelation = isMoved || (isRecast && (asked.roles[at] !== undefined || !isAlone()));
    if (!needsRelation) return [];
    const labels = relationsFor(word, { sentence, words, heads, isMark, role: asked.roles[at], habits });
    return isMoved || labels[0] !== sentence.analysis.arcs[at].label ? { at, labels } : [];
  });

  const withRelation = (given: DependencySentence, at: number, label: string) => {
    const isSure = heads[at] < 0 || isMark[at];
    const head = heads[at] < 0 ? undefined : heads[at];
    return withArc(given, { dependent: at, head, label, ...(!isSure && { provenance: 'guessed' }) });
  };
  const likeliest = proposals.reduce((given, { at, labels }) => withRelation(given, at, labels[0]), sentence);
  if (proposals.length === 0 || proposals.length > MAX_WORDS_TRIED || textTreesAgree(layOut(likeliest), wanted))
    return likeliest;
  const others = proposals.flatMap(({ at, labels }) =>
    labels.slice(1, MAX_RELATIONS_TRIED).map((label) => withRelation(likeliest, at, label)),
  );
  return others.find((other) => textTreesAgree(layOut(other), wanted)) ?? likeliest;
}

const isOnlyWord = (word: number, isMark: boolean[], start: number, end: number) =>
  start <= word && word < end && isMark.slice(start, end).filter((mark) => !mark).length === 1;

/** For each token, the words of its line. */
const linesOfWords = ({ lines }: TextTree, isMark: boolean[]): string[] =>
  lines.flatMap((line) => {
    const words = positionsIn(line).filter((at) => !isMark[at]);
    return positionsIn(line).map(() => `${words[0]} ${words.length}`);
  });

/** The old heads, with the asked ones of the words that were touched, and any that must follow for them to be a tree. */
function moveHeads(
  old: readonly number[],
  shown: Reading,
  asked: Reading,
  isTouched: (word: number) => boolean,
): number[] {
  const heads = old.map((head, at) => (isTouched(at) ? (asked.heads[at] ?? head) : head));
  const takeAsked = (at: number) => {
    heads[at] = asked.heads[at] ?? heads[at];
  };
  if (asked.heads.indexOf(-1) !== shown.heads.indexOf(-1))
    for (const [at, head] of old.entries()) if (head < 0 && shown.heads[at] === -1) takeAsked(at);
  let stray = unrootedWord(heads);
  while (stray >= 0) {
    // The heads of a word that does not reach the root lead into a cycle, all of whose words take their asked heads.
    const path: number[] = [];
    let current = stray;
    while (!path.includes(current)) {
      path.push(current);
      current = heads[current];
    }
    for (const word of path.slice(path.indexOf(current))) takeAsked(word);
    stray = unrootedWord(heads);
  }
  const countRoots = (each: readonly number[]) => each.filter((head) => head < 0).length;
  const isSecondRoot = (at: number) => heads[at] < 0 && (asked.heads[at] ?? -1) >= 0;
  if (countRoots(heads) <= countRoots(old) || !heads.some((_, at) => isSecondRoot(at))) return heads;
  return old.map((head, at) => asked.heads[at] ?? head);
}

/**
 * Restores the old head of a moved word whose arc was lifted, if that head is plausible and would be lifted to where
 * the text has the word.
 */
function restoreLiftedArcs(
  moved: number[],
  old: readonly number[],
  lifted: readonly number[],
  isPlausible: (word: number, instead: number) => boolean,
): number[] {
  let heads = moved;
  let wanted: number[] | undefined;
  for (const [at, head] of old.entries()) {
    if (head === lifted[at] || head === heads[at] || heads[at] < 0 || !isPlausible(at, heads[at])) continue;
    const restored = heads.with(at, head);
    if (unrootedWord(restored) >= 0) continue;
    wanted ??= liftHeads(moved);
    if (liftHeads(restored).every((each, word) => each === wanted?.[word])) heads = restored;
  }
  return heads;
}

interface RelationContext {
  sentence: DependencySentence;
  words: Word[];
  heads: number[];
  isMark: boolean[];
  /** The role that the word's place in the TextTree gives it. */
  role: string | undefined;
  habits: AttachmentModel;
}

/** The relations that a word may have after the edit, the likeliest first. */
function relationsFor(word: Word, { sentence, words, heads, isMark, role, habits }: RelationContext): string[] {
  const { position } = word;
  const { label } = sentence.analysis.arcs[position];
  if (heads[position] < 0) return [habits.relationInRole('root')];
  if (isMark[position]) return [roleOf(label) === 'root' ? habits.relationInRole('punct') : label];
  const fitsPlace = word.role === role || (role === 'flat' && ['fixed', 'goeswith'].includes(word.role));
  if (role !== undefined) return [fitsPlace ? label : habits.relationInRole(role)];
  const marker = markersOf(words, heads)[position];
  return habits.relationsFor({ word, head: words[heads[position]], marker }, label);
}
