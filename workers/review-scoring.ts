import type { SentenceRecord, Shown } from '../src/app/project/documents/schema';
import { LABELLED_SETTINGS, type SentenceScore, scoreSentence, TEXTTREE_SETTINGS } from '../src/core/scoring';
import { type Diagnostic, hasErrors, type Location } from '../src/core/text';
import { bracketTree, NO_PARSE, readTextTree, scoredTree, type TextTreeEntry } from '../src/core/texttree';
import { type PackedTree, packTree, unpackTree } from '../src/core/tree';

export type Against = 'correction' | 'gold';

/** A score, or the reason why there is none. */
export type Comparison = { score: SentenceScore; labelled: boolean } | { score?: undefined; reason: string };

/** All that the views of the current sentence show. */
export interface Inspection {
  id: string;
  diagnostics: Diagnostic[];
  places: Required<Location>[];
  brackets: PackedTree;
  comparison: Comparison;
}

/** The part of a sentence's score that adds up over a document. */
export interface Tally {
  sentences: number;
  goldBrackets: number;
  testBrackets: number;
  matched: number;
  words: number;
  /** Summed over the words. */
  leafAncestor: number;
}

const NOTHING_SHOWN: Shown = { text: '', tokens: [], noParse: true };

/** The parse's TextTree or the corrected one, as an entry of a file, with what stops it from being scored. */
export function readSide({ shown = NOTHING_SHOWN, review }: SentenceRecord, side: 'parsed' | 'corrected') {
  const correction = side === 'corrected' ? review.correction : undefined;
  const text = correction ?? shown.text;
  const reading = readTextTree(text, shown.tokens.length > 0 ? shown.tokens : undefined);
  const isBroken = hasErrors(reading.diagnostics);
  const entry: TextTreeEntry = {
    textTree: reading.textTree,
    metadata: shown.noParse && correction === undefined ? { status: NO_PARSE } : {},
    brokenText: isBroken ? text : undefined,
  };
  const cause = reading.diagnostics.find(({ severity }) => severity === 'error');
  let problem = cause && `line ${cause.line} of its TextTree: ${cause.message}`;
  if (reading.mismatch) {
    const found = reading.diagnostics.find(({ severity, fix }) => severity === 'warning' && !fix);
    problem ??= `the words were changed (${found?.message ?? `token ${reading.mismatch.position + 1}`})`;
  }
  if (reading.textTree.tokens.length === 0) problem ??= 'it has no words';
  return { reading, entry, problem };
}

function compare(sentence: SentenceRecord, against: Against): Comparison {
  const { gold, parse } = sentence;
  const parsed = readSide(sentence, 'parsed');
  const parsedBrackets = parsed.problem ? undefined : scoredTree(parsed.entry);
  if (against === 'correction') {
    const { entry, problem } = readSide(sentence, 'corrected');
    if (problem) return { reason: problem };
    const test = parsedBrackets ?? scoredTree({ ...entry, metadata: { status: NO_PARSE } });
    return { score: scoreSentence(scoredTree(entry), test, TEXTTREE_SETTINGS), labelled: false };
  }
  if (!gold) return { reason: 'the gold file has no tree for it' };
  if (!parse) return { reason: 'it is not parsed yet' };
  const test =
    parse.status !== 'parsed' ? undefined : gold.labelled && parse.tree ? unpackTree(parse.tree) : parsedBrackets;
  const score = scoreSentence(unpackTree(gold.tree), test, gold.labelled ? LABELLED_SETTINGS : TEXTTREE_SETTINGS);
  return score.mismatch ? { reason: score.mismatch.message } : { score, labelled: gold.labelled };
}

export function inspectSentence(sentence: SentenceRecord, against: Against): Inspection {
  const { diagnostics, places, textTree } = readSide(sentence, 'corrected').reading;
  const comparison = compare(sentence, against);
  return { id: sentence.id, diagnostics, places, brackets: packTree(bracketTree(textTree)), comparison };
}

/** Null for a sentence that cannot be scored. */
export function tallySentence(sentence: SentenceRecord, against: Against): Tally | null {
  const { score } = compare(sentence, against);
  if (!score) return null;
  const { goldBrackets, testBrackets, matched, words, leafAncestor } = score;
  const counts = { sentences: 1, goldBrackets, testBrackets, matched, words: words.length };
  return { ...counts, leafAncestor: leafAncestor * words.length };
}
