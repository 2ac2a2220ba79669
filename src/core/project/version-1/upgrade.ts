import * as v from 'valibot';
import { type Review, type SentenceRecord, sentenceSchema } from '../../review/schema';
import { hasErrors } from '../../text';
import { type Directives, generateTextTree, readTextTree, type TextTree, textTreesAgree } from '../../texttree';
import { packTree, type Tree, unpackTree, wordsOf } from '../../tree';
import { checkRecords } from '../repair';
import type { Stored } from '../stores';
import { applyLabels, type Relabelled } from './apply-labels';
import { type LabelChange, type Labelled, labelChangeSchema, labelledSchema } from './schema';
import { transferLabels } from './transfer-labels';

// Version 1 stored a correction as text, and worked out its tree when asked. Version 2 stores that tree.

const VERSION_2_FIELDS = ['tree', 'base', 'fault', 'awaitsTree', 'awaitsGrammar'];

/** Whether a stored sentence has work that version 2 keeps in another way. One that is upgraded already has none. */
export function needsUpgrade({ review }: Stored): boolean {
  const fields: Record<string, unknown> = Object(review);
  if (VERSION_2_FIELDS.some((field) => fields[field] !== undefined)) return false;
  return [fields.correction, fields.labelled, fields.labels].some((value) => value !== undefined);
}

/** Only the review changes. What is damaged in the record stays there, to be reported when the record is read. */
export function upgradeSentence<T extends Stored>(record: T, directives: Directives): T {
  if (!needsUpgrade(record)) return record;
  const [sentence] = checkRecords('sentences', sentenceSchema, [record]).records;
  if (!sentence) return record;
  const review: Record<string, unknown> = { ...Object(record.review) };
  const labelled = v.is(labelledSchema, review.labelled) ? review.labelled : undefined;
  const labels = Array.isArray(review.labels) ? review.labels.filter((each) => v.is(labelChangeSchema, each)) : [];
  try {
    const fields = upgradeReview(sentence, labelled, labels, directives);
    if (labelled) delete review.labelled;
    if (Array.isArray(review.labels) && labels.length === review.labels.length) delete review.labels;
    return { ...record, review: { ...review, ...fields } };
  } catch {
    // One of its packed trees is damaged. The text and version 1's fields stay, and the sentence says that it has no tree.
    return { ...record, review: { ...review, fault: 'unmatched' } };
  }
}

function upgradeReview(
  sentence: SentenceRecord,
  labelled: Labelled | undefined,
  labels: LabelChange[],
  directives: Directives,
): Partial<Review> {
  const { parse, shown, review } = sentence;
  if (review.correction === undefined && labels.length === 0) return {};
  const correction = review.correction ?? shown?.text ?? '';
  const { textTree, fault } = readText(sentence, correction);
  const isBare = parse?.tree === undefined && !labelled && labels.length === 0;
  if (isBare) return fault ? { fault } : {};

  const exported = exportedTree(sentence, labelled, fault ? undefined : textTree);
  const found = exported ? applyLabels(exported, labels) : lastGoodTree(sentence, labelled, labels);
  const { tree, unplaced } = found;
  const packed = packTree(tree);
  const fields: Partial<Review> = { tree: packed, base: packed, correction };
  if (fault) fields.fault = fault;
  else if (!textTreesAgree(generateTextTree(tree, directives), textTree)) fields.fault = 'unmatched';
  if (unplaced.length > 0) fields.unplacedLabels = unplaced;
  // Beside a good text, version 1 did not show such labels either. Beside a broken one, they may have been waiting.
  if (unplaced.length > 0 && !exported) fields.comment = noteLabels(review.comment, found);
  return fields;
}

function readText({ shown }: SentenceRecord, text: string): { textTree: TextTree; fault?: Review['fault'] } {
  const { textTree, diagnostics, mismatch } = readTextTree(text, shown?.tokens.length ? shown.tokens : undefined);
  if (hasErrors(diagnostics)) return { textTree, fault: 'unreadable' };
  if (mismatch) return { textTree, fault: 'words' };
  return { textTree, fault: textTree.tokens.length === 0 ? 'unreadable' : undefined };
}

const shownTextTree = (sentence: SentenceRecord) => readText(sentence, sentence.shown?.text ?? '').textTree;

const parsedTree = ({ parse }: SentenceRecord) => (parse?.tree === undefined ? undefined : unpackTree(parse.tree));

/** The tree that version 1 exported, before a person's labels. `corrected` is missing where the text is broken. */
function exportedTree(sentence: SentenceRecord, labelled?: Labelled, corrected?: TextTree): Tree | undefined {
  const { parse, review } = sentence;
  if (labelled && labelled.of === review.correction) return unpackTree(labelled.tree);
  const parsed = parsedTree(sentence);
  if (parsed && review.correction === undefined) return parsed;
  if (!corrected) return undefined;
  const shown = shownTextTree(sentence);
  if (parsed && parse?.status === 'parsed' && textTreesAgree(shown, corrected)) return parsed;
  return transferLabels(parsed, shown, corrected);
}

/** For a broken text: the latest tree that was stored, unless an earlier one has room for more of the labels. */
function lastGoodTree(sentence: SentenceRecord, labelled: Labelled | undefined, labels: LabelChange[]): Relabelled {
  const shown = shownTextTree(sentence);
  const earliest = applyLabels(parsedTree(sentence) ?? transferLabels(undefined, shown, shown), labels);
  if (!labelled) return earliest;
  const latest = applyLabels(unpackTree(labelled.tree), labels);
  return latest.unplaced.length <= earliest.unplaced.length ? latest : earliest;
}

function noteLabels(comment: string | undefined, { tree, unplaced }: Relabelled): string {
  const words = wordsOf(tree);
  const changes = unplaced.map(
    ({ start, end, was, label }) => `${label || 'none'} for ${was} over “${words.slice(start, end).join(' ')}”`,
  );
  const note = `Labels to set again, since the last good tree has no such phrase: ${changes.join('; ')}.`;
  return comment ? `${comment} ${note}` : note;
}
