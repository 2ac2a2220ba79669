import { bisectLeft } from 'd3';
import { idOf } from '../../treebank';
import type { FigureSource } from '../report';
import { faultyWords } from './causes';
import { faultsIn } from './classes';
import { leafAncestorOf } from './lineage';
import { f1Of, hasRightEdges, isCorrect, METRICS } from './metrics';
import type { DependencyStudy, ScoredSentence } from './study';
import type { Word } from './words';

const sentenceAt = ({ systems, scored }: DependencyStudy, system: number, index: number) =>
  systems[system].sentences[bisectLeft(scored, index)];

export interface ListedDependencies {
  index: number;
  text: string;
  metric: string;
  score: number;
  /** How many words cost the figure something, if it is about a class of arcs or a confusion. */
  faults?: number;
}

/** The words that cost a figure something. None if it is about a whole sentence. */
function faultsBehind(study: DependencyStudy, system: number, index: number, { focus, cause, rival }: FigureSource) {
  const sentence = sentenceAt(study, system, index);
  if (cause === undefined && rival === undefined) return focus === undefined ? [] : faultsIn(sentence, focus);
  if (rival !== undefined && sentence.isPaired && !sentenceAt(study, rival, index).isPaired) return [];
  const keyOf = (fault: { word: Word; cause: string }) => `${fault.cause} ${fault.word.position}`;
  const shared = new Set(rival === undefined ? [] : faultyWords(sentenceAt(study, rival, index)).map(keyOf));
  const isOfCause = (own: string) => cause === undefined || cause === (sentence.isPaired ? own : 'no-parse');
  return faultyWords(sentence).flatMap((fault) =>
    isOfCause(fault.cause) && !shared.has(keyOf(fault)) ? fault.word : [],
  );
}

/** The worst come first. But one kind of error is seen best where little else goes on, so there the shortest do. */
export function dependenciesBehind(study: DependencyStudy, behind: FigureSource): ListedDependencies[] {
  const { system, sentences, focus = 'LAS', cause, rival } = behind;
  const metric = cause === undefined && rival === undefined ? METRICS.find((name) => name === focus) : undefined;
  const listed = sentences.map((index): ListedDependencies => {
    const sentence = sentenceAt(study, system, index);
    const counts = sentence.counts[metric ?? 'LAS'];
    return {
      index,
      text: study.gold.texts.get(index) ?? '',
      metric: metric ?? 'LAS',
      score: counts.gold + counts.predicted === 0 ? 1 : f1Of(counts),
      faults: metric ? undefined : faultsBehind(study, system, index, behind).length,
    };
  });
  if (metric) return listed.sort((a, b) => a.score - b.score);
  return listed.sort((a, b) => Number(!a.faults) - Number(!b.faults) || a.text.length - b.text.length);
}

/** An arc whose ends are indices of columns. */
export interface ComparedArc {
  head?: number;
  dependent: number;
  label: string;
  differs: boolean;
}

/** A word of both sides, or of one. A head in another sentence has a column at the edge. */
export interface WordColumn {
  form: string;
  side: 'both' | 'gold' | 'system' | 'elsewhere';
  tag?: string;
}

export interface Difference {
  column: number;
  /** What differs, such as the head or the lemma. */
  aspect: string;
  gold: string;
  system: string;
}

/** One sentence of the gold and of a system, over one row of words. */
export interface ComparedArcs {
  name: string;
  isPaired: boolean;
  isSplitAlike: boolean;
  las: number;
  uas: number;
  leafAncestor: number;
  columns: WordColumn[];
  goldArcs: ComparedArc[];
  systemArcs: ComparedArc[];
  differences: Difference[];
  /** The score of each column that has a gold word. */
  wordScores: (number | undefined)[];
  /** The columns that cost the figure something. */
  lit: number[];
}

/** For each system, with the figure's own first. */
export function arcsBehind(study: DependencyStudy, index: number, behind: FigureSource): ComparedArcs[] {
  const order = new Set([behind.system, behind.rival ?? behind.system, ...study.systems.keys()]);
  return [...order].map((at) =>
    compareArcs(study.systems[at].name, sentenceAt(study, at, index), faultsBehind(study, at, index, behind)),
  );
}

interface Pair {
  gold?: Word;
  system?: Word;
}

