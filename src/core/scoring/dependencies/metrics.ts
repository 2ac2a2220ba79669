import { universalRelation } from '../../treebank';
import { alignWords } from './alignment';
import { CONTENT_RELATIONS, type PlacedSentence, type Span, type Word } from './words';

const UNIVERSAL_FEATURES = new Set(
  `Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite Poss
  PronType Reflex Tense VerbForm Voice`.split(/\s+/),
);

const universalFeatures = ({ token }: Word) =>
  (token.morphology ?? '')
    .split('|')
    .filter((feature) => UNIVERSAL_FEATURES.has(feature.split('=', 1)[0]))
    .sort()
    .join('|');

type Test = (gold: Word, system: Word) => boolean;

const sameUpos: Test = (gold, system) => gold.token.upos === system.token.upos;
const sameXpos: Test = (gold, system) => gold.token.xpos === system.token.xpos;
const sameFeatures: Test = (gold, system) =>
  gold.token.morphology === system.token.morphology || universalFeatures(gold) === universalFeatures(system);
const sameLemma: Test = (gold, system) => gold.token.lemma === undefined || gold.token.lemma === system.token.lemma;

/** Whether two words, or two enhanced edges, have heads that are aligned. */
const sameHead = (gold: { head?: Word }, system: { head?: Word }) =>
  gold.head ? system.head?.partner === gold.head : !system.head;

const sameArc: Test = (gold, system) => sameHead(gold, system) && gold.relation === system.relation;

const sameMorphology: Test = (gold, system) => sameUpos(gold, system) && sameFeatures(gold, system);

const sameFunctionalChildren: Test = (gold, system) =>
  gold.functionalChildren.length === system.functionalChildren.length &&
  gold.functionalChildren.every((child, at) => {
    const other = system.functionalChildren[at];
    return child.partner === other && child.relation === other.relation && sameMorphology(child, other);
  });

/** When an aligned word is correct. */
const WORD_TESTS = {
  Words: () => true,
  UPOS: sameUpos,
  XPOS: sameXpos,
  UFeats: sameFeatures,
  AllTags: (gold, system) => sameMorphology(gold, system) && sameXpos(gold, system),
  Lemmas: sameLemma,
  UAS: sameHead,
  LAS: sameArc,
  CLAS: sameArc,
  MLAS: (gold, system) => sameArc(gold, system) && sameMorphology(gold, system) && sameFunctionalChildren(gold, system),
  BLEX: (gold, system) => sameArc(gold, system) && sameLemma(gold, system),
} satisfies Record<string, Test>;

/** What is compared of an enhanced edge's label. A path through empty nodes has `>` between its steps. */
const EDGE_LABELS = {
  ELAS: (label: string) => label,
  EULAS: (label: string) => label.split('>').map(universalRelation).join('>'),
};

export type WordMetric = keyof typeof WORD_TESTS;
type EdgeMetric = keyof typeof EDGE_LABELS;
export type Metric = 'Tokens' | 'Sentences' | WordMetric | EdgeMetric;

const WORD_METRICS = Object.keys(WORD_TESTS) as WordMetric[];
const EDGE_METRICS = Object.keys(EDGE_LABELS) as EdgeMetric[];

/** The metrics, in the official order. */
export const METRICS: readonly Metric[] = ['Tokens', 'Sentences', ...WORD_METRICS, ...EDGE_METRICS];

export const isWordMetric = (name: string): name is WordMetric => Object.hasOwn(WORD_TESTS, name);

/** Whether a word has a part in a metric. Some are of content words alone. */
export const countsInMetric = (metric: WordMetric, { relation }: Word) =>
  (metric !== 'CLAS' && metric !== 'MLAS' && metric !== 'BLEX') || CONTENT_RELATIONS.has(relation);

export const isCorrect = (metric: WordMetric, gold: Word) =>
  gold.partner !== undefined && WORD_TESTS[metric](gold, gold.partner);

/** Every pair of edges that match counts, so two of the system's can score for one of the gold's. */
function matchingEdges(metric: EdgeMetric, gold: Word): number {
  const labelOf = EDGE_LABELS[metric];
  let count = 0;
  for (const edge of gold.edges) {
    for (const other of gold.partner?.edges ?? []) {
      if (sameHead(edge, other) && labelOf(edge.label) === labelOf(other.label)) count++;
    }
  }
  return count;
}

