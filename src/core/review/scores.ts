import {
  adaptSettings,
  type BracketCounts,
  type GoldConventions,
  LABELLED_SETTINGS,
  PunctuationCensus,
  type SentenceScore,
  scoreSentence,
  TEXTTREE_SETTINGS,
} from '../scoring';
import { type ArcTally, tallyArcs } from '../scoring/dependencies';
import type { SourceFile } from '../text';
import { type Directives, directivesFor, generateTextTree, NO_PARSE, scoredTree } from '../texttree';
import { isContinuous, type Tree, unpackTree } from '../tree';
import { FORMATS } from '../treebank';
import { currentTree } from './correcting';
import { currentDependencies, dependenciesOfPacked, originalDependencies } from './dependencies';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

export type Against = 'correction' | 'gold';

/** What a parse is compared with, and whether on labelled trees, where both sides have one. */
export interface Basis {
  against: Against;
  isLabelled: boolean;
  /** The directives that lay out both the gold tree and the parse. By default they are the Penn preset. */
  directives?: SourceFile;
  /** The document's conventions. Without them, they are inferred from each sentence. */
  conventions?: GoldConventions;
}

/** A score, or the reason why there is none. */
export type Comparison = { score: SentenceScore; labelled: boolean } | { score?: undefined; reason: string };

/** The part of a sentence's score that adds up over a document. */
export interface Tally {
  goldBrackets: number;
  testBrackets: number;
  matched: number;
  discontinuous?: BracketCounts;
  /** The attachment counts of a dependency sentence, which has no brackets. */
  arcs?: Pick<ArcTally, 'las' | 'uas'>;
  words: number;
  /** The leaf-ancestor scores, summed over the words. */
  leafAncestor: number;
}

const SAMPLE_SIZE = 200;

/** The conventions that the first sentences show, in their gold trees or else in their parses. */
export function conventionsOf(sentences: readonly SentenceDraft[]): GoldConventions {
  const census = new PunctuationCensus();
  let isDiscontinuous = FORMATS.some((format) => format.isDiscontinuous && format.id === sentences[0]?.written?.format);
  for (const { gold, parse } of sentences.slice(0, SAMPLE_SIZE)) {
    const packed = gold?.labelled ? gold.tree : parse?.tree;
    if (packed === undefined) continue;
    const tree = unpackTree(packed);
    census.add(tree);
    isDiscontinuous ||= gold !== undefined && !isContinuous(tree);
  }
  return { punctuationTags: census.tags(), isDiscontinuous };
}

export const settingsFor = (sentence: SentenceDraft, conventions = conventionsOf([sentence])) =>
  adaptSettings(conventions, LABELLED_SETTINGS);

const parseTreeOf = ({ parse }: SentenceDraft) =>
  parse?.status === 'parsed' && parse.tree ? unpackTree(parse.tree) : undefined;

function shownBracketsOf(sentence: SentenceDraft): Tree | undefined {
  const { entry, problem } = readSide(sentence, 'parsed');
  return problem ? undefined : scoredTree(entry);
}

export function compareWithCorrection(
  sentence: SentenceDraft,
  isLabelled: boolean,
  conventions?: GoldConventions,
): Comparison {
  const { entry, problem } = readSide(sentence, 'corrected');
  if (problem) return { reason: problem };
  const corrected = isLabelled && sentence.parse?.tree && currentTree(sentence);
  if (corrected)
    return {
      score: scoreSentence(corrected, parseTreeOf(sentence), settingsFor(sentence, conventions)),
      labelled: true,
    };
  const test = shownBracketsOf(sentence) ?? scoredTree({ ...entry, metadata: { status: NO_PARSE } });
  return { score: scoreSentence(scoredTree(entry), test, TEXTTREE_SETTINGS), labelled: false };
}

export function compareWithGold(
  sentence: SentenceDraft,
  isLabelled: boolean,
  directives: Directives,
  conventions?: GoldConventions,
): Comparison {
  const { gold, parse } = sentence;
  if (!gold) return { reason: 'the gold file has no tree for it' };
  if (!parse) return { reason: 'it is not parsed yet' };
  const goldTree = unpackTree(gold.tree);
  const parseTree = parseTreeOf(sentence);
  const labelled = isLabelled && gold.labelled && parse.tree !== undefined;
  let score: SentenceScore;
  if (labelled) score = scoreSentence(goldTree, parseTree, settingsFor(sentence, conventions));
  else {
    const bracketsOf = (tree: Tree) => scoredTree({ textTree: generateTextTree(tree, directives) });
    // The text that is shown may be from earlier directives than those that lay out the gold.
    let test = gold.labelled && parseTree ? bracketsOf(parseTree) : undefined;
    if (parse.status === 'parsed') test ??= shownBracketsOf(sentence);
    score = scoreSentence(gold.labelled ? bracketsOf(goldTree) : goldTree, test, TEXTTREE_SETTINGS);
  }
  return score.mismatch ? { reason: score.mismatch.message } : { score, labelled };
}

function comparerFor(basis: Basis): (sentence: SentenceDraft) => Comparison {
  if (basis.against === 'correction')
    return (sentence) => compareWithCorrection(sentence, basis.isLabelled, basis.conventions);
  const directives = directivesFor(basis.directives);
  return (sentence) => compareWithGold(sentence, basis.isLabelled, directives, basis.conventions);
}

/** Returns undefined unless both sides are dependencies, and null if they cannot be scored. */
function tallyOfArcs(sentence: SentenceDraft, against: Against): Tally | null | undefined {
  const parse = originalDependencies(sentence);
  const reference = against === 'gold' ? dependenciesOfPacked(sentence.gold?.tree) : currentDependencies(sentence);
  if (!parse || !reference) return undefined;
  // While the text has a fault, the arcs are not those that it shows.
  const tally = against === 'correction' && sentence.review.fault ? undefined : tallyArcs(reference, parse);
  if (!tally) return null;
  const { leafAncestor, ...arcs } = tally;
  return { goldBrackets: 0, testBrackets: 0, matched: 0, arcs, words: reference.tokens.length, leafAncestor };
}

function tallyOfBrackets({ score }: Comparison): Tally | null {
  if (!score) return null;
  const { goldBrackets, testBrackets, matched, discontinuous, words, leafAncestor } = score;
  return {
    goldBrackets,
    testBrackets,
    matched,
    discontinuous,
    words: words.length,
    leafAncestor: leafAncestor * words.length,
  };
}

/** A tally for each sentence, or null for one that cannot be scored. */
export function tallySentences(sentences: SentenceDraft[], basis: Basis): (Tally | null)[] {
  const compare = comparerFor(basis);
  return sentences.map((sentence) => {
    const arcTally = tallyOfArcs(sentence, basis.against);
    return arcTally === undefined ? tallyOfBrackets(compare(sentence)) : arcTally;
  });
}
