import { LABELLED_SETTINGS, type SentenceScore, scoreSentence, TEXTTREE_SETTINGS } from '../scoring';
import type { SourceFile } from '../text';
import { type Directives, directivesFor, generateTextTree, NO_PARSE, scoredTree } from '../texttree';
import { type Tree, unpackTree } from '../tree';
import { currentTree } from './correcting';
import type { SentenceDraft } from './schema';
import { readSide } from './sides';

export type Against = 'correction' | 'gold';

/** What a parse is compared with, and whether on labelled trees, where both sides have one. */
export interface Basis {
  against: Against;
  isLabelled: boolean;
  /** They lay out a gold tree and the parse alike. By default the Penn preset. */
  directives?: SourceFile;
}

/** A score, or the reason why there is none. */
export type Comparison = { score: SentenceScore; labelled: boolean } | { score?: undefined; reason: string };

/** The part of a sentence's score that adds up over a document. */
export interface Tally {
  goldBrackets: number;
  testBrackets: number;
  matched: number;
  words: number;
  /** Summed over the words. */
  leafAncestor: number;
}

const parseTreeOf = ({ parse }: SentenceDraft) =>
  parse?.status === 'parsed' && parse.tree ? unpackTree(parse.tree) : undefined;

function shownBracketsOf(sentence: SentenceDraft): Tree | undefined {
  const { entry, problem } = readSide(sentence, 'parsed');
  return problem ? undefined : scoredTree(entry);
}

export function compareWithCorrection(sentence: SentenceDraft, isLabelled: boolean): Comparison {
  const { entry, problem } = readSide(sentence, 'corrected');
  if (problem) return { reason: problem };
  const corrected = isLabelled && sentence.parse?.tree && currentTree(sentence);
  if (corrected) return { score: scoreSentence(corrected, parseTreeOf(sentence), LABELLED_SETTINGS), labelled: true };
  const test = shownBracketsOf(sentence) ?? scoredTree({ ...entry, metadata: { status: NO_PARSE } });
  return { score: scoreSentence(scoredTree(entry), test, TEXTTREE_SETTINGS), labelled: false };
}

export function compareWithGold(sentence: SentenceDraft, isLabelled: boolean, directives: Directives): Comparison {
  const { gold, parse } = sentence;
  if (!gold) return { reason: 'the gold file has no tree for it' };
  if (!parse) return { reason: 'it is not parsed yet' };
  const goldTree = unpackTree(gold.tree);
  const parseTree = parseTreeOf(sentence);
  const labelled = isLabelled && gold.labelled && parse.tree !== undefined;
  let score: SentenceScore;
  if (labelled) score = scoreSentence(goldTree, parseTree, LABELLED_SETTINGS);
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
  if (basis.against === 'correction') return (sentence) => compareWithCorrection(sentence, basis.isLabelled);
  const directives = directivesFor(basis.directives);
  return (sentence) => compareWithGold(sentence, basis.isLabelled, directives);
}

/** Null for a sentence that cannot be scored. */
export function tallySentences(sentences: SentenceDraft[], basis: Basis): (Tally | null)[] {
  return sentences.map(comparerFor(basis)).map(({ score }) => {
    if (!score) return null;
    const { goldBrackets, testBrackets, matched, words, leafAncestor } = score;
    return { goldBrackets, testBrackets, matched, words: words.length, leafAncestor: leafAncestor * words.length };
  });
}
