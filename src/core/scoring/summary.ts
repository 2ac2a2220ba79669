import type { BracketCounts, SentenceScore, UnalignedScore } from './sentence';

/** A sentence's score without its lineages, which are too large to keep for a corpus. */
export interface SentenceFigures extends Omit<SentenceScore, 'words'> {
  length: number;
  /** Leaf-ancestor, summed over the words with the right tag. */
  rightlyTagged: number;
}

/** The fields are listed, since an object made by spreading takes several times the memory. */
export const figuresOf = (score: UnalignedScore): SentenceFigures => ({
  status: score.status,
  mismatch: score.mismatch,
  brackets: score.brackets,
  goldBrackets: score.goldBrackets,
  testBrackets: score.testBrackets,
  matched: score.matched,
  matchedUnlabelled: score.matchedUnlabelled,
  discontinuous: score.discontinuous,
  crossing: score.crossing,
  exact: score.exact,
  correctTags: score.correctTags,
  leafAncestor: score.leafAncestor,
  length: score.words.length,
  rightlyTagged: score.words.reduce((sum, word) => (word.hasRightTag ? sum + word.score : sum), 0),
});

interface BracketFigures {
  matched: number;
  precision: number;
  recall: number;
  f1: number;
}

interface DiscontinuousFigures extends BracketFigures, BracketCounts {
  /** The sentences that have a bracket with a gap on either side. `exactMatch` is over these. */
  sentences: number;
  exactMatch: number;
}

/** Shares are from 0 to 1, pooled over all sentences, failed ones included. */
interface Summary extends BracketFigures {
  sentences: number;
  noParses: number;
  mismatches: number;
  words: number;
  goldBrackets: number;
  testBrackets: number;
  unlabelled: BracketFigures;
  /** The figures of the brackets with a gap, if either side has any. */
  discontinuous?: DiscontinuousFigures;
  /** The means of the sentences' own figures. */
  bySentence: Omit<BracketFigures, 'matched'>;
  exactMatch: number;
  crossing: number;
  /** Over the sentences that could be compared. */
  averageCrossing: number;
  noCrossing: number;
  tagging: number;
  /** The mean over words. */
  leafAncestor: number;
  leafAncestorBySentence: number;
}

const share = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

type Counts = Pick<SentenceScore, 'matched' | 'goldBrackets' | 'testBrackets' | 'exact'>;

/** A sentence that rightly has no brackets scores 1. */
const sentenceShare = ({ exact }: Counts, part: number, whole: number) => (exact ? 1 : share(part, whole));
export const sentenceF1 = (score: Counts) =>
  sentenceShare(score, 2 * score.matched, score.goldBrackets + score.testBrackets);

function discontinuousFigures(counts: BracketCounts[]): DiscontinuousFigures | undefined {
  if (counts.length === 0) return undefined;
  const total = (key: keyof BracketCounts) => counts.reduce((sum, each) => sum + each[key], 0);
  const matched = total('matched');
  const goldBrackets = total('goldBrackets');
  const testBrackets = total('testBrackets');
  const exact = counts.filter((each) => 2 * each.matched === each.goldBrackets + each.testBrackets);
  return {
    precision: share(matched, testBrackets),
    recall: share(matched, goldBrackets),
    f1: share(2 * matched, goldBrackets + testBrackets),
    matched,
    goldBrackets,
    testBrackets,
    sentences: counts.length,
    exactMatch: exact.length / counts.length,
  };
}

export function summarise(given: readonly (SentenceScore | SentenceFigures)[]): Summary {
  const scores = given.map((score) => ('words' in score ? figuresOf(score) : score));
  const total = (of: (score: SentenceFigures) => number | boolean) =>
    scores.reduce((sum, score) => sum + Number(of(score)), 0);
  const mean = (of: Parameters<typeof total>[0]) => share(total(of), scores.length);
  const goldBrackets = total((score) => score.goldBrackets);
  const testBrackets = total((score) => score.testBrackets);
  const words = total((score) => score.length);
  const crossing = total((score) => score.crossing);
  const compared = total(({ status }) => status === 'scored');
  const figures = (matched: number): BracketFigures => {
    // Sentences that agree on having no brackets agree wholly.
    if (goldBrackets + testBrackets === 0 && compared > 0 && compared === scores.length)
      return { precision: 1, recall: 1, f1: 1, matched };
    const f1 = share(2 * matched, goldBrackets + testBrackets);
    return { precision: share(matched, testBrackets), recall: share(matched, goldBrackets), f1, matched };
  };
  return {
    ...figures(total((score) => score.matched)),
    leafAncestor: share(
      total((score) => score.leafAncestor * score.length),
      words,
    ),
    leafAncestorBySentence: mean((score) => score.leafAncestor),
    unlabelled: figures(total((score) => score.matchedUnlabelled)),
    discontinuous: discontinuousFigures(scores.flatMap((score) => score.discontinuous ?? [])),
    bySentence: {
      precision: mean((score) => sentenceShare(score, score.matched, score.testBrackets)),
      recall: mean((score) => sentenceShare(score, score.matched, score.goldBrackets)),
      f1: mean(sentenceF1),
    },
    exactMatch: mean((score) => score.exact),
    crossing,
    averageCrossing: share(crossing, compared),
    noCrossing: mean((score) => score.status === 'scored' && score.crossing === 0),
    tagging: share(
      total((score) => score.correctTags),
      words,
    ),
    sentences: scores.length,
    noParses: total(({ status }) => status === 'no-parse'),
    mismatches: total(({ status }) => status === 'mismatch'),
    words,
    goldBrackets,
    testBrackets,
  };
}