/** Both sides' words in the order of the text, with aligned words together. */
function pairsOf({ gold, system }: ScoredSentence): Pair[] {
  const pairs: Pair[] = [];
  let g = 0;
  let s = 0;
  while (g < gold.length || s < system.length) {
    const isGoldAlone = g < gold.length && !gold[g].partner;
    const isSystemAlone = s < system.length && !system[s].partner;
    if (isGoldAlone && (!isSystemAlone || gold[g].start <= system[s].start)) pairs.push({ gold: gold[g++] });
    else if (isSystemAlone) pairs.push({ system: system[s++] });
    else pairs.push({ gold: gold[g++], system: system[s++] });
  }
  return pairs;
}

function compareArcs(name: string, sentence: ScoredSentence, faults: Word[]): ComparedArcs {
  const { gold, system, counts } = sentence;
  const own = new Set(system);
  const outside = [...new Set(system.flatMap(({ head }) => (head && !own.has(head) ? head : [])))].sort(
    (a, b) => a.position - b.position,
  );
  const edge = (isBefore: boolean) =>
    outside.filter(({ start }) => start < system[0].start === isBefore).map((word): Pair => ({ system: word }));
  const pairs = [...edge(true), ...pairsOf(sentence), ...edge(false)];
  const places = new Map(pairs.flatMap((pair, at) => [pair.gold, pair.system].map((word) => [word, at] as const)));
  const columnOf = (word: Word) => places.get(word) ?? 0;
  const arcOf = (word: Word, goldWord?: Word): ComparedArc => ({
    head: word.head && columnOf(word.head),
    dependent: columnOf(word),
    label: word.label,
    differs: !goldWord || !isCorrect('LAS', goldWord),
  });
  const isOutside = (pair: Pair) => pair.system !== undefined && !own.has(pair.system);
  return {
    name,
    isPaired: sentence.isPaired,
    isSplitAlike: counts.Sentences.correct === 1,
    las: f1Of(counts.LAS),
    uas: f1Of(counts.UAS),
    leafAncestor: sentence.leafAncestor / gold.length,
    columns: pairs.map((pair): WordColumn => {
      const token = (pair.gold ?? pair.system)?.token;
      const onlySide = pair.gold ? 'gold' : 'system';
      const ownSide = pair.gold && pair.system ? 'both' : onlySide;
      return {
        form: token?.form ?? '',
        side: isOutside(pair) ? 'elsewhere' : ownSide,
        tag: token?.upos ?? token?.xpos,
      };
    }),
    goldArcs: gold.map((word) => arcOf(word, word)),
    systemArcs: system.map((word) => arcOf(word, word.partner)),
    differences: pairs.flatMap((pair, column) =>
      isOutside(pair) || !sentence.isPaired ? [] : differencesOf(pair).map((each) => ({ ...each, column })),
    ),
    wordScores: pairs.map((pair) => pair.gold && leafAncestorOf(pair.gold)),
    lit: faults.map(columnOf),
  };
}

const nameOf = (head?: Word) => (head ? `${head.token.form} (${idOf(head.position)})` : 'none');

const edgesOf = ({ edges }: Word) =>
  edges.map(({ head, label }) => (head ? `${label} of ${head.token.form}` : label)).join(', ');

const featuresOf = ({ token }: Word) => token.morphology?.split('|') ?? [];

/** A word's features that the other word lacks. */
const ownFeatures = (word: Word, other: Word) =>
  featuresOf(word)
    .filter((feature) => !featuresOf(other).includes(feature))
    .join(' ');

type Aspect = [name: string, isSame: (gold: Word) => boolean, valueIn: (word: Word, other: Word) => string | undefined];

const ASPECTS: Aspect[] = [
  ['head', (gold) => isCorrect('UAS', gold), ({ head }) => nameOf(head)],
  ['relation', (gold) => gold.relation === gold.partner?.relation, ({ label }) => label],
  ['UPOS', (gold) => isCorrect('UPOS', gold), ({ token }) => token.upos],
  ['XPOS', (gold) => isCorrect('XPOS', gold), ({ token }) => token.xpos],
  ['features', (gold) => isCorrect('UFeats', gold), ownFeatures],
  ['lemma', (gold) => isCorrect('Lemmas', gold), ({ token }) => token.lemma],
  ['enhanced', (gold) => hasRightEdges('ELAS', gold), edgesOf],
];

function differencesOf({ gold, system }: Pair): Omit<Difference, 'column'>[] {
  if (!gold || !system)
    return [{ aspect: 'word', gold: gold?.token.form ?? 'none', system: system?.token.form ?? 'none' }];
  return ASPECTS.filter(([, isSame]) => !isSame(gold)).map(([aspect, , valueIn]) => ({
    aspect,
    gold: valueIn(gold, system) || 'none',
    system: valueIn(system, gold) || 'none',
  }));
}
