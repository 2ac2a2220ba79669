import { LABELLED_SETTINGS, type SentenceScore, scoreSentence, TEXTTREE_SETTINGS } from '../scoring';
import type { Diagnostic, Location } from '../text';
import { bracketTree, generateTextTree, NO_PARSE, pennDirectives, scoredTree } from '../texttree';
import { type PackedTree, packTree, unpackTree } from '../tree';
import type { SentenceRecord } from './schema';
import { currentTree, readSide, type TreeSource } from './sides';

export type Against = 'correction' | 'gold';

/** What a parse is compared with, and whether on labelled trees, where both sides have one. */
export interface Basis {
  against: Against;
  isLabelled: boolean;
}

/** A score, or the reason why there is none. */
export type Comparison = { score: SentenceScore; labelled: boolean } | { score?: undefined; reason: string };

/** All that the views of the current sentence show. */
export interface Inspection {
  id: string;
  diagnostics: Diagnostic[];
  places: Required<Location>[];
  brackets: PackedTree;
  /** The labelled tree of the correction. */
  tree?: PackedTree;
  source?: TreeSource;
  comparison: Comparison;
}

/** The part of a sentence's score that adds up over a document. */
export interface Tally {
  goldBrackets: number;
  testBrackets: number;
  matched: number;
  words: number;
  /** Summed over the words. */
  leafAncestor: number;
}

function compare(sentence: SentenceRecord, { against, isLabelled }: Basis): Comparison {
  const { gold, parse } = sentence;
  const parseTree = parse?.status === 'parsed' && parse.tree ? unpackTree(parse.tree) : undefined;
  const parsed = readSide(sentence, 'parsed');
  const parsedBrackets = parsed.problem ? undefined : scoredTree(parsed.entry);
  if (against === 'correction') {
    const { entry, problem } = readSide(sentence, 'corrected');
    if (problem) return { reason: problem };
    const corrected = isLabelled && parse?.tree && currentTree(sentence);
    if (corrected) return { score: scoreSentence(corrected.tree, parseTree, LABELLED_SETTINGS), labelled: true };
    const test = parsedBrackets ?? scoredTree({ ...entry, metadata: { status: NO_PARSE } });
    return { score: scoreSentence(scoredTree(entry), test, TEXTTREE_SETTINGS), labelled: false };
  }
  if (!gold) return { reason: 'the gold file has no tree for it' };
  if (!parse) return { reason: 'it is not parsed yet' };
  const labelled = isLabelled && gold.labelled && parse.tree !== undefined;
  const tree = unpackTree(gold.tree);
  const score = labelled
    ? scoreSentence(tree, parseTree, LABELLED_SETTINGS)
    : scoreSentence(
        gold.labelled ? scoredTree({ textTree: generateTextTree(tree, pennDirectives()) }) : tree,
        parse.status === 'parsed' ? parsedBrackets : undefined,
        TEXTTREE_SETTINGS,
      );
  return score.mismatch ? { reason: score.mismatch.message } : { score, labelled };
}

export function inspectSentence(sentence: SentenceRecord, basis: Basis): Inspection {
  const { diagnostics, places, textTree } = readSide(sentence, 'corrected').reading;
  const { tree, source } = (sentence.review.correction !== undefined && currentTree(sentence)) || {};
  const brackets = packTree(bracketTree(textTree));
  return {
    id: sentence.id,
    diagnostics,
    places,
    brackets,
    tree: tree && packTree(tree),
    source,
    comparison: compare(sentence, basis),
  };
}

/** Null for a sentence that cannot be scored. */
export function tallySentence(sentence: SentenceRecord, basis: Basis): Tally | null {
  const { score } = compare(sentence, basis);
  if (!score) return null;
  const { goldBrackets, testBrackets, matched, words, leafAncestor } = score;
  const counts = { goldBrackets, testBrackets, matched, words: words.length };
  return { ...counts, leafAncestor: leafAncestor * words.length };
}