export interface Counts {
  correct: number;
  gold: number;
  predicted: number;
  /** The number of aligned words. It stays 0 for tokens, sentences and enhanced edges. */
  aligned: number;
}

export type MetricCounts = Record<Metric, Counts>;

/** A gold sentence, with the system's words for the same text, which need not be one sentence there. */
export interface ComparedSentence {
  index: number;
  gold: Word[];
  system: Word[];
  counts: MetricCounts;
}

const noCounts = () =>
  Object.fromEntries(METRICS.map((name) => [name, { correct: 0, gold: 0, predicted: 0, aligned: 0 }])) as MetricCounts;

/** Compares two files' sentences. Both must have the same text, unless the system has no sentences at all. */
export function compareSentences(gold: PlacedSentence[], system: PlacedSentence[]): ComparedSentence[] {
  const systemWords = system.flatMap(({ words }) => words);
  alignWords(
    gold.flatMap(({ words }) => words),
    systemWords,
  );
  const compared = gold.map(
    ({ index, words }): ComparedSentence => ({ index, gold: words, system: [], counts: noCounts() }),
  );
  const byIndex = new Map(compared.map((sentence) => [sentence.index, sentence]));
  for (const [at, words] of startingIn(gold, systemWords).entries()) {
    for (const word of words) (byIndex.get(word.partner?.sentence ?? -1) ?? compared[at]).system.push(word);
  }
  const systemTokens = system.flatMap(({ tokens }) => tokens);
  const tokens = startingIn(gold, systemTokens);
  const sentences = startingIn(gold, system);
  for (const [at, sentence] of compared.entries()) {
    sentence.counts.Tokens = countSpans(gold[at].tokens, tokens[at]);
    sentence.counts.Sentences = countSpans([gold[at]], sentences[at]);
    countWords(sentence);
  }
  return compared;
}

/** For each sentence, the spans that start in it. */
function startingIn<T extends Span>(sentences: readonly Span[], spans: readonly T[]): T[][] {
  const groups = sentences.map((): T[] => []);
  let at = 0;
  for (const span of spans) {
    while (at < sentences.length - 1 && span.start >= sentences[at].end) at++;
    groups[at].push(span);
  }
  return groups;
}

function countSpans(gold: readonly Span[], system: readonly Span[]): Counts {
  const ends = new Map(system.map(({ start, end }) => [start, end]));
  const correct = gold.filter(({ start, end }) => ends.get(start) === end).length;
  return { correct, gold: gold.length, predicted: system.length, aligned: 0 };
}

function countWords({ gold, system, counts }: ComparedSentence): void {
  for (const metric of WORD_METRICS) {
    const count = counts[metric];
    for (const word of system) if (countsInMetric(metric, word)) count.predicted++;
    for (const word of gold) {
      if (!countsInMetric(metric, word)) continue;
      count.gold++;
      if (word.partner) count.aligned++;
      if (isCorrect(metric, word)) count.correct++;
    }
  }
  for (const metric of EDGE_METRICS) {
    const count = counts[metric];
    for (const word of system) count.predicted += word.edges.length;
    for (const word of gold) {
      count.gold += word.edges.length;
      count.correct += matchingEdges(metric, word);
    }
  }
}

export function totalCounts(sentences: readonly ComparedSentence[]): MetricCounts {
  const totals = noCounts();
  for (const metric of METRICS) {
    const total = totals[metric];
    for (const { counts } of sentences) {
      const { correct, gold, predicted, aligned } = counts[metric];
      total.correct += correct;
      total.gold += gold;
      total.predicted += predicted;
      total.aligned += aligned;
    }
  }
  return totals;
}

/** A share of nothing is 0. */
export const shareOf = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

export const f1Of = ({ correct, gold, predicted }: Counts) => shareOf(2 * correct, gold + predicted);

export const sharesOf = (counts: Counts) => ({
  precision: shareOf(counts.correct, counts.predicted),
  recall: shareOf(counts.correct, counts.gold),
  f1: f1Of(counts),
});

/** The accuracy over aligned words, for the metrics that judge those. */
export const alignedAccuracy = (metric: Metric, totals: MetricCounts) =>
  isWordMetric(metric) && metric !== 'Words' ? shareOf(totals[metric].correct, totals[metric].aligned) : undefined;

export const hasRightEdges = (metric: EdgeMetric, gold: Word) =>
  [gold, gold.partner].every((side) => side?.edges.length === matchingEdges(metric, gold));
